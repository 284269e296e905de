import { casesByRoute, INFLOW_NAMES, spilloverOf } from '../../../analysis/reproduction/spillover';
import { solve } from '../../../analysis/simulation/trajectory';
import { msg, t } from '../../../model/message';
import { formatPercent, listOf } from '../../../model/numbers';
import { applies } from '../../../scenario/applicability';
import { figureOf, numeric, say, table } from '../blocks';
import type { Block } from '../document';
import { numberOf, numbersTable } from './reproduction';
import { leftOutOf, orWhyNot, type Subject } from './subject';

export function spilloverBlocks(subject: Subject): Block[] {
  const { scenario, model, values } = subject;
  const spillover = applies('reproduction', subject.scenario) ? spilloverOf(model, values) : null;
  if (!spillover) return [];
  const { without, furtherCases, otherReadings } = spillover;
  const inflow = INFLOW_NAMES[spillover.inflow];
  const leftOut = leftOutOf(subject);
  return [
    ...say(
      msg(
        'report.inflow',
        'Infection keeps arriving from outside, as {inflow}, so the model has no disease-free state and no R₀ of its own. With that inflow left out, a number says whether the infection could keep itself going.',
        { inflow },
      ),
      without.problem,
      without.Reff !== null && leftOut.length > 0 && `It also leaves out ${listOf(leftOut)}.`,
    ),
    ...numbersTable(t('report.withoutInflow', 'Reproduction numbers without the {inflow}.', { inflow }), without),
    ...say(
      furtherCases !== null &&
        `While nearly all are susceptible, each case from outside leads to ${figureOf(furtherCases, 4)} further cases in all.`,
      furtherCases === null && (without.Reff ?? 0) >= 1 && 'R_eff is not below 1, so a chain of cases need not end.',
      ...otherReadings.map(({ why, Reff }) =>
        msg('report.otherReff', 'If {why}, R_eff is {Reff}.', { why, Reff: numberOf(Reff) }),
      ),
    ),
    ...orWhyNot(() =>
      table(
        `Cases by route, up to time ${figureOf(scenario.until)}.`,
        [{ head: 'Route', width: 5 }, numeric('Cases'), numeric('Share')],
        casesByRoute(solve(subject.run)).map(({ route, cases, share }) => [
          t('report.route', '{route, upper}', { route }),
          figureOf(cases),
          formatPercent(share, 3),
        ]),
      ),
    ),
  ];
}
