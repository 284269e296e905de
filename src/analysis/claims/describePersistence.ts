import { numberName } from '../../model/claims';
import { attempt } from '../../model/errors';
import type { Expr } from '../../model/expr';
import { LIMITS } from '../../model/limits';
import { type Message, msg, sentences, verbatim } from '../../model/message';
import { initialState } from '../../model/values';
import { evenlySpaced } from '../../solver/search';
import { populationsOf } from '../reproduction/numbers';
import { solve } from '../simulation/trajectory';
import type { Finding } from './finding';
import { inPlainText, settingOf } from './notation';
import { numbersIn, type ParameterPoint } from './parameterPoint';
import type { Persistence } from './persistence';
import { asStart } from './starts';

/** The first span over which a run as Explore makes it is seen to keep the infection, if any is. */
function spanShowing(
  point: ParameterPoint,
  { compartment, level, settles }: Persistence,
  until: number,
): number | undefined {
  const { model, period } = point;
  return (period === null ? [1, 10, 100, 1e3, 1e4, 1e5] : [1, 10, 100])
    .map((factor) => Math.min(LIMITS.span, factor * until))
    .find((span) => {
      const times = evenlySpaced(0.75 * span, span, 50);
      const late = attempt(
        () => solve({ ...point.run, until: span }).sample([model.compartments[compartment].name], times)[0],
      );
      if (!late) return false;
      return settles
        ? late.every((value) => Math.abs(value - level) < 0.1 * level)
        : Math.max(...late) > Math.min(level / 2, point.atStart(model.compartments[compartment].name));
    });
}

export function describePersistence(
  point: ParameterPoint,
  found: Persistence,
  condition: Expr,
  until: number,
): Finding {
  const { model } = point;
  const own = initialState(model, point.values);
  const isOwn = found.start.every((value, i) => value === own[i]);
  const started = isOwn ? point : point.with(asStart(model, found.start));
  const { name } = model.compartments[found.compartment];
  const numbers = numbersIn(condition).map((number) => ({
    name: inPlainText(numberName(number)),
    value: point.number(number),
  }));
  const span = spanShowing(started, found, until);
  const values = {
    setting: settingOf(point.changes),
    given:
      numbers.length > 0
        ? numbers.map((number) => msg('claim.numberIs', '{name} is {value, R}', number))
        : msg('claim.conditionMet', 'the condition is met'),
    start: isOwn ? msg('claim.ownStart', 'the model’s own start') : msg('claim.anotherStart', 'another start'),
    name: inPlainText(name),
    level: found.level,
  };
  // The long runs can rest on an unstable equilibrium, which an ordinary run leaves.
  const caption =
    found.settles && span !== undefined
      ? msg('claim.settles', 'With {setting}, {given}, yet from {start} {name} settles at {level}.', values)
      : msg('claim.persists', 'With {setting}, {given}, yet from {start} {name} never dies away.', values);
  const rows = numbers.map((number) => ({ label: verbatim(number.name), computed: number.value }));
  const example = span === undefined ? {} : { example: { values: started.changes, until: span, plot: name, caption } };
  return { verdict: 'fails', rows, why: sentences([caption, ...causesAt(point)]), ...example };
}

function causesAt(point: ParameterPoint): Message[] {
  const { each, overall } = point.numbers('Reff');
  if (overall === null) return [];
  if (overall < 1)
    return [
      msg(
        'claim.backwardBifurcation',
        'A little infection would die out, but enough of it keeps itself going, as in a backward bifurcation.',
      ),
    ];
  const populations = populationsOf(point.model);
  const cause =
    populations.length > 1
      ? msg(
          'claim.sustainedIn',
          'The infection keeps itself going in {population, lower}, where R_eff is {overall, R}.',
          { population: populations[each.indexOf(overall)].name, overall },
        )
      : msg('claim.sustained', 'The infection keeps itself going, where R_eff is {overall, R}.', { overall });
  const average = point.period !== null && overall > 1 ? point.averaged().numbers('Reff').overall : null;
  return average !== null && average < 1
    ? [cause, msg('claim.averageBelowOne', 'For the yearly average it is only {average, R}.', { average })]
    : [cause];
}
