import { dependenciesOf } from '../../model/dependencies';
import { evaluate } from '../../model/expr';
import { type Message, msg, verbatim } from '../../model/message';
import { namedSymbol } from '../../model/model';
import type { Run } from '../../model/scenario';
import type { SliderSpec } from '../../model/sliders';
import { startValues } from '../../model/values';

/** One of the model's own repeating events, or a control that takes the value `strength` for `length` of each period. */
export type Pulse = { event: number } | { control: string; strength: number; length: number };

export interface PulseChoice {
  id: string;
  label: Message;
  pulse: Pulse;
}

/** The events that come once a period for good, then the controls that some rate depends on, each at its slider's top for a month. */
export function pulseChoices(
  { model, values }: Run,
  period: number,
  sliders: readonly SliderSpec[] = [],
): PulseChoice[] {
  const atStart = startValues(model, values);
  const events = model.events.flatMap(({ trigger, label }, event): PulseChoice[] =>
    trigger.type === 'every' &&
    trigger.until === null &&
    Math.abs(evaluate(trigger.period, atStart) - period) <= 1e-9 * period
      ? [
          {
            id: `event ${event}`,
            label: label === undefined ? msg('pulse.event', 'Event {number}', { number: event + 1 }) : verbatim(label),
            pulse: { event },
          },
        ]
      : [],
  );
  const dependencies = dependenciesOf(model);
  const inRates = new Set(model.compartments.flatMap(({ rate }) => [...dependencies.of(rate)]));
  const controls = model.parameters
    .filter(({ name }) => model.controls.includes(name) && inRates.has(name))
    .map(({ name }): PulseChoice => {
      const range = sliders.find((slider) => slider.name === name)?.range;
      const now = atStart(name);
      const strength = range && range.max > now ? range.max : now > 0 ? 2 * now : 1;
      return {
        id: name,
        label: verbatim(namedSymbol(model, name)),
        pulse: { control: name, strength, length: period / 12 },
      };
    });
  return [...events, ...controls];
}
