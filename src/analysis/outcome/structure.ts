import { evaluate, initialName, sum } from '../../model/expr';
import { targetCompartments, targetHosts } from '../../model/hosts';
import { type Message, msg } from '../../model/message';
import type { Model } from '../../model/model';
import { startValues } from '../../model/values';

export interface Structure {
  routes: Message[];
  incidence: Message;
  immunity: Message;
}

/** What kind of model this is, read from its equations whatever the sliders say. */
export function structureOf(model: Model): Structure {
  const isInfected = (name: string | null) => model.infected.some((infected) => infected.name === name);
  const inPlay = Object.fromEntries(model.parameters.map(({ name, value }) => [name, value || 0.1]));
  const infectionsOf = (members: string[], sizeOf: (name: string) => number) => {
    const sizes = Object.fromEntries(model.compartments.map(({ name }) => [initialName(name), sizeOf(name)]));
    const rates = model.infected.filter(({ name }) => members.includes(name)).map(({ newInfections }) => newInfections);
    return evaluate(sum(rates), startValues(model, { ...inPlay, ...sizes }));
  };

  const environment = model.compartments.filter(({ role }) => role === 'environment').map(({ name }) => name);
  const routes = [
    ...model.hosts,
    { name: msg('structure.environment', 'Environment'), compartments: environment },
  ].flatMap((source) =>
    model.hosts.flatMap((target) => {
      const infects =
        infectionsOf(target.compartments, (name) =>
          isInfected(name) ? 1e-6 * Number(source.compartments.includes(name)) : 1e-3,
        ) > 0;
      const atBirth = model.flows
        .filter(({ to, isInfection }) => isInfection && target.compartments.includes(to ?? ''))
        .every(({ why }) => why === 'bornInfected');
      if (!infects) return [];
      const ends = { source: source.name, target: target.name };
      return atBirth
        ? msg('structure.routeAtBirth', '{source} to {target, lower}, at birth', ends)
        : msg('structure.route', '{source} to {target, lower}', ends);
    }),
  );

  const counted = targetCompartments(model);
  const growth = infectionsOf(counted, () => 200) / infectionsOf(counted, () => 100);
  const near = (value: number) => Math.abs(growth - value) < 1e-9;
  const isReduced = targetHosts(model).some(({ remainders }) => remainders.some(({ isSusceptible }) => isSusceptible));
  const incidence = isReduced
    ? msg('structure.reduced', 'In proportion to the susceptibles, who are the rest of the population')
    : near(4)
      ? msg('structure.massAction', 'Mass action: contacts grow with the population')
      : near(2)
        ? msg('structure.standard', 'Standard: contacts do not depend on its size')
        : Number.isFinite(growth)
          ? msg('structure.saturating', 'Saturating, or of another form')
          : msg('structure.noIncidence', 'None');

  const isAtRisk = (name: string | null) =>
    model.flows.some(({ from, isInfection }) => isInfection && from !== null && from === name);
  const recoveries = model.flows.filter(
    ({ from, to }) => isInfected(from) && to !== null && !isInfected(to) && counted.includes(to),
  );
  const wanes = recoveries.some(({ to }) =>
    model.flows.some((flow) => flow.from === to && (isAtRisk(flow.to) || (isReduced && !flow.to))),
  );
  const immunity =
    recoveries.length === 0
      ? isReduced
        ? msg('structure.susceptibleAgain', 'None: those who leave infection are susceptible again')
        : msg('structure.noRecovery', 'Nobody recovers')
      : recoveries.some(({ to }) => isAtRisk(to))
        ? msg('structure.reinfected', 'None: the recovered can be infected again')
        : wanes
          ? msg('structure.wanes', 'Wanes with time')
          : msg('structure.forLife', 'For life');
  return { routes, incidence, immunity };
}
