import type * as Api from './library/api';
import { seriesOf } from './library/counts';
import { withPublicErrors } from './library/errors';
import { checkedScenario, fittedNames, publicScenario, readOptions, sourceOf } from './library/inputs';
import { runScenario } from './scenario/run';
import { chosenScenario, notesOnScenario, withSeasonal, withSpan, withValues } from './scenario/settings';

export { LassaLabError } from './library/errors';

/** As the command prints it, where what is not a finite number is null. */
const asPrinted = <T>(answer: T): T => JSON.parse(JSON.stringify(answer));

export const load: typeof Api.load = (idOrText, options) =>
  withPublicErrors(() => {
    const {
      preset,
      set = {},
      seasonal = [],
      onNote,
    } = readOptions(options, { preset: 'text', set: 'record', seasonal: 'names' });
    const scenario = withValues(withSeasonal(chosenScenario(sourceOf(idOrText), preset), seasonal), set);
    notesOnScenario(scenario).forEach(onNote);
    return publicScenario(scenario);
  });

export const run: typeof Api.run = (scenario, options) =>
  withPublicErrors(() => {
    const { onNote, ...sampling } = readOptions(options, { until: 'number', points: 'number', columns: 'names' });
    const { times, names, series } = runScenario(checkedScenario(scenario), sampling, onNote);
    // Copied, since the solver's columns share one buffer.
    return {
      t: Float64Array.from(times),
      columns: Object.fromEntries(names.map((name, i) => [name, series[i].slice()])),
    };
  });

// Each of the rest is loaded when it is first called, so that a page which only runs a model does not carry it.

export const analyze: typeof Api.analyze = (scenario, options) =>
  withPublicErrors(async () => {
    const { onNote } = readOptions(options, {});
    const { analyzeScenario } = await import('./scenario/analyze/analyze');
    return asPrinted(analyzeScenario(checkedScenario(scenario), onNote));
  });

export const fit: typeof Api.fit = (scenario, counts, options) =>
  withPublicErrors(async () => {
    const { onNote, ...chosen } = readOptions(options, {
      fit: 'list',
      observe: 'text',
      likelihood: 'text',
      reporting: 'number',
      starts: 'number',
      seed: 'number',
    });
    const fitted = fittedNames(chosen.fit);
    const { fitScenario } = await import('./scenario/fit/fit');
    return asPrinted(fitScenario(checkedScenario(scenario), seriesOf(counts), { ...chosen, fit: fitted }, onNote));
  });

export const optimize: typeof Api.optimize = (scenario, options) =>
  withPublicErrors(async () => {
    const { until, onNote } = readOptions(options, { until: 'number' });
    const { optimizeScenario } = await import('./scenario/plan/optimize');
    return asPrinted(optimizeScenario(withSpan(checkedScenario(scenario), until), onNote));
  });
