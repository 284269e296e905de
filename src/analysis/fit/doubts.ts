import { type Message, type MessageValue, msg } from '../../model/message';
import { withSeasons } from '../../model/seasons';
import { unitName } from '../../model/timeUnit';
import { startsLate } from './choices';
import { devianceExplained } from './likelihood';
import { observable } from './observations';
import type { Problem } from './problem';
import type { Profiler } from './profile';
import type { Estimate, FittedNumbers, Warning } from './result';

const TANGLED = 0.97;

/** Unlike the style `quote`, it cuts nothing short. */
export const quotedWhole = (name: MessageValue): Message => msg('fit.quoted', '“{name}”', { name });

const warnings = (...texts: (Message | false)[]): Warning[] => texts.flatMap((text) => (text ? [{ text }] : []));

function mayBeCumulative(column: 'counts' | 'deaths'): Warning {
  const text = msg(
    'fit.neverFalls',
    '{column} never falls, so it may be cumulative, but it was fitted as the new counts of each interval.',
    {
      column:
        column === 'counts'
          ? msg('fit.countsColumn', 'The column of counts')
          : msg('fit.deathsColumn', 'The column of deaths'),
    },
  );
  return { text, remedy: 'cumulative', column };
}

export function doubtsAboutSeries(problem: Problem): Warning[] {
  const { series, streams, placement } = problem;
  const { run, observed } = problem.request;
  const { times, kind, unit } = series;
  const [first, last] = [times[0], times[times.length - 1]];
  const isRate = (matched: string) => observable(withSeasons(run), matched).isRate;
  const doubts = streams.flatMap(({ counts, observed }, s) => {
    const { since } = (s > 0 && series.deaths) || series;
    const neverFalls = counts.every((count, i) => i === 0 || count >= counts[i - 1]);
    return !since && isRate(observed) && counts.length >= 6 && neverFalls && counts[counts.length - 1] > counts[0]
      ? [mayBeCumulative(s === 0 ? 'counts' : 'deaths')]
      : [];
  });
  if (first === 1 && placement.zero === 0 && startsLate(problem) && isRate(observed))
    doubts.push({
      text: msg(
        'fit.numberedFromOne',
        'The rows are numbered from 1, and the first was taken to begin one step after the model’s start.',
      ),
      remedy: 'originAtOne',
    });
  if (kind === 'number' && unit === null && first >= 1800 && last <= 2200)
    doubts.push({
      text: msg(
        'fit.likeYears',
        'The times, {first, plain} to {last, plain}, look like calendar years, but were taken as {unit} since the model’s start. If they are years, head their column “year”, or give dates.',
        {
          first: +first.toFixed(2),
          last: +last.toFixed(2),
          unit: run.unit ? unitName(run.unit, 2) : msg('fit.time', 'time'),
        },
      ),
    });
  return doubts;
}

export function doubtsAboutEstimates(estimates: Estimate[], { covariance }: Profiler): Warning[] {
  const n = estimates.length;
  const correlation = (i: number, j: number) =>
    covariance[i * n + j] / Math.sqrt(covariance[i * n + i] * covariance[j * n + j]);
  const tangled = estimates.filter((_, i) =>
    estimates.some((_, j) => j !== i && Math.abs(correlation(i, j)) > TANGLED),
  );
  const open = (ends: string) => estimates.filter(({ undetermined }) => String(undetermined) === ends);
  const naming = (list: Estimate[], say: (values: { names: Message[] }) => Message) =>
    list.length > 0 && say({ names: list.map(({ label }) => quotedWhole(label)) });
  return warnings(
    naming(tangled, (values) =>
      msg(
        'fit.tangled',
        'The data can hardly tell {names} apart: a change in one is made up by another. Hold one of them fixed for narrower intervals.',
        values,
      ),
    ),
    naming(open('low,high'), (values) =>
      msg('fit.undetermined', 'The data does not determine {names}: only the bounds end the interval.', values),
    ),
    naming(open('low'), (values) =>
      msg('fit.noLower', 'The data sets no lower limit on {names}: only a bound does.', values),
    ),
    naming(open('high'), (values) =>
      msg('fit.noUpper', 'The data sets no upper limit on {names}: only a bound does.', values),
    ),
    naming(
      estimates.filter(({ atBound }) => atBound),
      (values) => msg('fit.atBound', '{names} stopped at a bound, where an interval is only a rough guide.', values),
    ),
  );
}

export function doubtsAboutNoise({ problem, best }: Profiler, stream: number, allResiduals: number[]): Warning[] {
  const { likelihood } = problem.request;
  const { counts, rows } = problem.streams[stream];
  const what = stream === 0 ? msg('fit.counts', 'counts') : msg('fit.deaths', 'deaths');
  const residuals = allResiduals.filter(Number.isFinite);
  const squares = residuals.reduce((sum, value) => sum + value ** 2, 0);
  const runs = residuals.reduce((sum, value, i) => sum + value * (residuals[i - 1] ?? 0), 0) / squares;
  const dispersion = squares / residuals.length;
  const expected = rows.map((row) => best.curves[stream][row]);
  const mean = counts.reduce((a, b) => a + b, 0) / counts.length;
  const misses = (at: (i: number) => number) => counts.reduce((sum, count, i) => sum + (count - at(i)) ** 2, 0);
  const isPoor =
    likelihood === 'least-squares'
      ? misses((i) => expected[i]) > misses(() => mean)
      : devianceExplained(counts, expected) < 0;
  const reached = expected.reduce((a, b) => a + b, 0) / (mean * counts.length);
  const isAllReported = problem.valuesAt(best.point)[problem.streams[stream].share] > 0.999;
  return warnings(
    isAllReported &&
      reached >= 0 &&
      reached < 0.5 &&
      msg(
        'fit.fallsShort',
        'Even with all reported, the model gives only {percent, 2}% of the {what}. Its population may be too small for these data, or a density.',
        { percent: 100 * reached, what },
      ),
    isPoor &&
      msg(
        'fit.poor',
        'This is a poor fit: it matches the {what} worse than a flat line at their average. Do not rely on its values.',
        { what },
      ),
    likelihood === 'poisson' &&
      dispersion > 1.5 + 3 / Math.sqrt(residuals.length) &&
      msg(
        'fit.overdispersed',
        'The {what} vary {dispersion, 2} times as much as Poisson noise, so the intervals are too narrow. Use the negative binomial.',
        { what, dispersion },
      ),
    runs > Math.max(0.3, 3 / Math.sqrt(residuals.length)) &&
      (stream === 0
        ? msg(
            'fit.runs',
            'The residuals come in runs, so the model misses some pattern and the intervals are too narrow.',
          )
        : msg(
            'fit.runsOfDeaths',
            'The residuals of deaths come in runs, so the model misses some pattern and the intervals are too narrow.',
          )),
  );
}

export function doubtsAboutNumbers({ populations }: FittedNumbers): Warning[] {
  const names = populations
    .filter(({ R0, Reff }) => R0?.isAssumed && Reff?.isAssumed)
    .map(({ name }) => quotedWhole(name));
  return warnings(
    names.length > 0 &&
      msg(
        'fit.assumed',
        'No fitted value moves the reproduction numbers of {names}: they are assumed, not estimated.',
        { names },
      ),
  );
}
