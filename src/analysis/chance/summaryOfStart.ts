import { evaluate, initialName, namesIn } from '../../model/expr';
import { sizeOf, targetCompartments } from '../../model/hosts';
import type { Model } from '../../model/model';
import { own, startValues, type Values } from '../../model/values';

/** Who is infected when the runs begin. */
export interface Start {
  /** In each host, in whole individuals. */
  cases: number[];
  /** Virus in an environment, or anything else infected that is no host. */
  hasOtherSources: boolean;
  /** The values that would leave one case and no other infection; null if that is so already, or cannot be set. */
  oneCase: Values | null;
}

/** The value that sets a compartment's start. One that the text works out from others has none. */
function startingValueName(model: Model, values: Values, name: string): string | null {
  const { initial } = model.compartments.find((each) => each.name === name) ?? {};
  if (own(values, initialName(name)) !== undefined || typeof initial === 'number') return initialName(name);
  return model.parameters.find((parameter) => parameter.name === initial)?.name ?? null;
}

function fromOneCase(model: Model, values: Values, perUnit: (name: string) => number): Values | null {
  const infected = model.infected.map(({ name }) => name);
  const people = infected.filter((name) => targetCompartments(model).includes(name));
  const infectious = namesIn(model.measures.infectious ?? 0);
  const before = startValues(model, values);
  const candidates = [...people.filter((name) => infectious.has(name)), ...people];
  const first = candidates.find((name) => before(name) > 0) ?? candidates[0];
  if (first === undefined) return null;
  const wanted = (name: string) => (name === first ? 1 / perUnit(name) : 0);
  const changes = new Map<string, number>();
  const after = () => startValues(model, { ...values, ...Object.fromEntries(changes) });
  for (const name of infected) {
    const valueName = startingValueName(model, values, name);
    if (valueName && before(name) !== wanted(name)) changes.set(valueName, wanted(name));
  }
  // Those no longer infected join the susceptible, so that each population keeps its size.
  for (const host of model.hosts) {
    const lost = evaluate(sizeOf(host), before) - evaluate(sizeOf(host), after());
    const home = model.compartments.find(
      ({ name, kind }) => kind === 'susceptible' && host.compartments.includes(name),
    );
    const valueName = home && startingValueName(model, values, home.name);
    if (valueName && lost !== 0) changes.set(valueName, Math.max(0, after()(home.name) + lost));
  }
  const now = after();
  return infected.every((name) => now(name) === wanted(name)) ? Object.fromEntries(changes) : null;
}

/** `state` is where the runs start, after rounding. It and `perUnit` are in the order of the compartments. */
export function startOf(model: Model, values: Values, state: readonly number[], perUnit: readonly number[]): Start {
  const indexOf = (name: string) => model.compartments.findIndex((each) => each.name === name);
  const infected = model.infected.map(({ name }) => name);
  const count = (names: string[]) =>
    names.reduce((all, name) => all + state[indexOf(name)] * perUnit[indexOf(name)], 0);
  const cases = model.hosts.map(({ compartments }) =>
    Math.round(count(infected.filter((name) => compartments.includes(name)))),
  );
  const hasOtherSources =
    count(infected.filter((name) => !model.hosts.some(({ compartments }) => compartments.includes(name)))) > 0;
  const isOneCase =
    !hasOtherSources && cases.reduce((a, b) => a + b) === 1 && model.hosts[cases.indexOf(1)]?.role === 'target';
  return {
    cases,
    hasOtherSources,
    oneCase: isOneCase ? null : fromOneCase(model, values, (name) => perUnit[indexOf(name)]),
  };
}
