import { MOST_DRAWN_FLOWS } from '../../analysis/outcome/outcome';
import { eventExprs } from '../../model/events';
import { sum } from '../../model/expr';
import { type Flow, labelOf, type Model } from '../../model/model';
import { eventMoves } from '../../model/reading/eventMoves';
import { letterFor, symbolParts } from '../../model/symbols';
import { deriveModel } from '../../model/variants';
import { type Layout, shorten } from './geometry';
import { layOut } from './layout';

const MOST_DRAWN_COMPARTMENTS = 40;

/** What is written in a compartment's box. "Infected rodents" is just "Infected" under the caption Rodents. */
export function boxText(model: Model, name: string): { letter: string; subscript: string; label: string } {
  const host = model.hosts.find(({ compartments }) => compartments.includes(name))?.name.toLowerCase();
  const label = labelOf(model, name).replace(` ${host}`, '');
  const { base, subscript } = symbolParts(name);
  return {
    letter: shorten(letterFor(base), 14),
    subscript: shorten(subscript, 10),
    label: label === name ? '' : shorten(label, 17),
  };
}

/** What events move is drawn like a flow, after the true ones. One arrow stands for all between two compartments. */
function withMoves(model: Model): Model {
  const counters = model.compartments.filter(({ role }) => role === 'counter').map(({ name }) => name);
  const moves = new Map(eventMoves(model, counters).map((move) => [`${move.from} ${move.to}`, move]));
  const flows = [...moves.values()].map(
    ({ from, to, event }): Flow => ({
      from,
      to,
      rate: sum(eventExprs(event)),
      kind: 'progress',
      isInfection: false,
      sources: [],
      why: 'written',
    }),
  );
  return deriveModel(model, 'events drawn as flows', { flows: [...model.flows, ...flows] });
}

/** The model with its events' moves among the flows, and its layout, which is null if it would be unreadable. */
export function diagramOf(read: Model): { model: Model; layout: Layout | null } {
  const model = withMoves(read);
  const isDrawable = model.compartments.length <= MOST_DRAWN_COMPARTMENTS && model.flows.length <= MOST_DRAWN_FLOWS;
  return { model, layout: isDrawable ? layOut(model, read.flows.length) : null };
}
