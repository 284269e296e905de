import { create } from 'zustand';
import type { Workspace } from '../formats/workspace';
import { usePointer } from './pointer';
import { useWorkspace } from './workspace';

const MOST_STEPS = 200;

type Step = Pick<Workspace, 'scenario' | 'pinned' | 'baseline' | 'draft'> & {
  columns: Workspace['compare']['columns'];
};

export const useUndo = create<{ past: Step[]; future: Step[] }>(() => ({ past: [], future: [] }));

const stepOf = ({ scenario, pinned, baseline, draft, compare }: Workspace): Step => ({
  scenario,
  pinned,
  baseline,
  draft,
  columns: compare.columns,
});

let isRestoring = false;
let isDragRecorded = false;

usePointer.subscribe(({ dragging }) => {
  if (!dragging) isDragRecorded = false;
});

useWorkspace.subscribe((workspace, previous) => {
  if (isRestoring || isDragRecorded) return;
  const [before, after] = [stepOf(previous), stepOf(workspace)];
  const changed = (Object.keys(before) as (keyof Step)[]).filter((key) => before[key] !== after[key]);
  // Compare fills its columns when it is first opened, which is nothing the user did.
  if (changed.length === 0 || (changed.join() === 'columns' && before.columns.length === 0)) return;
  isDragRecorded = usePointer.getState().dragging;
  useUndo.setState(({ past }) => ({ past: [...past, before].slice(-MOST_STEPS), future: [] }));
});

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const stacks = useUndo.getState();
  const step = stacks[from].at(-1);
  if (!step) return;
  const { columns, ...rest } = step;
  const workspace = useWorkspace.getState();
  useUndo.setState({ [from]: stacks[from].slice(0, -1), [to]: [...stacks[to], stepOf(workspace)] });
  isRestoring = true;
  useWorkspace.setState({
    ...rest,
    compare: columns.length > 0 ? { ...workspace.compare, columns } : workspace.compare,
  });
  isRestoring = false;
}

export const undo = () => travel('past', 'future');
export const redo = () => travel('future', 'past');
export const forgetUndo = () => useUndo.setState({ past: [], future: [] });
