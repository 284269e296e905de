import { compiled } from '../../model/compile/compile';
import { type Message, msg } from '../../model/message';
import { infectedIndices, type Model } from '../../model/model';
import { dependsOnTimeAt } from '../../model/reading/timeDependence';
import { startValues, type Values } from '../../model/values';
import { regimeOf } from '../periodic/period';
import { numbersAt } from '../reproduction/numbers';
import { type Branching, branchingOf } from './branchingProcess';
import { outbreakChances } from './extinctionFixedPoint';
import { periodicOutbreakChances } from './extinctionPeriodic';
import { reactionsOf } from './reactions';

/** For each infected compartment, the chance that one case there starts no large outbreak; or why there is none. */
export type Extinction = { chances: Record<string, number>; problem: null } | { chances: null; problem: Message };

/**
 * From the branching process at the disease-free state of R_eff. With rates that repeat, the case arrives at t = 0.
 * `population` is as for `reactionsOf`.
 */
export function extinctionOf(model: Model, values: Values, population?: number): Extinction {
  const outbreak = outbreakOf(model, values, population);
  if ('code' in outbreak) return { chances: null, problem: outbreak };
  return { chances: Object.fromEntries(model.infected.map(({ name }, i) => [name, 1 - outbreak[i]])), problem: null };
}

function outbreakOf(model: Model, values: Values, population?: number): number[] | Message {
  if (model.infected.length > 0 && model.events.length > 0)
    return msg('extinction.events', 'the branching process cannot follow the model’s events.');
  if (model.infected.length > 0 && dependsOnTimeAt(model, values)) {
    const regime = regimeOf({ model, values });
    if (!regime || regime.from > 0)
      return msg('extinction.aperiodic', 'the rates change with time, and do not repeat from the start.');
    const branching = branchingAt(model, values, population);
    return 'code' in branching ? branching : periodicOutbreakChances(model, values, regime, branching);
  }
  const { at, problem } = numbersAt(model, values);
  if (!at || (problem && at.basis === 'unsettled')) return problem as Message;
  const branching = branchingAt(model, values, population);
  if ('code' in branching) return branching;
  const slopes = new Float64Array(branching.size);
  branching.slopes(0, at.state, compiled(model).constants(startValues(model, values)), slopes);
  const transitions = branching.transitionsFrom(slopes);
  if ('code' in transitions) return transitions;
  return (
    outbreakChances(transitions) ??
    msg('extinction.unsolved', 'the equations of the branching process could not be solved at these values.')
  );
}

function branchingAt(model: Model, values: Values, population?: number): Branching | Message {
  // Any size other than 1 shows which compartments are proportions.
  const read = reactionsOf(model, values, population ?? 2);
  if ('problem' in read) return read.problem;
  if (population === undefined && (read.inProportions?.length ?? 0) > 1)
    return msg(
      'extinction.hostSizes',
      'several hosts are in proportions, so the chance depends on how many of one there are for each of another.',
    );
  const units = new Set(infectedIndices(model).map((i) => read.perUnit[i]));
  return read.needsPopulation && population === undefined && units.size > 1
    ? msg(
        'extinction.mixedUnits',
        'some of the infected are proportions and others numbers, so the chance depends on the population’s size.',
      )
    : branchingOf(model, read);
}
