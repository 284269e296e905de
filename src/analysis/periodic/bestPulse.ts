import { InputError } from '../../model/errors';
import { call, type Expr } from '../../model/expr';
import { msg } from '../../model/message';
import type { Model } from '../../model/model';
import { claimName, namesOf, varyInTime } from '../../model/rewrite';
import type { Run } from '../../model/scenario';
import { auxiliaryParameter, deriveModel } from '../../model/variants';
import type { Pulse } from './bestPulseChoices';
import { periodicReff } from './periodicNumbers';
import { infectionsAPeriod, type Settled, settle } from './settledYear';

export interface PulseTiming {
  period: number;
  /** Where the infection dies out, the settled infections are 0 on many days, and R_eff tells those apart. */
  measure: 'infections' | 'Reff';
  /** When the pulse starts, from 0 up to the period. */
  days: number[];
  achieved: number[];
  without: number;
  /** False if some run never repeated, so that its infections are those of its last periods. */
  isSettled: boolean;
}

const DAYS_TRIED = 24;
const TOLERANCE = 1e-5;

/** The model with the pulse starting at the parameter `day`. */
function withPulse(model: Model, pulse: Pulse, period: number, day: string): Model {
  const parameters = [...model.parameters, auxiliaryParameter(day)];
  const variant = `pulse ${JSON.stringify(pulse)} every ${period}`;
  if ('event' in pulse) {
    const trigger = { type: 'every', period, from: day, until: null } as const;
    const events = model.events.map((event, i) => (i === pulse.event ? { ...event, trigger } : event));
    return deriveModel(model, variant, { parameters, events });
  }
  const sinceStart = call('mod', call('-', call('+', 't', period), day), period);
  const value: Expr = call('if', call('<', sinceStart, pulse.length), pulse.strength, pulse.control);
  return varyInTime(deriveModel(model, `with ${day}`, { parameters }), new Map([[pulse.control, value]]), variant);
}

function withoutPulse(model: Model, pulse: Pulse): Model {
  if (!('event' in pulse)) return model;
  const events = model.events.filter((_, i) => i !== pulse.event);
  return deriveModel(model, `without event ${pulse.event}`, { events });
}

/** What a pulse achieves in the long run, for each time of year at which it could start. Timed changes are left out. */
export function pulseTiming(given: Run, period: number, pulse: Pulse, progress?: (done: number) => void): PulseTiming {
  if ('length' in pulse && !(pulse.length >= period / 1000 && pulse.length < period))
    throw new InputError(
      msg('pulse.length', 'A pulse must last at least {least}, and less than the period of {period, 5}.', {
        least: period / 1000,
        period,
      }),
    );
  const run = { ...given, interventions: [] };
  const day = claimName('pulse_start', namesOf(run.model));
  const model = withPulse(run.model, pulse, period, day);
  const plain = { ...run, model: withoutPulse(run.model, pulse) };
  const days = Array.from({ length: DAYS_TRIED }, (_, k) => (k * period) / DAYS_TRIED);
  const runFor = (start: number): Run => ({ ...run, model, values: { ...run.values, [day]: start } });

  const before = settle(plain, period, { tolerance: TOLERANCE });
  const after: Settled[] = [];
  const lasts = ({ ending }: Settled) => ending !== 'dies out';
  while (after.length < days.length && lasts(after.at(-1) ?? before)) {
    const start = days[after.length];
    // The day before has settled close by, which saves most of the years.
    const { state, values } = (after.at(-1) ?? before).end;
    const from = { t: before.end.t, state, values: { ...values, [day]: start } };
    after.push(settle(runFor(start), period, { from, tolerance: TOLERANCE }));
    progress?.(after.length / days.length);
  }
  if ([before, ...after].every(lasts)) {
    const [without, ...achieved] = [before, ...after].map((settled) => infectionsAPeriod(settled, period));
    const isSettled = [before, ...after].every(({ ending }) => ending === 'repeats');
    return { period, measure: 'infections', days, achieved, without, isSettled };
  }
  const numberOf = (each: Run) => {
    const { overall: number, problem } = periodicReff(each);
    if (number === null)
      throw new InputError(
        msg('pulse.noNumber', 'The infection dies out, and there is no R_eff to compare the days by: {problem}', {
          problem: problem ?? [],
        }),
        'not-applicable',
      );
    return number;
  };
  const achieved = days.map((start, k) => {
    progress?.(k / days.length);
    return numberOf(runFor(start));
  });
  return {
    period,
    measure: 'Reff',
    days,
    achieved,
    without: numberOf({ ...plain, model: { ...plain.model, period } }),
    isSettled: true,
  };
}
