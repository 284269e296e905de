import { InputError } from '../../model/errors';
import { formatNumber } from '../../model/numbers';
import type { Walk, WalkFailure } from '../../solver/stochastic/walk';
import type { RunSetup } from './setup';

export function explainWalk({ code }: WalkFailure, walk: Walk, setup: RunSetup): InputError {
  const when = `at t = ${formatNumber(walk.t, 4)} in a run with chance`;
  if (code === 'too-large')
    return new InputError(`There are too many individuals to count ${when}. Try a shorter span.`);
  const rates = new Float64Array(setup.reactions.length);
  setup.code.process.rates(walk.t, walk.counts, walk.constants, rates);
  const sizes = rates.map((rate) => (Number.isNaN(rate) ? Number.POSITIVE_INFINITY : rate));
  const culprit = walk.culprit >= 0 ? walk.culprit : sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b)));
  const { name, changes } = setup.reactions[culprit];
  const short = changes.find(({ index, by }) => walk.counts[index] + by < 0);
  if (code === 'emptied' && short) {
    const source = setup.model.compartments[short.index].name;
    return new InputError(
      `“${name}” takes from ${source} when it has ${walk.counts[short.index] > 0 ? 'too few' : 'nobody'} left, ${when}. Its rate must be 0 by then.`,
    );
  }
  return new InputError(
    rates[culprit] < 0
      ? `The rate of “${name}” is negative ${when}. An event cannot happen fewer than no times: write each direction as a flow of its own.`
      : `The rate of “${name}” is not a finite number ${when}. Check for a division by zero.`,
  );
}
