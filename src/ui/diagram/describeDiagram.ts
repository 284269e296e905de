import { type Message, msg } from '../../model/message';
import { type Flow, labelOf, type Model } from '../../model/model';

function describeFlow(model: Model, flow: Flow): Message | null {
  if (!flow.to) return null;
  const to = labelOf(model, flow.to);
  const by = flow.sources.map((name) => labelOf(model, name));
  const isShed = flow.kind === 'shedding';
  if (!flow.from) {
    if (by.length === 0) return null;
    return isShed
      ? msg('diagram.shedInto', 'into {to}, shed by {by}', { to, by })
      : msg('diagram.causedInto', 'into {to}, caused by {by}', { to, by });
  }
  const from = labelOf(model, flow.from);
  if (by.length === 0) return msg('diagram.flow', '{from} to {to}', { from, to });
  return isShed
    ? msg('diagram.shed', '{from} to {to}, shed by {by}', { from, to, by })
    : msg('diagram.caused', '{from} to {to}, caused by {by}', { from, to, by });
}

/** For screen readers. Plain births and deaths are left out. */
export const describeDiagram = (model: Model): Message =>
  msg('diagram.flows', 'Flow diagram: {flows, semicolons}.', {
    flows: model.flows.flatMap((flow) => describeFlow(model, flow) ?? []),
  });
