import { evaluate } from '../../model/expr';
import { type Message, msg } from '../../model/message';
import type { Model } from '../../model/model';
import { printExpression } from '../../model/text/printExpression';
import { startValues, type Values } from '../../model/values';

/** 1 − 0.9 − 0.1 is a little below 0. */
const ROUNDING = 1e-12;

/** Why no population can start like this. Quantities that are no host of the infection may be negative. */
export function impossibleStart(model: Model, values: Values): Message | null {
  const atStart = startValues(model, values);
  for (const { compartments, remainders } of model.hosts) {
    if (!model.infected.some(({ name }) => compartments.includes(name))) continue;
    const least = -ROUNDING * Math.max(...compartments.map((name) => Math.abs(atStart(name))));
    const negative = model.compartments.find(({ name }) => compartments.includes(name) && atStart(name) < least);
    if (negative) {
      const { name, initial } = negative;
      const value = atStart(name);
      return typeof initial === 'number'
        ? msg('start.negative', '{name}(0) is negative: {value}. A compartment cannot start with fewer than none.', {
            name,
            value,
          })
        : msg(
            'start.negativeFormula',
            '{name}(0) is negative: {formula} comes to {value}. A compartment cannot start with fewer than none.',
            { name, formula: printExpression(initial).slice(0, 60), value },
          );
    }
    for (const { members, size } of remainders) {
      const [whole, taken] = [evaluate(size, atStart), members.reduce((total, name) => total + atStart(name), 0)];
      if (whole - taken < least)
        return msg('start.exceeds', '{sum} is {taken}, which is more than the whole population of {whole}.', {
          sum: members.map((name) => `${name}(0)`).join(' + '),
          taken,
          whole,
        });
    }
  }
  return null;
}
