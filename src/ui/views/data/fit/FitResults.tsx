import { LIKELIHOODS } from '../../../../analysis/fit/likelihood';
import type { Interval } from '../../../../analysis/fit/result';
import type { FitResult } from '../../../../formats/keptFit';
import { formatMessage, t } from '../../../../model/message';
import { formatNumber, formatPercent, formatReproduction } from '../../../../model/numbers';
import type { KeptFit } from '../../../../store/data';
import { Callout } from '../../../controls/Callout';
import { Notation } from '../../../controls/Notation';
import { Prose } from '../../../controls/Prose';
import { Table } from '../../../controls/Table';
import { Stat } from '../../../results/Headline';
import { withoutReleasedFlag } from './remedies';

export const explained = (share: number) =>
  !Number.isFinite(share) ? 'none' : share < 0 ? 'under 0%' : formatPercent(share, 3);

/** An end that only a bound sets is never shown as though the counts had set it. */
export function intervalInWords(
  { low, high, undetermined = [], isAssumed }: Interval,
  format: (value: number) => string,
): string {
  if (isAssumed) return 'assumed, not estimated';
  const hasLow = Number.isFinite(low) && !undetermined.includes('low');
  const hasHigh = Number.isFinite(high) && !undetermined.includes('high');
  if (hasLow && hasHigh) return t('interval.both', '{low} to {high}', { low: format(low), high: format(high) });
  if (hasLow) return t('interval.atLeast', 'at least {low}; no upper limit found', { low: format(low) });
  return hasHigh
    ? t('interval.atMost', 'at most {high}; no lower limit found', { high: format(high) })
    : 'not determined by these counts';
}

function rowOf(label: string, interval: Interval, format: (value: number) => string, key = label) {
  return {
    key,
    cells: [
      <Notation key="label">{label}</Notation>,
      Number.isFinite(interval.value) ? format(interval.value) : 'none',
      intervalInWords(interval, format),
    ],
  };
}

export function Estimates({ summary: { estimates, reproduction, warnings } }: FitResult) {
  const populations = reproduction?.populations ?? [];
  const numbers = populations.flatMap(({ name, R0, Reff }) =>
    (
      [
        ['R₀', R0],
        ['R_eff', Reff],
      ] as const
    ).flatMap(([symbol, interval]) =>
      interval ? [rowOf(populations.length > 1 ? `${symbol}: ${name}` : symbol, interval, formatReproduction)] : [],
    ),
  );
  return (
    <section className="card estimates" aria-label="The fit">
      {warnings.length > 0 && (
        <Callout tone="warning">
          <ul className="message-list">
            {warnings.map((warning) => (
              <li key={warning}>
                <Prose>{withoutReleasedFlag(warning)}</Prose>
              </li>
            ))}
          </ul>
        </Callout>
      )}
      <Table
        numeric
        label="Estimates"
        head={['Quantity', 'Estimate', '95% interval']}
        rows={[
          ...numbers,
          ...estimates.map((each) => rowOf(each.label, each, (value) => formatNumber(value), `fitted ${each.name}`)),
        ]}
      />
      <p className="note">
        {reproduction?.problem}{' '}
        {reproduction?.periodic &&
          numbers.length > 0 &&
          'The reproduction numbers are for a whole cycle of the seasons. '}
        The intervals take every value that was not fitted as exact. A close fit does not show that the model’s
        mechanism is right, and it is not a forecast.
      </p>
    </section>
  );
}

export function Quality({ summary: fit, setup: { likelihood, fitsDeaths } }: FitResult) {
  return (
    <dl className="stats">
      <Stat
        label="Explained"
        value={explained(fit.devianceExplained)}
        detail={fitsDeaths ? 'of the cases’ Poisson deviance' : 'of the Poisson deviance'}
      />
      <Stat label="AIC" value={formatNumber(fit.aic, 5)} detail="lower is better" />
      {fit.spread !== null && (
        <Stat
          label={likelihood === 'least-squares' ? 'Scatter' : 'Dispersion k'}
          value={formatNumber(fit.spread)}
          detail={likelihood === 'least-squares' ? 'standard deviation' : 'large is like Poisson'}
        />
      )}
      <Stat label="Starts that agree" value={t('fit.agreeing', '{agreeing} of {tried}', fit.starts)} />
    </dl>
  );
}

export function KeptFits({ kept }: { kept: KeptFit[] }) {
  const alike = ({ likelihood, terms }: KeptFit) =>
    kept.filter((other) => other.likelihood === likelihood && other.terms === terms).map(({ aic }) => aic);
  return (
    <section className="card">
      <h2>Kept fits to these counts</h2>
      <Table
        numeric
        label="Kept fits"
        head={['Scenario', 'Noise', 'Fitted', 'Explained', 'AIC', 'Above the best']}
        rows={kept.map((fit) => ({
          key: fit.name,
          cells: [
            fit.name,
            formatMessage(LIKELIHOODS[fit.likelihood]),
            fit.fitted,
            explained(fit.devianceExplained),
            formatNumber(fit.aic, 5),
            alike(fit).length > 1
              ? formatNumber(Math.round(10 * (fit.aic - Math.min(...alike(fit)))) / 10)
              : 'none to compare',
          ],
        }))}
      />
      <p className="note">
        Each is also a pinned scenario, for Explore and Compare. AIC is compared only for the same rows and noise.
      </p>
    </section>
  );
}
