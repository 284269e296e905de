import { msg } from '../../../../model/message';
import { NotationError } from '../../draft';
import type { Budget } from '../common/budget';
import { isOperator, type Tree, tree } from '../common/tree';
import { COMMANDS, isOrdered, selected } from './commands';
import { Runs } from './runs';
import {
  flattened,
  isList,
  isSequence,
  keyOf,
  named,
  numberIn,
  numberNode,
  parametersOf,
  replaced,
  sequenceOf,
  unknown,
  unnamed,
} from './terms';

const SOLVERS = ['dsolve', 'DEplot', 'DEplot3d', 'phaseportrait'];

const unquoted = (node: Tree) => (node.kind === 'brackets' && node.text === "'" && node.args[0]) || node;

/** The names that a worksheet has assigned so far. Expressions are rewritten by Maple's rules; nothing is run. */
export class Session {
  readonly assigned = new Map<string, Tree>();
  readonly runs = new Runs();
  blockingError?: NotationError;
  /** What has been assigned under a name, as beta[1] and N(t) are. Assigning the name itself drops them. */
  private readonly parts = new Map<string, Set<string>>();

  constructor(readonly budget: Budget) {}

  assign(key: string, value: Tree, line: number): void {
    for (const member of this.parts.get(key) ?? []) this.assigned.delete(member);
    this.parts.delete(key);
    const whole = key.split(/[[(]/)[0];
    if (keyOf(value) === key) this.assigned.delete(key);
    else this.assigned.set(key, named(key.replace(/\(t\)$/, ''), value, line));
    if (whole !== key) this.parts.set(whole, (this.parts.get(whole) ?? new Set<string>()).add(key));
    if (whole !== key && this.assigned.has(whole))
      this.assigned.set(
        whole,
        unknown(
          msg('maple.memberChanged', 'A member of {name} is changed here, which is not followed.', { name: whole }),
          line,
        ),
      );
  }

  /** Sequences are spliced in, as they are wherever Maple takes several things. */
  all(nodes: readonly Tree[]): Tree[] {
    const items = nodes.map((node) => this.evaluate(node)).flatMap((value) => (isSequence(value) ? value.args : value));
    this.budget.spend(nodes[0]?.line ?? 1, items.length);
    return items;
  }

  /** A name that had no value when it was stored takes the one that it has now. */
  evaluate(node: Tree): Tree {
    const { kind, text, args, line } = node;
    return this.budget.within(line, () => {
      if (kind === 'name') return this.lookUp(node);
      if (kind === 'named') return named(text, this.evaluate(args[0]), line);
      if (kind === 'index') return this.member(node);
      if (kind === 'call') return this.call(node);
      if (kind === 'operator') return this.operation(node);
      if (kind !== 'brackets') return node;
      if (text === "'") return sequenceOf(args, line);
      return text === '(' ? sequenceOf(this.all(args), line) : tree(kind, text, this.all(args), line);
    });
  }

  /** What is assigned to, with its subscripts evaluated and itself not. */
  target(node: Tree): Tree {
    const { kind, text, args, line } = node;
    if (isOperator(node, '||')) {
      const suffix = keyOf(unnamed(this.evaluate(args[1]))) ?? numberIn(this.evaluate(args[1]), this.budget);
      const name = `${this.target(args[0]).text}${suffix}`;
      return /^\w{1,100}$/.test(name) && !Number.isNaN(suffix)
        ? tree('name', name, [], line)
        : unknown(msg('maple.badConcatenation', 'This || is not understood.'), line);
    }
    if (kind !== 'index' && kind !== 'call') return node;
    return tree(kind, text, [this.target(args[0]), ...this.subscripts(args.slice(1))], line);
  }

  /** What `1..3` or a list goes through. */
  members(over: Tree, line: number): Tree[] | undefined {
    if (isList(over)) return over.args;
    const [from, to] = isOperator(over, '..') ? over.args.map((end) => numberIn(end, this.budget)) : [];
    if (!Number.isInteger(from) || !Number.isInteger(to)) return undefined;
    return this.budget.range(from, to, line).map((value) => numberNode(value, line));
  }

  private subscripts(nodes: Tree[]): Tree[] {
    return this.all(nodes).map((node) => {
      const value = numberIn(node, this.budget);
      return Number.isNaN(value) ? node : numberNode(value, node.line);
    });
  }

  private lookUp(node: Tree): Tree {
    const value = this.assigned.get(keyOf(node) ?? '');
    return value ? this.evaluate(value) : node;
  }

  private member(node: Tree): Tree {
    const { line } = node;
    const [head, subscripts] = [this.evaluate(node.args[0]), this.subscripts(node.args.slice(1))];
    if (head.kind === 'unknown') return head;
    // A package's member, as in plots[odeplot].
    if (['plots', 'DEtools'].includes(head.text) && subscripts.length === 1) return subscripts[0];
    if (!isList(head)) return this.lookUp(tree('index', '', [head, ...subscripts], line));
    if (subscripts.length === 0) return sequenceOf(head.args, line);
    const items =
      isOrdered(head) && subscripts.length === 1 ? selected(head.args, subscripts[0], this.budget) : undefined;
    if (!items) return unknown(msg('maple.unknownMember', 'Which member this picks is not known.'), line);
    return isOperator(subscripts[0], '..') ? tree('brackets', head.text, items, line) : items[0];
  }

  private operation(node: Tree): Tree {
    const { text, line } = node;
    if (text === '->') return node;
    if (text === '||') return this.evaluate(this.target(node));
    const args = node.args.map((arg) => this.evaluate(arg));
    if (text === 'union' && args.every(isList))
      return tree(
        'brackets',
        '{',
        args.flatMap((set) => set.args),
        line,
      );
    return tree('operator', text, args, line);
  }

  private repeated(name: string, args: Tree[], line: number): Tree | undefined {
    const [body, over] = args.map(unquoted);
    const members = isOperator(over, '=', 'in') ? this.members(this.evaluate(over.args[1]), line) : undefined;
    if (!members) return undefined;
    const variable = unquoted(over.args[0]).text;
    // The variable stands for its value in stored formulas too.
    const before = this.assigned.get(variable);
    try {
      const items = members.flatMap((member) => {
        this.assigned.set(variable, member);
        return this.all([body]);
      });
      if (name === 'seq') return sequenceOf(items, line);
      if (items.length === 0) return numberNode(name === 'mul' ? 1 : 0, line);
      return items.reduce((total, item) => tree('operator', name === 'mul' ? '*' : '+', [total, item], line));
    } finally {
      if (before) this.assigned.set(variable, before);
      else this.assigned.delete(variable);
    }
  }

  private call(node: Tree): Tree {
    const { line } = node;
    const head = unnamed(this.evaluate(node.args[0]));
    const name = head.kind === 'name' ? head.text : '';
    if (['seq', 'add', 'sum', 'mul'].includes(name) && node.args.length === 3) {
      const result = this.repeated(name, node.args.slice(1), line);
      if (result) return result;
    }
    const args = this.all(node.args.slice(1));
    if (isOperator(head, '->')) {
      const parameters = parametersOf(head);
      if (args.length < parameters.length)
        return unknown(msg('maple.fewArguments', 'A function is given too few arguments here.'), line);
      return this.evaluate(
        replaced(head.args[1], new Map(parameters.map((parameter, i) => [parameter, args[i]])), this.budget),
      );
    }
    if (SOLVERS.includes(name)) return this.runs.add({ args, line, blockingError: this.blockingError });
    if (head.kind === 'unknown') {
      this.runs.setParameters(head, args, line, this.budget);
      return head;
    }
    if (name === 'odeplot') this.runs.notePlot(args);
    if (name === 'assign' || name === 'unassign') return this.assignAll(name, args, line);
    const result = args.length > 0 ? COMMANDS.get(name)?.(args, line, this.budget) : undefined;
    if (result) return name === 'subs' || name === 'eval' ? this.evaluate(result) : result;
    return this.lookUp(tree('call', '', [head, ...args], line));
  }

  private assignAll(command: string, args: Tree[], line: number): Tree {
    const isPair = command === 'assign' && args.length === 2 && args[0].kind === 'name';
    for (const item of isPair ? [tree('operator', '=', args, line)] : flattened(args, this.budget)) {
      const [target, value] = command === 'unassign' ? [item, item] : isOperator(item, '=') ? item.args : [];
      const key = target && keyOf(target);
      if (key) this.assign(key, value, item.line);
      else
        this.blockingError ??= new NotationError(
          msg('maple.unknownAssignment', 'What {command} changes here is not known.', { command }),
          line,
        );
    }
    return sequenceOf([], line);
  }
}
