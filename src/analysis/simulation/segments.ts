import type { CompiledModel } from '../../model/compile/compile';
import { InputError } from '../../model/errors';
import { initialName } from '../../model/expr';
import { msg } from '../../model/message';
import { type Run, valuesInForce } from '../../model/scenario';
import { startValues } from '../../model/values';
import type { Segment } from '../../solver/integrate';
import { bisect } from '../../solver/search';

export const JUMP_SCAN_POINTS = 8192;
export const MOST_JUMPS = 5000;
const NO_STATE = new Float64Array(0);

/** Cuts the span wherever an intervention starts or ends, or a rate jumps, so that no step crosses a change. */
export function planSegments(run: Run, code: CompiledModel, until: number, initial: Float64Array): Segment[] {
  const { model, interventions = [] } = run;
  const changes = interventions
    .flatMap(({ from, until: to }) => (to === null ? [from] : [from, to]))
    .filter((t) => t > 0 && t < until);
  const ends = [...new Set([...changes, until])].sort((a, b) => a - b);
  return ends.flatMap((end, i) => {
    const from = ends[i - 1] ?? 0;
    const values = valuesInForce(run.values, interventions, from);
    // Interventions and seasons change rates, never the initial values that were worked out from their parameters.
    const pinned =
      values === run.values && !model.dependsOnTime
        ? values
        : {
            ...values,
            ...Object.fromEntries(model.compartments.map(({ name }, k) => [initialName(name), initial[k]])),
          };
    const inForce = startValues(model, pinned);
    const stops = [...findJumps(code, inForce, from, end), end];
    return stops.map((stop, k) => ({ end: stop, constants: code.constants(inForce, stops[k - 1] ?? from, stop) }));
  });
}

export const tooManyJumps = (): InputError =>
  new InputError(
    msg('run.manyJumps', 'The rates jump more than {most, plain} times in this span. Try a shorter span.', {
      most: MOST_JUMPS,
    }),
    'run-failed',
  );

export function* findJumps(
  code: CompiledModel,
  inForce: (name: string) => number,
  from: number,
  to: number,
  points = JUMP_SCAN_POINTS,
): Generator<number, undefined> {
  if (!code.jumps) return;
  const { kernel, count } = code.jumps;
  const constants = code.constants(inForce);
  const before = new Float64Array(count);
  const now = new Float64Array(count);
  const unchangedAt = (t: number) => {
    kernel(t, NO_STATE, constants, now);
    for (let i = 0; i < count; i++) if (now[i] !== before[i] && !Number.isNaN(now[i])) return false;
    return true;
  };
  let last = from;
  let known = from;
  kernel(from, NO_STATE, constants, before);
  for (let point = 1, found = 0; point <= points; point++) {
    const t = from + ((to - from) * point) / points;
    while (!unchangedAt(t)) {
      known = bisect(unchangedAt, known, t);
      kernel(known, NO_STATE, constants, before);
      if (known - last > 1e-11 * to && to - known > 1e-11 * to) {
        last = known;
        yield known;
      }
      if (++found > MOST_JUMPS) throw tooManyJumps();
    }
    known = t;
  }
}
