import { type Expr, evaluate } from '../../model/expr';
import { targetCompartments } from '../../model/hosts';
import { type Message, msg } from '../../model/message';
import { type Compartment, compartmentNames, type Model } from '../../model/model';
import type { Run } from '../../model/scenario';
import type { Values } from '../../model/values';
import { withCount } from './reactionsCounted';
import { changing, type Draft, ExpandedModel, exprOf, moving, shortFormula } from './reactionsDraft';
import { flowDrafts, outflowFromEmpty, unevenInfection } from './reactionsOfFlows';
import { statedDrafts, statedProblem, statedUnit } from './reactionsStated';
import { summedBy, withTotal } from './reactionsTotals';
import { sharesOf } from './reactionsUnits';

/** One kind of random event. */
export interface Reaction {
  /** For messages: “S → I”. */
  name: string;
  /** In the model's own units: its compartments are individuals divided by `perUnit`. */
  rate: Expr;
  /** It happens `scale × rate` times in a unit of time. */
  scale: number;
  /** In whole individuals, and never 0. `index` is into `model.compartments`. */
  changes: { index: number; by: number }[];
  /** Whether it is a new infection in the first host, or a death there from the disease. */
  isInfection: boolean;
  isDeath: boolean;
}

export interface Reactions {
  reactions: Reaction[];
  /** How many individuals a unit of each compartment is. */
  perUnit: number[];
  /** The model is in proportions. Until a population size is given, `perUnit` and `scale` take it for 1. */
  needsPopulation: boolean;
  /** The names of the hosts that are in proportions: the others may be numbers already. */
  inProportions?: string[];
  /** The compartments that no reaction changes. Only events do, and they need not be whole. */
  unchanged: number[];
  /** Sentences on what had to be assumed, to be shown with the results. */
  notes?: Message[];
}

type Refusal = { problem: Message };

/**
 * The random events of a model, or why it has none, as words that can follow a colon. `population` is the size of a
 * host that is written in proportions.
 */
export function reactionsOf(model: Model, values: Values, population = 1): Reactions | Refusal {
  const expanded = new ExpandedModel(model, values);
  const isStated = model.reactions.length > 0;
  const notes: Message[] = [];
  const fault = statedProblem(model, values, expanded) ?? (isStated ? null : unevenInfection(expanded));
  if (fault) return { problem: fault };
  const found = isStated ? statedDrafts(expanded) : draftsOfFlows(expanded, notes);
  if ('problem' in found) return found;
  const problem = unfitDraft(expanded, found);
  if (problem) return { problem };

  const drafts = withMeasures(expanded, found, notes)
    .map((draft) => ({ ...draft, changes: [...draft.changes].filter(([, by]) => Math.round(by) !== 0) }))
    .filter(({ changes }) => changes.length > 0);
  const names = compartmentNames(model);
  const changed = new Set(drafts.flatMap(({ changes }) => changes.map(([name]) => name)));
  const shares = sharesOf(expanded, changed);
  const sizeFor = (name: string) => (shares.has(name) ? population : 1);
  const unitOf = (name: string) => sizeFor(name) * statedUnit(expanded, name);
  // A reaction's rate is in individuals already, and a flow's is in the units of its compartments.
  const scaleFor = isStated ? sizeFor : unitOf;
  for (const { changes } of drafts) {
    const [[first]] = changes;
    const other = changes.find(
      ([name]) => scaleFor(name) !== scaleFor(first) || shares.has(name) !== shares.has(first),
    );
    if (other)
      return {
        problem: msg('reactions.mixedUnits', '{first} and {other} change together, but are not in the same units.', {
          first,
          other: other[0],
        }),
      };
  }
  const inProportions = model.hosts
    .filter((host) => host.compartments.some((name) => shares.has(name)))
    .map(({ name }) => name);
  if (inProportions.length > 1)
    notes.push(
      msg(
        'reactions.sameSize',
        'Every host in proportions is given the same size. If one outnumbers another, as mosquitoes do people, write them in numbers.',
      ),
    );
  return {
    reactions: drafts.map(({ name, rate, changes, isInfection = false, isDeath = false }) => ({
      name,
      rate,
      scale: scaleFor(changes[0][0]),
      changes: changes.map(([member, by]) => ({ index: names.indexOf(member), by: Math.round(by) })),
      isInfection,
      isDeath,
    })),
    perUnit: names.map(unitOf),
    needsPopulation: shares.size > 0,
    inProportions,
    unchanged: names.flatMap((name, i) => (changed.has(name) ? [] : [i])),
    notes,
  };
}

/** The reactions with which a model can be run in whole individuals, or a sentence on why it cannot. */
export function runnableReactions({ model, values }: Run, population?: number): Reactions | Refusal {
  const found = reactionsOf(model, values, population);
  if ('problem' in found)
    return { problem: msg('chance.refused', 'This model cannot be run with chance: {why}', { why: found.problem }) };
  return found.needsPopulation && population === undefined
    ? {
        problem: msg(
          'chance.needsSize',
          'This model is in proportions, and chance acts on individuals. Give a population size.',
        ),
      }
    : found;
}

function draftsOfFlows(expanded: ExpandedModel, notes: Message[]): Draft[] | Refusal {
  const { compartments, flows } = expanded.model;
  const lone = compartments.filter(
    ({ name, rate }) => rate !== 0 && !flows.some(({ from, to }) => from && to && (from === name || to === name)),
  );
  const isInfected = ({ name }: Compartment) => expanded.model.infected.some((each) => each.name === name);
  const totals = lone.filter((each) => each.role === 'total' || (!isInfected(each) && summedBy(expanded, each)));
  const counters = lone.filter((each) => each.role === 'counter' && !totals.includes(each));
  const followers = new Set<string | null>([...totals, ...counters].map(({ name }) => name));
  let drafts = flowDrafts(
    expanded,
    flows.filter(({ from, to }) => !followers.has(from) && !followers.has(to)),
  );
  const problem = outflowFromEmpty(expanded, drafts);
  if (problem) return { problem };
  for (const total of totals) drafts = withTotal(expanded, drafts, total);
  for (const { name, rate } of counters) {
    const counted = withCount(expanded, drafts, {
      terms: expanded.termsOf(rate),
      among: () => true,
      mark: (draft) => changing(draft, name, 1),
    });
    drafts = counted.drafts;
    if (counted.rest.length === 0) continue;
    drafts.push(moving(null, name, exprOf(counted.rest)));
    notes.push(
      msg(
        'reactions.unmatchedCounter',
        '{rate} in {name} matches no flow, so it is taken for random events of its own.',
        { rate: shortFormula(exprOf(counted.rest)), name },
      ),
    );
  }
  return drafts;
}

/** A change that is not whole, or a rate that is negative from the start. Later ones are found in the run. */
function unfitDraft(expanded: ExpandedModel, drafts: readonly Draft[]): Message | null {
  const { atStart, dependencies, model } = expanded;
  // A rate that is 0 at the start only because a compartment is empty shows its sign once that has members.
  const barelyOccupied = expanded.point((name) =>
    dependencies.isCompartment(name) ? atStart(name) || 1e-30 : undefined,
  );
  for (const { name, rate, changes } of drafts) {
    const broken = [...changes].find(([, by]) => !(Math.abs(by - Math.round(by)) < 1e-9));
    if (broken)
      return msg('reactions.notWhole', '{name} changes {compartment} by {change}, which is not a whole number.', {
        name,
        compartment: broken[0],
        change: broken[1],
      });
    const isAlways =
      model.events.length === 0 &&
      [barelyOccupied, ...expanded.samples].every((point) => expanded.isNegative(rate, point));
    if (!isAlways && !expanded.isNegative(rate, atStart)) continue;
    const about = { name, rate: shortFormula(dependencies.bodyOf(String(rate)) ?? rate) };
    return isAlways
      ? msg('reactions.negative', 'the rate of {name}, {rate}, is negative at these values.', about)
      : msg('reactions.negativeAtStart', 'the rate of {name}, {rate}, is negative at the start ({value}).', {
          ...about,
          value: evaluate(rate, atStart),
        });
  }
  return null;
}

const uncounted = (measure: 'incidence' | 'deaths', rate: string): Message =>
  measure === 'incidence'
    ? msg('reactions.uncountedInfections', 'The new infections leave out {rate}, which matches no flow.', { rate })
    : msg('reactions.uncountedDeaths', 'The deaths leave out {rate}, which matches no flow.', { rate });

function withMeasures(expanded: ExpandedModel, given: Draft[], notes: Message[]): Draft[] {
  const { measures, infected } = expanded.model;
  const people = targetCompartments(expanded.model);
  const cases = infected.map(({ name }) => name).filter((name) => people.includes(name));
  const kinds = [
    ['incidence', cases.length > 0 ? cases : people, 1, { isInfection: true }],
    ['deaths', people, -1, { isDeath: true }],
  ] as const;
  return kinds.reduce((drafts, [measure, members, sign, marks]) => {
    const counted = withCount(expanded, drafts, {
      terms: expanded.termsOf(measures[measure] ?? 0),
      among: ({ changes }) => members.some((name) => sign * (changes.get(name) ?? 0) > 0),
      mark: (draft) => ({ ...draft, ...marks }),
    });
    if (counted.rest.length > 0) notes.push(uncounted(measure, shortFormula(exprOf(counted.rest))));
    return counted.drafts;
  }, given);
}
