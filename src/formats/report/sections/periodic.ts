import { periodicNumbers } from '../../../analysis/periodic/periodicNumbers';
import { periodicIndices } from '../../../analysis/reproduction/sensitivity';
import { msg } from '../../../model/message';
import { listOf } from '../../../model/numbers';
import { plainSymbol } from '../../../model/symbols';
import { formulas, say } from '../blocks';
import type { Block } from '../document';
import { numbersTable, readingsTable } from './reproduction';
import { indexTable } from './sensitivity';
import type { Subject } from './subject';

export function periodicBlocks({ scenario, run, model, period }: Subject): Block[] {
  const numbers = period === null ? null : periodicNumbers(run);
  if (!numbers) return [];
  const opening =
    scenario.seasonal.length > 0
      ? msg(
          'report.periodWithSeasons',
          'The model repeats with a period of {period, 6}, with the seasons that Lassa Lab adds.',
          { period: numbers.period },
        )
      : msg('report.period', 'The model repeats with a period of {period, 6}.', { period: numbers.period });
  if (numbers.populations.every(({ R0, Reff }) => R0 === null && Reff === null)) return say(opening, numbers.problem);
  const { Reff, average } = numbers;
  const isAcross = Reff !== null && average.Reff !== null && Reff > 1 !== average.Reff > 1;
  const indices = periodicIndices(run);
  return [
    ...say(
      opening,
      'Its threshold is the periodic reproduction number (Bacaër and Guernaoui 2006; Wang and Zhao 2008). With F the new infections and V the transitions along the disease-free cycle, it is the R for which the solutions of',
    ),
    ...formulas([['\\dfrac{dx}{dt} = \\left(\\dfrac{F(t)}{R} - V(t)\\right) x']]),
    ...say(
      'neither grow nor shrink from one period to the next. It is found numerically.',
      model.controls.length > 0 && `R₀ has ${listOf(model.controls.map(plainSymbol))} at 0.`,
      model.events.length > 0 && 'Events that repeat are included.',
      ...numbers.notes,
      numbers.problem,
    ),
    ...numbersTable('Periodic reproduction numbers.', numbers),
    ...readingsTable(numbers.otherReadings),
    ...numbersTable('The numbers for the yearly average, which are not the threshold.', average),
    ...say(isAcross && 'The yearly average puts R_eff on the other side of 1, and so would mislead.'),
    ...numbers.populations.flatMap(({ name }, p) => indexTable(model, 'the periodic R_eff', name, indices[p])),
  ];
}
