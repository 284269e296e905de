import { useMemo, useState } from 'react';
import type { Series } from '../../../../analysis/fit/observations';
import { DEATH_REPORTING } from '../../../../analysis/fit/problem';
import type { Column, FitResult } from '../../../../formats/keptFit';
import { formatMessage, t } from '../../../../model/message';
import type { FittedCandidate, NamedCandidate } from '../../../../scenario/fit/candidates';
import { fitRequest, poseFit } from '../../../../scenario/fit/request';
import { sourceName } from '../../../../scenario/scenario';
import { changeFitting, useData } from '../../../../store/data';
import { pin, unusedName } from '../../../../store/pins';
import { useWorkspace } from '../../../../store/workspace';
import { Callout } from '../../../controls/Callout';
import { Disclosure } from '../../../controls/Disclosure';
import { useAttempt } from '../../../controls/useAttempt';
import { ProgressBar } from '../../../hooks/useJob';
import { PaperBar } from '../../../scenario/PaperBar';
import { Sliders } from '../../../scenario/Sliders';
import { SyntheticNote } from '../SyntheticNote';
import { Chosen } from './Chosen';
import { CompareDialog, RankingTable } from './Comparison';
import { compareModels } from './compareModels';
import { FitCharts, Residuals } from './FitCharts';
import { Estimates, KeptFits, Quality } from './FitResults';
import { FitSettings } from './FitSettings';
import { isAsFitted, isSameModel, keepFit, showResult, termsOf } from './keeping';
import { useFit } from './useFit';
import type { Setup } from './useSetup';

/** The whole fits behind the last ranking, so that a row opens without fitting again. */
let ranked: { id: string; series: Series; fitted: FittedCandidate[] } | null = null;

function keepAsScenario({ scenario, setup, summary }: FitResult, expected: Column): void {
  const name = unusedName(t('fit.pinName', 'Fit of {name}', { name: sourceName(scenario.source).slice(0, 50) }));
  pin(name, t('fit.pinCaption', 'Fitted to counts, with a reporting fraction of {share}.', { share: setup.reporting }));
  const { aic, devianceExplained, estimates } = summary;
  const entry = { name, likelihood: setup.likelihood, terms: termsOf(setup), aic, devianceExplained, expected };
  useData.setState(({ kept }) => ({ kept: [...kept, { ...entry, fitted: estimates.length }] }));
}

export function Workbench({ series, setup }: { series: Series; setup: Setup }) {
  const scenario = useWorkspace((workspace) => workspace.scenario);
  const { result, ranking } = useWorkspace(({ fit }) => fit) ?? {};
  const { kept, isSynthetic, made, curves: lastCurves } = useData();
  const [attempt, fault] = useAttempt();
  const [isChoosing, setIsChoosing] = useState(false);
  const { start, cancel, progress, error } = useFit();
  const request = useMemo(() => fitRequest(scenario, setup, series), [setup, scenario, series]);
  const { problem, refusal } = useMemo(() => poseFit(request), [request]);
  const complaint = refusal ? formatMessage(refusal) : error;

  const isOfThisModel = result && isSameModel(result.scenario.source, scenario.source);
  const isOfTheseCounts = result && made.includes(result.id);
  const isFitted = isOfTheseCounts && isAsFitted(result, scenario, setup);
  const curves = result && lastCurves?.id === result.id ? lastCurves : null;
  const fittedShare = isOfThisModel ? result.summary.estimates.find(({ name }) => name === DEATH_REPORTING) : undefined;
  const isKept = kept.some(({ aic }) => aic === result?.summary.aic);

  const runFit = () => start(async (fit, report) => keepFit(scenario, setup, await fit(request, report)));
  function compare(candidates: NamedCandidate[]) {
    setIsChoosing(false);
    start(async (fit, report) => {
      const { ranking, fitted } = await compareModels(candidates, series, fit, report);
      ranked = { id: ranking.id, series, fitted };
      useData.setState(({ made }) => ({ made: [...made, ranking.id] }));
      changeFitting({ ranking });
    });
  }
  function openerOf(name: string) {
    const entry = ranked?.id === ranking?.id ? ranked?.fitted.find((each) => each.name === name) : undefined;
    return entry && ranked?.series === series ? () => keepFit(entry.scenario, entry.setup, entry.fit) : undefined;
  }
  return (
    <div className="workbench fitting">
      <PaperBar>
        {progress ? (
          <ProgressBar done={progress.done} onCancel={cancel}>
            {progress.words}
          </ProgressBar>
        ) : (
          <>
            <button type="button" className="quiet" disabled={!problem} onClick={() => setIsChoosing(true)}>
              Compare models
            </button>
            <button type="button" className="primary" disabled={!problem} onClick={runFit}>
              Run the fit
            </button>
          </>
        )}
      </PaperBar>
      <Sliders>
        <FitSettings setup={setup} series={series} />
      </Sliders>
      <div className="results scrolls">
        {isSynthetic && <SyntheticNote />}
        {complaint && <Callout tone="error">{complaint}</Callout>}
        {ranking && (
          <RankingTable
            ranking={ranking}
            openerOf={openerOf}
            caveat={
              !made.includes(ranking.id)
                ? 'It came without its counts, which may not be the ones open here.'
                : ranking.terms !== termsOf(setup) && 'It was made with another range, noise or series than is set now.'
            }
          />
        )}
        <FitCharts
          series={series}
          setup={setup}
          fitted={isFitted ? curves : null}
          deathShare={setup.deathReporting ?? fittedShare?.value ?? 1}
          canRun={problem !== null}
        />
        {!result && !progress && (
          <Callout>
            Press “Run the fit” to find the values that match the counts best, or move the sliders to try by hand.
          </Callout>
        )}
        {result && !isOfTheseCounts && (
          <Callout tone="warning">
            {t(
              'fit.cameAlone',
              'The fit of {name} below came without its counts, which may not be the ones open here. Run the fit to find the values for these.',
              { name: sourceName(result.scenario.source) },
            )}
          </Callout>
        )}
        {isOfTheseCounts && !isFitted && (
          <Callout>
            {isOfThisModel
              ? 'The settings have changed since the fit below.'
              : t('fit.lastWasOf', 'The last fit was of {name}.', { name: sourceName(result.scenario.source) })}{' '}
            <button type="button" onClick={() => showResult(result)}>
              Go back to the fit
            </button>
          </Callout>
        )}
        {result && (isOfThisModel || !isOfTheseCounts) && (
          <>
            <Estimates {...result} />
            <div className="card">
              <Disclosure title="How well it fits">
                <Quality {...result} />
                {curves && <Residuals series={series} curves={curves} />}
              </Disclosure>
              {isFitted && curves && (
                <div>
                  <button
                    type="button"
                    disabled={isKept}
                    onClick={() => attempt(() => keepAsScenario(result, curves.expected))}
                  >
                    {isKept ? 'Kept' : 'Keep as a scenario'}
                  </button>
                </div>
              )}
              {fault}
            </div>
          </>
        )}
        <Chosen kind={series.kind} setup={setup} problem={problem} />
        {kept.length > 0 && <KeptFits kept={kept} />}
      </div>
      {isChoosing && (
        <CompareDialog series={series} setup={setup} onStart={compare} onClose={() => setIsChoosing(false)} />
      )}
    </div>
  );
}
