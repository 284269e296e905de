import { equilibriaOf, holdsIf, numbersOf } from '../../analysis/claims/commonChecks';
import { type Finding, numerical, type Subject, show } from '../../analysis/claims/finding';
import { together } from '../../analysis/claims/together';
import { chartTimes } from '../../analysis/simulation/chartTimes';
import { solve } from '../../analysis/simulation/trajectory';
import { InputError } from '../../model/errors';
import { sum } from '../../model/expr';

/** Adds the bounds that move with time, K + (N₀ − K) e^(−mt), to the invariant region. */
export function withMovingBounds({ model, values: v, until }: Subject, found: Finding[]): Finding {
  const trajectory = solve({ model, values: v, until, rtol: 1e-9 });
  const times = chartTimes(trajectory, 0, until);
  const totals = trajectory.sample(
    model.hosts.map(({ compartments }) => sum(compartments)),
    times,
  );
  const hosts = [
    [v.Lambda_1, v.mu_1],
    [v.Lambda_2, v.nu + v.mu_2],
  ].map(([births, exit], h) => {
    if (!(exit > 0)) throw new InputError('The bound divides by a death rate of 0.');
    const total = totals[h];
    const bound = (t: number) => births / exit + (total[0] - births / exit) * Math.exp(-exit * t);
    return {
      holds: total.every((value, k) => value <= bound(times[k]) * (1 + 1e-7)),
      row: {
        label: `${model.hosts[h].name} at t = ${show(until)}`,
        printed: `at most ${show(bound(until))}`,
        computed: total[total.length - 1],
      },
    };
  });
  const holds = hosts.every((host) => host.holds);
  return together([
    ...found,
    {
      verdict: holdsIf(holds),
      rows: hosts.map(({ row }) => row),
      why: `Along the present run, the totals ${holds ? 'keep to' : 'do not keep to'} (3.21) and (3.38).`,
      method: numerical(`(3.21) and (3.38) were compared with one run, at ${times.length} times.`),
    },
  ]);
}

export function thirdEquilibrium(subject: Subject): Finding {
  const method = numerical('A search for equilibria at these values.');
  const third = equilibriaOf(subject).find(({ of }) => of('I_R') === 0 && of('E_H') > 0);
  if (!third)
    return {
      verdict: 'addition',
      method,
      rows: [],
      why: 'It does not exist at these values. It needs the number for people to be above 1.',
    };
  return {
    verdict: 'addition',
    method,
    rows: ['S_H', 'E_H', 'I_R'].map((name) => ({ label: name, computed: third.of(name) })),
    why: `People alone can sustain the infection at these values. This state is ${third.stability}${numbersOf(subject).rodents > 1 ? ': one infected rodent would start an epidemic among the rodents' : ''}.`,
  };
}
