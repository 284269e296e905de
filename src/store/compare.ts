import { type Column, type Comparison, MOST_COLUMNS, type Workspace } from '../formats/workspace';
import { roundTo } from '../model/numbers';
import { ROLES, type RoleName } from '../model/roles';
import type { Scenario } from '../model/scenario';
import { daysIn, type TimeUnit } from '../model/timeUnit';
import { PAPERS } from '../papers';
import type { Paper } from '../papers/paper';
import { modelOf, presetScenario, presetsOf, unitOf } from '../scenario/scenario';
import { useWorkspace } from './workspace';

const columnsNow = () => useWorkspace.getState().compare.columns;

export const changeComparison = (changes: Partial<Comparison>) =>
  useWorkspace.setState(({ compare }) => ({ compare: { ...compare, ...changes } }));

function withEach(workspace: Workspace, change: (scenario: Scenario, index: number) => Scenario): Workspace {
  const columns = workspace.compare.columns.map((column, i) => ({ ...column, scenario: change(column.scenario, i) }));
  return { ...workspace, compare: { ...workspace.compare, columns } };
}

export const setColumn = (index: number, column: Column) =>
  changeComparison({ columns: columnsNow().with(index, column) });

export const removeColumn = (index: number) => changeComparison({ columns: columnsNow().toSpliced(index, 1) });

/** The first paper that can share the others' assumptions and whose model is not there yet, or else the first unused. */
export function addColumn(): void {
  const columns = columnsNow();
  if (columns.length >= MOST_COLUMNS) return;
  const sources = columns.map(({ scenario }) => scenario.source);
  const unused = PAPERS.filter(({ id }) => !sources.some((source) => 'paper' in source && source.paper === id));
  const comparable = unused.filter(({ presets }) => presets.length > 1);
  const isNew = ({ modelText }: Paper) => !sources.some((source) => modelOf(source).text === modelText);
  const paper = comparable.find(isNew) ?? unused[0];
  changeComparison({
    columns: [...columns, { name: null, scenario: presetScenario({ paper: paper.id }, sharedPreset() ?? 'field') }],
  });
}

/** Pinned scenarios and the user's own models have no presets to choose between, and nor have some papers. */
export const hasPresets = ({ name, scenario }: Column): boolean =>
  name === null && presetsOf(scenario.source).length > 1;

/** The preset of the last column that had a choice. */
export const sharedPreset = (): string | undefined => columnsNow().findLast(hasPresets)?.scenario.preset;

/** Puts every column that has a choice on one preset. */
export const applyPresetToAll = (preset: string) =>
  changeComparison({
    columns: columnsNow().map((column) =>
      hasPresets(column) ? { name: null, scenario: presetScenario(column.scenario.source, preset) } : column,
    ),
  });

export const parametersWithRole = (scenario: Scenario, role: RoleName): string[] =>
  modelOf(scenario.source)
    .parameters.filter(({ roles }) => roles.includes(role))
    .map(({ name }) => name);

/** Where a linked value goes when the first column's moves from `lead` to `to`: in proportion, or for a share, in proportion to the room left. */
export function follow(role: RoleName, own: number, lead: number, to: number): number {
  if (own === lead) return to;
  if (to <= lead) return to === lead ? own : roundTo((own * to) / lead, 6);
  if (ROLES[role].measure === 'share') return roundTo(own + ((1 - own) * (to - lead)) / (1 - lead), 6);
  return roundTo(own > 0 && lead > 0 ? (own * to) / lead : own + to - lead, 6);
}

/** Moves the first column's parameter with this role to `value`, and the others along with it from where they are in `anchors`. */
export function withRole(workspace: Workspace, role: RoleName, value: number, anchors: readonly Column[]): Workspace {
  const [lead] = anchors.flatMap(({ scenario }) =>
    parametersWithRole(scenario, role).map((name) => scenario.values[name]),
  );
  return withEach(workspace, (scenario, i) =>
    withNamed(scenario, role, (name) => follow(role, anchors[i].scenario.values[name], lead, value)),
  );
}

function withNamed(scenario: Scenario, role: RoleName, valueOfName: (name: string) => number): Scenario {
  const names = parametersWithRole(scenario, role);
  if (names.length === 0) return scenario;
  return {
    ...scenario,
    values: { ...scenario.values, ...Object.fromEntries(names.map((name) => [name, valueOfName(name)])) },
  };
}

/** Each column goes back to its own preset's value. */
export const resetRole = (role: RoleName) =>
  useWorkspace.setState((workspace) =>
    withEach(workspace, (scenario) =>
      withNamed(scenario, role, (name) => presetScenario(scenario.source, scenario.preset).values[name]),
    ),
  );

/** How many of `unit` make one of the scenario's units of time. */
export const unitsIn = (scenario: Scenario, unit: TimeUnit | null): number => daysIn(unitOf(scenario)) / daysIn(unit);

export const setSpanOfAll = (until: number, unit: TimeUnit | null) =>
  useWorkspace.setState((workspace) =>
    withEach(workspace, (scenario) => ({ ...scenario, until: until / unitsIn(scenario, unit) })),
  );

export function compareScenarios(columns: Column[]): void {
  useWorkspace.setState(({ compare }) => ({
    view: 'compare',
    compare: { ...compare, columns: columns.slice(0, MOST_COLUMNS), tab: 'outcomes' },
  }));
}
