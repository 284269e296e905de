import { msg } from '../../../../model/message';
import type { NotationError } from '../../draft';
import type { Budget } from '../common/budget';
import { isOperator, type Tree, tree } from '../common/tree';
import { substituted } from './commands';
import { flattened, unknown } from './terms';

/** A call that solves equations, with its arguments as they were at that moment. */
export interface Run {
  args: Tree[];
  line: number;
  /** The times that a later plot of it shows. */
  plotted?: Tree;
  /** Something earlier that may have changed any value. */
  blockingError?: NotationError;
}

const parametersIn = (args: Tree[]) =>
  args.find((node) => isOperator(node, '=') && node.args[0].text.endsWith('parameters'));

export class Runs {
  list: Run[] = [];
  /** Each result of dsolve, with the run that it now stands for. */
  private readonly solutions = new Map<Tree, { solved: Run; latest: Run }>();

  add(run: Run): Tree {
    this.list.push(run);
    const solution = unknown(
      msg('maple.usesSolution', 'The equations use the result of solving others here, which is not worked out.'),
      run.line,
    );
    this.solutions.set(solution, { solved: run, latest: run });
    return solution;
  }

  /** `sol(parameters = [0.3, 0.1])` gives values to the parameters that dsolve listed. */
  setParameters(solution: Tree, args: Tree[], line: number, budget: Budget): void {
    const known = this.solutions.get(solution);
    const [declared, given] = [known && parametersIn(known.solved.args), parametersIn(args)];
    if (!known || !declared || !given) return;
    const [names, values] = [declared, given].map((option) => flattened([option.args[1]], budget));
    const list = (items: Tree[]) => tree('brackets', '[', items, line);
    const pair = (value: Tree, i: number) =>
      isOperator(value, '=') ? value : tree('operator', '=', [names[i], value], line);
    const system =
      given.args[0].text === 'parameters' && names.length === values.length
        ? substituted(list(known.solved.args.filter((node) => node !== declared)), list(values.map(pair)), budget)
        : unknown(msg('maple.parameterCount', 'Expected a value for each of the parameters.'), line);
    known.latest = { ...known.solved, line, args: system.kind === 'brackets' ? system.args : [system] };
    this.list = [...this.list.filter((run) => run !== known.solved), known.latest];
  }

  notePlot([solution, ...rest]: Tree[]): void {
    const run = this.solutions.get(solution)?.latest;
    const ranges = rest.map((arg) => (isOperator(arg, '=') && arg.args[0].text === 't' ? arg.args[1] : arg));
    if (run) run.plotted ??= ranges.find((arg) => isOperator(arg, '..'));
  }
}
