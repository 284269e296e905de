import { compiled } from '../../model/compile/compile';
import { type Message, msg } from '../../model/message';
import { infectedIndices, type Model } from '../../model/model';
import type { Kernel } from '../../solver/system';
import { nextGeneration } from '../reproduction/nextGeneration';
import { METHOD_FAULTS, memberNames, noDiseaseFreeState } from '../reproduction/problems';
import type { Cycle } from './cycle';
import type { Linearised } from './floquet';
import { type Cell, integralsOver, meshOf, samplerOf } from './mesh';
import { pulsesOf } from './pulses';
import { periodicRadius } from './radius';

/** Where the method does not apply a number is null, and `problem` says why. */
export interface PeriodicReff {
  overall: number | null;
  /** In the order of `populationsOf(model)`. */
  each: (number | null)[];
  problem: Message | null;
}

/** A population whose size changes by less than this in a period is in balance, but for the rounding of its values. */
const IN_BALANCE = 1e-4;

const FAULTS = {
  'not-finite': (names: string[]) =>
    msg(
      'periodic.notFinite',
      'the rate of infection of {names} is not a number on the disease-free cycle. Check for a division by a population or parameter of 0.',
      { names },
    ),
  negative: (names: string[]) =>
    msg('periodic.negative', 'new infections of {names}, or a flow among them, are negative for part of the period.', {
      names,
    }),
  'no-exit': METHOD_FAULTS['no-exit'],
  'too-hard': (names: string[]) =>
    msg('periodic.tooHard', 'the number for {names} would take too long to find to six digits.', { names }),
  disagrees: (names: string[]) =>
    msg(
      'periodic.disagrees',
      'as it was read, the number for {names} and the growth of the infection over a period disagree about the threshold. State what is new with “new infections into” lines.',
      { names },
    ),
};

const dependsOnSize = (factor: number): Message =>
  factor > 1
    ? msg(
        'periodic.grows',
        'without infection the population grows for ever, by a factor of {factor, 5} each period, and the number depends on its size. Balance births and deaths.',
        { factor },
      )
    : msg(
        'periodic.shrinks',
        'without infection the population shrinks for ever, by a factor of {factor, 5} each period, and the number depends on its size. Balance births and deaths.',
        { factor },
      );

export const refusal = (model: Model, problem: Message): PeriodicReff => ({
  overall: null,
  each: nextGeneration(model).populations.map(() => null),
  problem,
});

/** `model` is the cycle's own, or another reading of it. */
export function numbersAroundCycle(model: Model, cycle: Cycle): PeriodicReff {
  const { size, populations } = nextGeneration(model);
  const pulses = pulsesOf(cycle);
  if ('problem' in pulses) return refusal(model, pulses.problem);
  const kernel = linearKernel(model, cycle.model);
  const sample = samplerOf(cycle, kernel);
  const count = 3 * size * size;
  const mesh = meshOf(cycle, sample, count);
  const imported = importedInfection(cycle, mesh);
  if (imported) return refusal(model, imported);
  const linearised: Linearised = { size, sample, pulses };
  const totals = integralsOver(mesh, sample, count, Math.abs);
  const signed = integralsOver(mesh, sample, count);
  const infects = (k: number) => totals[k] !== 0 || pulses.some(({ created }) => created[k] > 0);
  const feeds = (k: number) => infects(k) || totals[size * size + k] !== 0 || pulses.some(({ moved }) => moved[k] > 0);
  const resized = cycle.growing
    .filter(({ factor }) => Math.abs(Math.log(factor)) > IN_BALANCE)
    .map(({ members, factor }) => {
      const doubled: Kernel = (t, state, constants, out) =>
        kernel(
          t,
          state.map((value, i) => (members.includes(i) ? 2 * value : value)),
          constants,
          out,
        );
      return { factor, totals: integralsOver(mesh, samplerOf(cycle, doubled), count, Math.abs) };
    });

  const numberFor = (members: number[]): number | Message => {
    const names = memberNames(model, members);
    const ofF = members.flatMap((row) => members.map((column) => row * size + column));
    const ofV = ofF.map((k) => size * size + k);
    if ([...ofF, ...ofV].some((k) => !Number.isFinite(totals[k]))) return FAULTS['not-finite'](names);
    const exits = (k: number) => totals[size * size + (k % size) * (size + 1)];
    const isBackwards = (k: number) => (k - size * size) % (size + 1) !== 0 && totals[k] + signed[k] > 1e-9 * exits(k);
    if (ofF.some((k) => totals[k] - signed[k] > 1e-9 * exits(k)) || ofV.some(isBackwards))
      return FAULTS.negative(names);
    const sized = resized.find((other) =>
      [...ofF, ...ofV].some((k) => !(Math.abs(other.totals[k] - totals[k]) <= 1e-7 * totals[k])),
    );
    if (sized) return dependsOnSize(sized.factor);
    const found = ofF.some(infects) ? periodicRadius(linearised, members, mesh) : 0;
    return typeof found === 'string' ? FAULTS[found](names) : found;
  };
  // Events can join compartments that no flow joins, and a rate of 0 can part them.
  const groups = cyclesAmong(size, feeds)
    .filter((members) => members.some((row) => members.some((column) => infects(row * size + column))))
    .map((members) => ({ members, number: numberFor(members) }));
  const largest = (among: typeof groups) =>
    among.some(({ number }) => typeof number !== 'number')
      ? null
      : Math.max(0, ...among.map(({ number }) => Number(number)));
  return {
    overall: largest(groups),
    each: populations.map((population) =>
      largest(groups.filter(({ members }) => members.some((i) => population.members.includes(i)))),
    ),
    problem: groups.map(({ number }) => number).find((number) => typeof number !== 'number') ?? null,
  };
}

/** Writes F, V and the infected block of the Jacobian. */
function linearKernel(model: Model, equations: Model): Kernel {
  const { size, matrices } = nextGeneration(model);
  const infected = infectedIndices(model);
  const { system } = compiled(equations);
  const jacobian = new Float64Array(system.size ** 2);
  const places = infected.flatMap((row) => infected.map((column) => row * system.size + column));
  return (t, state, constants, out) => {
    matrices(t, state, constants, out);
    system.jacobian(t, state, constants, jacobian);
    for (let k = 0; k < places.length; k++) out[2 * size * size + k] = jacobian[places[k]];
  };
}

/** Every uninfected compartment is given members, which also catches relapse from one that is empty on the cycle. */
function importedInfection({ model, solution }: Cycle, mesh: readonly Cell[]): Message | null {
  const infected = infectedIndices(model);
  const kernel = compiled(model).kernelFor(infected.map((i) => model.compartments[i].rate));
  const rates = new Float64Array(infected.length);
  for (const extra of [0, 1])
    for (const { from, to, constants } of mesh) {
      const t = (from + to) / 2;
      kernel(
        t,
        solution.at(t).map((value, i) => (infected.includes(i) ? 0 : value + extra)),
        constants,
        rates,
      );
      const target = model.infected.find((_, i) => rates[i] > 0)?.name;
      if (target && extra === 0) return noDiseaseFreeState(target);
      if (target)
        return msg(
          'periodic.unlistedSource',
          '{target} gains members from a compartment that is not on the infected: line.',
          { target },
        );
    }
  return null;
}

/** The strongly connected groups, where `feeds(to × size + from)` says whether one leads to another. */
function cyclesAmong(size: number, feeds: (place: number) => boolean): number[][] {
  const all = Array.from({ length: size }, (_, i) => i);
  const next = all.map((from) => all.filter((to) => feeds(to * size + from)));
  const reach = all.map((start) => {
    const reached = new Set([start]);
    for (const from of reached) for (const to of next[from]) reached.add(to);
    return reached;
  });
  return all
    .map((first) => all.filter((other) => reach[first].has(other) && reach[other].has(first)))
    .filter((members, first) => members[0] === first);
}
