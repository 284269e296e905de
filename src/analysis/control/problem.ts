import { compiled, compileModel } from '../../model/compile/compile';
import { RESERVED_CONSTANTS } from '../../model/compile/emit';
import { constantNames } from '../../model/compile/lower';
import { InputError } from '../../model/errors';
import type { Expr } from '../../model/expr';
import { msg } from '../../model/message';
import { initialState, own } from '../../model/values';
import { deriveModel } from '../../model/variants';
import type { Objective } from '../../solver/boxMinimum';
import { SolverFailure } from '../../solver/failure';
import { integrate, type Segment } from '../../solver/integrate';
import { findJumps } from '../simulation/segments';
import { solve, Trajectory } from '../simulation/trajectory';
import { adjointOf } from './adjoint';
import { costTerms } from './costTerms';
import { type ControlRequest, type Outcome, runFollowing, type Schedule } from './plan';
import { notPlannable, plannableControls, whyNoPlan } from './plannable';

/** Each control's effort in each cell of a grid, from 0 to 1 across its range, one control after another. */
export interface Efforts {
  times: number[];
  point: Float64Array;
}

const SEARCH_RTOL = 1e-8;
const CHECK_RTOL = 1e-10;
const LEAST_STEPS = 200;
/** The share of a gradient's two parts that stands in for curvature, of which a linear cost has none. */
const STAND_IN = 0.3;

function rangesOf({ run: { model, seasonal }, cost, ranges = {}, controls: asked = [] }: ControlRequest) {
  const names = plannableControls(model);
  const idle = asked.find((name) => !names.includes(name));
  const obstacle = whyNoPlan(model, seasonal, cost) ?? (idle && notPlannable(idle));
  if (obstacle) throw new InputError(obstacle, 'not-applicable');
  return names.map((name) => {
    const range = own(ranges, name) ?? model.parameters.find((parameter) => parameter.name === name)?.range;
    if (!range)
      throw new InputError(
        msg('plan.needsRange', 'The control {name} needs a range, as in “{name} = 0 in [0, 1]”.', { name }),
        'not-applicable',
      );
    return { name, min: range.min, max: range.max };
  });
}

/** A request made ready: the cost of any efforts, and its gradient. */
export class Problem {
  readonly ranges;
  readonly baseline: Outcome;
  readonly idle: Trajectory;
  /** The start, the end, and every time between at which the rates or the cost jump. */
  readonly breaks: number[];
  private readonly adjoint;
  /** The parts of the cost that may be spending: the effort, then each mixed term. */
  private readonly terms: Expr[];
  private readonly slots: Map<string, number>;

  constructor(private readonly request: ControlRequest) {
    const { run, cost } = request;
    this.ranges = rangesOf(request);
    const { effort, mixed } = costTerms(run.model, cost);
    this.terms = [effort, ...mixed];
    const nothing = { times: [0, run.until ?? run.model.until], point: new Float64Array(this.ranges.length) };
    this.baseline = this.confirm(nothing);
    if (!Number.isFinite(this.baseline.cost))
      throw new InputError(
        msg(
          'plan.costNotFinite',
          'The cost is not a number with every control at its lower end. Check for a division by zero.',
        ),
        'run-failed',
      );
    this.idle = solve(runFollowing(run, this.scheduleOf(nothing)));
    const { model, segments } = this.idle;
    this.slots = new Map(constantNames(model).map((name, i) => [name, RESERVED_CONSTANTS + i]));
    this.adjoint = adjointOf(
      model,
      cost,
      this.ranges.map(({ name }) => name),
    );
    const costCode = compileModel(
      deriveModel(model, `cost ${JSON.stringify(cost)}`, {
        compartments: model.compartments.map((one) => ({ ...one, rate: cost })),
      }),
    );
    const ends = segments.flatMap(({ end, constants }, k) => [
      ...findJumps(costCode, (name) => constants[this.slotOf(name)], segments[k - 1]?.end ?? 0, end),
      end,
    ]);
    this.breaks = [...new Set([0, ...ends])];
  }

  scheduleOf({ times, point }: Efforts): Schedule {
    const cells = times.length - 1;
    const controls = this.ranges.map((range, j) => ({
      ...range,
      values: Array.from(point.subarray(j * cells, (j + 1) * cells), (x) => (1 - x) * range.min + x * range.max),
    }));
    return { times, controls };
  }

  /** By the ordinary solver, from the schedule alone, and more tightly than in the search. */
  confirm(efforts: Efforts): Outcome {
    const { run, cost } = this.request;
    const trajectory = solve({ ...runFollowing(run, this.scheduleOf(efforts)), rtol: CHECK_RTOL });
    const { model, segments, solution, until } = trajectory;
    const cuts = this.breaks ?? [0, until];
    const spans = cuts.slice(1).map((end, k) => [cuts[k], end] as const);
    const { incidence, deaths } = model.measures;
    const totalsOf = (curves: Trajectory, rates: Expr[]) =>
      curves.integrals(rates, spans).map((parts) => parts.reduce((a, b) => a + b));
    const [total, infections, died, ...planned] = totalsOf(trajectory, [
      cost,
      incidence ?? 0,
      deaths ?? 0,
      ...this.terms,
    ]);
    const names = constantNames(model);
    const unspent = segments.map(({ end, constants }) => {
      const lowered = constants.slice();
      for (const { name, min } of this.ranges) lowered[RESERVED_CONSTANTS + names.indexOf(name)] = min;
      return { end, constants: lowered };
    });
    const idle = totalsOf(new Trajectory(model, compiled(model), unspent, solution, []), this.terms);
    const [effort, ...mixed] = planned.map((amount, i) => amount - idle[i]);
    const spent = mixed.reduce((sum, rise) => sum + Math.max(0, rise), effort);
    // A control that is not worth using is left a rounding error above its lower end.
    const spending = Math.abs(spent) > Number.EPSILON * Math.abs(total) ? spent : 0;
    return {
      cost: total,
      spending,
      illness: total - spending,
      infections: incidence === null ? null : infections,
      deaths: deaths === null ? null : died,
    };
  }

  follow(efforts: Efforts): Trajectory {
    const { model, until } = this.idle;
    const code = compiled(model);
    const { times, controls } = this.scheduleOf(efforts);
    const segments: Segment[] = [];
    for (let from = 0, cell = 0, next = 1; from < until; ) {
      const end = Math.min(times[cell + 1], this.breaks[next]);
      const values = this.idle.constantsAt(from).slice();
      for (const control of controls) values[this.slotOf(control.name)] = control.values[cell];
      segments.push({ end, constants: code.constants((name) => values[this.slotOf(name)], from, end) });
      if (end === times[cell + 1]) cell++;
      if (end === this.breaks[next]) next++;
      from = end;
    }
    const initial = initialState(
      this.request.run.model,
      runFollowing(this.request.run, { times: [], controls: controls.map((one) => ({ ...one, values: [] })) }).values,
    );
    const options = { rtol: SEARCH_RTOL, maxStep: until / LEAST_STEPS };
    return new Trajectory(model, code, segments, integrate(code.system, initial, segments, options), []);
  }

  /** The gradient of a control that is not `used` is 0, so that it stays where it starts. */
  objective(times: number[], used: readonly string[]): Objective {
    const cells = times.length - 1;
    return (point) => {
      let trajectory: Trajectory;
      try {
        trajectory = this.follow({ times, point });
      } catch (error) {
        if (!(error instanceof SolverFailure)) throw error;
        const unknown = point.map(() => Number.NaN);
        return { value: Number.POSITIVE_INFINITY, slope: () => ({ gradient: unknown, curvature: unknown }) };
      }
      const [value] = trajectory.totals([this.request.cost]);
      const slope = () => {
        const { direct, indirect, bend } = this.adjoint(trajectory, times);
        const gradient = new Float64Array(point.length);
        const curvature = new Float64Array(point.length).fill(1);
        this.ranges.forEach(({ name, min, max }, j) => {
          if (!used.includes(name)) return;
          for (let k = 0, i = j * cells; k < cells; k++, i++) {
            gradient[i] = (max - min) * (direct[i] + indirect[i]);
            curvature[i] =
              (Number.isFinite(bend[i]) ? (max - min) ** 2 * Math.abs(bend[i]) : 0) +
              STAND_IN * (max - min) * (Math.abs(direct[i]) + Math.abs(indirect[i])) +
              (1e-12 * Math.abs(value) * (times[k + 1] - times[k])) / times[cells] +
              1e-200;
          }
        });
        return { gradient, curvature };
      };
      return { value: Number.isFinite(value) ? value : Number.POSITIVE_INFINITY, slope };
    };
  }

  private slotOf(name: string): number {
    return this.slots.get(name) as number;
  }
}
