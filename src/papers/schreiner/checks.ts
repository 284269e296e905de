import { holdsIf } from '../../analysis/claims/commonChecks';
import { type ClaimContext, type Finding, numerical } from '../../analysis/claims/finding';
import { againstOutput } from '../../analysis/claims/runChecks';
import { solve } from '../../analysis/simulation/trajectory';
import { InputError } from '../../model/errors';
import { msg } from '../../model/message';
import type { Values } from '../../model/values';

const YEAR = 365;

function meanOfLastYear({ model, values }: ClaimContext, years: number, changes: Values): number {
  const until = years * YEAR;
  const run = solve({ model, values: { ...values, ...changes }, until });
  return run.integrals(['Ip'], [[until - YEAR, until]])[0][0] / YEAR;
}

const OUTPUT = [
  [0, 0, 27.1934],
  [250, 0, 21.163],
  [250, 60.83, 16.462],
  [250, 121.67, 14.478],
  [250, 182.5, 15.488],
];

export const meanInfected = (context: ClaimContext): Finding =>
  againstOutput(
    OUTPUT.map(([Nv, tv, printed]) => ({
      label:
        Nv === 0
          ? msg('schreiner.noVaccine', 'No vaccine')
          : msg('schreiner.dayRow', 'Vaccinating on day {day, plain}', { day: tv }),
      printed,
      computed: meanOfLastYear(context, 100, { N_peak: 1000, start: 50 * YEAR, Nv, tv }),
    })),
    0.0025,
    msg('schreiner.meanMethod', 'Five runs of 100 years. A difference of 0.25% is allowed.'),
  );

export function bestDay(context: ClaimContext): Finding {
  const { tb, Nv } = context.values;
  if (Nv === 0) throw new InputError(msg('schreiner.noBaits', 'There are no baits.'), 'not-applicable');
  const tried = Array.from({ length: 24 }, (_, i) => {
    const tv = (tb + (i * YEAR) / 24) % YEAR;
    return { tv, isAtEnd: i <= 1 || i === 23, mean: meanOfLastYear(context, 15, { start: 0, tv }) };
  }).sort((a, b) => a.mean - b.mean);
  const [best, worst] = [tried[0], tried[tried.length - 1]];
  if (best.mean < 0.01)
    throw new InputError(
      msg('schreiner.noMean', 'The infection all but dies out, so there is no settled mean.'),
      'not-applicable',
    );
  return {
    verdict: holdsIf(best.isAtEnd),
    rows: [
      {
        label: msg('schreiner.bestRow', 'Mean infected, on the best day ({day})', { day: Math.round(best.tv) }),
        computed: best.mean,
      },
      {
        label: msg('schreiner.worstRow', 'Mean infected, on the worst day ({day})', { day: Math.round(worst.tv) }),
        computed: worst.mean,
      },
    ],
    why: msg('schreiner.bestDay', 'Breeding ends on day {end, 5}, and the best day tried is {best}.', {
      end: tb,
      best: Math.round(best.tv),
    }),
    method: numerical(
      msg('schreiner.dayMethod', '24 days across the year, each by the last year of 15 with vaccination.'),
    ),
  };
}
