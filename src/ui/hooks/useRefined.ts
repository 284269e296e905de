import type { Remote } from 'comlink';
import { useEffect, useMemo, useState } from 'react';
import type { Refined } from '../../analysis/outcome/refined';
import { hasNumbers } from '../../analysis/reproduction/needsInfected';
import type { Reproduction } from '../../analysis/reproduction/reproduction';
import type { Scenario } from '../../model/scenario';
import { modelOf, runOf } from '../../scenario/scenario';
import { numbersLane } from '../../worker/lanes';
import { pack } from '../../worker/packing';
import type { StudyTasks } from '../../worker/studyTasks';
import { useTask } from './useTask';

/** The slower numbers that stand in for those of the live run. `value` is null until there are any for this model. */
export interface Refinement {
  value: Refined | null;
  /** They are for earlier values than the curves. */
  isBehind: boolean;
  error: string | null;
}

const AFTER_THE_CURVES_MS = 250;
let hasStarted = false;

/** Whether the model may be periodic, or take in infection from outside. Only the slower worker can tell. */
export function needsRefining({ source, seasonal }: Scenario, { basis }: Reproduction): boolean {
  const model = modelOf(source);
  const { dependsOnTime, events } = model;
  const repeats = events.some(({ trigger }) => trigger.type === 'every');
  return hasNumbers(model) && (seasonal.length > 0 || dependsOnTime || repeats || basis === null);
}

const refineAll = (api: Remote<StudyTasks>, scenarios: (Scenario | null)[]) =>
  Promise.all(scenarios.map((scenario) => scenario && api.refined(pack({ run: runOf(scenario), window: null }))));

const kindOf = ({ source, preset, seasonal }: Scenario) => [modelOf(source).text, preset, seasonal].join();

/** One for each scenario that is not null. The list must keep its identity between renders. */
export function useRefined(scenarios: (Scenario | null)[]): (Refinement | null)[] {
  const isNeeded = scenarios.some(Boolean);
  // Its worker is a large download, which must not compete with the first curve.
  const [mayStart, setMayStart] = useState(hasStarted);
  useEffect(() => {
    if (mayStart || !isNeeded) return;
    const timer = setTimeout(() => {
      hasStarted = true;
      setMayStart(true);
    }, AFTER_THE_CURVES_MS);
    return () => clearTimeout(timer);
  }, [mayStart, isNeeded]);
  const { answer, error, pending } = useTask(numbersLane, refineAll, mayStart && isNeeded ? scenarios : null);
  return useMemo(
    () =>
      scenarios.map((scenario, i) => {
        if (!scenario) return null;
        const asked = answer?.input[i];
        if (answer && asked === scenario) return { value: answer.value[i], isBehind: false, error: null };
        if (error) return { value: null, isBehind: pending, error };
        const isAlike = answer && asked && kindOf(asked) === kindOf(scenario);
        return { value: isAlike ? answer.value[i] : null, isBehind: true, error: null };
      }),
    [scenarios, answer, error, pending],
  );
}
