import { compiled } from '../../model/compile/compile';
import { byRole } from '../../model/hosts';
import { type Message, msg } from '../../model/message';
import { type HostRole, indicesOf, infectedIndices, type Model } from '../../model/model';
import { listOf } from '../../model/numbers';
import { type DiseaseFree, DiseaseFreeFinder, type Immunity } from '../../model/reading/diseaseFree';
import { dependsOnTimeAt } from '../../model/reading/timeDependence';
import { uncapitalise } from '../../model/symbols';
import type { Values } from '../../model/values';
import { whyNoNumbers } from './needsInfected';
import { type MethodFault, nextGeneration, numberFinder } from './nextGeneration';
import { METHOD_FAULTS, memberNames, noDiseaseFreeState } from './problems';
import { disagreement } from './selfCheck';

/** The numbers at one set of values. Where the method does not apply a number is null, and `problem` says why. */
export interface Numbers {
  overall: number | null;
  /** In the order of `nextGeneration(model).populations`. */
  each: (number | null)[];
  problem: Message | null;
  at: (DiseaseFree & { matrices: Float64Array }) | null;
}

export interface PopulationInfo {
  name: string;
  /** Its name in the command line's output, which programs rely on. */
  key: string;
  infected: string[];
  /** The first role, in the order of `byRole`, among its hosts. */
  role: HostRole;
  /** Indices into `model.hosts`. */
  hosts: number[];
}

export function populationsOf(model: Model): PopulationInfo[] {
  const groups = nextGeneration(model).populations.map(({ members }) => {
    const infected = members.map((i) => model.infected[i].name);
    return {
      infected,
      hosts: model.hosts.flatMap((host, h) => (host.compartments.some((name) => infected.includes(name)) ? [h] : [])),
    };
  });
  return groups.map(({ infected, hosts }) => {
    const own = hosts.map((h) => model.hosts[h]);
    const sharesHost = groups.filter((other) => String(other.hosts) === String(hosts)).length > 1;
    const named = (names: string[]) =>
      (listOf(names.map((text, i) => (i === 0 ? text : uncapitalise(text)))) || 'Environment') +
      (sharesHost ? ` (${infected[0]})` : '');
    const hasUnstated = own.length > 1 && own.some(({ why }) => why !== 'stated');
    return {
      name: named(own.map(({ name }) => name)),
      key: named(hasUnstated ? ['All hosts'] : own.map(({ key }) => key)),
      infected,
      role: own.toSorted(byRole)[0]?.role ?? 'other',
      hosts,
    };
  });
}

/** R_eff at these values. */
export const numbersAt = (model: Model, values: Values): Numbers =>
  numbersFrom(new DiseaseFreeFinder(model, values), 'kept');

export function numbersFrom(finder: DiseaseFreeFinder, immunity: Immunity): Numbers {
  const { model, values, constants } = finder;
  const { populations } = nextGeneration(model);
  const refuse = (problem: Message): Numbers => ({
    overall: null,
    each: populations.map(() => null),
    problem,
    at: null,
  });
  const obstacle = whyNoNumbers(model);
  if (obstacle) return refuse(obstacle);
  if (dependsOnTimeAt(model, values))
    return refuse(
      msg(
        'numbers.dependOnTime',
        'the rates depend on time, so no single number gives the threshold. R(t) shows the value at each moment.',
      ),
    );

  const diseaseFree = finder.find(immunity);
  const imported = importedInfection(model, diseaseFree.state, constants);
  return imported ? refuse(imported) : numbersAround(model, diseaseFree, constants);
}

export function numbersAround(model: Model, diseaseFree: DiseaseFree, constants: Float64Array): Numbers {
  const { populations, size, matrices: kernel } = nextGeneration(model);
  const matricesAt = (state: Float64Array) => {
    const matrices = new Float64Array(2 * size * size);
    kernel(0, state, constants, matrices);
    return matrices;
  };
  const matrices = matricesAt(diseaseFree.state);
  const problems: Message[] = [];
  const each = populations.map((population) => {
    const find = numberFinder(population, size);
    const found = find(matrices);
    if (typeof found === 'string') problems.push(METHOD_FAULTS[found](memberNames(model, population.members)));
    else if (
      diseaseFree.basis === 'unsettled' &&
      dependsOnSize(model, diseaseFree.state, found, (state) => find(matricesAt(state)))
    )
      problems.push(
        msg(
          'numbers.unsettled',
          'without infection the population grows, dies out or cycles instead of settling, and the number depends on its size. Balance births and deaths, or state a disease-free: line.',
        ),
      );
    else return found;
    return null;
  });
  const at = { ...diseaseFree, matrices };
  if (problems.length > 0) return { overall: null, each, problem: problems[0], at };
  const overall = Math.max(0, ...(each as number[]));
  const problem = disagreement(model, overall, diseaseFree.state, constants);
  return problem ? { overall: null, each: each.map(() => null), problem, at } : { overall, each, problem, at };
}

/** Every uninfected compartment is given members, which also catches relapse from one that is empty when disease-free. */
function importedInfection(model: Model, state: Float64Array, constants: Float64Array): Message | undefined {
  const infected = infectedIndices(model);
  const rates = new Float64Array(state.length);
  const gainer = (occupied: (index: number) => boolean) => {
    compiled(model).system.rates(
      0,
      state.map((value, i) => (infected.includes(i) ? 0 : value + Number(occupied(i)))),
      constants,
      rates,
    );
    return model.infected.find((_, i) => rates[infected[i]] > 0)?.name;
  };
  const target = gainer(() => true);
  if (!target) return undefined;
  const source = gainer(() => false) ? undefined : model.compartments.find((_, index) => gainer((i) => i === index));
  return source
    ? msg(
        'numbers.unlistedSource',
        '{name} gives rise to new infections but is not on the infected: line. If it carries the infection, list that one as infected.',
        { name: source.name },
      )
    : noDiseaseFreeState(target);
}

function dependsOnSize(
  model: Model,
  state: Float64Array,
  number: number,
  numberAt: (state: Float64Array) => number | MethodFault,
): boolean {
  return model.hosts.some((host) => {
    const members = indicesOf(model, host.compartments);
    const doubled = numberAt(state.map((value, i) => (members.includes(i) ? 2 * value : value)));
    return typeof doubled === 'string' || Math.abs(doubled - number) > 1e-7 * number;
  });
}
