import { dependenciesOf } from '../dependencies';
import { type Expr, evaluate, initialName, isCall } from '../expr';
import { isNear } from '../flows/monomials';
import { targetCompartments } from '../hosts';
import { type Message, msg } from '../message';
import { indicesOf, type Model } from '../model';
import { startValues } from '../values';
import { totalOf } from './demography';
import type { DiseaseFree, DiseaseFreeFinder, Immunity } from './diseaseFree';
import { sentHome, susceptiblesOf } from './susceptibles';

export interface OtherState {
  /** The same for R₀ and for R_eff, so that the two can be paired. */
  id: string;
  /** A complete statement that may follow “if”. */
  why: Message;
  state: Float64Array;
}

/** A divisor this many times the population is taken for something else than its size. */
const LARGEST_SHORTFALL = 100;
/** A smaller population is in proportions. */
const FEWEST_COUNTED = 2;

export function describeState(model: Model, state: Float64Array, most = 4): Message {
  const largest = Math.max(...state);
  const occupied = model.compartments.flatMap(({ name, role }, i) =>
    role !== 'counter' && state[i] > 1e-12 * largest
      ? [msg('state.value', '{name} = {value, 4}', { name, value: state[i] })]
      : [],
  );
  return occupied.length > most
    ? msg('state.some', '{values, commas} and so on', { values: occupied.slice(0, most) })
    : msg('state.all', '{values}', { values: occupied });
}

/** Disease-free states that the text allows as well as the one chosen. */
export function otherStates(finder: DiseaseFreeFinder, chosen: DiseaseFree, immunity: Immunity): OtherState[] {
  if (chosen.rule === 'stated') return [];
  const start = finder.start(immunity);
  const unrenewed = finder.communities.filter(({ kind, remainder }) => kind !== 'open' && !remainder);
  const forR0 = immunity === 'removed' && chosen.rule === 'start' ? unrenewed : [];
  return [
    ...(chosen.basis === 'steady' ? otherStableStates(finder, start, chosen) : []),
    ...startOrEnd(finder, start, chosen),
    ...forR0.flatMap(({ members }) =>
      [withoutProtection, atNamedSize, withOtherSink].flatMap((find) => find(finder, members, chosen.state)),
    ),
  ];
}

function otherStableStates(finder: DiseaseFreeFinder, start: Float64Array, chosen: DiseaseFree): OtherState[] {
  return finder.stableStates(start, finder.flowHolding([]), [chosen.state]).map((state, i) => ({
    id: `stable ${i}`,
    why: msg('if.otherStable', 'the population stands at its other stable state, with {state}', {
      state: describeState(finder.model, state),
    }),
    state,
  }));
}

/** With a leaky vaccine that never wanes, everyone is vaccinated in the end, and can still be infected. */
function startOrEnd(finder: DiseaseFreeFinder, start: Float64Array, chosen: DiseaseFree): OtherState[] {
  const { risk, unprotected } = susceptiblesOf(finder.model);
  const isLeaky = (i: number) => risk[i] > 0 && !unprotected.includes(i);
  if (!finder.communities.some(({ kind, members }) => kind === 'closed' && members.some(isLeaky))) return [];
  const end = finder.flowHolding([]).settle(start).state;
  if (finder.emptied(start, end).length === 0) return [];
  return chosen.rule === 'start'
    ? [
        {
          id: 'end',
          why: msg('if.settled', 'the outbreak comes once the population has settled, with {state}', {
            state: describeState(finder.model, end),
          }),
          state: end,
        },
      ]
    : [
        {
          id: 'start',
          why: msg('if.atStart', 'the outbreak comes at the start, before the population has settled'),
          state: start,
        },
      ];
}

/** A class at less risk that nobody enters may be a group of its own, or the vaccinated. */
function withoutProtection({ model }: DiseaseFreeFinder, members: number[], chosen: Float64Array): OtherState[] {
  const { risk, unprotected } = susceptiblesOf(model);
  const [most, ...rest] = members.filter((i) => unprotected.includes(i)).sort((a, b) => risk[b] - risk[a]);
  const less = rest.filter(
    (i) => risk[i] < risk[most] * (1 - 1e-9) && chosen[i] > 0 && sharesInfection(model, i, most),
  );
  if (less.length === 0) return [];
  const names = less.map((i) => model.compartments[i].name);
  const state = chosen.map((value, i) => (less.includes(i) ? 0 : value + (i === most ? totalOf(chosen, less) : 0)));
  return [
    {
      id: `protected ${less}`,
      why: msg('if.protected', 'those in {names} are protected, and R₀ is for a population without them', { names }),
      state,
    },
  ];
}

/** Infections divided by N = 1000 with fewer in the compartments: the rest may be immune, and have none. */
function atNamedSize({ model, atStart }: DiseaseFreeFinder, members: number[], chosen: Float64Array): OtherState[] {
  const total = totalOf(chosen, indicesOf(model, targetCompartments(model)));
  if (model.hosts.length > 1 || total < FEWEST_COUNTED) return [];
  const { unprotected } = susceptiblesOf(model);
  return divisorsOf(model, members)
    .filter((name) => atStart(name) > total * (1 + 1e-9) && atStart(name) < LARGEST_SHORTFALL * total)
    .map((name) => ({
      id: `size ${name}`,
      why: msg('if.namedSize', 'the population is {name} = {size, 6}, though the compartments hold only {total, 6}', {
        name,
        size: atStart(name),
        total,
      }),
      state: chosen.map((value, i) => (unprotected.includes(i) ? (value * atStart(name)) / total : value)),
    }));
}

/** Of two sinks with one equation, either could hold the people while the other counts them. */
function withOtherSink({ model, atStart }: DiseaseFreeFinder, members: number[], chosen: Float64Array): OtherState[] {
  const counters = model.compartments.filter(({ role, why }) => role === 'counter' && why !== 'stated');
  if (counters.length === 0) return [];
  const probe = startValues(
    model,
    Object.fromEntries(model.compartments.map(({ name }, i) => [initialName(name), Math.sqrt(i + 2)])),
  );
  return members.flatMap((i) => {
    const { name, rate, isSink, why } = model.compartments[i];
    const twin = counters.find((counter) => isNear(evaluate(counter.rate, probe), evaluate(rate, probe)));
    if (!isSink || why === 'stated' || !twin) return [];
    const state = sentHome(
      model,
      chosen.map((value, j) => (j === i ? atStart(twin.name) - atStart(name) : value)),
      [i],
    );
    const swapped = msg('if.otherSink', '{twin} holds the people, and {name} only counts them', {
      twin: twin.name,
      name,
    });
    return [{ id: `sink ${i}`, why: swapped, state }];
  });
}

function sharesInfection(model: Model, first: number, second: number): boolean {
  const [a, b] = [first, second].map((i) =>
    model.flows
      .filter(({ from, kind }) => kind === 'infection' && from === model.compartments[i].name)
      .map(({ to }) => to),
  );
  return a.some((name) => b.includes(name));
}

/** The parameters by which infections out of these compartments are divided. */
function divisorsOf(model: Model, members: readonly number[]): string[] {
  const dependencies = dependenciesOf(model);
  const found = new Set<Expr>();
  const seen = new Set<string>();
  const visit = (expr: Expr): void => {
    if (isCall(expr, '/')) found.add(expr.args[1]);
    if (isCall(expr)) (expr.op === '/' ? expr.args.slice(0, 1) : expr.args).forEach(visit);
    else if (
      typeof expr === 'string' &&
      !seen.has(expr) &&
      seen.add(expr) &&
      dependencies.compartmentsIn(expr).length > 0
    )
      visit(dependencies.bodyOf(expr) ?? 0);
  };
  for (const { from, kind, rate } of model.flows)
    if (kind === 'infection' && members.some((i) => model.compartments[i].name === from)) visit(rate);
  const isRate = (name: string) =>
    model.flows.some(({ from, kind, rate }) => from && kind !== 'infection' && dependencies.of(rate).has(name));
  return model.parameters.filter(({ name }) => found.has(name) && !isRate(name)).map(({ name }) => name);
}
