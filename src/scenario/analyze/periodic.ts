import { periodicNumbers } from '../../analysis/periodic/periodicNumbers';
import { periodicLeversByPopulation } from '../../analysis/reproduction/levers';
import { msg } from '../../model/message';
import type { Run } from '../../model/scenario';
import { uncapitalise } from '../../model/symbols';
import type { OnNote } from '../options';
import { numberOrNone, printedPopulation, printedReading } from './names';

/** What `analyze` prints under `periodic`, with the populations named as in its `populations`. */
export function periodicAnalysis(run: Run, onNote: OnNote) {
  const numbers = periodicNumbers(run);
  if (!numbers) return null;
  const { period, R0, Reff, populations, average, otherReadings, problem, note } = numbers;
  if ((R0 ?? Reff) !== null)
    onNote(
      msg(
        'analyze.periodic',
        'the model repeats with a period of {period, 7}, so its threshold is under “periodic”: R0 = {R0, 5} and Reff = {Reff, 5}.',
        { period, R0: numberOrNone(R0), Reff: numberOrNone(Reff) },
      ),
    );
  for (const remark of [problem, note && uncapitalise(note)])
    if (remark) onNote(msg('analyze.ofPeriodic', 'for the periodic model: {remark}', { remark }));
  for (const other of otherReadings)
    onNote(
      msg(
        'analyze.otherPeriodic',
        'the periodic model can be read another way, with R0 = {R0, 5} and Reff = {Reff, 5}. If {why}.',
        { R0: numberOrNone(other.R0), Reff: numberOrNone(other.Reff), why: other.why },
      ),
    );
  const levers = periodicLeversByPopulation(run);
  return {
    ...numbers,
    populations: populations.map(printedPopulation).map((population, p) => ({ ...population, ...levers[p] })),
    average: { ...average, populations: average.populations.map(printedPopulation) },
    otherReadings: otherReadings.map(printedReading),
  };
}
