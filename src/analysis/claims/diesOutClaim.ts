import type { ClaimStatement } from '../../model/claims';
import { attempt, InputError } from '../../model/errors';
import { type Expr, evaluate, isCall } from '../../model/expr';
import { type Message, msg, sentences } from '../../model/message';
import { indicesOf, infectedIndices } from '../../model/model';
import { roundTo } from '../../model/numbers';
import { dependsOnTimeAt } from '../../model/reading/timeDependence';
import { type Random, seededRandom } from '../../solver/random';
import { describePersistence } from './describePersistence';
import { type Finding, numerical } from './finding';
import { numbersIn, type ParameterPoint } from './parameterPoint';
import type { ParameterSpace } from './parameterSpace';
import { findPeriodicPersistence } from './periodicPersistence';
import { findPersistence } from './persistence';

type Statement = Extract<ClaimStatement, { form: 'dies out' }>;
type Test = (point: ParameterPoint) => boolean | null;

const DRAWS = 90;
const PERIODIC_DRAWS = 6;
const SPREADS = [3, 10, 100];

/** Moves one parameter until the condition only just holds, which is where a counter-example is likeliest. */
function toThreshold(space: ParameterSpace, point: ParameterPoint, meets: Test, random: Random): ParameterPoint | null {
  const wasMet = meets(point);
  if (wasMet === null) return null;
  const changes = Object.fromEntries(space.changedIn(point));
  const axes = space.axes.map((axis) => ({ axis, order: random() })).sort((a, b) => a.order - b.order);
  for (const { axis } of axes.slice(0, 12)) {
    const from = point.atStart(axis.name);
    const at = (value: number) => space.at({ ...changes, [axis.name]: roundTo(value, 4) });
    const meetsAt = (value: number) => {
      const moved = at(value);
      return moved && meets(moved);
    };
    const reach = space.base.period === null ? 1e4 : 30;
    const ends = from > 0 ? [Math.max(axis.least, from / reach), Math.min(axis.most, from * reach)] : [];
    const end = ends.find((value) => meetsAt(value) === !wasMet);
    if (end === undefined) continue;
    let [inside, outside] = wasMet ? [from, end] : [end, from];
    for (let i = 0; i < 11; i++) {
      const middle = Math.sqrt(inside * outside);
      if (meetsAt(middle)) inside = middle;
      else outside = middle;
    }
    // A step back from the edge, where rounding would decide.
    const result = at(inside * (inside < outside ? 0.999 : 1.001));
    if (result && meets(result)) return result;
  }
  return null;
}

/** A condition such as δ = 0 is never met by chance, so its parameter is set. */
function pinned(space: ParameterSpace, point: ParameterPoint | null, condition: Expr): ParameterPoint | null {
  if (!point || !isCall(condition, 'and', '==')) return point;
  const [left, right] = condition.args;
  if (condition.op === 'and') return pinned(space, pinned(space, point, left), right);
  const axis = space.axes.find(({ name }) => name === left);
  const value = axis ? attempt(() => evaluate(right, point.whenDiseaseFree())) : null;
  return axis && value !== null
    ? space.at({ ...Object.fromEntries(space.changedIn(point)), [axis.name]: value })
    : point;
}

/** Far from its own values, a periodic model takes long to run. */
const spreadsFor = ({ period }: ParameterPoint) => (period === null ? SPREADS : SPREADS.slice(0, 1));

function* pointsMeeting(space: ParameterSpace, condition: Expr, meets: Test): Generator<ParameterPoint> {
  const random = seededRandom(4);
  const { base } = space;
  const spreads = spreadsFor(base);
  const count = Math.ceil(
    (base.period === null ? DRAWS : PERIODIC_DRAWS) / Math.max(1, (base.model.compartments.length / 8) ** 2),
  );
  for (let i = -2; i < count; i++) {
    const point = pinned(space, i < 0 ? base : space.draw(random, spreads[i % spreads.length]), condition);
    if (!point) continue;
    if (i === -2 && meets(base)) yield base;
    const chosen = toThreshold(space, point, meets, random) ?? (i >= 0 && meets(point) ? point : null);
    if (chosen) yield chosen;
  }
}

export function checkDiesOut(space: ParameterSpace, { names, condition }: Statement, until: number): Finding {
  const { base } = space;
  const { model } = base;
  if (model.infected.length === 0)
    throw new InputError(
      msg('claim.noInfected', 'The model does not say which compartments are infected.'),
      'not-applicable',
    );
  const isUndecidable = (point: ParameterPoint) =>
    base.period === null ? dependsOnTimeAt(model, point.values) : point.period === null;
  if (isUndecidable(base))
    throw new InputError(
      msg(
        'claim.ratesDependOnTime',
        'The rates depend on time, so neither a reproduction number nor a run of any length settles it.',
      ),
      'not-applicable',
    );
  const watched = names.length > 0 ? indicesOf(model, names) : infectedIndices(model);
  const isMet = (point: ParameterPoint) => evaluate(condition, point.whenDiseaseFree()) !== 0;
  const meets: Test = (point) => (isUndecidable(point) ? null : attempt(() => isMet(point)));
  const search = (point: ParameterPoint, among: readonly number[]) =>
    base.period === null || point.period === null
      ? findPersistence(point, among, meets)
      : findPeriodicPersistence(point, point.period, among, meets);
  let isInDoubt = false;
  const isMetHere = isMet(base);
  let [sets, runs] = [0, 0];
  const method = () => numerical(describeSearch(runs, sets, Math.max(...spreadsFor(base))));
  for (const point of pointsMeeting(space, condition, meets)) {
    const result = attempt(() => search(point, watched));
    if (!result?.runs) continue;
    sets++;
    runs += result.runs;
    if (!result.found) {
      isInDoubt ||= base.period !== null && names.length === 0 && (point.numbers('Reff').overall ?? 0) > 1;
      continue;
    }
    const persistsAt = (other: ParameterPoint) => (meets(other) && attempt(() => search(other, watched).found)) || null;
    const simplest = space.simplest(point, (other) => persistsAt(other) !== null);
    // Where the condition names a population, the example is best shown in that one.
    const named = indicesOf(
      model,
      numbersIn(condition).flatMap(({ of }) => of ?? []),
    ).filter((i) => watched.includes(i));
    const shown = named.length > 0 ? attempt(() => search(simplest, named).found) : null;
    return {
      ...describePersistence(simplest, shown ?? persistsAt(simplest) ?? result.found, condition, until),
      method: method(),
    };
  }
  if (sets === 0)
    throw new InputError(
      msg('claim.conditionNeverMet', 'No values were found that meet the condition.'),
      'not-applicable',
    );
  // A solver can lose an infection in a deep trough between seasons.
  if (isInDoubt)
    throw new InputError(
      msg(
        'claim.persistenceInDoubt',
        'The condition lets R_eff be above 1, where a little infection grows, yet no run showed it lasting.',
      ),
      'not-applicable',
    );
  const why = sentences([
    msg(
      'claim.diedOut',
      'The infection, or its share of a growing population, died out in every run that met the condition. A search can find a counter-example, but is no proof.',
    ),
    !isMetHere && msg('claim.conditionNotMetHere', 'These values do not meet it, so the claim says nothing of them.'),
  ]);
  return { verdict: 'holds', rows: [], why, method: method() };
}

const describeSearch = (runs: number, sets: number, spread: number): Message =>
  sentences([
    sets === 1
      ? msg(
          'claim.longRunsAtOneSet',
          {
            one: '{count} long run, from light and heavy infection and from every endemic equilibrium found, at 1 set of values that meets the condition.',
            other:
              '{count} long runs, from light and heavy infection and from every endemic equilibrium found, at 1 set of values that meets the condition.',
          },
          { count: runs },
        )
      : msg(
          'claim.longRuns',
          '{runs} long runs, from light and heavy infection and from every endemic equilibrium found, at {sets} sets of values that meet the condition, most only just.',
          { runs, sets },
        ),
    msg('claim.drawnWithin', 'Each parameter was drawn up to {spread} times larger or smaller, within its range.', {
      spread,
    }),
  ]);
