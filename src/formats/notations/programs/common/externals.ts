import { NotationError } from '../../draft';
import { runTentatively } from './branches';
import { invoke } from './calls';
import type { Machine } from './machine';
import { inherited } from './members';
import { named } from './naming';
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
const REFUSED: [RegExp, string][] = [
  [/(^|\.)(dede|dde23|ddesd|ddensd|ddeint|jitcdde|lagvalue|lagderiv)$/, 'a delay, which is not supported'],
  [/(^|\.)(fde12|flmm2|fde_pi\w*|fodeint|caputo\w*)$/i, 'a fractional derivative, which is not supported'],
  [
    /(^|\.)(ode15i|daspk|dassl|pdepe|ode\.[123]D|sdeint|itoint)$/,
    'equations that are not ordinary differential equations',
  ],
];

export const withMissingArguments = (
  machine: Machine,
  { node, bound = [] }: Closure,
  reason: string,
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
  const why = machine.opaque(`${name} may change any variable, and what it does is not known.`);
  for (const cell of [...scope.cells.values(), ...machine.top.cells.values()])
    if (cell.value && cell.value.kind !== 'external') machine.journal.write(cell, why);
  machine.skipped.set(machine.line, `${name}, which brings in something from elsewhere`);
  return why;
}

/** A call that is not understood. Whatever it could change becomes opaque too. */
function callUnknown(machine: Machine, name: string, args: ArgumentValue[], cause?: Opaque): Value {
  const short = name.slice(-40).replace(/^(numpy|scipy)\./, '');
  const refusal = REFUSED.find(([pattern]) => pattern.test(name));
  if (refusal) throw new NotationError(`${short} stands for ${refusal[1]}.`, machine.line);
  const why = machine.opaque(
    RANDOM.test(name)
      ? `${short} draws random numbers.`
      : `${short} is not defined in the script, and is not understood.`,
  );
  const mayModify = cause
    ? !cause.origin && machine.dialect.mayModify?.(cause.callee ?? '')
    : machine.dialect.mayModify?.(name);
  for (const { name: keyword, value } of args) {
    if (mayModify || (keyword === 'out' && machine.is('python')))
      invalidate(machine, value, machine.opaque(`${short} may change what it is given, and is not understood.`));
    if (value.kind === 'closure')
      runTentatively(machine, machine.opaque(`This is changed by a function that ${short} calls.`), () =>
        machine.attempt(() =>
          invoke(machine, value, withMissingArguments(machine, value, `It is chosen by ${short}.`)),
        ),
      );
  }
  const path = cause?.callee ?? name;
  if (!HOUSEKEEPING.test(name) && (!machine.skipped.has(machine.line) || PLOTS.test(path)))
    machine.skipped.set(
      machine.line,
      PLOTS.test(path) || PLOTS.test(name) ? 'plotting' : PRINTS.test(name) ? 'printing' : `a call of ${short}`,
    );
  if (RANDOM.test(name)) return { ...why, callee: path };
  if (OUTSIDE.test(name) && !machine.isInRates)
    return machine.opaque(`It comes from ${short}, which is not run.`, { origin: 'outside' });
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
        : (fieldOf(type, field) ?? inherited(machine, object, field) ?? machine.opaque(`${field} is not set.`));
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
  if (callee.kind === 'opaque') return callUnknown(machine, callee.name ?? 'A function', args, callee);
  if (callee.kind === 'list' && callee.fields) return construct(machine, callee, args);
  if (callee.kind === 'list' && callee.type) {
    const method = inherited(machine, callee, '__call__');
    if (method?.kind === 'closure') return invoke(machine, method, args);
  }
  if (callee.kind !== 'external') return machine.giveUp('Something that is no function is called here.');
  const { name, receiver } = callee;
  if (receiver)
    return machine.dialect.method?.(machine, receiver, name, args) ?? machine.giveUp(`${name} is not understood.`);
  return machine.dialect.library.get(name)?.(machine, args, scope) ?? callUnknown(machine, name, args);
}
