import { msg } from '../../../../model/message';
import { resultOf } from '../common/calls';
import { invalidateVariables } from '../common/externals';
import type { Builtin, Dialect, Machine } from '../common/machine';
import { named } from '../common/naming';
import { newScope, ownCell } from '../common/scopes';
import type { NodeOf } from '../common/syntax';
import { notUnderstood, unknown } from '../common/syntax';
import { entriesOf, type LexicalScope, NOTHING, textOf, type Value } from '../common/values';

/** Of two items with one name, the first counts. */
function spread(machine: Machine, given: Value, scope: LexicalScope): void {
  const data = machine.resolved(given);
  if (data.kind === 'nothing') return;
  if (data.kind !== 'list')
    return void Object.assign(scope, {
      open: data.kind === 'opaque' ? data : machine.opaque(msg('r.withoutList', 'with is not given a list.')),
    });
  for (const { name, value } of entriesOf(data).slice(0, data.openFrom)) if (name) ownCell(scope, name).value ??= value;
  if (data.openFrom === undefined) return;
  // Items that follow one from outside are taken to have names of their own.
  const open = machine.resolved(data.items[data.openFrom]);
  if (open.kind === 'opaque') scope.open = open;
  if (open.kind === 'opaque' && open.origin === 'outside')
    for (const { name, value } of entriesOf(data))
      if (name && value.kind === 'scalar' && machine.quantities.facts(value.expr).varies)
        ownCell(scope, name).value ??= value;
}

function withData(machine: Machine, { args }: NodeOf<'call'>, outer: LexicalScope): Value {
  const [data, body] = args[0]?.name === 'expr' || args[1]?.name === 'data' ? [args[1], args[0]] : args;
  if (!data || !body) return machine.giveUp(msg('r.withArguments', 'with needs a list and an expression.'));
  const scope = newScope(outer);
  spread(machine, machine.evaluate(data.value, outer), scope);
  return resultOf(machine, scope, machine.evaluate(body.value, scope));
}

function chosen(machine: Machine, { args: [test, ...cases] }: NodeOf<'call'>, scope: LexicalScope): Value {
  const key = test ? machine.evaluate(test.value, scope) : NOTHING;
  const word = textOf(key);
  const found =
    word === undefined
      ? machine.attempt(() => cases[machine.wholeOf(key) - 1])
      : (cases.find(({ name }) => name === word) ?? cases.find(({ name }) => !name));
  if (found && 'value' in found) return machine.evaluate(found.value, scope);
  return machine.evaluate(
    unknown(
      msg('r.switch', 'This switch is not understood.'),
      machine.line,
      cases.map(({ value }) => value),
    ),
    scope,
  );
}

const unevaluated = (machine: Machine): Value => machine.opaque(msg('r.quotedCode', 'Quoted code is not understood.'));

export const FORMS: Dialect['forms'] = new Map([
  ['with', withData],
  ['switch', chosen],
  [
    'local',
    (machine, { args }, scope) =>
      args.length === 1 ? machine.evaluate(args[0].value, newScope(scope)) : unevaluated(machine),
  ],
  ['within', (machine) => machine.opaque(notUnderstood('within'))],
  ...['quote', 'bquote', 'expression', 'substitute', 'aes'].map((name) => [name, unevaluated] as const),
]);

export const ENVIRONMENTS: [string, Builtin][] = [
  [
    'attach',
    (machine, [data], scope) => {
      if (data?.value.kind !== 'list' || data.value.openFrom !== undefined)
        return invalidateVariables(machine, scope, 'attach');
      // What is attached stands behind the script's own variables.
      for (const { name, value } of entriesOf(data.value).reverse())
        if (name) machine.journal.write(ownCell(machine.functions, name), value);
      return NOTHING;
    },
  ],
  [
    'assign',
    (machine, args, scope) => {
      const name = textOf(args[0]?.value);
      if (!name || args.length !== 2) return invalidateVariables(machine, scope, 'assign');
      machine.journal.write(ownCell(scope, name), named(machine, args[1].value, name));
      return NOTHING;
    },
  ],
  [
    'environment',
    (machine, args) =>
      args.length === 0
        ? machine.opaque(msg('r.environment', 'An environment is not understood.'), { callee: 'environment' })
        : undefined,
  ],
  [
    'list2env',
    (machine, [data, home], scope) => {
      const isHere = home?.value.kind === 'opaque' && home.value.callee === 'environment';
      if (!isHere || data.value.kind !== 'list' || data.value.openFrom !== undefined)
        return invalidateVariables(machine, scope, 'list2env');
      for (const { name, value } of entriesOf(data.value)) if (name) machine.journal.write(ownCell(scope, name), value);
      return NOTHING;
    },
  ],
];
