import { periodicNumbers } from '../../analysis/periodic/periodicNumbers';
import { periodicLeversByPopulation } from '../../analysis/reproduction/levers';
import { formatNumber } from '../../model/numbers';
import type { Run } from '../../model/scenario';
import { uncapitalise } from '../../model/symbols';
import { printedPopulation, printedReading } from './names';

const shown = (number: number | null) => (number === null ? 'none' : formatNumber(number, 5));

/** What `analyze` prints under `periodic`, with the populations named as in its `populations`. */
export function periodicReport(run: Run, warn: (message: string) => void) {
  const numbers = periodicNumbers(run);
  if (!numbers) return null;
  const { period, R0, Reff, populations, average, otherReadings, problem, note } = numbers;
  if ((R0 ?? Reff) !== null)
    warn(
      `the model repeats with a period of ${formatNumber(period, 7)}, so its threshold is under “periodic”: R0 = ${shown(R0)} and Reff = ${shown(Reff)}.`,
    );
  if (problem) warn(`for the periodic model: ${problem}`);
  if (note) warn(`for the periodic model: ${uncapitalise(note)}`);
  for (const other of otherReadings)
    warn(
      `the periodic model can be read another way, with R0 = ${shown(other.R0)} and Reff = ${shown(other.Reff)}. If ${other.why}.`,
    );
  const levers = periodicLeversByPopulation(run);
  return {
    ...numbers,
    populations: populations.map(printedPopulation).map((population, p) => ({ ...population, ...levers[p] })),
    average: { ...average, populations: average.populations.map(printedPopulation) },
    otherReadings: otherReadings.map(printedReading),
  };
}
