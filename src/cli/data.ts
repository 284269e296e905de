import type { Series } from '../analysis/fit/observations';
import { seriesRows } from '../analysis/fit/synthetic';
import { describeAccounts } from '../formats/table/account';
import { MOST_DATA_BYTES } from '../formats/table/limits';
import { PERIODS } from '../formats/table/question';
import { readGrids } from '../formats/table/readGrids';
import { readSeries } from '../formats/table/readSeries';
import { InputError } from '../model/errors';
import { formatMessage } from '../model/message';
import { requireChoice } from '../scenario/options';
import { readArguments, splitAssignment, UsageError } from './arguments';
import { readBytes } from './files';
import type { Warn } from './notes';
import { formatNote, formatQuestion } from './tableRemedies';

const text = { type: 'string' } as const;
export const DATA_FLAGS = {
  column: text,
  deaths: text,
  where: { type: 'string', multiple: true },
  time: text,
  sheet: text,
  dates: text,
  year: text,
  weeks: text,
  period: text,
  decimal: text,
  duplicates: text,
  totals: text,
  cumulative: { type: 'boolean' },
  falls: text,
  'count-rows': { type: 'boolean' },
  by: text,
} as const;

type DataFlags = { where?: string[]; cumulative?: boolean; 'count-rows'?: boolean } & Partial<
  Record<Exclude<keyof typeof DATA_FLAGS, 'where' | 'cumulative' | 'count-rows'>, string>
>;

export async function loadSeries(
  path: string,
  { column, deaths, time, sheet, cumulative, ...flags }: DataFlags,
  warn: Warn,
): Promise<Series> {
  const by = requireChoice('by', flags.by, PERIODS);
  if (by && !flags['count-rows']) throw new UsageError('--by goes with --count-rows.');
  if (flags.falls && !cumulative) throw new UsageError('--falls goes with --cumulative.');
  if (flags['count-rows'] && (cumulative || column !== undefined))
    throw new UsageError(
      `--count-rows counts each row as one case, so it cannot go with --${cumulative ? 'cumulative' : 'column'}.`,
    );
  const choices = {
    column,
    deaths,
    time,
    sheet,
    cumulative,
    countRows: flags['count-rows'] ? (by ?? 'day') : undefined,
    falls: requireChoice('falls', flags.falls, ['restart', 'revision'] as const),
    totals: requireChoice('totals', flags.totals, ['drop', 'keep', 'keep-all'] as const),
    where: flags.where?.map((filter) => splitAssignment('where', filter)),
    dates: requireChoice('dates', flags.dates, ['day-first', 'month-first'] as const),
    year: flags.year,
    weeks: requireChoice('weeks', flags.weeks, ['iso', 'mmwr'] as const),
    period: requireChoice('period', flags.period, ['week', 'month'] as const),
    decimal: requireChoice('decimal', flags.decimal, ['point', 'comma'] as const),
    duplicates: requireChoice('duplicates', flags.duplicates, ['sum', 'first', 'last'] as const),
  };
  const grids = await readGrids(readBytes(path, MOST_DATA_BYTES)).catch((error) => {
    throw error instanceof InputError ? new UsageError(`${path}: ${error.message}`, error.code) : error;
  });
  const reading = readSeries(grids, choices);
  const { series, question, fault, notes, warnings } = reading;
  if (question) throw new UsageError(`${path}: ${formatQuestion(question)}`, 'ambiguous');
  if (!series) throw new UsageError(`${path}: ${fault ? formatNote(fault) : ''}`, 'invalid-data');
  for (const note of notes) warn(formatNote(note));
  for (const account of describeAccounts(reading, cumulative)) warn(formatMessage(account));
  for (const warning of warnings) warn(formatNote(warning));
  return series;
}

export async function dataCommand(args: string[], warn: Warn): Promise<string> {
  const { flags, operands } = readArguments(args, DATA_FLAGS, ['FILE']);
  const series = await loadSeries(operands[0], flags, warn);
  const { deaths } = series;
  const rows = seriesRows(series).map((row, i) => (deaths ? [...row, deaths.values[i] ?? ''] : row));
  return [deaths ? 't,value,deaths' : 't,value', ...rows.map((row) => row.join(','))].join('\n');
}
