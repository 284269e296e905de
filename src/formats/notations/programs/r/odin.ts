import { call, type Expr, initialName, substitute } from '../../../../model/expr';
import { msg, verbatim } from '../../../../model/message';
import { COMPARISONS, FUNCTIONS, isOp, OPERATORS } from '../../../../model/operators';
import { type Ask, type Draft, emptyDraft, NotationError } from '../../draft';
import type { Node, NodeOf } from '../common/syntax';
import { notUnderstood } from '../common/syntax';
import { labelIn } from '../common/toDraft';
import { MOST_NESTING, tooDeep } from '../common/tokens';

const REFUSED = new Map(
  Object.entries({
    update: msg('odin.update', 'update() makes a model in discrete time, and not one of differential equations.'),
    delay: msg('odin.delay', 'delay() is a delay, which is not supported.'),
    interpolate: msg('odin.interpolate', 'interpolate() takes data from outside the model.'),
    dim: msg('odin.arrays', 'The arrays of odin are not read.'),
  }),
);
const RENAMED = new Map(Object.entries({ '&&': 'and', '||': 'or', ceiling: 'ceil' }));

const calleeOf = (node: Node) => (node.type === 'call' && 'name' in node.callee ? node.callee.name : undefined);
const isEquation = (node: Node) =>
  node.type === 'assign' && ['deriv', 'update'].includes(calleeOf(node.targets[0]) ?? '');

/** Every list of statements that is an odin model: the whole file, or the braces given to odin(). */
export function odinModels(body: readonly Node[], depth = 0): (readonly Node[])[] {
  if (body.some(isEquation)) return [body];
  if (depth > 6) return [];
  return body.flatMap((node) => odinModels(partsOf(node), depth + 1));
}

function partsOf(node: Node): Node[] {
  if (node.type === 'call') return [node.callee, ...node.args.map(({ value }) => value)];
  if (node.type === 'assign') return [node.value];
  if (node.type === 'function' || node.type === 'for') return [node.body];
  return node.type === 'block' ? node.body : [];
}

function exprOf(node: Node, depth = 0): Expr {
  if (depth > 2 * MOST_NESTING) throw tooDeep(node.line);
  const inner = (part: Node) => exprOf(part, depth + 1);
  if (node.type === 'number') return node.value;
  if (node.type === 'name') return node.name;
  if (node.type === 'if' && node.no) return call('if', ...[node.condition, node.yes, node.no].map(inner));
  if (node.type === 'block' && node.body.length === 1) return inner(node.body[0]);
  const written = node.type === 'operation' ? node.op : (calleeOf(node) ?? '');
  const op = RENAMED.get(written) ?? written;
  const args = node.type === 'operation' ? node.args : node.type === 'call' ? node.args.map(({ value }) => value) : [];
  if (op === '//') return call('floor', call('/', ...args.map(inner)));
  if ((op === 'min' || op === 'max') && args.length > 1) return args.map(inner).reduce((a, b) => call(op, a, b));
  const isKnown = isOp(op) && (node.type === 'operation' || FUNCTIONS.includes(op) || COMPARISONS.includes(op));
  if (isKnown && OPERATORS[op].arity === args.length) return call(op, ...args.map(inner));
  const reason =
    REFUSED.get(node.type === 'index' ? 'dim' : op) ??
    (op ? notUnderstood(op) : msg('odin.expression', 'This is not understood.'));
  throw new NotationError(reason, node.line);
}

/** The calls that make a model from the generator, and may give its parameters other values. */
function usesOf(body: readonly Node[], model: readonly Node[], depth = 0): NodeOf<'call'>[] {
  if (body === model || depth > 12) return [];
  return body.flatMap((node) => [
    ...(node.type === 'call' ? [node] : []),
    ...usesOf(node.type === 'member' ? [node.target] : partsOf(node), model, depth + 1),
  ]);
}

/** Plain numbers given to the first `$new()` replace the defaults. Any other way of setting them stops the reading. */
function overrides(
  script: readonly Node[],
  model: readonly Node[],
  adjustable: ReadonlySet<string>,
  draft: Draft,
): void {
  const generators = script.flatMap((node) =>
    node.type === 'assign' && node.targets[0].type === 'name' && odinModels([node]).includes(model)
      ? node.targets[0].name
      : [],
  );
  const settingOf = (node: Node, before: number, depth = 0): Node => {
    const sets = script.filter(
      (step) =>
        step.type === 'assign' &&
        step.line <= before &&
        node.type === 'name' &&
        JSON.stringify(step.targets).includes(`"name":${JSON.stringify(node.name)}`),
    );
    const [only] = sets;
    return sets.length === 1 && only.type === 'assign' && only.targets[0].type === 'name' && depth < 9
      ? settingOf(only.value, before, depth + 1)
      : node;
  };
  const numberOf = (node: Node, depth = 0): Expr =>
    substitute(exprOf(node), (name) => {
      const found = settingOf({ type: 'name', name, line: node.line }, node.line);
      if (found.type === 'name' || depth > 4)
        throw new NotationError(
          msg('odin.unknownValue', 'The value of {name} is not understood.', { name }),
          node.line,
        );
      return numberOf(found, depth + 1);
    });
  const calls = usesOf(script, model);
  const makers = calls.filter(({ callee }) => {
    const owner = callee.type === 'member' && callee.name === 'new' ? callee.target : callee;
    return owner.type === 'name' && generators.includes(owner.name);
  });
  const other = calls.find((use) =>
    /^(set_user|dust_system_create|dust_system_update_pars)$/.test(calleeOf(use) ?? ''),
  );
  const run = calls.find((use) => calleeOf(use) === 'run');
  const isCreation = other && calleeOf(other) === 'dust_system_create';
  if (other && !isCreation && (!run || other.line <= run.line))
    throw new NotationError(
      msg('odin.changesParameters', '{name} changes the parameters, and is not read.', { name: calleeOf(other) ?? '' }),
      other.line,
    );
  for (const later of [...makers.slice(1), ...(other && !isCreation ? [other] : [])])
    draft.notes.push({
      line: later.line,
      text: msg('odin.laterValues', 'The model is given other values here. Those of its first run are read.'),
    });
  const given = (isCreation ? other.args.slice(1, 2) : (makers[0]?.args ?? [])).flatMap((arg) => {
    if (arg.name && arg.name !== 'user' && arg.name !== 'pars') return [arg];
    const values = settingOf(arg.value, arg.value.line);
    if (values.type !== 'call' || calleeOf(values) !== 'list')
      throw new NotationError(msg('odin.parameterList', 'These parameters are not a plain list.'), arg.value.line);
    return values.args;
  });
  for (const { name = '', value } of given.filter((arg) => adjustable.has(arg.name ?? '')))
    draft.values = [
      ...draft.values.filter((entry) => entry.name !== name),
      { name, expr: numberOf(value), line: value.line },
    ];
  if (!run) return;
  if (run.args.length > 1 && run.args.slice(1).some(({ name }) => !name || name === 'y'))
    throw new NotationError(msg('odin.ownStart', 'The run is given a start of its own, which is not read.'), run.line);
  const times = run.args[0] && settingOf(run.args[0].value, run.line);
  const [from, to] =
    times?.type === 'call' && ['seq', ':'].includes(calleeOf(times) ?? '')
      ? times.args
          .filter(({ name }) => !name || name === 'from' || name === 'to')
          .map(({ value }) => settingOf(value, run.line))
      : [];
  if (from?.type === 'number' && from.value !== 0)
    throw new NotationError(
      msg('odin.lateStart', 'The run starts at time {start, plain}, and a model starts at 0.', { start: from.value }),
      run.line,
    );
  if (from?.type !== 'number')
    draft.notes.push({
      line: run.line,
      text: msg('script.unknownTimes', 'The times of the run are not known, so it is taken to start at 0.'),
    });
  else if (to?.type === 'number') draft.until = to.value;
}

/** odin's statements hold in any order, as those of model text do. */
export function readOdin(
  script: readonly Node[],
  models: (readonly Node[])[],
  comments: Map<number, string>,
  ask: Ask,
): Draft {
  const readings = models.map(([first]) =>
    msg('odin.modelAt', 'The model at line {line, plain}', { line: first.line }),
  );
  const question = msg('odin.whichModel', 'The script has {count, plain} models. Which should be read?', {
    count: models.length,
  });
  const model =
    models[
      models.length > 1 ? ask({ id: 'model', line: models[0][0].line, question, readings, hasDefault: true }) : 0
    ] ?? models[0];
  const draft = emptyDraft();
  const adjustable = new Set<string>();
  for (const node of model) {
    const { line } = node;
    const target = node.type === 'assign' && !node.isOuter ? node.targets[0] : node;
    const kind = calleeOf(target) ?? '';
    if (['output', 'config', 'print', 'library'].includes(kind)) {
      draft.skipped.push({ line, text: verbatim(`${kind}()`) });
      continue;
    }
    const subject = target.type === 'call' && target.args.length === 1 ? target.args[0].value : target;
    if (node.type !== 'assign' || subject.type !== 'name' || !['', 'deriv', 'initial'].includes(kind))
      throw new NotationError(
        REFUSED.get(subject.type === 'index' ? 'dim' : kind) ??
          msg('odin.statement', 'This statement of odin is not understood.'),
        line,
      );
    const { name } = subject;
    const label = kind !== 'deriv' && labelIn(comments.get(line));
    if (label) draft.labels.set(name, label);
    let value: Node | undefined = node.value;
    if (value.type === 'call' && ['user', 'parameter'].includes(calleeOf(value) ?? '')) {
      adjustable.add(name);
      value = value.args.find((arg) => !arg.name || arg.name === 'default')?.value;
    }
    if (value)
      (kind === 'deriv' ? draft.equations : kind === 'initial' ? draft.initials : draft.values).push({
        name,
        expr: exprOf(value),
        line,
      });
  }
  if (model !== script) overrides(script, model, adjustable, draft);
  const compartments = new Set(draft.equations.map(({ name }) => name));
  const isSet = (name: string) =>
    adjustable.has(name) || compartments.has(name) || draft.values.some((entry) => entry.name === name);
  const meaning = (name: string): Expr => (isSet(name) ? name : name === 'time' ? 't' : name === 'pi' ? Math.PI : name);
  for (const entry of [...draft.equations, ...draft.values]) entry.expr = substitute(entry.expr, meaning);
  for (const entry of draft.initials)
    entry.expr = substitute(entry.expr, (name) => (compartments.has(name) ? initialName(name) : meaning(name)));
  return draft;
}
