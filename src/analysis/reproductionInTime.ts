import { nextGeneration, numberFinder } from './nextGeneration';
import type { Trajectory } from './trajectory';

/** R(t) for each population: the next-generation matrix with the susceptibles and parameters of each time. NaN where it has none. */
export function reproductionInTime(trajectory: Trajectory, times: ArrayLike<number>): Float64Array[] {
  const { populations, size, matricesInTime } = nextGeneration(trajectory.model);
  const count = trajectory.solution.size;
  const twice = new Float64Array(2 * count);
  const matrices = new Float64Array(2 * size * size);
  const finders = populations.map((population) => numberFinder(population, size));
  const curves = populations.map(() => new Float64Array(times.length));
  for (let k = 0; k < times.length && curves.length > 0; k++) {
    trajectory.solution.at(times[k], twice);
    twice.copyWithin(count, 0, count);
    matricesInTime(times[k], twice, trajectory.constantsAt(times[k]), matrices);
    for (let i = 0; i < curves.length; i++) {
      const found = finders[i](matrices);
      curves[i][k] = typeof found === 'number' ? found : Number.NaN;
    }
  }
  return curves;
}
