import { type Message, msg } from '../../../../model/message';
import { NotationError } from '../../draft';
import { runTentatively } from './branches';
import { invoke } from './calls';
import type { Machine } from './machine';
import { inherited } from './members';
import { named } from './naming';
import { notUnderstood } from './syntax';
import {
  type ArgumentValue,
  type Closure,
  fieldOf,
  type LexicalScope,
  type List,
  list,
  type Opaque,
  type Value,
} from './values';

const PLOTS =
  /plot|^(plt|pylab|seaborn|geom_|scale_|theme|gg)|^(figure|lines|points|legend|title|[xyz]?(label|lim|lab)s?|axis|grid|hold|par|abline|mtext|text|show|semilog.|set|box|savefig|saveas)$/;
const PRINTS = /^(print|cat|message|disp|display|fprintf|printf|head|tail|summary|str|View)$|^write|to_csv$/;
const HOUSEKEEPING =
  /^(library|require|rm|clc|close|format|options|setwd|set\.seed|warning|install\.packages|pkg|tic|toc)$/;
const OUTSIDE =
  /(^|\.)(read|load|fread|import|xlsread|csvread|dlmread|genfromtxt|open$|input$|scan$|optim|nlm|nls|mle|modFit|fmin|lsq|leastsq|least_squares|minimize|curve_fit|differential_evolution|eig|linalg\.eig|fsolve|fzero|uniroot|parse_args|commandArgs)/;
const RANDOM = /(^|\.)(random\b|rand[ni]?$|r(norm|unif|binom|pois|gamma|exp|beta|lnorm)$|sample$|normrnd|unifrnd|rvs$)/;
const REFUSED: [RegExp, (name: string) => Message][] = [
  [
    /(^|\.)(dede|dde23|ddesd|ddensd|ddeint|jitcdde|lagvalue|lagderiv)$/,
    (name) => msg('script.delay', '{name} stands for a delay, which is not supported.', { name }),
  ],
  [
    /(^|\.)(fde12|flmm2|fde_pi\w*|fodeint|caputo\w*)$/i,
    (name) => msg('script.fractional', '{name} stands for a fractional derivative, which is not supported.', { name }),
  ],
  [
    /(^|\.)(ode15i|daspk|dassl|pdepe|ode\.[123]D|sdeint|itoint)$/,
    (name) =>
      msg('script.notOrdinary', '{name} stands for equations that are not ordinary differential equations.', { name }),
  ],
];

export const withMissingArguments = (
  machine: Machine,
  { node, bound = [] }: Closure,
  reason: Message,
): ArgumentValue[] =>
  node.parameters
    .slice(bound.length)
    .filter(({ defaultValue, gathers }) => !defaultValue && !gathers)
    .map(({ name }) => ({ name, value: machine.opaque(reason, { origin: 'outside', name }) }));

function opaquesIn(machine: Machine, value: Value, depth = 0): Opaque[] {
  if (value.kind === 'opaque') return [value];
  if (value.kind !== 'list' || depth > 1) return [];
  machine.spend(value.items.length >> 3);
  return value.items.flatMap((item) => opaquesIn(machine, item, depth + 1));
}

export function invalidate(machine: Machine, value: Value, why: Opaque, depth = 0): void {
  if (value.kind !== 'list' || value.invalidatedBy || depth > 3) return;
  const { items, views = [value] } = value;
  for (const view of views) machine.journal.write(view, why);
  for (const item of items) invalidate(machine, item, why, depth + 1);
}

/** Code from elsewhere may set any variable. */
export function invalidateVariables(machine: Machine, scope: LexicalScope, name: string): Value {
  const why = machine.opaque(
    msg('script.changesVariables', '{name} may change any variable, and what it does is not known.', { name }),
  );
  for (const cell of [...scope.cells.values(), ...machine.top.cells.values()])
    if (cell.value && cell.value.kind !== 'external') machine.journal.write(cell, why);
  machine.skipped.set(
    machine.line,
    msg('script.bringsIn', '{name}, which brings in something from elsewhere', { name }),
  );
  return why;
}

const shortened = (name: string) => name.slice(-40).replace(/^(numpy|scipy)\./, '');

/** A call that is not understood. Whatever it could change becomes opaque too. */
function callUnknown(machine: Machine, name: string, args: ArgumentValue[], cause?: Opaque): Value {
  const callee = name ? shortened(name) : msg('script.aFunction', 'A function');
  const refusal = REFUSED.find(([pattern]) => pattern.test(name));
  if (refusal) throw new NotationError(refusal[1](shortened(name)), machine.line);
  const why = machine.opaque(
    RANDOM.test(name)
      ? msg('script.random', '{callee} draws random numbers.', { callee })
      : msg('script.undefinedFunction', '{callee} is not defined in the script, and is not understood.', { callee }),
  );
  const mayModify = cause
    ? !cause.origin && machine.dialect.mayModify?.(cause.callee ?? '')
    : machine.dialect.mayModify?.(name);
  for (const { name: keyword, value } of args) {
    if (mayModify || (keyword === 'out' && machine.is('python')))
      invalidate(
        machine,
        value,
        machine.opaque(
          msg('script.changesArguments', '{callee} may change what it is given, and is not understood.', { callee }),
        ),
      );
    if (value.kind === 'closure')
      runTentatively(
        machine,
        machine.opaque(
          msg('script.changedByCallback', 'This is changed by a function that {callee} calls.', { callee }),
        ),
        () =>
          machine.attempt(() =>
            invoke(
              machine,
              value,
              withMissingArguments(machine, value, msg('script.chosenBy', 'It is chosen by {callee}.', { callee })),
            ),
          ),
      );
  }
  const path = cause?.callee ?? name;
  if (!HOUSEKEEPING.test(name) && (!machine.skipped.has(machine.line) || PLOTS.test(path)))
    machine.skipped.set(
      machine.line,
      PLOTS.test(path) || PLOTS.test(name)
        ? msg('script.plotting', 'plotting')
        : PRINTS.test(name)
          ? msg('script.printing', 'printing')
          : msg('script.call', 'a call of {callee}', { callee }),
    );
  if (RANDOM.test(name)) return { ...why, callee: path };
  if (OUTSIDE.test(name) && !machine.isInRates)
    return machine.opaque(msg('script.fromOutside', 'It comes from {callee}, which is not run.', { callee }), {
      origin: 'outside',
    });
  const causes = [...(cause ? [cause] : []), ...args.flatMap(({ value }) => opaquesIn(machine, value))];
  const worst = causes.find(({ origin }) => origin === 'run') ?? causes.find(({ origin }) => !origin) ?? causes[0];
  return { ...(worst ? machine.derived(worst) : why), callee: path };
}

function construct(machine: Machine, type: List, args: ArgumentValue[]): Value {
  const object = list('record', [], { names: [], type });
  const initialise = inherited(machine, object, '__init__');
  if (initialise?.kind === 'closure') invoke(machine, initialise, args);
  else {
    const unnamed = args.filter(({ name }) => !name);
    const names = [...(type.fields ?? [])];
    const items = names.map((field, i) => {
      const value = (args.find(({ name }) => name === field) ?? unnamed[i])?.value;
      return value
        ? named(machine, value, field)
        : (fieldOf(type, field) ??
            inherited(machine, object, field) ??
            machine.opaque(msg('script.unsetField', '{field} is not set.', { field })));
    });
    Object.assign(object, { names, items });
    const finish = inherited(machine, object, '__post_init__');
    if (finish?.kind === 'closure') invoke(machine, finish, []);
  }
  return object;
}

export function callValue(
  machine: Machine,
  callee: Value,
  args: ArgumentValue[],
  scope = machine.top,
  wanted = 1,
): Value {
  if (callee.kind === 'closure') return invoke(machine, callee, args, wanted);
  if (callee.kind === 'native') return callee.apply(args);
  if (callee.kind === 'opaque') return callUnknown(machine, callee.name ?? '', args, callee);
  if (callee.kind === 'list' && callee.fields) return construct(machine, callee, args);
  if (callee.kind === 'list' && callee.type) {
    const method = inherited(machine, callee, '__call__');
    if (method?.kind === 'closure') return invoke(machine, method, args);
  }
  if (callee.kind !== 'external')
    return machine.giveUp(msg('script.notAFunction', 'Something that is no function is called here.'));
  const { name, receiver } = callee;
  if (receiver) return machine.dialect.method?.(machine, receiver, name, args) ?? machine.giveUp(notUnderstood(name));
  return machine.dialect.library.get(name)?.(machine, args, scope) ?? callUnknown(machine, name, args);
}
