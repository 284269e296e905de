import { InputError } from '../../model/errors';
import { msg } from '../../model/message';
import { withSeasons } from '../../model/seasons';
import { curveOf } from './band';
import { choicesOf } from './choices';
import { doubtsAboutEstimates, doubtsAboutNoise, doubtsAboutNumbers, doubtsAboutSeries } from './doubts';
import { fittedNumbers } from './fittedNumbers';
import { estimateLabel } from './labels';
import { devianceExplained } from './likelihood';
import { type Attempt, descend } from './optimise';
import { type Evaluated, type FitRequest, Problem } from './problem';
import { isAtBound, Profiler, undeterminedOf } from './profile';
import type { Estimate, Fit } from './result';

export type { Estimate, Fit } from './result';

const MOST_RESTARTS = 2;
/** In log-likelihood. */
const WORTH_A_RESTART = 0.1;

/** A profile may come upon a better fit than the search did, and then all begin again from there. */
function profiled(
  problem: Problem,
  best: Evaluated,
  onEnd: () => void,
  restarts = MOST_RESTARTS,
): { profiler: Profiler; estimates: Estimate[] } {
  const profiler = new Profiler(problem, best);
  const model = withSeasons(problem.request.run);
  const estimates: Estimate[] = [];
  for (const [i, { name }] of problem.free.entries()) {
    const [low, high] = ([-1, 1] as const).map((direction) => {
      const end = profiler.parameterEnd(i, direction);
      onEnd();
      return end;
    });
    const better = bestOf([best, ...profiler.accepted]);
    if (restarts > 0 && better.negativeLogLikelihood < best.negativeLogLikelihood - WORTH_A_RESTART)
      return profiled(problem, descend(problem, better), onEnd, restarts - 1);
    const valueAt = (x: number) => problem.valuesAt(best.point.with(i, x))[name];
    estimates.push({
      name,
      label: estimateLabel(model, name),
      value: valueAt(best.point[i]),
      low: valueAt(low.at),
      high: valueAt(high.at),
      atBound: !problem.wraps(i) && isAtBound(best.point[i]),
      undetermined: undeterminedOf(low, high),
    });
  }
  return { profiler, estimates };
}

const bestOf = <T extends Attempt>(attempts: T[]): T =>
  attempts.reduce((a, b) => (b.negativeLogLikelihood < a.negativeLogLikelihood ? b : a));

/** The best of the attempts, with profile intervals and the reasons to doubt them. Progress counts the intervals' ends. */
export function summarise(
  request: FitRequest,
  attempts: Attempt[],
  onProgress?: (done: number, of: number) => void,
): Fit {
  const problem = new Problem(request);
  const found = bestOf(attempts);
  if (!Number.isFinite(found.negativeLogLikelihood))
    throw new InputError(
      msg('fit.noStart', 'The model could not be run from any start. {why}', {
        why: found.fault ?? msg('fit.notNumbers', 'Its values are not numbers.'),
      }),
      'run-failed',
    );
  let done = 0;
  const onEnd = () => {
    done++;
    onProgress?.(done, Math.max(done + 1, 2 * problem.free.length + 4));
  };
  const { profiler, estimates } = profiled(problem, problem.evaluate(found.point), onEnd);
  const reproduction = fittedNumbers(profiler, onEnd);
  const { best } = profiler;
  const streams = problem.streams.map(({ counts, rows }, s) => ({
    devianceExplained: devianceExplained(
      counts,
      rows.map((row) => best.curves[s][row]),
    ),
    spread: best.noises[s].spread,
    ...curveOf(profiler, s),
  }));
  const agreeing = attempts.filter(
    ({ negativeLogLikelihood }) => negativeLogLikelihood < best.negativeLogLikelihood + 0.5,
  ).length;
  const isUnsettled =
    bestOf([best, ...profiler.accepted]).negativeLogLikelihood < best.negativeLogLikelihood - 0.5 || agreeing === 0;
  const noiseParameters = best.noises.filter(({ spread }) => spread !== null).length;
  return {
    estimates,
    reproduction,
    logLikelihood: -best.negativeLogLikelihood,
    aic: 2 * (estimates.length + noiseParameters + best.negativeLogLikelihood),
    observations: problem.streams.reduce((sum, { counts }) => sum + counts.length, 0),
    ...streams[0],
    deaths: streams[1],
    starts: { tried: attempts.length, agreeing: Math.max(1, agreeing) },
    choices: choicesOf(problem),
    warnings: [
      ...doubtsAboutSeries(problem),
      ...streams.flatMap(({ residuals }, s) => doubtsAboutNoise(profiler, s, residuals)),
      ...doubtsAboutEstimates(estimates, profiler),
      ...doubtsAboutNumbers(reproduction),
      ...(isUnsettled || (agreeing === 1 && attempts.length > 1)
        ? [{ text: msg('fit.oneStart', 'Only one start reached this fit, so a better one may exist.') }]
        : []),
    ],
    until: problem.placement.until,
    origin: problem.placement.origin,
  };
}
