import { type Message, msg } from '../../model/message';
import { infectedIndices, type Model } from '../../model/model';
import { startValues, type Values } from '../../model/values';
import { eigenvalues } from '../../solver/eigenvalues';
import { submatrix } from '../../solver/linear';
import { bisect, maximise } from '../../solver/search';
import { nextGeneration } from '../reproduction/nextGeneration';
import { numbersAt, populationsOf } from '../reproduction/numbers';
import { summaryOf } from './bifurcationSummary';
import { type BranchPoint, EndemicBranch, type Heading } from './endemicBranch';
import { type Stability, stabilityOf } from './equilibria';
import { steadySetting, totalOf } from './steadySetting';
import { scaleByFlows, scaleByParameters, type TransmissionScale } from './transmissionScale';

/** What happens at R_eff = 1, reached by scaling transmission. */
export interface Bifurcation {
  direction: 'forward' | 'backward' | null;
  /** The finding in a sentence or two, or why there is none. */
  summary: Message;
  /** The parameters that were scaled, with their values at the threshold. Empty if it was the new infections. */
  scaled: Values;
  /** The least R_eff with an endemic state, if that is below 1. */
  lowerThreshold: number | null;
  /** The endemic states, from the threshold on. `stability` is null in a model too large to judge each. */
  branch: { number: number; infected: number; stability: Stability | null }[];
}

const WIDEST_SCALING = 1e15;
const HIGHEST_NUMBER = 2;
const MOST_POINTS = 250;
const MOST_JUDGED = 40;
/** A change of the factor that rounding cannot have made. */
const CLEAR = 1e-8;

const none = (summary: Message): Bifurcation => ({
  direction: null,
  summary,
  scaled: {},
  lowerThreshold: null,
  branch: [],
});

const numberUnder = ({ model, valuesAt }: TransmissionScale, factor: number): number =>
  numbersAt(model, valuesAt(factor)).overall ?? Number.NaN;

function thresholdOf(scale: TransmissionScale): number | null {
  const isBelow = (logFactor: number) => numberUnder(scale, Math.exp(logFactor)) < 1;
  const step = isBelow(0) ? 2 : -2;
  for (let from = 0; Math.abs(from) < Math.log(WIDEST_SCALING); from += step) {
    if (isBelow(from) === isBelow(from + step)) continue;
    const factor = Math.exp(bisect(isBelow, Math.min(from, from + step), Math.max(from, from + step)));
    return Math.abs(numberUnder(scale, factor) - 1) < 1e-6 ? factor : null;
  }
  return null;
}

/** Steps are short where the factor changes fast, and long while it has hardly left the threshold. */
function follow(branch: EndemicBranch, first: BranchPoint, isPast: (point: BranchPoint) => boolean): BranchPoint[] {
  const points = [first];
  let heading: Heading = [1, 0];
  let step = 1;
  for (let tries = 0; tries < 3 * MOST_POINTS && points.length < MOST_POINTS && step > 1e-5; tries++) {
    const last = points[points.length - 1];
    const [level, factor] = [last.level * Math.exp(step * heading[0]), last.factor * Math.exp(step * heading[1])];
    const next = branch.at(level, last, factor, heading);
    const moved: Heading = next ? [Math.log(next.level / last.level), Math.log(next.factor / last.factor)] : [0, 1];
    const change = Math.abs(moved[1]);
    if (!next || change > 0.06 || !(Math.hypot(...moved) < 1.2 * step)) {
      step /= 2;
      continue;
    }
    heading = [moved[0] / Math.hypot(...moved), moved[1] / Math.hypot(...moved)];
    points.push(next);
    if (isPast(next)) break;
    const hasLeft = Math.abs(next.factor / first.factor - 1) > 0.003;
    step = Math.min(hasLeft ? 0.15 : 1, change < 0.02 ? 1.5 * step : step);
  }
  return points;
}

function withFold(branch: EndemicBranch, points: BranchPoint[]): BranchPoint[] {
  const lowest = points.reduce((best, { factor }, i) => (factor < points[best].factor ? i : best), 0);
  if (lowest === 0 || lowest === points.length - 1) return points;
  const near = points[lowest];
  const depth = (level: number) => -(branch.at(level, near)?.factor ?? Number.POSITIVE_INFINITY);
  const fold = branch.at(maximise(depth, points[lowest - 1].level, points[lowest + 1].level), near);
  return fold && fold.factor < near.factor ? points.map((point) => (point === near ? fold : point)) : points;
}

export function bifurcationOf(written: Model, values: Values): Bifurcation {
  const { problem } = numbersAt(written, values);
  if (problem) return none(msg('bifurcation.noNumber', 'There is no R_eff, since {problem}', { problem }));
  const byParameters = scaleByParameters(written, values);
  const scale = byParameters && thresholdOf(byParameters) !== null ? byParameters : scaleByFlows(written, values);
  const critical = thresholdOf(scale);
  if (critical === null)
    return none(msg('bifurcation.unreached', 'No scaling of transmission takes R_eff to 1 from these values.'));

  const { model, valuesAt } = scale;
  const { each } = numbersAt(model, valuesAt(critical));
  const leading = each.indexOf(Math.max(...(each as number[])));
  const { members, reaches } = nextGeneration(model).populations[leading];
  const infected = infectedIndices(model);
  const { system, constantsFor, healthy, laws, typical, kept } = steadySetting(model, valuesAt(critical));
  const counted = members.map((member) => infected[member]);
  const branch = new EndemicBranch({
    system,
    constantsAt: (factor) => constantsFor(startValues(model, valuesAt(factor))),
    diseaseFree: healthy.state,
    laws,
    counted,
    reached: reaches.map((member) => infected[member]),
    uninfected: model.compartments.flatMap((_, i) => (infected.includes(i) ? [] : i)),
  });
  const size = Math.min(...counted.map((i) => typical[i]));
  const first = [1e-9, 1e-7, 1e-11, 1e-5]
    .map((share) => branch.departure(critical, share * size))
    .find((point) => point && Math.abs(point.factor / critical - 1) < 1e-3);
  const isPast = ({ factor, level }: BranchPoint) =>
    level > 1e9 * size ||
    factor < 1e-4 * critical ||
    (factor > critical && numberUnder(scale, factor) > HIGHEST_NUMBER);
  const points = first ? withFold(branch, follow(branch, first, isPast)) : [];
  const moved = points.find(({ factor }) => Math.abs(factor / points[0].factor - 1) > CLEAR);
  if (!moved)
    return none(
      msg(
        'bifurcation.noBranch',
        'No endemic state branches off at R_eff = 1, as when the susceptible are never renewed or the population never settles.',
      ),
    );

  const hosts = written.hosts.flatMap(({ compartments }) => compartments);
  const inHosts = counted.filter((i) => hosts.includes(model.compartments[i].name));
  const described = points.map((point) => {
    const spectrum = () => eigenvalues(submatrix(branch.jacobianAt(point), system.size, kept), kept.length);
    return {
      number: numberUnder(scale, point.factor),
      infected: inHosts.length > 0 ? totalOf(inHosts, point.state) : point.level,
      stability: kept.length <= MOST_JUDGED ? stabilityOf(spectrum(), laws.length) : null,
    };
  });
  const least = Math.min(...described.map(({ number }) => number));
  const isBackward = moved.factor < points[0].factor;
  const result = {
    direction: isBackward ? ('backward' as const) : ('forward' as const),
    scaled: Object.fromEntries(scale.parameters.map((name) => [name, valuesAt(critical)[name]])),
    // A branch that is still falling where it ends has shown no least number.
    lowerThreshold: (isBackward || least < 1 - 1e-6) && described[described.length - 1].number > least ? least : null,
    branch: described,
  };
  const population = each.length > 1 ? populationsOf(written)[leading].name.toLowerCase() : null;
  return { ...result, summary: summaryOf(result, population) };
}
