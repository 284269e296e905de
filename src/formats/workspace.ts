import type { Window } from '../analysis/outcome';
import type { Scenario } from '../model/scenario';
import { PAPERS } from '../papers';
import { presetScenario } from '../papers/scenarios';

export const VIEWS = ['explore'] as const;
export type View = (typeof VIEWS)[number];

export interface Display {
  /** Curves switched off in a legend, as `chart/curve`. */
  hidden: string[];
  /** The charts whose scale the user chose. */
  logScale: Record<string, boolean>;
  window: Window | null;
}

/** Everything the user chose. Results are derived from it. */
export interface Workspace {
  view: View;
  scenario: Scenario;
  display: Display;
}

export const PLAIN_DISPLAY: Display = { hidden: [], logScale: {}, window: null };

export const freshWorkspace = (): Workspace => ({
  view: 'explore',
  scenario: presetScenario({ paper: PAPERS[0].id }),
  display: PLAIN_DISPLAY,
});
