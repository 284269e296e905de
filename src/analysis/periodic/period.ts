import { compiled } from '../../model/compile/compile';
import type { ModelEvent } from '../../model/events';
import { evaluate } from '../../model/expr';
import { type Message, msg } from '../../model/message';
import type { Model } from '../../model/model';
import { roundTo } from '../../model/numbers';
import type { Run } from '../../model/scenario';
import { withSeasons } from '../../model/seasons';
import { startValues } from '../../model/values';
import { deriveModel } from '../../model/variants';
import { type Rhythm, rhythmReader, together } from './rhythm';

/** How a run repeats in the long run. */
export interface Regime {
  period: number;
  /** The rates and events repeat from this time on. */
  from: number;
  /** A step no longer than this cannot pass over a smooth peak of the rates. */
  detail: number;
  /** Stands in place of a number. */
  problem: Message | null;
  note: Message | null;
}

/** A common period is at most this many of the longest. */
const MOST_MULTIPLES = 60;
const STEPS_A_PERIOD = 16;
const CONFIRMING_POINTS = 400;

/** The time after which the rates and events repeat: stated, or plain from the text. Null if they do not. */
export const periodOf = (run: Run): number | null => regimeOf(run)?.period ?? null;

export function regimeOf(run: Run): Regime | null {
  const model = withSeasons(run);
  if (!model.dependsOnTime && model.events.length === 0 && model.period === null) return null;
  const atStart = startValues(model, run.values);
  const stated = run.model.period === null ? null : evaluate(run.model.period, atStart);
  const rhythm = rhythmOf(model, atStart, false);
  const periods = rhythm.periods.length > 0 ? rhythm.periods : rhythmOf(model, atStart, true).periods;
  const found = rhythm.slope === 0 ? commonPeriod(periods) : null;
  const regime = (period: number, note: Message | null = null, problem: Message | null = null): Regime => {
    const shortest = Math.min(period, ...rhythm.periods);
    const detail = shortest / Math.max(STEPS_A_PERIOD, Math.PI * Math.sqrt(2 * rhythm.sharpness));
    return { period, from: rhythm.from, detail, problem, note };
  };
  if (stated === null || !(stated > 0 && Number.isFinite(stated))) return found === null ? null : regime(found);

  const fits = rhythm.periods.every((period) => isMultiple(stated, period));
  if (fits && rhythm.slope === 0) return regime(stated);
  // Samples see no events and can miss a pulse, so they overrule the text only where nothing jumps.
  const eventsRepeat =
    rhythmOf(
      deriveModel(model, 'events alone', { compartments: model.compartments.map((each) => ({ ...each, rate: 0 })) }),
      atStart,
      false,
    ).slope === 0;
  if ((fits ? eventsRepeat : isSmooth(model)) && repeats(model, atStart, rhythm.from, stated)) return regime(stated);
  if (found === null && model !== run.model)
    return regime(
      stated,
      null,
      msg('period.seasonsDiffer', 'the seasons’ year of 365.25 days and the model’s own rates do not repeat together.'),
    );
  return found === null
    ? regime(
        stated,
        null,
        msg(
          'period.wrong',
          'the rates do not repeat after the stated period of {stated, 7}. Correct the period: line, or remove it.',
          { stated },
        ),
      )
    : regime(
        found,
        msg(
          'period.replaced',
          'The rates do not repeat after the stated period of {stated, 7}, but after {found, 7}, which is used instead.',
          { stated, found },
        ),
      );
}

function rhythmOf(model: Model, atStart: (name: string) => number, keepsSilent: boolean): Rhythm {
  const read = rhythmReader(model, atStart, keepsSilent);
  const ofEvent = ({ trigger, assignments }: ModelEvent): Rhythm => {
    const once = (time: number) => ({ ...read(0), from: Math.max(Number.MIN_VALUE, time) });
    if (trigger.type === 'at') return once(evaluate(trigger.time, atStart));
    const changes = assignments.map(({ expr }) => read(expr));
    if (trigger.type === 'when') {
      const condition = read(trigger.condition);
      return condition.value === null ? together([condition, ...changes]) : once(condition.from);
    }
    if (trigger.until !== null) return once(evaluate(trigger.until, atStart));
    const [period, first] = [trigger.period, trigger.from].map((expr) => evaluate(expr, atStart));
    return together([{ ...read(0), periods: [period], from: Math.max(0, first - period) }, ...changes]);
  };
  const rates = model.compartments.filter(({ role }) => role !== 'counter').map(({ rate }) => read(rate));
  return together([...rates, ...model.events.map(ofEvent)]);
}

const isMultiple = (long: number, short: number) =>
  Math.abs(long / short - Math.round(long / short)) < 1e-9 * (long / short);

function commonPeriod(periods: readonly number[]): number | null {
  if (periods.length === 0 || !periods.every((period) => period > 0 && Number.isFinite(period))) return null;
  const longest = Math.max(...periods);
  for (let multiple = 1; multiple <= MOST_MULTIPLES; multiple++)
    if (periods.every((period) => isMultiple(multiple * longest, period))) return roundTo(multiple * longest, 14);
  return null;
}

const isSmooth = (model: Model) => model.events.length === 0 && !compiled(model).jumps;

/** Whether the rates are the same one period later, and many periods later. */
function repeats(model: Model, atStart: (name: string) => number, from: number, period: number): boolean {
  const code = compiled(model);
  const constants = code.constants(atStart);
  const state = Float64Array.from(model.compartments, ({ name }, i) => Math.abs(atStart(name)) * 0.9 + 0.01 / (i + 2));
  const kernel = code.kernelFor(model.flows.filter(({ kind }) => kind !== 'count').map(({ rate }) => rate));
  const [now, later, largest, worst] = Array.from({ length: 4 }, () => new Float64Array(model.flows.length));
  for (let k = 0; k < CONFIRMING_POINTS; k++) {
    const t = from + (period * (k + Math.SQRT1_2)) / CONFIRMING_POINTS;
    kernel(t, state, constants, now);
    for (const periods of [1, 2, 37]) {
      kernel(t + periods * period, state, constants, later);
      for (let i = 0; i < now.length; i++) {
        largest[i] = Math.max(largest[i], Math.abs(now[i]));
        worst[i] = Math.max(worst[i], Math.abs(later[i] - now[i]) / periods);
      }
    }
  }
  return worst.every((gap, i) => gap <= 1e-7 * largest[i]);
}
