import { type Message, msg, sentences } from '../../model/message';
import { roundTo } from '../../model/numbers';
import type { Comparison } from './plan';

export interface Strategy {
  controls: readonly string[];
  /** Beyond that of no control. */
  spending: number;
  illnessCost: number;
  averted: number;
  deathsAverted?: number;
}

/**
 * `dominated`: another averts as many for no more. `extended`: a mixture of two others does, or of one and no control.
 * `tied`: the same as one with no more controls, which stands for both.
 */
export type Dominance = 'frontier' | 'dominated' | 'extended' | 'tied' | 'averts nothing';

export type Ranked<S extends Strategy = Strategy> = S & {
  verdict: Dominance;
  /** Spending for each infection averted. Null if none is. */
  averageRatio: number | null;
  /** The same for the step from the one before it on the frontier, which starts at no control. Null off it. */
  incrementalRatio: number | null;
};

type Point = Pick<Strategy, 'spending' | 'averted'>;
const NO_CONTROL: Point = { spending: 0, averted: 0 };
/** Totals of cost closer than this share are within the optimiser's accuracy. */
const SAME_COST = 1e-4;

const ratio = (from: Point, to: Point) => (to.spending - from.spending) / (to.averted - from.averted);

/** Strategies are measured from the lower ends of the ranges, which is no guide unless those are the cheapest. */
export const whyUnranked = (strategies: readonly Pick<Strategy, 'spending'>[]): Message | null =>
  strategies.some(({ spending }) => spending < 0)
    ? msg(
        'plan.unranked',
        'A control costs more at the lower end of its range than in the plan, so that end is not “no control”. The plan and its total cost stand, but the spending and the infections averted are measured from that end. For a table of strategies, write the control so that its lower end means doing nothing, as in c = 1 - u.',
      )
    : null;

/** In order of infections averted. Figures that differ by less than the share `tolerance` count as equal. */
export function costEffectiveness<S extends Strategy>(strategies: readonly S[], tolerance = 1e-3): Ranked<S>[] {
  const isSame = (a: number, b: number) => Math.abs(a - b) <= tolerance * Math.max(Math.abs(a), Math.abs(b));
  const noise = 1e-9 * Math.max(0, ...strategies.map(({ averted }) => Math.abs(averted)));
  const verdicts = new Map<S, Dominance>();
  const distinct: S[] = [];
  for (const each of [...strategies].sort((a, b) => a.controls.length - b.controls.length)) {
    if (!(each.averted > noise)) verdicts.set(each, 'averts nothing');
    else if (distinct.some((other) => isSame(other.averted, each.averted) && isSame(other.spending, each.spending)))
      verdicts.set(each, 'tied');
    else distinct.push(each);
  }
  const byEffect = (a: Point, b: Point) => a.averted - b.averted || a.spending - b.spending;
  const frontier: S[] = [];
  for (const each of distinct.sort(byEffect)) {
    if (distinct.some((other) => other !== each && other.averted >= each.averted && other.spending <= each.spending)) {
      verdicts.set(each, 'dominated');
      continue;
    }
    for (let last = frontier.at(-1); last; last = frontier.at(-1)) {
      if (ratio(frontier.at(-2) ?? NO_CONTROL, last) <= ratio(last, each)) break;
      verdicts.set(last, 'extended');
      frontier.pop();
    }
    frontier.push(each);
  }
  return [...strategies].sort(byEffect).map((each) => {
    const verdict = verdicts.get(each) ?? 'frontier';
    const before = frontier[frontier.indexOf(each) - 1] ?? NO_CONTROL;
    return {
      ...each,
      verdict,
      averageRatio: verdict === 'averts nothing' ? null : ratio(NO_CONTROL, each),
      incrementalRatio: verdict === 'frontier' ? ratio(before, each) : null,
    };
  });
}

/** The least spending and illness together, with the fewest controls among equals. Null if none beats no control. */
export function bestStrategy<S extends Strategy>(strategies: readonly S[], baselineCost: number): S | null {
  const total = ({ spending, illnessCost }: Strategy) => spending + illnessCost;
  const least = Math.min(baselineCost, ...strategies.map(total));
  const enough = least + SAME_COST * Math.abs(least);
  if (baselineCost <= enough) return null;
  return strategies
    .filter((each) => total(each) <= enough)
    .sort((a, b) => a.controls.length - b.controls.length || total(a) - total(b))[0];
}

/** One sentence, and one on any deaths. Give it only strategies whose search converged, and the whole cost with no control. */
export function whatToDo(
  strategies: readonly Strategy[],
  baselineCost: number,
  nameOf: (control: string) => string = (control) => control,
): Message {
  if (strategies.length === 0) return msg('plan.noneToCompare', 'There is no plan to compare with no control.');
  const best = bestStrategy(strategies, baselineCost);
  if (!best)
    return msg('plan.notWorthIt', 'At these costs, no plan that was found saves noticeably more than it spends.');
  const infections = Math.abs(best.averted);
  const plan = {
    controls: best.controls.map(nameOf),
    spending: best.spending,
    saved: baselineCost - best.spending - best.illnessCost,
    infections,
    count: roundTo(infections, 3),
  };
  const advice =
    best.averted > 0
      ? msg(
          'plan.useAverts',
          {
            one: 'At these costs, use {controls}: this plan spends {spending}, saves {saved} more than it spends, and averts {infections} infection.',
            other:
              'At these costs, use {controls}: this plan spends {spending}, saves {saved} more than it spends, and averts {infections} infections.',
          },
          plan,
        )
      : best.averted < 0
        ? msg(
            'plan.useAdds',
            {
              one: 'At these costs, use {controls}: this plan spends {spending}, saves {saved} more than it spends, though it adds {infections} infection.',
              other:
                'At these costs, use {controls}: this plan spends {spending}, saves {saved} more than it spends, though it adds {infections} infections.',
            },
            plan,
          )
        : msg(
            'plan.useAvertsNone',
            'At these costs, use {controls}: this plan spends {spending}, saves {saved} more than it spends, though it averts no infections.',
            plan,
          );
  return sentences([advice, aboutDeaths(best.deathsAverted ?? 0)]);
}

/** Those who are saved may be infected again, so deaths and infections can go opposite ways. */
function aboutDeaths(averted: number): Message | null {
  const deaths = Math.abs(averted);
  if (deaths < 1.5) return null;
  return averted > 0
    ? msg('plan.fewerDeaths', 'There are {deaths} fewer deaths.', { deaths })
    : msg('plan.moreDeaths', 'There are {deaths} more deaths.', { deaths });
}

/** The strategies whose search converged, ranked. Empty where `whyUnranked` gives a reason. */
export const rankStrategies = ({ baseline, strategies }: Comparison): Ranked[] =>
  costEffectiveness(
    (whyUnranked(strategies) ? [] : strategies).flatMap(
      ({ controls, spending, illness, averted, deaths, converged }) =>
        converged && averted !== null
          ? { controls, spending, illnessCost: illness, averted, deathsAverted: (baseline.deaths ?? 0) - (deaths ?? 0) }
          : [],
    ),
  );
