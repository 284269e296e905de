import { DAYS_A_YEAR } from '../../model/calendar';
import { InputError } from '../../model/errors';
import { msg } from '../../model/message';
import { MEASURES, type Range } from '../../model/model';
import type { Run } from '../../model/scenario';
import { seasonAspect, withSeasons } from '../../model/seasons';
import { startValues, type Values } from '../../model/values';
import { solve } from '../simulation/trajectory';
import { fitNoise, type Likelihood, type Noise } from './likelihood';
import { expectedIn, type Observations, observable, type Placement, place, within } from './observations';

/** Fitted like a parameter. The space keeps it apart from every name that a model can have. */
export const REPORTING = 'reporting fraction';
export const DEATH_REPORTING = 'death reporting fraction';
export const MOST_FITTED = 12;
const MOST_FIT_ROWS = 20_000;

export interface Free {
  name: string;
  range: Range;
}

export interface FitSetup {
  observed: string;
  likelihood: Likelihood;
  reporting: number;
  free: Free[];
  /** The first and last of the series' times to fit, both included. Left out or null, there is no limit. */
  from?: number | null;
  to?: number | null;
  /** Fits the series' deaths with its counts. */
  fitsDeaths?: boolean;
  /** The share of deaths that is reported. Left out or null, it is fitted, without being listed in `free`. */
  deathReporting?: number | null;
  /** The date of t = 0, for dated counts. Left out or null, it is chosen and stated. */
  origin?: number | null;
}

export interface FitRequest extends FitSetup {
  run: Run;
  series: Observations;
}

export const SHARE_RANGE: Range = { min: 1e-6, max: 1, log: true };
export const isShare = (name: string): boolean => name === REPORTING || name === DEATH_REPORTING;

/** The fitted values that belong to the model, without the shares reported. */
export const modelValues = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).filter(([name]) => !isShare(name)));

const FIT_RTOL = 1e-7;
const DIFFERENCE = 1e-4;
const RUNS_REMEMBERED = 16;

/** One series that is fitted: the counts, or the deaths. */
export interface Stream {
  observed: string;
  share: typeof REPORTING | typeof DEATH_REPORTING;
  values: Observations['values'];
  intervals: Placement['intervals'];
  /** The rows that have a count, and those counts. */
  rows: number[];
  counts: number[];
}

export interface Evaluated {
  point: number[];
  /** By stream, for every row in the range, the missing ones too. */
  curves: Float64Array[];
  noises: Noise[];
  negativeLogLikelihood: number;
}

function tooFew(share: Stream['share'], count: number, fitted: number) {
  const parameters = msg(
    'fit.parameters',
    { one: '{count} parameter', other: '{count} parameters' },
    { count: fitted },
  );
  return share === REPORTING
    ? msg(
        'fit.tooFew',
        {
          one: '{count} value is too few to fit {parameters}.',
          other: '{count} values are too few to fit {parameters}.',
        },
        { count, parameters },
      )
    : msg(
        'fit.tooFewDeaths',
        {
          one: '{count} value of deaths is too few to fit {parameters}.',
          other: '{count} values of deaths are too few to fit {parameters}.',
        },
        { count, parameters },
      );
}

/** A fit in coordinates that run from 0 to 1 between each parameter's bounds. */
export class Problem {
  readonly free: Free[];
  /** The rows in the range. */
  readonly series: Observations;
  readonly streams: Stream[];
  readonly placement: Placement;
  private readonly remembered = new Map<string, Float64Array[]>();

  constructor(readonly request: FitRequest) {
    const { likelihood, run, observed, fitsDeaths, deathReporting = null } = request;
    const series = within({ ...request.series, deaths: fitsDeaths ? request.series.deaths : undefined }, request);
    const { deaths } = series;
    const asked = request.free.filter(({ name }) => deaths || name !== DEATH_REPORTING);
    const addsShare = deaths && deathReporting === null && !asked.some(({ name }) => name === DEATH_REPORTING);
    const free = addsShare ? [...asked, { name: DEATH_REPORTING, range: SHARE_RANGE }] : asked;
    observable(withSeasons(run), observed);
    if (fitsDeaths && !deaths)
      throw new InputError(
        msg('fit.noDeathsRead', 'Deaths are to be fitted, but no column of deaths was read.'),
        'invalid-data',
      );
    if (deaths && run.model.measures.deaths === null)
      throw new InputError(
        msg(
          'fit.noDeathRate',
          'The model has no deaths from the disease to fit. State their rate on a “deaths:” line.',
        ),
        'not-applicable',
      );
    if (deaths && observed === MEASURES.deaths)
      throw new InputError(
        msg('fit.deathsTwice', 'Both series would be matched to deaths. Match the counts to something else.'),
      );
    if (free.length === 0 || free.length > MOST_FITTED)
      throw new InputError(msg('fit.howMany', 'Choose from 1 to {most} parameters to fit.', { most: MOST_FITTED }));
    if (series.times.length === 0)
      throw new InputError(msg('fit.noRows', 'No row lies in the range to be fitted.'), 'invalid-data');
    if (series.times.length > MOST_FIT_ROWS)
      throw new InputError(
        msg('fit.tooManyRows', 'A fit takes at most {most, plain} rows. Sum the data by week, or filter it.', {
          most: MOST_FIT_ROWS,
        }),
        'invalid-data',
      );
    const empty = free.find(({ range }) => !(range.min < range.max));
    if (empty)
      throw new InputError(
        msg('fit.emptyBounds', 'The lower bound of {name} must be below its upper bound.', { name: empty.name }),
      );
    this.free = free;
    this.series = series;
    this.placement = place(series, run, request.origin);
    const stream = (
      matched: string,
      share: Stream['share'],
      values: Observations['values'],
      intervals: Stream['intervals'] = [],
    ): Stream => {
      const rows = values.flatMap((value, i) => (value === null ? [] : [i]));
      const counts = rows.map((i) => values[i] as number);
      if (counts.length <= free.length + 1)
        throw new InputError(tooFew(share, counts.length, free.length), 'invalid-data');
      if (likelihood !== 'least-squares' && counts.some((count) => count < 0))
        throw new InputError(
          msg('fit.negative', 'The data has negative values, which cannot be counts. Use least squares.'),
          'invalid-data',
        );
      return { observed: matched, share, values, intervals, rows, counts };
    };
    this.streams = [
      stream(observed, REPORTING, series.values, this.placement.intervals),
      ...(deaths ? [stream(MEASURES.deaths, DEATH_REPORTING, deaths.values, this.placement.deathIntervals)] : []),
    ];
  }

  /** A peak day that may lie anywhere in the year has no bounds: it wraps round. */
  wraps(index: number): boolean {
    const { name, range } = this.free[index];
    return seasonAspect(name) === 'peak' && range.max - range.min >= DAYS_A_YEAR;
  }

  confine(point: readonly number[]): number[] {
    return point.map((x, i) => (this.wraps(i) ? x - Math.floor(x) : Math.min(1, Math.max(0, x))));
  }

  valuesAt(point: readonly number[]): Values {
    return Object.fromEntries(
      this.free.map(({ name, range: { min, max, log } }, i) => [
        name,
        log ? min * (max / min) ** point[i] : min + point[i] * (max - min),
      ]),
    );
  }

  coordinateOf(index: number, value: number): number {
    const { min, max, log } = this.free[index].range;
    return log ? Math.log(Math.max(value, min) / min) / Math.log(max / min) : (value - min) / (max - min);
  }

  private heldShares(): Values {
    return { [REPORTING]: this.request.reporting, [DEATH_REPORTING]: this.request.deathReporting ?? 1 };
  }

  /** Where the sliders are now. */
  currentPoint(): number[] {
    const { run } = this.request;
    const current = startValues(withSeasons(run), { ...run.values, ...this.heldShares() });
    return this.confine(this.free.map(({ name }, i) => this.coordinateOf(i, current(name))));
  }

  runAt(point: readonly number[]): Run {
    const { run } = this.request;
    return { ...run, values: { ...run.values, ...modelValues(this.valuesAt(point)) } };
  }

  curves(point: readonly number[]): Float64Array[] {
    const values = { ...this.heldShares(), ...this.valuesAt(point) };
    const key = JSON.stringify(modelValues(values));
    let whole = this.remembered.get(key);
    if (!whole) {
      const trajectory = solve({ ...this.runAt(point), rtol: FIT_RTOL, until: this.placement.until });
      whole = this.streams.map(({ observed, intervals }) => expectedIn(trajectory, observed, intervals));
      if (this.remembered.size >= RUNS_REMEMBERED) this.remembered.delete([...this.remembered.keys()][0]);
      this.remembered.set(key, whole);
    }
    return whole.map((curve, s) => {
      const share = values[this.streams[s].share];
      return curve.map((value) => share * value);
    });
  }

  evaluate(point: number[]): Evaluated {
    const curves = this.curves(point);
    const noises = this.streams.map(({ counts, rows }, s) =>
      fitNoise(
        this.request.likelihood,
        counts,
        rows.map((i) => curves[s][i]),
      ),
    );
    const total = noises.reduce((sum, noise) => sum + noise.negativeLogLikelihood, 0);
    return { point, curves, noises, negativeLogLikelihood: Number.isNaN(total) ? Number.POSITIVE_INFINITY : total };
  }

  /** Fisher's information matrix, the score, and the slopes by parameter, stream and row. A held parameter has none. */
  information({ point, curves, noises }: Evaluated, held = -1) {
    const slopes = point.map((x, i) => {
      const step = x > 0.5 ? -DIFFERENCE : DIFFERENCE;
      const moved = i === held ? curves : this.curves(point.with(i, x + step));
      return moved.map((curve, s) => curve.map((mean, k) => (mean - curves[s][k]) / step));
    });
    const n = point.length;
    const matrix = new Float64Array(n * n);
    const score = point.map(() => 0);
    this.streams.forEach(({ rows, counts }, s) => {
      rows.forEach((row, k) => {
        const weight = 1 / noises[s].variance(curves[s][row]);
        for (let i = 0; i < n; i++) {
          const weighted = weight * slopes[i][s][row];
          score[i] += weighted * (counts[k] - curves[s][row]);
          for (let j = 0; j < n; j++) matrix[i * n + j] += weighted * slopes[j][s][row];
        }
      });
    });
    return { matrix, score, slopes };
  }
}
