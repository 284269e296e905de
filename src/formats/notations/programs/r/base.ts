import { msg } from '../../../../model/message';
import { compute, folded, mapped } from '../common/arithmetic';
import { callValue, invalidateVariables } from '../common/externals';
import {
  entries,
  gamma,
  identity,
  interpolated,
  lengthOf,
  linspace,
  logistic,
  MATHS,
  mean,
  numbersIn,
  steps,
  truncated,
  unary,
  where,
  withParameters,
} from '../common/library';
import type { Builtin, Machine } from '../common/machine';
import { type ArgumentValue, entriesOf, list, NOTHING, scalar, textOf, truth, type Value } from '../common/values';

const positional = (args: readonly ArgumentValue[]) =>
  args.filter(({ name }) => name !== 'na.rm').map(({ value }) => value);
const reduction =
  (op: '+' | '*' | 'min' | 'max'): Builtin =>
  (machine, args) =>
    folded(
      machine,
      op,
      positional(args).flatMap((value) => numbersIn(machine, value)),
    );
const extreme =
  (op: 'min' | 'max'): Builtin =>
  (machine, args) =>
    folded(
      machine,
      op,
      positional(args).flatMap((value) =>
        value.kind === 'span'
          ? [value.first, value.first + (value.count - 1) * value.step].map(scalar)
          : value.kind === 'list'
            ? numbersIn(machine, value)
            : [machine.scalarOf(value)],
      ),
    );
function colon(machine: Machine, from: Value, to: Value): Value {
  const goesDown = machine.attempt(() => machine.numberOf(from) > machine.numberOf(to)) === true;
  return steps(machine, from, to, scalar(goesDown ? -1 : 1));
}

const seq: Builtin = (machine, args, scope) =>
  withParameters('from to by length.out', (_, [from, to, by, count]) => {
    if (count && to) return linspace(machine, from, to, compute(machine, 'ceil', count));
    if (count)
      return steps(
        machine,
        from,
        scalar(machine.numberOf(from) + (machine.numberOf(count) - 1) * machine.numberOf(by ?? scalar(1))),
        by,
      );
    if (to) return by ? steps(machine, from, to, by) : colon(machine, from, to);
    return colon(machine, scalar(1), lengthOf(machine, from) === 1 ? from : scalar(lengthOf(machine, from)));
  })(machine, args, scope);

const applied =
  (simplifies: boolean): Builtin =>
  (machine, [first, second, ...rest]) => {
    if (!second || (first.name ?? 'X') !== 'X' || (second.name ?? 'FUN') !== 'FUN') return undefined;
    const items = machine.attempt(() => machine.itemsOf(first.value));
    if (!Array.isArray(items) || items.length > 200) return undefined;
    const results = items.map((value) => callValue(machine, second.value, [{ value }, ...rest]));
    const names = first.value.kind === 'list' ? first.value.names : undefined;
    if (!simplifies) return list('sequence', results, { names });
    return results.every(({ kind }) => kind === 'scalar')
      ? list('array', results, { names })
      : machine.giveUp(msg('r.sapply', 'What sapply makes of these results is not understood.'), results[0]);
  };

export const BASE: [string, Builtin][] = [
  ...MATHS,
  ['ceiling', unary((machine, x) => compute(machine, 'ceil', x))],
  ...entries('trunc as.integer', unary(truncated)),
  ['plogis', logistic],
  ['gamma', gamma],
  ...entries('invisible suppressWarnings suppressMessages force cmpfun Vectorize try', identity),
  [
    'is.null',
    withParameters('x', (machine, [x]) =>
      machine.resolved(x).kind === 'opaque' ? undefined : truth(x.kind === 'nothing'),
    ),
  ],
  ['sum', reduction('+')],
  ['prod', reduction('*')],
  ['min', extreme('min')],
  ['max', extreme('max')],
  ['mean', mean],
  ['pmin', (machine, args) => folded(machine, 'min', positional(args))],
  ['pmax', (machine, args) => folded(machine, 'max', positional(args))],
  ...entries('ifelse if_else', where),
  [':', withParameters('from to', (machine, [from, to]) => to && colon(machine, from, to))],
  ...entries('seq seq.int', seq),
  ['seq_len', withParameters('length.out', (machine, [count]) => steps(machine, scalar(1), count))],
  ['seq_along', withParameters('x', (machine, [x]) => steps(machine, scalar(1), scalar(lengthOf(machine, x))))],
  ['sapply', applied(true)],
  ['lapply', applied(false)],
  [
    'do.call',
    withParameters('what args', (machine, [what, args], scope) =>
      args?.kind === 'list' && what.kind !== 'text' ? callValue(machine, what, entriesOf(args), scope) : undefined,
    ),
  ],
  [
    'approxfun',
    withParameters('x y method rule', (machine, [x, y, method, rule]) => {
      const [xs, ys] = y ? [x, y] : x.kind === 'list' && x.form === 'record' ? x.items : [];
      // With any other rule R gives NA beyond the points, and so no trajectory at all.
      if (!xs || !ys || (rule && lengthOf(machine, rule) > 1)) return undefined;
      return {
        kind: 'native',
        apply: ([at]) => interpolated(machine, at?.value ?? NOTHING, xs, ys, textOf(method)?.startsWith('c')),
      };
    }),
  ],
  [
    'xor',
    withParameters(
      'x y',
      (machine, [x, y]) => y && mapped(machine, '!=', mapped(machine, 'not', x), mapped(machine, 'not', y)),
    ),
  ],
  ...['source', 'load', 'eval', 'sys.source', 'delayedAssign'].map((name): [string, Builtin] => [
    name,
    (machine, _, scope) => invalidateVariables(machine, scope, name),
  ]),
];
