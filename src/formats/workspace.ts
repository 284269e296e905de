import type { Window } from '../analysis/outcome/outcome';
import type { Uncertain } from '../analysis/uncertainty/uncertainty';
import type { Scenario } from '../model/scenario';
import { openingScenario } from '../scenario/opening';
import type { Fitting } from './keptFit';

export const VIEWS = ['explore', 'compare', 'check', 'data', 'learn', 'model'] as const;
export type View = (typeof VIEWS)[number];

export interface Display {
  /** Curves switched off in a legend, as `chart/curve`. */
  hidden: string[];
  /** The charts whose scale the user chose. */
  logScale: Record<string, boolean>;
  window: Window | null;
  /** The compartment, definition or `#panel` in the large chart, in place of the infectious people. */
  plot: string | null;
  caption: string | null;
  /** The user's choice for each small chart; an empty one is left to the page. */
  charts?: string[];
  /** What Present shows beside the large chart. */
  beside?: string;
}

export const CHECK_TABS = ['claims', 'figures', 'equilibria', 'working', 'levers', 'sweeps'] as const;
export type CheckTab = (typeof CHECK_TABS)[number];

export const SWEEP_KINDS = ['family', 'branches', 'map'] as const;

/** A name that the open model lacks, or an empty one, stands for the default. */
export interface SweepChoice {
  kind: (typeof SWEEP_KINDS)[number];
  parameter: string;
  range: [number, number] | null;
  second: string;
  quantity: string;
  population: string;
}

export const DATA_TABS = ['counts', 'fit', 'uncertainty'] as const;
export type DataTab = (typeof DATA_TABS)[number];

/** In place of a lesson's id: the pinned scenarios, in order. */
export const SEQUENCE = 'pinned';

export const MOST_SEASONAL = 4;
export const MOST_UNCERTAIN = 20;
export const MOST_PINNED = 30;
export const MOST_CHOSEN_CHARTS = 10;
export const MOST_COLUMNS = 4;
export const MOST_INTERVENTIONS = 20;

export interface Pinned {
  name: string;
  caption: string;
  scenario: Scenario;
}

export interface Column {
  /** Null for a paper on one of its presets. */
  name: string | null;
  scenario: Scenario;
}

export const COMPARE_TABS = ['outcomes', 'structure', 'parameters', 'conclusions'] as const;

export interface Comparison {
  /** Empty until Compare is first opened. */
  columns: Column[];
  layout: 'overlay' | 'panels';
  perCapita: boolean;
  tab: (typeof COMPARE_TABS)[number];
}

/** Everything the user chose. Results are derived from it. */
export interface Workspace {
  view: View;
  scenario: Scenario;
  display: Display;
  checkTab: CheckTab;
  sweep: SweepChoice;
  pinned: Pinned[];
  /** The name of a pinned scenario. */
  baseline: string | null;
  compare: Comparison;
  lesson: { id: string; step: number; guess: number | null } | null;
  presenting: boolean;
  /** The sliders shown when presenting or embedded. */
  stageSliders: string[];
  dataTab: DataTab;
  fit?: Fitting;
  /** With no ranges given, they follow the sliders. */
  uncertainty: { ranges: Uncertain[] | null; draws: number; seed: number };
  /** The editor's text, which may not be a model yet. */
  draft: string | null;
}

export const PLAIN_DISPLAY: Display = { hidden: [], logScale: {}, window: null, plot: null, caption: null };

export const freshWorkspace = (): Workspace => ({
  view: 'explore',
  scenario: openingScenario(),
  display: PLAIN_DISPLAY,
  checkTab: 'claims',
  sweep: { kind: 'family', parameter: '', range: null, second: '', quantity: '', population: '' },
  pinned: [],
  baseline: null,
  draft: null,
  lesson: null,
  presenting: false,
  stageSliders: [],
  dataTab: 'counts',
  uncertainty: { ranges: null, draws: 1000, seed: 1 },
  compare: { columns: [], layout: 'overlay', perCapita: false, tab: 'outcomes' },
});
