import type { Series } from '../../analysis/fit/observations';
import { msg } from '../../model/message';
import { Ledger } from './account';
import { readCounts } from './counts/readCounts';
import { readLineList } from './counts/readLineList';
import type { Source } from './counts/source';
import { categoriesOf } from './layout/categories';
import { isNumber } from './layout/cells';
import { chooseTable } from './layout/chooseTable';
import { mostly } from './layout/columns';
import { namesTime } from './layout/headings';
import { caseDateAmong, surveyColumns } from './layout/lineList';
import { columnNamed, quoteSome } from './layout/names';
import type { Table } from './layout/table';
import { type Choices, Question } from './question';
import type { Grid } from './readGrids';
import type { Reading } from './reading';
import { DataError, withRemedy } from './remedy';
import { isDate } from './time/dates';
import { findTimeAxis } from './time/timeAxis';
import { describeTimeFormat } from './time/timeFormat';

const PREVIEW_ROWS = 6;

export function readSeries(grids: Grid[], choices: Choices): Reading {
  const reading: Reading = {
    sheets: grids.map(({ sheet }) => sheet),
    columns: [],
    preview: [],
    countable: [],
    categories: [],
    timeColumns: [],
    dateColumns: [],
    isLineList: false,
    offers: [],
    notes: [],
    warnings: [],
  };
  try {
    reading.series = read(grids, choices, reading);
  } catch (error) {
    if (error instanceof Question) reading.question = error.asked;
    else if (error instanceof DataError) reading.fault = { text: error.description, remedy: error.remedy };
    else throw error;
  }
  // The counts and the deaths may each give the same note.
  const distinct = new Map(reading.notes.map((note) => [JSON.stringify(note), note]));
  return { ...reading, notes: [...distinct.values()] };
}

/** Fills in `reading` as it goes, so that the page can show what was understood before any fault. */
function read(grids: Grid[], choices: Choices, reading: Reading): Series {
  const choose = () => chooseTable(grids, choices, reading);
  const table = grids.length > 1 ? withRemedy('sheet', choose) : choose();
  const { columns, rows } = table;
  Object.assign(reading, { columns, preview: rows.slice(0, PREVIEW_ROWS) });
  reading.notes.push(...table.notes.map((text) => ({ text })));
  const { source, surveyed } = classifyColumns(table, choices, reading);
  const ledger = new Ledger();
  if (choices.countRows && table.wasWide)
    throw new DataError(
      msg(
        'counts.wideIsNoList',
        'Time runs across the columns, so this is not a list of cases whose rows can be counted.',
      ),
    );
  if (choices.countRows && !reading.isLineList && reading.countable.length > 0)
    reading.warnings.push({
      text: msg('counts.ignoredCounts', 'Each row is counted as one case, though {names} may hold counts.', {
        names: quoteSome(reading.countable),
      }),
      remedy: 'column',
    });
  const series = choices.countRows
    ? readLineList(source, surveyed.identifier, ledger)
    : readCounts(source, surveyed, ledger);
  reading.account = ledger.close(rows, table.wasWide ? 'cell' : 'row');
  // The preview also shows the first row that is used, and the first that is skipped for each reason.
  const seen = new Set<string | undefined>();
  reading.preview = rows
    .filter((row, i) => seen.size < seen.add(ledger.reasonFor(row)).size || i < PREVIEW_ROWS)
    .map((row) => ({ ...row, skipped: ledger.reasonFor(row) }));
  return series;
}

/** Tells the time, the counts and the labels apart. */
function classifyColumns(table: Table, choices: Choices, reading: Reading) {
  const { columns, rows } = table;
  const all = columns.map((_, i) => i);
  const dated = all.filter((i) => mostly(table, i, isDate));
  reading.dateColumns = dated.map((i) => columns[i]);
  const { time } = choices;
  const guessed =
    time === undefined && choices.countRows && dated.length > 1 ? caseDateAmong(columns, dated) : undefined;
  const axis = withRemedy('time', () =>
    findTimeAxis(table, choices, time === undefined ? guessed : columnNamed(columns, time)),
  );
  const times = rows.map((row) => axis.read(row));
  const others = all.filter((i) => !axis.columns.includes(i));
  const numeric = others.filter((i) => mostly(table, i, isNumber) && (!table.wasWide || i === columns.length - 1));
  const untimed = numeric.filter((i) => !namesTime(columns[i]));
  const surveyed = surveyColumns(table, untimed, times);
  const { attributes, isLineList } = surveyed;
  const labels = others.filter((i) => (!numeric.includes(i) || attributes.includes(i)) && !dated.includes(i));
  reading.timeColumns = axis.columns.map((i) => columns[i]);
  reading.countable = untimed
    .filter((i) => !attributes.includes(i) && !(i === 0 && columns[i] === 'column 1' && numeric.length > 1))
    .map((i) => columns[i]);
  reading.isLineList = isLineList;
  reading.categories = categoriesOf(table, [
    ...labels.filter((i) => !attributes.includes(i)),
    ...labels.filter((i) => attributes.includes(i)),
  ]);
  reading.notes.push({ text: describeTimeFormat(axis.format, reading.timeColumns) }, ...axis.notes);
  if (guessed !== undefined)
    reading.warnings.push({
      text: msg('counts.datedBy', 'Cases are dated by {name, quote}, one of {count, plain} columns of dates.', {
        name: columns[guessed],
        count: dated.length,
      }),
      remedy: 'time',
    });
  const source: Source = { table, axis, times, labels, choices, reading };
  return { source, surveyed };
}
