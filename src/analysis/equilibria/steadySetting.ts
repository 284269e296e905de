import { compiled } from '../../model/compile/compile';
import { call } from '../../model/expr';
import { indicesOf, infectedIndices, type Model } from '../../model/model';
import { DiseaseFreeFinder } from '../../model/reading/diseaseFree';
import { initialState, type Values } from '../../model/values';
import { deriveModel } from '../../model/variants';
import { conservationLaws } from './conservation';

/** What is left out is made to decay, so that it has one steady value and the search need not know of it. */
const withDecaying = (model: Model, isLeftOut: readonly boolean[]): Model =>
  isLeftOut.includes(true)
    ? deriveModel(model, `decaying ${isLeftOut}`, {
        compartments: model.compartments.map((each, i) =>
          isLeftOut[i] ? { ...each, rate: call('negate', each.name) } : each,
        ),
      })
    : model;

export const totalOf = (host: number[], state: Float64Array): number =>
  host.reduce((total, i) => total + Math.abs(state[i]), 0);

/** The system in which steady states are sought, with its conserved totals and the typical size of each compartment. */
export function steadySetting(model: Model, values: Values) {
  const infected = infectedIndices(model);
  const reading = new DiseaseFreeFinder(model, values);
  const isLeftOut = model.compartments.map(
    ({ role, isSink }, i) =>
      !infected.includes(i) &&
      (role === 'counter' ||
        (isSink && reading.communities.some(({ kind, members }) => kind === 'open' && members.includes(i)))),
  );
  const kept = isLeftOut.flatMap((left, i) => (left ? [] : [i]));
  const emptied = (state: Float64Array) => state.map((value, i) => (isLeftOut[i] ? 0 : value));
  const { system, constants: constantsFor } = compiled(withDecaying(model, isLeftOut));
  const constants = constantsFor(reading.atStart);
  const initial = emptied(initialState(model, values));
  const diseaseFree = reading.find('kept');
  const healthy = { ...diseaseFree, state: emptied(diseaseFree.state) };
  const remainders = reading.communities.flatMap(({ remainder }) => remainder ?? []);
  const hosts = model.hosts.map(({ compartments }) => indicesOf(model, compartments));
  const typical = initial.map((_, i) => {
    const host = hosts.find((members) => members.includes(i)) ?? [i];
    const size = remainders.find(({ members }) => members.includes(i))?.size;
    return size || (healthy.basis === 'steady' && totalOf(host, healthy.state)) || totalOf(host, initial) || 1;
  });
  const laws = conservationLaws(system, constants, typical);
  return { system, constantsFor, constants, initial, healthy, hosts, typical, laws, isLeftOut, kept };
}
