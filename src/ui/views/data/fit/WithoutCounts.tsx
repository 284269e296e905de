import { LIKELIHOODS } from '../../../../analysis/fit/likelihood';
import { type FitSetup, isShare } from '../../../../analysis/fit/problem';
import type { Fitting } from '../../../../formats/keptFit';
import { formatMessage, type Message, msg, sentences, t } from '../../../../model/message';
import { seasonAspect } from '../../../../model/seasons';
import { plainSymbol } from '../../../../model/symbols';
import { sourceName } from '../../../../scenario/scenario';
import { showDataTab } from '../../../../store/workspace';
import { Callout } from '../../../controls/Callout';
import { Notation } from '../../../controls/Notation';
import { RankingTable } from './Comparison';
import { Estimates, Quality } from './FitResults';

function describeMatch({ observed, fitsDeaths, from, to }: FitSetup): Message {
  if ((from ?? to ?? null) === null)
    return fitsDeaths
      ? msg('fit.matchedWithDeaths', 'The counts are matched to {observed}, together with deaths.', { observed })
      : msg('fit.matched', 'The counts are matched to {observed}.', { observed });
  return fitsDeaths
    ? msg(
        'fit.partMatchedWithDeaths',
        'The counts are matched to {observed}, together with deaths, over part of their range.',
        { observed },
      )
    : msg('fit.partMatched', 'The counts are matched to {observed}, over part of their range.', { observed });
}

function describeSettings(setup: FitSetup): Message {
  const bounds = setup.free.map(({ name, range: { min, max } }) =>
    msg('fit.bounded', '{name} ({min} to {max})', {
      name: isShare(name) || seasonAspect(name) ? name.replaceAll('_', ' ') : plainSymbol(name),
      min,
      max,
    }),
  );
  return sentences([
    describeMatch(setup),
    msg('fit.noise', 'Noise: {noise}.', { noise: LIKELIHOODS[setup.likelihood] }),
    bounds.length > 0
      ? msg('fit.bounds', 'Fitted, within bounds: {bounds}.', { bounds })
      : msg('fit.nothingFitted', 'Fitted, within bounds: nothing.'),
  ]);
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
              ? t('fit.fittedTo', '{name}, fitted to {count} counts', {
                  name: sourceName(source),
                  count: result.summary.observations,
                })
              : t('fit.settingsFor', 'Settings for a fit of {name}', { name: sourceName(source) })}
          </h2>
          <p className="note">
            <Notation>{formatMessage(describeSettings(settings))}</Notation>
          </p>
        </div>
      )}
      {result && <Estimates {...result} />}
      {result && <Quality {...result} />}
      {ranking && <RankingTable ranking={ranking} />}
    </div>
  );
}
