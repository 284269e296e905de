import type { ModelSource } from '../model/scenario';
import { Misreading } from '../model/text/misreadings';
import { modelOf } from '../scenario/scenario';
import type { Workspace } from './workspace';

const MOST_MENDED = 300;

/** The text with each place that is now asked about spelled out the way that format version 1 read it. */
function spelledOut(text: string): string {
  let mended = text;
  for (let count = 0; count < MOST_MENDED; count++) {
    try {
      modelOf({ text: mended });
      break;
    } catch (error) {
      if (!(error instanceof Misreading)) break;
      const { line, column, length } = error.place;
      const lines = mended.split(/\r\n|[\r\n\u2028\u2029]/);
      const source = lines[line - 1];
      lines[line - 1] = source.slice(0, column - 1) + error.asArithmetic + source.slice(column - 1 + length);
      mended = lines.join('\n');
    }
  }
  return mended;
}

/** Saved work still runs as it did. The editor keeps the text as it was typed, and asks there. */
export function withReleasedMeanings(workspace: Workspace): Workspace {
  const migrate = <T extends Pick<Workspace, 'scenario'>>(holder: T): T => {
    const { source } = holder.scenario;
    if (!('text' in source)) return holder;
    const text = spelledOut(source.text);
    return text === source.text ? holder : { ...holder, scenario: { ...holder.scenario, source: { text } } };
  };
  const { source } = workspace.scenario;
  const migrated = migrate(workspace);
  return {
    ...migrated,
    draft: workspace.draft ?? (migrated !== workspace && 'text' in source ? source.text : null),
    pinned: workspace.pinned.map(migrate),
    compare: { ...workspace.compare, columns: workspace.compare.columns.map(migrate) },
  };
}

/** Whether what runs is one reading of the editor's text, which has two. */
export function runsOneOfTwoReadings(draft: string | null, source: ModelSource): boolean {
  return draft !== null && 'text' in source && draft !== source.text && spelledOut(draft) === source.text;
}
