import { create } from 'zustand';
import { type Display, freshWorkspace, PLAIN_DISPLAY, type View, type Workspace } from '../formats/workspace';
import type { ModelSource, Scenario } from '../model/scenario';
import { presetScenario } from '../scenario/scenario';
import { notify, useNotices } from './notices';

export const useWorkspace = create<Workspace>(freshWorkspace);

const set = useWorkspace.setState;

export function showView(view: View): void {
  if (useNotices.getState().notice?.isPassing) notify(null);
  set({ view });
}

export const showDataTab = (dataTab: Workspace['dataTab']) => set({ dataTab });

export const changeScenario = (changes: Partial<Scenario>) =>
  set(({ scenario }) => ({ scenario: { ...scenario, ...changes } }));

export const withValues = (workspace: Workspace, values: Scenario['values']): Workspace => ({
  ...workspace,
  scenario: { ...workspace.scenario, values: { ...workspace.scenario.values, ...values } },
});

export const setValues = (values: Scenario['values']) => set((workspace) => withValues(workspace, values));

export const setValue = (name: string, value: number) => setValues({ [name]: value });

export const openScenario = (scenario: Scenario, display: Display = PLAIN_DISPLAY) =>
  set(({ uncertainty }) => ({ scenario, display, uncertainty: { ...uncertainty, ranges: null } }));

export const openPreset = (source: ModelSource, preset?: string) => openScenario(presetScenario(source, preset));

export const changeDisplay = (changes: Partial<Display>) =>
  set(({ display }) => ({ display: { ...display, ...changes } }));

export const toggled = <T>(list: readonly T[], item: T): T[] =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item];

export const toggleCurve = (key: string) =>
  changeDisplay({ hidden: toggled(useWorkspace.getState().display.hidden, key) });

export const setLogScale = (chart: string, log: boolean) =>
  changeDisplay({ logScale: { ...useWorkspace.getState().display.logScale, [chart]: log } });
