import { type Claim, type ClaimStatement, exprsOf } from '../../model/claims';
import { dependenciesOf } from '../../model/dependencies';
import { attempt, InputError } from '../../model/errors';
import { namesIn } from '../../model/expr';
import { type Message, msg } from '../../model/message';
import { namesOf } from '../../model/rewrite';
import { checkAlways } from './alwaysClaim';
import { findingOf } from './compare';
import { checkDiesOut } from './diesOutClaim';
import { checkEquilibrium } from './equilibriumClaim';
import { withAlgebra } from './exact';
import { type ClaimContext, type Finding, unchecked, withNotes } from './finding';
import { checkNumber, mayHold } from './numberClaim';
import { numbersIn, ParameterPoint } from './parameterPoint';
import { ParameterSpace } from './parameterSpace';
import { checkTrend } from './trendClaim';

/** The same context and claim always give the same finding. What cannot be checked is `unchecked`, with the reason. */
export function checkClaim(
  { model, values, until, seasonal, unit = model.unit }: ClaimContext,
  { statement }: Claim,
): Finding {
  try {
    const usesNumber = statement.form === 'dies out' || numbersIn(...exprsOf(statement)).length > 0;
    const timing = usesNumber && statement.form !== 'equilibrium' ? { seasonal, unit } : null;
    const base = new ParameterPoint(model, values, {}, timing);
    const finding = check(new ParameterSpace(base), statement, until);
    return withNotes(finding, ...periodicNotes(base, statement, finding, until), ...notesOn(base, statement));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return unchecked(error.description);
  }
}

function check(space: ParameterSpace, statement: ClaimStatement, until: number): Finding {
  if (statement.form === 'always') return checkAlways(space, statement.bounds, until);
  if (statement.form === 'trend') return checkTrend(space, statement, until);
  const dependencies = dependenciesOf(space.base.model);
  if (
    exprsOf(statement).some(
      (expr) =>
        namesIn(expr).has('t') ||
        ((!space.base.model.dependsOnTime || space.base.period !== null) && dependencies.of(expr).has('t')),
    )
  )
    throw new InputError(
      msg('claim.dependsOnT', 'Only a bound or a trend can depend on the time t.'),
      'not-applicable',
    );
  if (statement.form === 'dies out') return checkDiesOut(space, statement, until);
  const compared =
    statement.form === 'equilibrium' ? checkEquilibrium(space, statement) : checkNumber(space, statement);
  return findingOf(space.base.period === null ? withAlgebra(space.base, statement, compared) : compared);
}

/** Says which number a periodic model's claim was held against, and if it is right for the yearly average instead. */
function periodicNotes(
  base: ParameterPoint,
  statement: ClaimStatement,
  { verdict }: Finding,
  until: number,
): Message[] {
  if (base.period === null) return [];
  const used = msg(
    'claim.periodicNumber',
    'The model repeats with a period of {period, 5}, so its reproduction number is the periodic one.',
    { period: base.period },
  );
  const averaged = base.averaged();
  const isWorthChecking =
    verdict !== 'holds' && (statement.form === 'trend' || ('left' in statement && mayHold(averaged, statement)));
  const isRightOnAverage =
    isWorthChecking && attempt(() => check(new ParameterSpace(averaged), statement, until))?.verdict === 'holds';
  return isRightOnAverage
    ? [
        msg('claim.rightOnAverage', 'The claim is right only for the yearly average, with each rate held at its mean.'),
        used,
      ]
    : [used];
}

/** What was left out, and which of two things a name was taken for. */
function notesOn({ model, period }: ParameterPoint, statement: ClaimStatement): Message[] {
  const exprs = exprsOf(statement);
  const numbers = numbersIn(...exprs);
  const used = new Set(exprs.flatMap((expr) => [...namesIn(expr)]));
  const notes = [...namesOf(model)]
    .filter((name) => /^R_?(0|eff)$/.test(name))
    .flatMap((name) => {
      const isComputed = numbers.some(({ kind }) => kind === name.replace('_', ''));
      if (!used.has(name))
        return isComputed
          ? msg(
              'claim.computedNumber',
              'Here, {name} is the number computed from the equations, not the model’s own {name}.',
              { name },
            )
          : [];
      return isComputed
        ? msg(
            'claim.ownNumberInFormula',
            'Inside the formula, {name} is the model’s own {name}, not the computed number.',
            { name },
          )
        : msg('claim.ownNumber', 'Here, {name} is the model’s own {name}, not the computed number.', { name });
    });
  const isFromRuns = statement.form === 'always' || (statement.form === 'trend' && numbers.length === 0);
  return model.events.length > 0 && period === null && !isFromRuns
    ? [...notes, msg('claim.eventsLeftOut', 'The model’s events are left out.')]
    : notes;
}
