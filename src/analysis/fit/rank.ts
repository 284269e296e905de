import { InputError } from '../../model/errors';
import { type Message, msg } from '../../model/message';
import type { FitRequest } from './problem';
import type { Fit } from './result';

export interface Entrant {
  name: string;
  request: Pick<FitRequest, 'series' | 'likelihood' | 'from' | 'to' | 'fitsDeaths'>;
  fit: Pick<Fit, 'aic' | 'logLikelihood' | 'devianceExplained'> & { estimates: readonly unknown[] };
}

export interface Ranked {
  name: string;
  aic: number;
  /** Above the best. Under about 2, the counts do not choose between the two. */
  deltaAic: number;
  /** Akaike's weight: the shares add up to 1. */
  weight: number;
  /** How many values were fitted, without the noise's own. */
  fitted: number;
  logLikelihood: number;
  devianceExplained: number;
}

/** Equal for two fits exactly when their AICs can be compared. */
export function comparisonKey({ series, likelihood, from, to, fitsDeaths }: Entrant['request']): string {
  const rows = series.times.flatMap((t, i) =>
    t >= (from ?? t) && t <= (to ?? t)
      ? [[t, series.values[i], (fitsDeaths ? series.deaths?.values[i] : null) ?? null]]
      : [],
  );
  return JSON.stringify([likelihood, rows]);
}

/** Best first. */
export function rankFits(entrants: readonly Entrant[]): Ranked[] {
  const keys = entrants.map(({ request }) => comparisonKey(request));
  const odd = entrants.find((_, i) => keys[i] !== keys[0]);
  if (odd)
    throw new InputError(
      msg(
        'fit.notComparable',
        '{names} were fitted to different counts or with different likelihoods, so their AICs cannot be compared.',
        { names: [odd.name, entrants[0].name] },
      ),
      'invalid-data',
    );
  const least = Math.min(...entrants.map(({ fit }) => fit.aic));
  const support = (aic: number) => Math.exp((least - aic) / 2);
  const total = entrants.reduce((sum, { fit }) => sum + support(fit.aic), 0);
  return entrants
    .map(({ name, fit: { aic, logLikelihood, devianceExplained, estimates } }) => ({
      name,
      aic,
      deltaAic: aic - least,
      weight: support(aic) / total,
      fitted: estimates.length,
      logLikelihood,
      devianceExplained,
    }))
    .sort((a, b) => a.aic - b.aic);
}

/** Below this difference in AIC, counts do not choose between two models. */
const CLOSE = 2;
const CLEAR = 10;

export function verdictOf(rows: readonly Ranked[]): Message {
  const [best, next] = rows;
  if (!best) return msg('rank.none', 'No model could be fitted to these counts.');
  if (!next)
    return msg('rank.one', 'Only {name} was fitted, so there is nothing to rank it against.', { name: best.name });
  if (rows.every(({ devianceExplained }) => devianceExplained <= 0))
    return msg(
      'rank.allPoor',
      'None of these models matches the counts better than a flat line, so their order means little.',
    );
  const names = rows.filter(({ deltaAic }) => deltaAic < CLOSE).map(({ name }) => name);
  if (names.length > 1)
    return msg('rank.close', 'These counts do not choose between {names}: their AICs are within {margin}.', {
      names,
      margin: CLOSE,
    });
  const values = { count: rows.length, best: best.name, next: next.name, lead: Math.round(10 * next.deltaAic) / 10 };
  return next.deltaAic < CLEAR
    ? msg(
        'rank.ahead',
        'Of these {count}, {best} matches the counts best, though not decisively: its AIC is {lead} below that of {next}.',
        values,
      )
    : msg(
        'rank.clear',
        'Of these {count}, {best} matches the counts best, by a clear margin: its AIC is {lead} below that of {next}.',
        values,
      );
}
