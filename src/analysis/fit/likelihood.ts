import { msg } from '../../model/message';
import { maximise } from '../../solver/search';

export const LIKELIHOODS = {
  'negative-binomial': msg('noise.negativeBinomial', 'Negative binomial'),
  poisson: msg('noise.poisson', 'Poisson'),
  'least-squares': msg('noise.leastSquares', 'Least squares'),
} as const;
export type Likelihood = keyof typeof LIKELIHOODS;

/** The noise about a set of expected counts, with its own parameter (if it has one) at its best. */
export interface Noise {
  negativeLogLikelihood: number;
  variance(mean: number): number;
  /** The negative binomial's k, or the standard deviation in least squares. */
  spread: number | null;
}

/** Keeps the logarithm finite where the model expects nothing. */
const LEAST_MEAN = 1e-10;

/** Stirling's series, after stepping up to where it is good to 1e-12. */
export function logGamma(x: number): number {
  let [z, product] = [x, 1];
  for (; z < 10; z++) product *= z;
  return (
    (z - 0.5) * Math.log(z) -
    z +
    0.5 * Math.log(2 * Math.PI) +
    (1 / 12 - (1 / 360 - (1 / 1260 - 1 / (1680 * z * z)) / (z * z)) / (z * z)) / z -
    Math.log(product)
  );
}

export function fitNoise(likelihood: Likelihood, counts: readonly number[], expected: readonly number[]): Noise {
  const total = (term: (count: number, mean: number) => number) =>
    counts.reduce((sum, count, i) => sum + term(count, expected[i]), 0);
  if (likelihood === 'least-squares') {
    const variance = Math.max(total((count, mean) => (count - mean) ** 2) / counts.length, 1e-300);
    return {
      negativeLogLikelihood: (counts.length / 2) * (1 + Math.log(2 * Math.PI * variance)),
      variance: () => variance,
      spread: Math.sqrt(variance),
    };
  }
  const floored = (mean: number) => Math.max(mean, LEAST_MEAN);
  const factorials = total((count) => logGamma(count + 1));
  if (likelihood === 'poisson')
    return {
      negativeLogLikelihood: factorials + total((count, mean) => floored(mean) - count * Math.log(floored(mean))),
      variance: floored,
      spread: null,
    };
  const logLikelihood = (k: number) =>
    total(
      (count, mean) => logGamma(count + k) - k * Math.log1p(floored(mean) / k) - count * Math.log1p(k / floored(mean)),
    ) -
    counts.length * logGamma(k) -
    factorials;
  const k = Math.exp(maximise((logK) => logLikelihood(Math.exp(logK)), -4, 13, 22));
  return {
    negativeLogLikelihood: -logLikelihood(k),
    variance: (mean) => floored(mean) + floored(mean) ** 2 / k,
    spread: k,
  };
}

/** The share of the Poisson deviance about the mean that the expected counts explain. */
export function devianceExplained(counts: readonly number[], expected: readonly number[]): number {
  const deviance = (meanAt: (i: number) => number) =>
    counts.reduce(
      (sum, count, i) =>
        sum + (count > 0 ? count * Math.log(count / Math.max(meanAt(i), LEAST_MEAN)) : 0) - count + meanAt(i),
      0,
    );
  const mean = counts.reduce((a, b) => a + b, 0) / counts.length;
  return 1 - deviance((i) => expected[i]) / deviance(() => mean);
}
