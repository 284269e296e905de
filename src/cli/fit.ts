import type { Series } from '../analysis/fit/observations';
import type { Ranked } from '../analysis/fit/rank';
import type { Choice } from '../analysis/fit/result';
import { adaptedToCounts, scenarioChoices } from '../scenario/fit/defaults';
import { fitScenario } from '../scenario/fit/fit';
import { type Contender, fitAgainst } from '../scenario/fit/fitAgainst';
import { notingProgress } from '../scenario/fit/progress';
import { rowsToFit } from '../scenario/fit/request';
import { blaming, readArguments } from './arguments';
import { DATA_FLAGS, loadSeries } from './data';
import { FIT_FLAGS, readFitOptions } from './fitOptions';
import { loadScenario, MODEL_FLAGS, type ModelFlags } from './loadScenario';
import { noting, type Warn } from './notes';

const FLAGS = { ...MODEL_FLAGS, ...DATA_FLAGS, ...FIT_FLAGS, against: { type: 'string' } } as const;

async function loadContender(name: string, rows: Series, flags: ModelFlags, warn: Warn): Promise<Contender> {
  let adaptations: Choice[] = [];
  const scenario = await loadScenario(name, flags, warn, (start) => {
    const kept = { keepsPreset: flags.preset !== undefined, keepsSeasons: flags.seasonal !== undefined };
    const adapted = adaptedToCounts(start, rows, kept);
    adaptations = scenarioChoices(start, adapted);
    return adapted;
  });
  const onNote = noting(warn);
  return { name, scenario, adaptations, onNote, onProgress: notingProgress(onNote) };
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
  const [model, file] = operands;
  const series = await loadSeries(file, flags, warn);
  const options = readFitOptions(flags, series);
  const rows = rowsToFit(series, options);
  const names = [...new Set(flags.against?.split(',').map((name) => name.trim()))].filter((name) => name !== model);
  const warnOf = (name: string): Warn => (names.length > 0 ? (text) => warn(`${name}: ${text}`) : warn);
  const own = await loadContender(model, rows, flags, warnOf(model));
  if (names.length === 0) return JSON.stringify(fitScenario(own.scenario, series, options, own.onNote, own), null, 2);

  // Flags that name one model's parameters or notation mean nothing to another.
  const shared = { seasonal: flags.seasonal === 'none' ? 'none' : undefined };
  // All are read before any is fitted, so that a misspelt name is refused at once.
  const rivals = [];
  for (const name of names)
    rivals.push(
      await loadContender(name, rows, shared, warnOf(name)).catch((error) => {
        throw blaming('--against', error);
      }),
    );
  warn(`Each other model is fitted from its own defaults: --set, --fit and --preset are for ${model} alone.`);
  const result = fitAgainst(own, rivals, series, options, noting(warn));
  warn(`Ranked by AIC, best first:\n${rankingTable(result.ranking)}`);
  return JSON.stringify(result, null, 2);
}
