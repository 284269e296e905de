import { msg, verbatim } from '../../../../model/message';
import type { TimeUnit } from '../../../../model/timeUnit';
import { findClauses } from './clauses';
import { type Given, give, givensOf, type Target, targetOf } from './givens';
import { periodIn, readQuantity } from './quantities';
import { joinNumbers } from './rows';
import { is, isName, isNumeric, splitAt, type Table, type Token, visible, wordsOf } from './tokens';

type Cell = Token[];

const MOST_COLUMNS = 20;
const RESULTS = /sensitivity ind|elasticit|PRCC|partial rank|eigenvalue/i;
const NOT_VALUES =
  /\b(?:range|min|max|lower|upper|interval|CI|CrI|source|ref|citation|unit|dimension|ind(?:ex|ices)|sensitiv|elastic|PRCC|p.value|S\.?[DE]\b|std|error|deviation|no\b|s\/n|prior|descri|defin|meaning|interpret)/i;
const VALUES = /value|baseline|estimate|default|mean\b|median/i;

const isProse = (cell: Cell) => cell.some(({ type }) => type === 'word');
const isValue = (cell: Cell) => isNumeric(readQuantity(cell, [], true).tokens);

/** The names in a cell such as `β`, `β₁, β₂`, `1/γ` or "Recovery rate (γ)". */
function targetsIn(cell: Cell): Target[] {
  const targets = splitAt(cell, ',').map(targetOf);
  if (targets.every((target) => target !== undefined)) return targets;
  const from = cell.findLastIndex((token) => token.type === 'word');
  const end = cell.slice(from + 1);
  const inner = is(end[0], '(') && is(end.at(-1), ')') ? end.slice(1, -1) : is(end[0], ',', ':') ? end.slice(1) : [];
  const target = targetOf(inner);
  return target && from >= 0 ? [target] : [];
}

/** Transposes a table that has the names across the top. */
function withNamesInRows(rows: Cell[][]): Cell[][] {
  const [top, next] = rows;
  const across = top.filter((cell, i) => !isProse(cell) && targetOf(cell) && next?.[i] && isValue(next[i])).length;
  if (across < 2 || top.some(isValue) || top.length > 100 || rows.length > 100) return rows;
  return top.map((_, column) => rows.map((row) => row[column] ?? []));
}

export interface TableReading {
  givens: Given[];
  labels: Map<string, string>;
  /** Every name that it lists, with a value or without. */
  names: string[];
  line: number;
}

interface Row {
  targets: Target[];
  /** By their distance from the name, so that two halves of a table side by side agree. */
  cells: Map<number, { cell: Cell; heading: string }>;
  label?: string;
  period?: TimeUnit;
}

function rowsOf(table: Table): Row[] {
  const rows = withNamesInRows(table.rows.map((row) => row.map(joinNumbers)));
  const width = Math.min(
    100,
    rows.reduce((most, row) => Math.max(most, row.length), 0),
  );
  const isHeader = (row: Cell[]) =>
    row.filter(isProse).length > 1 &&
    !row.some((cell) => isValue(cell) || (!isProse(cell) && targetOf(cell)?.name.length === 1));
  const header = rows.slice(0, 3).find(isHeader);
  const headings = Array.from({ length: width }, (_, column) => wordsOf(header?.[column] ?? []));
  const body = rows.filter((row) => row !== header);
  const counts = headings.map((heading, column) =>
    VALUES.test(heading) || /source|ref|unit/i.test(heading)
      ? 0
      : body.filter((row) => row[column] && targetsIn(row[column]).length > 0).length,
  );
  const most = Math.max(1, ...counts);
  const starts = counts.flatMap((count, column) => (count > most / 2 ? column : []));
  return body.flatMap((row) =>
    starts.flatMap((start, half) => {
      const targets = targetsIn(row[start] ?? []);
      if (targets.length === 0) return [];
      const [from, to] = [half === 0 ? 0 : start, starts[half + 1] ?? width];
      const own = row
        .slice(from, to)
        .map((cell, i) => ({ cell, heading: headings[from + i], offset: from + i - start }));
      const others = own.filter(({ offset, cell }) => offset !== 0 && cell.length > 0);
      const description = own.find(
        ({ cell, heading }) =>
          isProse(cell) && !isValue(cell) && !VALUES.test(heading) && !/source|ref|unit/i.test(heading),
      );
      const units = others.filter(
        ({ cell, heading }) => /unit|dimension/i.test(heading) || (cell.length < 8 && !isValue(cell)),
      );
      return {
        targets,
        cells: new Map(others.map((entry) => [entry.offset, entry])),
        label:
          description &&
          wordsOf(
            description.offset === 0
              ? description.cell.slice(0, description.cell.findLastIndex(({ type }) => type === 'word') + 1)
              : description.cell,
          ),
        period:
          periodIn(units.map(({ cell }) => wordsOf(cell)).join(' ')) ??
          periodIn(/\(.*|per .*/.exec(wordsOf(description?.cell ?? []).slice(0, 200))?.[0] ?? ''),
      };
    }),
  );
}

function valueColumns(rows: readonly Row[]): { offset: number; heading: string; sample: Cell }[] {
  const columns = new Map<number, { offset: number; heading: string; sample: Cell }>();
  for (const { cells } of rows)
    for (const [offset, { cell, heading }] of cells) {
      const isRuledOut =
        NOT_VALUES.test(heading) &&
        !/^(?:baseline |parameter |initial )?(?:value|baseline|estimate|mean\b|median)/i.test(heading);
      // Numbers before the names count the rows.
      if (isRuledOut || columns.has(offset) || (offset < 0 && !VALUES.test(heading))) continue;
      if (VALUES.test(heading) || (isValue(cell) && !readQuantity(cell, [], true).fault))
        columns.set(offset, { offset, heading, sample: cell });
    }
  return [...columns.values()].sort((a, b) => a.offset - b.offset);
}

function givensIn({ targets, cells, period, label }: Row, offset: number): Given[] {
  const { cell, heading = '' } = cells.get(offset) ?? {};
  if (!cell || cell.some((token) => is(token, '='))) return [];
  const items = splitAt(cell, ',', ';')
    .filter((item, i) => i === 0 || isValue(item))
    .slice(0, MOST_COLUMNS);
  const isScaled = /10\^|\*10|per\d|\(%\)/.test(`${heading} ${label}`.replace(/[ ,]/g, ''));
  return targets.slice(0, MOST_COLUMNS).flatMap((target, i) =>
    (items.length === targets.length ? [items[i]] : items).flatMap((item) => {
      const quantity = readQuantity(item, [], true);
      const shown = visible(quantity.tokens);
      const isFormula = shown.some(
        (token) => isName(token) && (token.form === 'tex' || /\p{Script=Greek}/u.test(token.text)),
      );
      if (isProse(shown) || !(isNumeric(shown) || isFormula)) return [];
      const fault = isScaled ? ({ kind: 'scaledColumn' } as const) : quantity.fault;
      return give(target, { ...quantity, fault, period: quantity.period ?? period ?? periodIn(heading) }, cell[0].line);
    }),
  );
}

export function readTable(table: Table): TableReading {
  const { line, caption } = table;
  const rows = table.rows.length > 0 ? rowsOf(table) : [];
  let columns = valueColumns(rows).slice(0, MOST_COLUMNS);
  if (RESULTS.test(caption)) {
    const hasIndexColumn = rows.some(({ cells }) =>
      [...cells.values()].some(({ heading }) => /ind|sensitiv|elastic|PRCC/i.test(heading)),
    );
    columns = columns.filter(({ heading }) => hasIndexColumn && VALUES.test(heading));
  }
  const readings = columns.map(({ heading, sample }, i) => {
    const first = wordsOf(sample).slice(0, 30);
    return heading
      ? verbatim(`${heading} (${first}, …)`)
      : msg('paper.column', 'Column {number} ({first}, …)', { number: i + 1, first });
  });
  const doubt = {
    id: `column-${line}`,
    line,
    question: msg('paper.whichColumn', 'This table has several columns of values. Which one?'),
    readings,
  };
  const inColumns = columns.flatMap(({ offset }, index) =>
    rows
      .flatMap((row) => givensIn(row, offset))
      .map((given) => (columns.length > 1 ? { ...given, alternative: { doubt, index } } : given)),
  );
  const written = table.rows.flat().flatMap((cell) => findClauses(joinNumbers(cell)).flatMap(givensOf));
  // Ranges give no value, but say why one is asked for.
  const ranges = rows
    .flatMap((row) => [...row.cells.keys()].slice(0, MOST_COLUMNS).flatMap((offset) => givensIn(row, offset)))
    .filter(({ fault }) => fault && fault.kind !== 'citation');
  const isOfEquilibria = /equilibri|steady/i.test(caption) && !/initial/i.test(caption);
  const labelled = rows.filter(({ targets, label }) => label && targets.length === 1 && !targets[0].isInverse);
  return {
    line,
    givens: [...written.map((given) => ({ ...given, clause: undefined })), ...inColumns, ...ranges].filter(
      ({ name }) => !isOfEquilibria || !/^[A-Z][^(]*$/.test(name),
    ),
    labels: new Map(labelled.map(({ targets, label = '' }) => [targets[0].name, label])),
    names: rows.flatMap(({ targets }) => targets.map(({ name }) => name)),
  };
}
