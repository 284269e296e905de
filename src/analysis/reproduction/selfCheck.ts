import { compiled } from '../../model/compile/compile';
import { type Message, msg } from '../../model/message';
import { indicesOf, infectedIndices, type Model } from '../../model/model';
import type { DiseaseFree, DiseaseFreeFinder } from '../../model/reading/diseaseFree';
import { submatrix } from '../../solver/linear';

/** Nearer to 1 than this, rounding decides the sign of the leading eigenvalue. */
const NEAR_THRESHOLD = 1e-6;

/**
 * Whether the infected block of the Jacobian has an eigenvalue with a positive real part. Its entries off the diagonal
 * are not negative, so it has one exactly when elimination on its negative meets a negative pivot.
 */
function infectionGrows(model: Model, state: Float64Array, constants: Float64Array): boolean {
  const jacobian = new Float64Array(state.length ** 2);
  compiled(model).system.jacobian(0, state, constants, jacobian);
  const size = model.infected.length;
  const block = submatrix(jacobian, state.length, infectedIndices(model));
  const diagonal = model.infected.map((_, k) => Math.abs(block[k * size + k]));
  for (let k = 0; k < size; k++) {
    const pivot = block[k * size + k];
    if (pivot > 1e-12 * diagonal[k]) return true;
    for (let row = k + 1; row < size; row++) {
      const multiplier = block[row * size + k] / Math.min(pivot, -1e-100);
      for (let column = k + 1; multiplier !== 0 && column < size; column++)
        block[row * size + column] -= multiplier * block[k * size + column];
    }
  }
  return false;
}

/** Why the number cannot be trusted, if the equations themselves disagree with it about the threshold. */
export function disagreement(
  model: Model,
  number: number,
  state: Float64Array,
  constants: Float64Array,
): Message | null {
  if (Math.abs(number - 1) < NEAR_THRESHOLD || infectionGrows(model, state, constants) === number > 1) return null;
  const { name } = model.infected[0];
  return number > 1
    ? msg(
        'numbers.yetShrinks',
        'as it was read, the model gives a number above 1, yet its eigenvalues say that infection shrinks. State what is new with lines such as “new infections into {name}: …”.',
        { name },
      )
    : msg(
        'numbers.yetGrows',
        'as it was read, the model gives a number below 1, yet its eigenvalues say that infection grows. State what is new with lines such as “new infections into {name}: …”.',
        { name },
      );
}

/** What a reader should know about the state at which the numbers are taken. */
export function cautionAbout(finder: DiseaseFreeFinder, { state, rule }: DiseaseFree): Message | null {
  if (rule !== 'stated') return null;
  const flow = finder.flowHolding([]);
  const moves = finder.model.hosts.some(({ compartments }) => {
    const members = indicesOf(finder.model, compartments);
    return !flow.isSteady(state, 1e-3, members) && !flow.growsInProportion(state, members);
  });
  return moves
    ? msg(
        'numbers.notSteady',
        'The state on the disease-free: line is not steady. The numbers hold there, and need not give the threshold in the long run.',
      )
    : null;
}
