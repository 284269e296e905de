import type { Scenario } from '../model/scenario';
import { startValues } from '../model/values';
import { modelOf, paperOf, presetOf, runOf, shownUnitOf, slidersFor, sourceName } from '../scenario/scenario';
import { type Cell, toCsv } from './csv';

export interface Results {
  name: string;
  scenario: Scenario;
  times: number[];
  columns: [name: string, values: ArrayLike<number>][];
}

/** Everything needed to run a scenario again. */
export function settingsOf(scenario: Scenario): Cell[][] {
  const { source, until, method } = scenario;
  const { values, interventions = [] } = runOf(scenario);
  const current = startValues(modelOf(source), values);
  return [
    ['model', paperOf(source)?.citation ?? sourceName(source)],
    ['preset', presetOf(scenario).label],
    ['span', until, shownUnitOf(scenario) ?? 'unit not stated'],
    ['method', method],
    ...slidersFor(scenario).map(({ name, label }) => [name, current(name), label]),
    ...interventions.map(({ parameter, value, from, until: to }) => [
      'timed change',
      parameter,
      value,
      'from',
      from,
      'until',
      to ?? 'the end',
    ]),
  ];
}

/** The settings come first, on lines that start with #. Several scenarios are stacked, under a column that names them. */
export function resultsCsv(results: Results[], link: string): string {
  const isSingle = results.length === 1;
  const names = [...new Set(results.flatMap(({ columns }) => columns.map(([name]) => name)))];
  const settings = results.flatMap(({ name, scenario }) => [
    ...(isSingle ? [] : [['scenario', name]]),
    ...settingsOf(scenario),
  ]);
  const rows = results.flatMap(({ name, times, columns }) => {
    const byName = new Map(columns);
    return times.map((t, k) => [
      ...(isSingle ? [] : [name]),
      t,
      ...names.map((column) => byName.get(column)?.[k] ?? ''),
    ]);
  });
  return toCsv([
    ...[...settings, ['link', link]].map(([key, ...rest]) => [`# ${key}`, ...rest]),
    [...(isSingle ? [] : ['scenario']), 't', ...names],
    ...rows,
  ]);
}
