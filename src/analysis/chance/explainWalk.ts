import { InputError } from '../../model/errors';
import { type Message, msg } from '../../model/message';
import type { Walk, WalkFailure } from '../../solver/stochastic/walk';
import type { RunSetup } from './setup';

export const explainWalk = (failure: WalkFailure, walk: Walk, setup: RunSetup): InputError =>
  new InputError(describeFailure(failure, walk, setup), 'run-failed');

function describeFailure({ code }: WalkFailure, walk: Walk, setup: RunSetup): Message {
  const time = walk.t;
  if (code === 'too-large')
    return msg(
      'chance.overflow',
      'There are too many individuals to count at t = {time, 4} in a run with chance. Try a shorter span.',
      { time },
    );
  const rates = new Float64Array(setup.reactions.length);
  setup.code.process.rates(walk.t, walk.counts, walk.constants, rates);
  const sizes = rates.map((rate) => (Number.isNaN(rate) ? Number.POSITIVE_INFINITY : rate));
  const culprit = walk.culprit >= 0 ? walk.culprit : sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b)));
  const { name, changes } = setup.reactions[culprit];
  const short = changes.find(({ index, by }) => walk.counts[index] + by < 0);
  if (code === 'emptied' && short) {
    const source = setup.model.compartments[short.index].name;
    return walk.counts[short.index] > 0
      ? msg(
          'chance.tooFewLeft',
          '“{name}” takes from {source} when it has too few left, at t = {time, 4} in a run with chance. Its rate must be 0 by then.',
          { name, source, time },
        )
      : msg(
          'chance.nobodyLeft',
          '“{name}” takes from {source} when it has nobody left, at t = {time, 4} in a run with chance. Its rate must be 0 by then.',
          { name, source, time },
        );
  }
  return rates[culprit] < 0
    ? msg(
        'chance.negativeRate',
        'The rate of “{name}” is negative at t = {time, 4} in a run with chance. An event cannot happen fewer than no times: write each direction as a flow of its own.',
        { name, time },
      )
    : msg(
        'chance.rateNotFinite',
        'The rate of “{name}” is not a finite number at t = {time, 4} in a run with chance. Check for a division by zero.',
        { name, time },
      );
}
