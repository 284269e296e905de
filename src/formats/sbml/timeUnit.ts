import { secondsIn, TIME_UNITS } from '../../model/timeUnit';
import { idOf } from './attributes';
import { type Element, listed } from './xml';

/** The unit as it follows a time span, with its space; empty if the model text has no word for it. */
export function timeUnit(model: Element): string {
  const id = model.getAttribute('timeUnits') ?? 'time';
  const [unit, ...rest] = listed(
    listed(model, 'listOfUnitDefinitions').find((definition) => idOf(definition) === id),
    'listOfUnits',
  );
  if (unit?.getAttribute('kind') !== 'second' || rest.length > 0) return '';
  const seconds = Number(unit.getAttribute('multiplier') ?? 1) * 10 ** Number(unit.getAttribute('scale') ?? 0);
  // Other tools count a year as 365 days and a month as 30.
  const known = TIME_UNITS.find((each) => Math.abs(seconds / secondsIn(each) - 1) < 0.02);
  return known ? ` ${known}` : '';
}
