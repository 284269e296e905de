import { create } from 'zustand';
import type { Likelihood } from '../analysis/fit/likelihood';
import type { Series } from '../analysis/fit/observations';
import type { FitSetup } from '../analysis/fit/problem';
import type { Fit } from '../analysis/fit/summarise';
import type { Choices } from '../formats/table/question';
import { notify } from './notices';

export interface KeptFit {
  name: string;
  likelihood: Likelihood;
  aic: number;
  devianceExplained: number;
  fitted: number;
  expected: number[];
}

export interface FinishedFit {
  fit: Fit;
  likelihood: Likelihood;
  modelText: string;
  /** Everything that decides the fitted curve, to tell whether it has changed since. */
  settings: string;
}

/** The user's counts. They stay out of the workspace, so that no link or saved file ever carries them. */
interface Data {
  upload: { id: string; name: string; file: Blob; choices: Choices } | null;
  /** Where `series` came from, which stays when a later file cannot be read. */
  fileName: string;
  isSynthetic: boolean;
  series: Series | null;
  /** With the model, and the preset and seasons, that it was made for. */
  setup: (FitSetup & { modelText: string; setting: string }) | null;
  last: FinishedFit | null;
  /** Fits of this series. */
  kept: KeptFit[];
}

const KEY = 'lassa-lab:data:1';
export const NO_DATA: Data = {
  upload: null,
  fileName: '',
  isSynthetic: false,
  series: null,
  setup: null,
  last: null,
  kept: [],
};

function restored(): Data {
  try {
    return { ...NO_DATA, ...JSON.parse(sessionStorage.getItem(KEY) ?? '{}') };
  } catch {
    return NO_DATA;
  }
}

export const useData = create<Data>(restored);

// Kept for this tab only, so that a reload loses nothing and a shared computer keeps nothing.
useData.subscribe(({ upload: _, ...data }, previous) => {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(data));
  } catch {
    if (data.series && data.series !== previous.series)
      notify({
        tone: 'warning',
        text: 'These counts cannot be kept in this browser’s storage, so after a reload the file must be opened again.',
      });
  }
});

export function setSeries(series: Series, fileName: string): void {
  const isSame = JSON.stringify(series) === JSON.stringify(useData.getState().series);
  useData.setState({ fileName, isSynthetic: false, ...(isSame ? {} : { series, setup: null, last: null, kept: [] }) });
}

export const changeChoices = (changes: Choices) =>
  useData.setState(({ upload }) => ({ upload: upload && { ...upload, choices: { ...upload.choices, ...changes } } }));

export const changeSetup = (changes: Partial<FitSetup>) =>
  useData.setState(({ setup }) => ({ setup: setup && { ...setup, ...changes } }));
