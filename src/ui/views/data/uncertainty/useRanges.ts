import { useMemo } from 'react';
import { fittedLabel } from '../../../../analysis/fit/labels';
import type { Uncertain } from '../../../../analysis/uncertainty/uncertainty';
import type { Workspace } from '../../../../formats/workspace';
import { roundTo } from '../../../../model/numbers';
import { populationSizes } from '../../../../model/populationSize';
import type { Run } from '../../../../model/scenario';
import { withSeasonShapes } from '../../../../model/seasons';
import { startValues } from '../../../../model/values';
import { useSetting } from '../../../hooks/useSetting';

export const DEFAULT_SPREAD = 0.25;

/** The parameters that can be given a range, and the ranges in use: those given, or else a suggested few. */
export function useRanges(run: Run, given: Workspace['uncertainty']['ranges']) {
  const { sliders } = useSetting();
  const choices = useMemo(() => {
    const model = withSeasonShapes(run);
    const current = startValues(model, run.values);
    return sliders.map(({ name, domain, range, group }) => {
      const reach = DEFAULT_SPREAD * (Math.abs(current(name)) || range.max);
      return {
        name,
        domain,
        group,
        label: fittedLabel(model, name),
        min: roundTo(Math.max(domain[0], current(name) - reach), 3),
        max: roundTo(Math.min(domain[1], current(name) + reach), 3),
      };
    });
  }, [run, sliders]);
  const ranges = useMemo((): Uncertain[] => {
    // A draw of such an N alone would part it from the start that adds up to it.
    const sizes = populationSizes(run.model, startValues(run.model, run.values));
    const suggested = choices
      .filter(({ name }) => !sizes.some(({ size }) => size === name))
      .filter(
        ({ group, name }) => ['interventions', 'transmission', 'parameters'].includes(group) && run.values[name] !== 0,
      )
      .slice(0, 6);
    return (given ?? suggested)
      .filter(({ name }) => choices.some((choice) => choice.name === name))
      .map(({ name, min, max }) => ({ name, min, max }));
  }, [given, choices, run]);
  return { choices, ranges };
}
