import { balance, type Expr } from '../expr';
import { negated, Polynomial } from '../flows/monomials';
import { type Message, msg } from '../message';
import type { Flow, Host, Infected, OtherReading } from '../model';
import type { Doubt, Evidence, Topic } from './evidence';

function describeChoice(topic: Topic, isCounted: boolean, names: string[]): Message {
  const values = { names };
  switch (topic) {
    case 'shedding':
      return isCounted
        ? msg('if.shedIsMove', 'shedding into {names} is a transition, not a new infection', values)
        : msg('if.shedIsNew', 'shedding into {names} counts as new infections', values);
    case 'stage':
      return isCounted
        ? msg('if.gainIsMove', 'the gain of {names} from the infected is a transition, not a new infection', values)
        : msg('if.gainIsNew', '{names} is an environment, and shedding into it counts as new infections', values);
    case 'births':
      return isCounted
        ? msg('if.bornIsMove', 'infected births into {names} are a transition, not new infections', values)
        : msg('if.bornIsNew', 'infected births into {names} count as new infections', values);
    case 'growth':
      return isCounted
        ? msg('if.growthIsNet', 'the growth of {names} offsets its decay, and is no new infection', values)
        : msg('if.growthIsNew', 'the growth of {names} counts as new infections', values);
  }
}

const MOST_TOPICS_COMBINED = 3;

/** Every other way of settling the doubts, one topic at a time and in combination. */
export function otherReadings(evidence: Evidence, infected: Infected[], hosts: Host[], flows: Flow[]): OtherReading[] {
  const { stated, written, expander } = evidence;
  const hasContagion = (name: string) => {
    const host = hosts.find(({ compartments }) => compartments.includes(name))?.compartments;
    return (
      !host ||
      flows.some(({ kind, to, why }) => kind === 'infection' && host.includes(to ?? '') && why !== 'bornInfected')
    );
  };
  const doubts = evidence.doubts.filter(
    ({ into, topic }) => !stated.newInfections.has(into) && (topic !== 'births' || hasContagion(into)),
  );
  // Gains of one topic that are written in both ways give two choices, so that either convention can be had for all.
  const choices = [...new Set(doubts.map(({ topic, isCounted }) => `${topic} ${isCounted}`))]
    .sort()
    .map((key) => doubts.filter(({ topic, isCounted }) => `${topic} ${isCounted}` === key));
  const combinations =
    choices.length <= MOST_TOPICS_COMBINED
      ? Array.from({ length: 2 ** choices.length - 1 }, (_, i) =>
          choices.filter((_choice, bit) => (i + 1) & (1 << bit)),
        )
      : [...choices.map((choice) => [choice]), choices];

  const rateInto = ({ name, newInfections }: Infected, changed: Doubt[]): Expr => {
    const rate = new Polynomial(expander.net(newInfections));
    for (const { monomials, isCounted } of changed) rate.add(isCounted ? negated(monomials) : monomials);
    return rate.monomials.length === 0 ? balance([], []) : written.express(rate.monomials, [name]);
  };
  return combinations
    .sort((a, b) => a.length - b.length)
    .map((chosen) => ({
      why: msg('if.all', '{statements}', {
        statements: chosen.map((choice) =>
          describeChoice(choice[0].topic, choice[0].isCounted, [...new Set(choice.map(({ into }) => into))]),
        ),
      }),
      newInfections: infected.flatMap((compartment) => {
        const changed = chosen.flat().filter(({ into }) => into === compartment.name);
        return changed.length > 0 ? [{ name: compartment.name, rate: rateInto(compartment, changed) }] : [];
      }),
    }));
}
