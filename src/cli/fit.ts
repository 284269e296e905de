import { optimise } from '../analysis/fit/optimise';
import { DEATH_REPORTING, type FitRequest, modelValues, REPORTING } from '../analysis/fit/problem';
import { type Entrant, type Ranked, rankFits } from '../analysis/fit/rank';
import type { Choice, Fit } from '../analysis/fit/result';
import { summarise } from '../analysis/fit/summarise';
import { isoDate } from '../model/calendar';
import { InputError } from '../model/errors';
import { DEFAULT_STARTS } from '../scenario/fit/defaults';
import { blaming, numberFlag, readArguments } from './arguments';
import { DATA_FLAGS, loadSeries } from './data';
import { REQUEST_FLAGS, type RequestFlags, readRequest } from './fitRequest';
import { MODEL_FLAGS } from './loadScenario';

type Warn = (message: string) => void;

const text = { type: 'string' } as const;
const FLAGS = { ...MODEL_FLAGS, ...DATA_FLAGS, ...REQUEST_FLAGS, starts: text, seed: text, against: text } as const;
const MS_BETWEEN_REPORTS = 5000;

function isOwn({ about }: Choice, flags: RequestFlags): boolean {
  if (about === 'observed') return flags.observe !== undefined;
  if (about === 'likelihood') return flags.likelihood !== undefined;
  return about === 'reporting' && flags.fit !== undefined;
}

function runFit(request: FitRequest, flags: RequestFlags, search: { of: number; seed: number }, warn: Warn): Fit {
  let reported = Date.now();
  const progress = (words: string) => {
    if (Date.now() - reported < MS_BETWEEN_REPORTS) return;
    reported = Date.now();
    warn(`Still fitting: ${words}.`);
  };
  const attempts = Array.from({ length: search.of }, (_, index) =>
    optimise(request, { index, ...search }, () => progress(`start ${index + 1} of ${search.of}`)),
  );
  const fit = summarise(request, attempts, (done, of) => progress(`${done} of about ${of} ends of intervals`));
  const choices = fit.choices?.filter((choice) => !isOwn(choice, flags)) ?? [];
  for (const { text, undo } of choices) warn(`${text} To change that, use ${undo.flag}.`);
  for (const warning of fit.warnings) warn(warning);
  return { ...fit, choices };
}

/** Flags that name one model's parameters or notation mean nothing to another. */
function sharedFlags(flags: RequestFlags): RequestFlags {
  const { set, fit, preset, infected, notation, choose, seasonal, ...shared } = flags;
  return { ...shared, seasonal: seasonal === 'none' ? seasonal : undefined };
}

function rankingTable(ranking: Ranked[]): string {
  const rows = [
    ['model', 'AIC', 'above best', 'weight', 'fitted'],
    ...ranking.map((row) => [
      row.name,
      row.aic.toFixed(1),
      row.deltaAic.toFixed(1),
      row.weight.toFixed(2),
      `${row.fitted}`,
    ]),
  ];
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows
    .map(([name, ...cells]) => `  ${name.padEnd(width)}${cells.map((cell) => cell.padStart(12)).join('')}`)
    .join('\n');
}

export async function fitCommand(args: string[], warn: Warn): Promise<string> {
  const { flags, operands } = readArguments(args, FLAGS, ['MODEL', 'FILE']);
  const isStarts = (value: number) => Number.isInteger(value) && value >= 1 && value <= 100;
  const search = {
    of: numberFlag('starts', flags.starts, 'a whole number from 1 to 100', isStarts) ?? DEFAULT_STARTS,
    seed: numberFlag('seed', flags.seed, 'a whole number', Number.isInteger) ?? 1,
  };
  const series = await loadSeries(operands[1], flags, warn);
  const names = [...new Set(flags.against?.split(',').map((name) => name.trim()))].filter(
    (name) => name !== operands[0],
  );
  const warnOf = (name: string): Warn => (names.length > 0 ? (message) => warn(`${name}: ${message}`) : warn);
  const { scenario, request } = await readRequest(operands[0], series, flags, warnOf(operands[0]));
  // All are read before any is fitted, so that a misspelt name is refused at once.
  const rivals = [];
  for (const name of names) {
    const read = await readRequest(name, series, sharedFlags(flags), warnOf(name)).catch((error) => {
      throw blaming('--against', error);
    });
    rivals.push({ name, request: read.request });
  }
  if (rivals.length > 0)
    warn(`Each other model is fitted from its own defaults: --set, --fit and --preset are for ${operands[0]} alone.`);

  const { origin, ...fit } = runFit(request, flags, search, warnOf(operands[0]));
  const entrants: (Entrant & { fit: Omit<Fit, 'origin'> })[] = [{ name: operands[0], request, fit }];
  const notRanked: { name: string; why: string }[] = [];
  for (const rival of rivals) {
    try {
      entrants.push({ ...rival, fit: runFit(rival.request, sharedFlags(flags), search, warnOf(rival.name)) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notRanked.push({ name: rival.name, why: error.message });
      warn(`${rival.name} is not ranked. ${error.message}`);
    }
  }
  const ranking = rankFits(entrants).map((row) => {
    const { estimates, reproduction, choices, warnings } = entrants.find(({ name }) => name === row.name)?.fit ?? fit;
    return { ...row, estimates, reproduction, choices, warnings };
  });
  if (rivals.length > 0) warn(`Ranked by AIC, best first:\n${rankingTable(ranking)}`);

  const fitted = Object.fromEntries(fit.estimates.map(({ name, value }) => [name, value]));
  const setting = {
    preset: scenario.preset,
    seasonal: scenario.seasonal,
    observed: request.observed,
    likelihood: request.likelihood,
    origin: origin === null ? null : isoDate(origin),
    reporting: fitted[REPORTING] ?? request.reporting,
    deathReporting: fitted[DEATH_REPORTING] ?? request.deathReporting,
    values: { ...scenario.values, ...modelValues(fitted) },
  };
  return JSON.stringify({ ...setting, ...(rivals.length > 0 && { ranking, notRanked }), ...fit }, null, 2);
}
