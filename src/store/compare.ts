import { type Column, type Comparison, MOST_COLUMNS, type Workspace } from '../formats/workspace';
import type { RoleName } from '../model/roles';
import type { Scenario } from '../model/scenario';
import { PAPERS } from '../papers';
import { modelOf, presetScenario } from '../papers/scenarios';
import { useWorkspace } from './workspace';

const columnsNow = () => useWorkspace.getState().compare.columns;

export const changeComparison = (changes: Partial<Comparison>) =>
  useWorkspace.setState(({ compare }) => ({ compare: { ...compare, ...changes } }));

function withEach(workspace: Workspace, change: (scenario: Scenario) => Scenario): Workspace {
  const columns = workspace.compare.columns.map((column) => ({ ...column, scenario: change(column.scenario) }));
  return { ...workspace, compare: { ...workspace.compare, columns } };
}

export const setColumn = (index: number, column: Column) =>
  changeComparison({ columns: columnsNow().with(index, column) });

export const removeColumn = (index: number) => changeComparison({ columns: columnsNow().toSpliced(index, 1) });

/** The first paper whose model is not there yet, or failing that the first that is not. */
export function addColumn(): void {
  const columns = columnsNow();
  if (columns.length >= MOST_COLUMNS) return;
  const sources = columns.map(({ scenario }) => scenario.source);
  const unused = PAPERS.filter(({ id }) => !sources.some((source) => 'paper' in source && source.paper === id));
  const paper =
    unused.find(({ modelText }) => !sources.some((source) => modelOf(source).text === modelText)) ?? unused[0];
  changeComparison({
    columns: [
      ...columns,
      { name: null, scenario: presetScenario({ paper: paper.id }, columns.at(-1)?.scenario.preset ?? 'field') },
    ],
  });
}

/** Puts every paper's column on one preset. Pinned scenarios and the user's own models stay as they are. */
export const applyPresetToAll = (preset: string) =>
  changeComparison({
    columns: columnsNow().map((column) =>
      column.name === null && 'paper' in column.scenario.source
        ? { name: null, scenario: presetScenario(column.scenario.source, preset) }
        : column,
    ),
  });

export const parametersWithRole = (scenario: Scenario, role: RoleName): string[] =>
  modelOf(scenario.source)
    .parameters.filter(({ roles }) => roles.includes(role))
    .map(({ name }) => name);

/** With null, each column goes back to its own preset's value. */
export function withRole(workspace: Workspace, role: RoleName, value: number | null): Workspace {
  return withEach(workspace, (scenario) => {
    const names = parametersWithRole(scenario, role);
    const valueOfName = (name: string) => value ?? presetScenario(scenario.source, scenario.preset).values[name];
    return names.length === 0
      ? scenario
      : {
          ...scenario,
          values: { ...scenario.values, ...Object.fromEntries(names.map((name) => [name, valueOfName(name)])) },
        };
  });
}

export const setRole = (role: RoleName, value: number | null) =>
  useWorkspace.setState((workspace) => withRole(workspace, role, value));

export const setSpanOfAll = (until: number) =>
  useWorkspace.setState((workspace) => withEach(workspace, (scenario) => ({ ...scenario, until })));

export function compareScenarios(columns: Column[]): void {
  useWorkspace.setState(({ compare }) => ({
    view: 'compare',
    compare: { ...compare, columns: columns.slice(0, MOST_COLUMNS), tab: 'outcomes' },
  }));
}
