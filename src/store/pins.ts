import { MOST_PINNED, type Pinned, type Workspace } from '../formats/workspace';
import { InputError } from '../model/errors';
import { msg } from '../model/message';
import { compartmentNames } from '../model/model';
import type { Scenario } from '../model/scenario';
import { modelOf } from '../scenario/scenario';
import { useWorkspace } from './workspace';

export const sameModel = (a: Scenario, b: Scenario): boolean => modelOf(a.source).text === modelOf(b.source).text;

/** A user's model stays comparable with itself through edits that keep its compartments. */
export const areComparable = (a: Scenario, b: Scenario): boolean =>
  sameModel(a, b) ||
  ('text' in a.source &&
    'text' in b.source &&
    String(compartmentNames(modelOf(a.source))) === String(compartmentNames(modelOf(b.source))));

/** The pinned scenario that the open one is measured against, when they share a model. */
export function baselineOf({ pinned, baseline, scenario }: Workspace): Pinned | undefined {
  return pinned.find((pin) => pin.name === baseline && areComparable(pin.scenario, scenario));
}

export function unusedName(stem: string): string {
  const taken = useWorkspace.getState().pinned.map(({ name }) => name);
  let count = 1;
  while (taken.includes(count === 1 ? stem : `${stem} ${count}`)) count++;
  return count === 1 ? stem : `${stem} ${count}`;
}

/** The first pin of a model becomes its baseline. */
export function pin(typed: string, caption = '', scenario = useWorkspace.getState().scenario): void {
  const workspace = useWorkspace.getState();
  const name = typed.trim();
  if (name === '') throw new InputError(msg('pin.unnamed', 'Give the scenario a name.'));
  if (workspace.pinned.some((other) => other.name === name))
    throw new InputError(msg('pin.taken', 'There is already a scenario called {name, quote}.', { name }));
  if (workspace.pinned.length >= MOST_PINNED)
    throw new InputError(
      msg('pin.most', 'At most {most, plain} scenarios can be pinned. Remove one first.', { most: MOST_PINNED }),
    );
  useWorkspace.setState({
    pinned: [...workspace.pinned, { name, caption, scenario }],
    baseline: baselineOf(workspace)?.name ?? name,
  });
}

export const unpin = (name: string) =>
  useWorkspace.setState(({ pinned, baseline }) => ({
    pinned: pinned.filter((other) => other.name !== name),
    baseline: baseline === name ? null : baseline,
  }));

export const setBaseline = (baseline: string | null) => useWorkspace.setState({ baseline });

export const setCaption = (index: number, caption: string) =>
  useWorkspace.setState(({ pinned }) => ({ pinned: pinned.with(index, { ...pinned[index], caption }) }));

export const moveEarlier = (index: number) =>
  useWorkspace.setState(({ pinned }) => ({ pinned: pinned.toSpliced(index - 1, 2, pinned[index], pinned[index - 1]) }));
