import { holdsIf, valueOfFormula } from '../../analysis/claims/commonChecks';
import { type ClaimContext, type Finding, numerical } from '../../analysis/claims/finding';
import { highestOf, preciseRun } from '../../analysis/claims/runChecks';
import { InputError } from '../../model/errors';
import { msg } from '../../model/message';

const YEAR = 365;
const [END_OF_MARCH, START_OF_JULY, START_OF_DECEMBER] = [90, 181, 334];

export function spilloverSeason(context: ClaimContext): Finding {
  const run = preciseRun(context, START_OF_JULY + 2 * YEAR);
  const peaks = [0, 1].map((year) =>
    highestOf(run, 'from_rodents', START_OF_JULY + year * YEAR, START_OF_JULY + (year + 1) * YEAR),
  );
  if (peaks.some(({ value }) => value <= 0))
    throw new InputError(msg('mckendrick.noSpillover', 'There is no spillover.'), 'not-applicable');
  const days = peaks.map(({ time }) => time % YEAR);
  const holds = days.every((day) => day >= START_OF_DECEMBER || day <= END_OF_MARCH + 0.5);
  return {
    verdict: holdsIf(holds),
    rows: days.map((day, i) => ({
      label: msg('mckendrick.peakRow', 'Day of the year of the peak, {from, plain} to {to, plain}', {
        from: 2018 + i,
        to: 2019 + i,
      }),
      computed: Math.round(day),
    })),
    why: holds
      ? msg('mckendrick.inSeason', 'Both peaks fall in those months.')
      : msg('mckendrick.outOfSeason', 'A peak falls outside those months.'),
    method: numerical(
      msg(
        'mckendrick.peakMethod',
        'One run, in which the highest rate of spillover is found in each year from July to June.',
      ),
    ),
  };
}

export function numberForPeople(context: ClaimContext): Finding {
  const computed = valueOfFormula(
    context,
    'beta_hh*nu/(nu + mu_h)*(p*sigma/(gamma_h + mu_h) + (1 - p)/(gamma_h + mu_I + mu_h))',
  );
  const holds = computed >= 0.0031 && computed <= 0.0309;
  return {
    verdict: holdsIf(holds),
    rows: [
      {
        label: msg('mckendrick.numberRow', 'R₀ among people'),
        printed: msg('mckendrick.range', '0.0031 to 0.0309'),
        computed,
      },
    ],
    why: holds
      ? msg('mckendrick.inRange', 'It is {computed, 5}, within that range.', { computed })
      : msg('mckendrick.outOfRange', 'It is {computed, 5}, outside that range.', { computed }),
    method: numerical(
      msg('mckendrick.numberMethod', 'Our formula for spread among people, which has no seasons, at these values.'),
    ),
  };
}

export function shareFromPeople(context: ClaimContext): Finding {
  const [rodents, people] = preciseRun(context, context.until).totals(['from_rodents', 'from_people']);
  if (!(rodents + people > 0))
    throw new InputError(msg('mckendrick.noInfections', 'Nobody is infected.'), 'not-applicable');
  return {
    verdict: 'addition',
    rows: [
      { label: msg('mckendrick.fromRodents', 'Infections from rodents'), computed: rodents },
      { label: msg('mckendrick.fromPeople', 'Infections from people'), computed: people },
    ],
    why: msg('mckendrick.share', '{share, percent} of infections come from people.', {
      share: people / (rodents + people),
    }),
    method: numerical(msg('mckendrick.shareMethod', 'One run over the time span.')),
  };
}
