import { attempt } from '../../model/errors';
import { evaluate, initialName } from '../../model/expr';
import { indicesOf, type Model } from '../../model/model';
import { groupOf } from '../../model/populationSize';
import { totalOf } from '../../model/reading/demography';
import { initialState, type Values } from '../../model/values';
import type { ParameterPoint } from './parameterPoint';

export const asStart = (model: Model, state: ArrayLike<number>): Values =>
  Object.fromEntries(model.compartments.map(({ name }, i) => [initialName(name), state[i]]));

/** For each compartment, the size of its group: where that settles without infection, or else at the start. */
export function hostSizes(point: ParameterPoint): Float64Array {
  const { model, values } = point;
  const start = initialState(model, values);
  const healthy = attempt(() => point.numbers('Reff').at);
  return start.map((_, i) => {
    const { name } = model.compartments[i];
    const host = model.hosts.find(({ compartments }) => compartments.includes(name));
    const remainder = host?.remainders.find(({ members }) => members.includes(name));
    const members = indicesOf(model, groupOf(model, name));
    const settled = healthy?.basis === 'steady' ? totalOf(healthy.state, members) : 0;
    return (remainder && evaluate(remainder.size, point.atStart)) || settled || Math.abs(totalOf(start, members)) || 1;
  });
}
