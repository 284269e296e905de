import { InputError } from '../../model/errors';
import { type Message, msg } from '../../model/message';
import type { Immunity } from '../../model/reading/diseaseFree';
import type { Run } from '../../model/scenario';
import { findCycle } from '../periodic/cycle';
import { halves, integralsOver, meshOf, type Sampler } from '../periodic/mesh';
import { regimeOf } from '../periodic/period';

const noCycle = (problem: Message) =>
  new InputError(
    msg('claim.noCycle', 'There is no disease-free cycle to compare with: {problem}', { problem }),
    'not-applicable',
  );

/** Each compartment's mean over the disease-free cycle. */
export function meanDiseaseFree(run: Run, immunity: Immunity): Float64Array {
  const regime = regimeOf(run);
  if (!regime) throw noCycle(msg('claim.ratesDoNotRepeat', 'the rates do not repeat.'));
  const cycle = findCycle(run, regime, immunity);
  if ('problem' in cycle) throw noCycle(cycle.problem);
  const { solution } = cycle;
  const sample: Sampler = (t, _, out) => solution.at(t, out);
  const cells = meshOf(cycle, sample, solution.size).flatMap(halves);
  return integralsOver(cells, sample, solution.size).map((total) => total / cycle.regime.period);
}
