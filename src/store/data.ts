import { create } from 'zustand';
import type { Likelihood } from '../analysis/fit/likelihood';
import type { Series } from '../analysis/fit/observations';
import type { FitSetup } from '../analysis/fit/problem';
import { broughtCounts, type Column, type Counts, type Fitting } from '../formats/keptFit';
import type { Choices } from '../formats/table/question';
import type { Workspace } from '../formats/workspace';
import { t } from '../model/message';
import { notify } from './notices';
import { useWorkspace } from './workspace';

export interface KeptFit {
  name: string;
  likelihood: Likelihood;
  /** AICs can be compared only where these are equal. */
  terms?: string;
  aic: number;
  devianceExplained: number;
  fitted: number;
  expected: Column;
}

/** The user's counts. They stay out of the workspace, so that a link or saved file carries them only when asked to. */
interface Data extends Omit<Counts, 'series'> {
  upload: { id: string; name: string; file: Blob; choices: Choices } | null;
  /** Where `series` came from, which stays when a later file cannot be read. */
  fileName: string;
  series: Series | null;
  /** Fits of this series. */
  kept: KeptFit[];
}

const KEY = 'lassa-lab:data:1';
export const NO_DATA: Data = {
  upload: null,
  fileName: '',
  isSynthetic: false,
  series: null,
  curves: null,
  made: [],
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

export const changeFitting = (changes: Fitting) =>
  useWorkspace.setState(({ fit }) => ({ fit: { ...fit, ...changes } }));

const idsIn = (fit: Fitting | undefined) => [fit?.result, fit?.ranking].flatMap((part) => part?.id ?? []);

// Kept for this tab only, so that a reload loses nothing and a shared computer keeps nothing.
useData.subscribe(({ upload: _, ...data }, previous) => {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(data));
  } catch {
    if (data.series && data.series !== previous.series)
      notify({
        tone: 'warning',
        text: t(
          'counts.notKept',
          'These counts cannot be kept in this browser’s storage, so after a reload the file must be opened again.',
        ),
      });
  }
});

// A fit goes with the counts that it was made for. One that came without its counts waits for them.
useData.subscribe(({ series }, previous) => {
  const { fit } = useWorkspace.getState();
  if (!fit || broughtCounts.has(fit) || !previous.series || series === previous.series) return;
  if (idsIn(fit).every((id) => previous.made.includes(id))) useWorkspace.setState({ fit: undefined });
});

function takeBroughtCounts({ fit }: Workspace): void {
  const counts = fit && broughtCounts.get(fit);
  if (!counts) return;
  const { series: before, fileName } = useData.getState();
  useData.setState({ ...NO_DATA, ...counts, fileName: t('counts.shared', 'The shared counts') });
  broughtCounts.delete(fit);
  if (before && JSON.stringify(before) !== JSON.stringify(counts.series))
    notify({
      tone: 'note',
      text: t('counts.replaced', 'This work came with counts, which take the place of those from {fileName}.', {
        fileName,
      }),
    });
}

takeBroughtCounts(useWorkspace.getState());
useWorkspace.subscribe(takeBroughtCounts);

export function setSeries(series: Series, fileName: string): void {
  const isSame = JSON.stringify(series) === JSON.stringify(useData.getState().series);
  useData.setState({ fileName, isSynthetic: false, ...(isSame ? {} : { series, curves: null, made: [], kept: [] }) });
}

export const changeChoices = (changes: Choices) =>
  useData.setState(({ upload }) => ({ upload: upload && { ...upload, choices: { ...upload.choices, ...changes } } }));

export function changeSetup(changes: Partial<FitSetup>): void {
  const setup = useWorkspace.getState().fit?.setup;
  if (setup) changeFitting({ setup: { ...setup, ...changes } });
}
