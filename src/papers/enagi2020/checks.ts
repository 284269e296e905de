import { combineFindings } from '../../analysis/claims/combineFindings';
import { equilibriaOf, holdsIf, numbersOf } from '../../analysis/claims/commonChecks';
import { type ClaimContext, type Finding, numerical } from '../../analysis/claims/finding';
import { chartTimes } from '../../analysis/simulation/chartTimes';
import { solve } from '../../analysis/simulation/trajectory';
import { InputError } from '../../model/errors';
import { sum } from '../../model/expr';
import { msg, sentences, verbatim } from '../../model/message';

/** Adds the bounds that move with time, K + (N₀ − K) e^(−mt), to the invariant region. */
export function withMovingBounds({ model, values: v, until }: ClaimContext, found: Finding[]): Finding {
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
    if (!(exit > 0))
      throw new InputError(msg('enagi2020.noDeaths', 'The bound divides by a death rate of 0.'), 'not-applicable');
    const total = totals[h];
    const bound = (t: number) => births / exit + (total[0] - births / exit) * Math.exp(-exit * t);
    return {
      holds: total.every((value, k) => value <= bound(times[k]) * (1 + 1e-7)),
      row: {
        label: msg('enagi2020.totalRow', '{host} at t = {until, 5}', { host: model.hosts[h].name, until }),
        printed: msg('enagi2020.atMost', 'at most {bound, 5}', { bound: bound(until) }),
        computed: total[total.length - 1],
      },
    };
  });
  const holds = hosts.every((host) => host.holds);
  return combineFindings([
    ...found,
    {
      verdict: holdsIf(holds),
      rows: hosts.map(({ row }) => row),
      why: holds
        ? msg('enagi2020.withinBounds', 'Along the present run, the totals keep to (3.21) and (3.38).')
        : msg('enagi2020.pastBounds', 'Along the present run, the totals do not keep to (3.21) and (3.38).'),
      method: numerical(
        msg('enagi2020.boundsMethod', '(3.21) and (3.38) were compared with one run, at {count, plain} times.', {
          count: times.length,
        }),
      ),
    },
  ]);
}

const STABILITIES = {
  stable: msg('enagi2020.stable', 'This state is stable'),
  unstable: msg('enagi2020.unstable', 'This state is unstable'),
  marginal: msg('enagi2020.marginal', 'This state is marginal'),
};

export function thirdEquilibrium(context: ClaimContext): Finding {
  const method = numerical(msg('enagi2020.searchMethod', 'A search for equilibria at these values.'));
  const third = equilibriaOf(context).find(({ of }) => of('I_R') === 0 && of('E_H') > 0);
  if (!third)
    return {
      verdict: 'addition',
      method,
      rows: [],
      why: msg('enagi2020.noThird', 'It does not exist at these values. It needs the number for people to be above 1.'),
    };
  const stability = STABILITIES[third.stability];
  return {
    verdict: 'addition',
    method,
    rows: ['S_H', 'E_H', 'I_R'].map((name) => ({ label: verbatim(name), computed: third.of(name) })),
    why: sentences([
      msg('enagi2020.peopleAlone', 'People alone can sustain the infection at these values.'),
      numbersOf(context).rodents > 1
        ? msg(
            'enagi2020.invadedByRodents',
            '{stability}: one infected rodent would start an epidemic among the rodents.',
            { stability },
          )
        : msg('enagi2020.stability', '{stability}.', { stability }),
    ]),
  };
}
