import { periodicNumbers } from '../../analysis/periodic/periodicNumbers';
import { periodicLeversByPopulation } from '../../analysis/reproduction/levers';
import { formatOptional, msg, sentences } from '../../model/message';
import type { Run } from '../../model/scenario';
import type { OnNote } from '../options';
import { numberOrNone, printedPopulation, printedReading } from './names';

/** What `analyze` prints under `periodic`, with the populations named as in its `populations`. */
export function periodicAnalysis(run: Run, onNote: OnNote) {
  const numbers = periodicNumbers(run);
  if (!numbers) return null;
  const { notes, ...printed } = numbers;
  const { period, R0, Reff, populations, average, otherReadings, problem } = numbers;
  const note = notes.length > 0 ? sentences(notes) : null;
  if ((R0 ?? Reff) !== null)
    onNote(
      msg(
        'analyze.periodic',
        'the model repeats with a period of {period, 7}, so its threshold is under “periodic”: R0 = {R0, 5} and Reff = {Reff, 5}.',
        { period, R0: numberOrNone(R0), Reff: numberOrNone(Reff) },
      ),
    );
  if (problem) onNote(msg('analyze.ofPeriodic', 'for the periodic model: {problem}', { problem }));
  if (note) onNote(msg('analyze.periodicNote', 'for the periodic model: {note, lower}', { note }));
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
    ...printed,
    populations: populations.map(printedPopulation).map((population, p) => ({ ...population, ...levers[p] })),
    average: { ...average, populations: average.populations.map(printedPopulation) },
    otherReadings: otherReadings.map(printedReading),
    problem: formatOptional(problem),
    note: formatOptional(note),
  };
}
