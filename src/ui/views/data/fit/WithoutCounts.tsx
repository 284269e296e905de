import { LIKELIHOODS } from '../../../../analysis/fit/likelihood';
import type { FitSetup } from '../../../../analysis/fit/problem';
import type { Fitting } from '../../../../formats/keptFit';
import { formatNumber, listOf } from '../../../../model/numbers';
import { plainSymbol } from '../../../../model/symbols';
import { sourceName } from '../../../../scenario/scenario';
import { showDataTab } from '../../../../store/workspace';
import { Callout } from '../../../controls/Callout';
import { Notation } from '../../../controls/Notation';
import { RankingTable } from './Comparison';
import { Estimates, Quality } from './FitResults';

function settingsInWords({ observed, likelihood, fitsDeaths, from, to, free }: FitSetup): string {
  const bounds = free.map(
    ({ name, range }) =>
      `${/ |_season_/.test(name) ? name.replaceAll('_', ' ') : plainSymbol(name)} (${formatNumber(range.min)} to ${formatNumber(range.max)})`,
  );
  const part = (from ?? to ?? null) === null ? '' : ', over part of their range';
  return `The counts are matched to ${observed}${fitsDeaths ? ', together with deaths' : ''}${part}. Noise: ${LIKELIHOODS[likelihood]}. Fitted, within bounds: ${listOf(bounds) || 'nothing'}.`;
}

/** The Fit tab with no counts: whatever came in a link or file, and what is missing. */
export function WithoutCounts({ fit: { result, ranking, setup } = {} }: { fit?: Fitting }) {
  const settings = result?.setup ?? setup;
  const source = result?.scenario.source ?? setup?.source;
  return (
    <div className="page narrow">
      <Callout>
        {settings
          ? 'The counts are not here, since they are saved or shared only when “Include my counts” is ticked under Share. Without them there is no chart, and the fit cannot be run again. Open them, and these settings will be used.'
          : 'There are no counts to fit yet.'}
      </Callout>
      <div>
        <button type="button" className="primary" onClick={() => showDataTab('counts')}>
          {settings ? 'Open the counts' : 'Open counts, or try an example'}
        </button>
      </div>
      {settings && source && (
        <div className="stack tight">
          <h2>
            {result
              ? `${sourceName(source)}, fitted to ${formatNumber(result.summary.observations)} counts`
              : `Settings for a fit of ${sourceName(source)}`}
          </h2>
          <p className="note">
            <Notation>{settingsInWords(settings)}</Notation>
          </p>
        </div>
      )}
      {result && <Estimates {...result} />}
      {result && <Quality {...result} />}
      {ranking && <RankingTable ranking={ranking} />}
    </div>
  );
}
