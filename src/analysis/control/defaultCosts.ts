import { InputError } from '../../model/errors';
import { call, type Expr, sum } from '../../model/expr';
import { type Message, msg } from '../../model/message';
import type { Model } from '../../model/model';
import { roundTo } from '../../model/numbers';
import type { Run, TypedCosts } from '../../model/scenario';
import { slidersOf } from '../../model/sliders';
import { own } from '../../model/values';
import { solve } from '../simulation/trajectory';
import type { ControlRequest } from './plan';
import { plannableControls } from './plannable';

/** All in one currency. */
export interface Costs {
  /** Of one new infection in the first host. */
  perCase: number;
  /** Of one death from the disease, on top of its case. */
  perDeath: number;
  /** Of each control at the top of its range, for one unit of time. Half the effort costs a quarter. */
  controls: Record<string, number>;
}

type Ranges = ControlRequest['ranges'];

const CASE_COST = 100;
/** Were deaths free, a treatment that saves lives but stops no spread would never be advised. */
const DEATH_COST = 1000;
const HALVINGS = 12;
/** A smaller share of the cost of illness than this may be the solver's error. */
const NOTICEABLE = 1e-5;

/** Each control that can vary in time, with the ends of its slider. */
export function effortRanges(model: Model, ranges: Ranges = {}): { name: string; min: number; max: number }[] {
  const plannable = plannableControls(model);
  return slidersOf(model)
    .filter(({ name }) => plannable.includes(name))
    .map(({ name, range }) => {
      const { min, max } = own(ranges, name) ?? range;
      return { name, min, max };
    });
}

/**
 * Illustrative costs, which are no estimate of real ones. Each control is priced so that the steady effort that does
 * half of what it can do costs half of what it saves: worth using, but not without limit.
 */
export function defaultCosts(run: Run, ranges?: Ranges): Costs {
  const controls = effortRanges(run.model, ranges);
  const lowest = Object.fromEntries(controls.map(({ name, min }) => [name, min]));
  const interventions = (run.interventions ?? []).filter(({ parameter }) => own(lowest, parameter) === undefined);
  const perDeath = run.model.measures.deaths === null ? 0 : DEATH_COST;
  const illnessWith = (effort: Record<string, number>) => {
    const trajectory = solve({ ...run, interventions, values: { ...run.values, ...lowest, ...effort } });
    const { incidence, deaths } = trajectory.model.measures;
    const [cases, died] = trajectory.totals([incidence ?? 0, deaths ?? 0]);
    return CASE_COST * cases + perDeath * died;
  };
  const baseline = illnessWith({});
  const span = run.until ?? run.model.until;
  const priceOf = ({ name, min, max }: (typeof controls)[number]) => {
    const trials = Array.from({ length: HALVINGS }, (_, k) => 2 ** -k).flatMap((share) => {
      try {
        return [{ share, saved: baseline - illnessWith({ [name]: min + share * (max - min) }) }];
      } catch (error) {
        // An effort at which the model cannot be solved says nothing about a price.
        if (error instanceof InputError) return [];
        throw error;
      }
    });
    const most = Math.max(0, ...trials.map(({ saved }) => saved));
    if (!(most > NOTICEABLE * Math.abs(baseline))) return baseline > 0 ? baseline : CASE_COST;
    const { share, saved } = trials.reverse().find((trial) => trial.saved >= 0.45 * most) ?? trials[0];
    return saved / 2 / Math.min(share, 0.5) ** 2;
  };
  return {
    perCase: CASE_COST,
    perDeath,
    controls: Object.fromEntries(controls.map((each) => [each.name, roundTo(priceOf(each) / span, 2)])),
  };
}

/** The costs that were typed, and illustrative ones for the rest. */
export function completeCosts(run: Run, typed: TypedCosts | undefined, ranges?: Ranges): Costs {
  const defaults = defaultCosts(run, ranges);
  return {
    perCase: typed?.perCase ?? defaults.perCase,
    perDeath: typed?.perDeath ?? defaults.perDeath,
    controls: { ...defaults.controls, ...typed?.controls },
  };
}

/** The cost in each unit of time, quadratic in each control's share of its range. */
export function runningCost(model: Model, costs: Costs, ranges?: Ranges): Expr {
  const { incidence, deaths } = model.measures;
  const priced = (what: Message | string, price: number | undefined, amount: Expr | null): Expr[] => {
    if (price === undefined || !(price >= 0 && Number.isFinite(price)))
      throw new InputError(msg('plan.badCost', 'The cost of {what} must be a number, 0 or more.', { what }));
    if (price === 0) return [];
    if (amount === null)
      throw new InputError(
        msg('plan.uncounted', 'This model does not say how to count {what}, so it can have no cost.', { what }),
        'not-applicable',
      );
    return [call('*', price, amount)];
  };
  return sum([
    ...priced(msg('plan.aCase', 'a case'), costs.perCase, incidence),
    ...priced(msg('plan.aDeath', 'a death'), costs.perDeath, deaths),
    ...effortRanges(model, ranges).flatMap(({ name, min, max }) => {
      const above = min === 0 ? name : call('-', name, min);
      const width = roundTo(max - min, 15);
      const share = width === 1 ? above : call('/', above, width);
      return priced(name, own(costs.controls, name), width > 0 ? call('^', share, 2) : 0);
    }),
  ]);
}
