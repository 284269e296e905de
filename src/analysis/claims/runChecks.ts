import { type Message, msg, sentences } from '../../model/message';
import type { Values } from '../../model/values';
import { evenlySpaced, maximise } from '../../solver/search';
import { solve, type Trajectory } from '../simulation/trajectory';
import { holdsIf } from './commonChecks';
import { agree, type ClaimContext, type Finding, numerical } from './finding';

/** The authors' figures have eight digits, which the usual tolerance would not give. */
export const preciseRun = ({ model, values }: ClaimContext, until: number, changes: Values = {}): Trajectory =>
  solve({ model, values: { ...values, ...changes }, until, rtol: 1e-9 });

/** The highest point of a compartment or definition between two times. */
export function highestOf(run: Trajectory, name: string, from: number, to: number) {
  const read = run.reader([name]);
  const height = (t: number) => read(t)[0];
  const best = evenlySpaced(from, to, 731).reduce((a, b) => (height(b) > height(a) ? b : a));
  const step = (to - from) / 730;
  const time = maximise(height, Math.max(from, best - step), Math.min(to, best + step));
  return { time, value: height(time) };
}

/** Sets the output in the authors' repository beside ours. */
export function againstOutput(
  rows: { label: Message; printed: number; computed: number }[],
  relative: number,
  detail: Message,
): Finding {
  const holds = rows.every(({ printed, computed }) => agree(printed, computed, relative));
  const gap = Math.max(...rows.map(({ printed, computed }) => Math.abs(computed / printed - 1)));
  return {
    verdict: holdsIf(holds),
    rows,
    why: sentences([
      gap < 1e-6
        ? msg('claim.runAgrees', 'Our run agrees to one part in a million.')
        : msg('claim.runDiffers', 'Our run differs by up to {gap, percent}.', { gap }),
      !holds && msg('claim.authorsOwnValues', 'The authors’ figures are for their own values.'),
    ]),
    method: numerical(detail),
  };
}
