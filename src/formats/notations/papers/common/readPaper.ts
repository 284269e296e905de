import { compartmentOf, isInitialName, namesIn, substitute } from '../../../../model/expr';
import { msg } from '../../../../model/message';
import { type Ask, type Draft, type Entry, emptyDraft } from '../../draft';
import { findClauses } from './clauses';
import { markDerivatives } from './derivatives';
import { readFormula } from './formula';
import { type Given, givensOf, isSumOfNames } from './givens';
import { withLists } from './lists';
import { KnownNames } from './names';
import { refusePulses, refuseUnreadEquations, unreadDerivative } from './omissions';
import { distantValues, labelsInProse, unitsOf, unusedFormulas } from './remarks';
import { joinRows } from './rows';
import { chooseSystem, findEquations, findSystems, type System } from './systems';
import { readTable } from './tables';
import { isName, isNumeric, type Paper, spelledOut } from './tokens';
import { ValueResolver } from './valueResolver';

const bare = (name: string) => (isInitialName(name) ? compartmentOf(name) : name);

/** Each doubt is put once, under an id that a command line can carry. */
function askingOnce(ask: Ask): Ask {
  const answers = new Map<string, number>();
  return (doubt) => {
    const id = spelledOut(doubt.id).replace(/[\s=]+/g, '');
    if (!answers.has(id)) answers.set(id, ask({ ...doubt, id }));
    return answers.get(id) ?? 0;
  };
}

/** A total such as N needs no equation of its own where its sum is given. */
function withoutTotals(system: System, givens: readonly Given[]): System {
  const names = new Set(system.map(({ name }) => name));
  const isTotal = ({ name, tokens }: Given) =>
    /^N/.test(name) &&
    isSumOfNames(tokens) &&
    tokens.every((token) => !isName(token) || token.text === 't' || (token.text !== name && names.has(token.text)));
  const totals = new Set(givens.filter(isTotal).map(({ name }) => name));
  return system.filter(({ name }) => !totals.has(name));
}

function spelled(draft: Draft): Draft {
  const entry = (one: Entry): Entry => ({ ...one, name: spelledOut(one.name), expr: substitute(one.expr, spelledOut) });
  return {
    ...draft,
    equations: draft.equations.map(entry),
    initials: draft.initials.map(entry),
    values: draft.values.map(entry),
    labels: new Map([...draft.labels].map(([name, label]) => [spelledOut(name), label])),
  };
}

/** Finds the model among a paper's formulas. `mayLackScripts` says that subscripts may have lost their mark. */
export function readPaper(paper: Paper, askEach: Ask, mayLackScripts: boolean): Draft {
  const ask = askingOnce(askEach);
  const tokens = joinRows(markDerivatives(paper.tokens));
  const clauses = findClauses(tokens);
  const equations = findEquations(clauses);
  if (equations.length === 0) {
    const unread = tokens.find((token) => isName(token, 'dt') || token.type === 'derivative');
    if (unread) throw unreadDerivative(unread.line);
    return emptyDraft();
  }
  const ofEquations = new Set(equations.map(({ clause }) => clause));
  const stated = withLists(clauses.filter((clause) => !ofEquations.has(clause)).flatMap(givensOf));
  const tables = paper.tables.map(readTable);
  const described = labelsInProse(tokens);
  const declaresName = ({ clause, tokens }: Given) =>
    !clause || clause.section === 'body' || (clause.section === 'analysis' && isNumeric(tokens));
  const allGivens = [...stated, ...tables.flatMap(({ givens }) => givens)];
  const known = [
    ...tables.flatMap(({ names }) => names),
    ...allGivens.filter(declaresName).map(({ name }) => bare(name)),
    ...[...described.keys()].filter((name) => !/^[A-Z]{2}|^.[A-Z]$/.test(name)),
  ];
  const systems = findSystems(equations, allGivens, known);
  if (systems.length === 0) return emptyDraft();
  const written = chooseSystem(systems, ask);
  const system = withoutTotals(written, stated);
  for (const { fault } of system) if (fault) throw fault;
  refusePulses(clauses, written);
  refuseUnreadEquations(tokens, written, new Set());

  const names = new KnownNames(new Set(system.map(({ name }) => name)), known, mayLackScripts);
  const [from, to] = [written[0].clause.at, written[written.length - 1].clause.at];
  const others = systems.filter((other) => other !== written).map((other) => other[0].clause.at);
  const location = {
    from,
    to,
    section: written[0].clause.section,
    previous: Math.max(0, ...others.filter((at) => at < from).map((at) => (at + from) / 2)),
    next: Math.min(...others.filter((at) => at > to)),
  };
  const hasDecimalPoints = [tokens, ...paper.tables.flatMap(({ rows }) => rows.flat())].some((part) =>
    part.some(({ type, text }) => type === 'number' && /^0\.\d/.test(text)),
  );
  const values = new ValueResolver(allGivens, names, location, ask, hasDecimalPoints);
  const rates = system.map(({ name, right, clause: { line, lastLine } }) => ({
    name,
    line,
    lastLine,
    expr: readFormula(right, line, values.context),
  }));
  const found = values.resolve(rates);
  const inUse = [...rates, ...found.values].flatMap(({ expr }) => [...namesIn(expr)]);
  const lacking = new Set(inUse.filter((name) => !values.taken.has(name) && !names.compartments.has(name)));
  refuseUnreadEquations(tokens, written, lacking);

  const { unit, notes } = unitsOf(values.taken);
  for (const { name, clause } of equations)
    if (lacking.delete(name))
      notes.push({
        line: clause.line,
        text: msg(
          'paper.equationApart',
          "{name} is taken to be constant: its equation here stands apart from the model's.",
          { name },
        ),
      });
  const varies = new Set(found.values.filter(({ expr }) => namesIn(expr).size > 0).map(({ name }) => name));
  for (const [name, line] of values.ofTime)
    if (!names.compartments.has(name) && !varies.has(name))
      notes.push({
        line,
        text: msg('paper.noFormula', '{name}(t) has no formula, so {name} is taken to be constant.', { name }),
      });
  const used = new Set([
    ...written.map(({ clause }) => clause),
    ...[...values.taken.values()].map(({ clause }) => clause),
  ]);
  const takenLines = new Set([...values.taken.values()].map(({ line }) => line));
  const unusedTables = tables.filter(({ givens }) => !givens.some(({ line }) => takenLines.has(line)));
  const prose = tokens.filter(({ type }) => type === 'word');
  const labels = [...described, ...[...tables].reverse().flatMap((table) => [...table.labels])];
  return spelled({
    ...emptyDraft(),
    unit,
    equations: rates,
    ...found,
    labels: new Map(labels.map(([name, label]) => [names.spelling(bare(name)) ?? name, label])),
    notes: [...values.notes, ...notes, ...distantValues(values.taken, from, to)],
    skipped: [
      ...(prose.length > 0
        ? [{ line: prose[0].line, lastLine: prose[prose.length - 1].line, text: msg('paper.prose', 'prose') }]
        : []),
      ...unusedFormulas(clauses, used),
      ...unusedTables
        .slice(0, 10)
        .map(({ line }) => ({ line, text: msg('paper.unusedTable', 'a table from which no value was taken') })),
    ],
  });
}
