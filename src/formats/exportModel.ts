import { planSegments } from '../analysis/simulation/segments';
import { solve } from '../analysis/simulation/trajectory';
import { compiled } from '../model/compile/compile';
import type { Model } from '../model/model';
import { roundTo } from '../model/numbers';
import type { Scenario } from '../model/scenario';
import { standalone } from '../model/standalone';
import { parseModel } from '../model/text/parseModel';
import { printModel } from '../model/text/printModel';
import { initialState } from '../model/values';
import { runOf } from '../scenario/scenario';
import { exportSbml } from './sbml/exportSbml';
import { pythonScript } from './scripts/python';
import { rScript } from './scripts/r';

export const EXPORT_FORMATS = { model: 'model', sbml: 'xml', r: 'R', python: 'py' } as const;
export type ExportFormat = keyof typeof EXPORT_FORMATS;

/** The scenario as one self-contained file, with its values and timed changes. */
export function exportModel(scenario: Scenario, format: ExportFormat): string {
  const text = printModel(standalone(runOf(scenario)));
  if (format === 'model') return text;
  const model = parseModel(text);
  if (format === 'sbml') return exportSbml(model);
  const stops = stopsOf(model).map((t) => roundTo(t, 12));
  return (format === 'r' ? rScript : pythonScript)(model, stops);
}

/** Where the rates jump, and the end. Events can move the jumps, so it takes a run to find them; a script finds the events itself. */
function stopsOf(model: Model): number[] {
  const run = { model, values: {} };
  const code = compiled(model);
  if (model.events.length === 0 || !code.jumps)
    return planSegments(run, code, model.until, initialState(model, {})).map(({ end }) => end);
  const { segments, firings } = solve(run);
  const eventTimes = new Set(firings.map(({ time }) => time));
  return [...segments.map(({ end }) => end).filter((t) => t < model.until && !eventTimes.has(t)), model.until];
}
