import { estimateLabel } from '../../../../analysis/fit/labels';
import { LIKELIHOODS, type Likelihood } from '../../../../analysis/fit/likelihood';
import { observables, type Series } from '../../../../analysis/fit/observations';
import { type FitSetup, MOST_FITTED, REPORTING } from '../../../../analysis/fit/problem';
import { formatMessage, t } from '../../../../model/message';
import { withSeasonShapes } from '../../../../model/seasons';
import { fittable } from '../../../../scenario/fit/defaults';
import { freeBetween } from '../../../../scenario/fit/request';
import { changeSetup } from '../../../../store/data';
import { useWorkspace } from '../../../../store/workspace';
import { Checkbox, Select } from '../../../controls/Choice';
import { Disclosure } from '../../../controls/Disclosure';
import { NumberField } from '../../../controls/NumberField';
import { useSetting } from '../../../hooks/useSetting';
import { Bounds } from '../Bounds';
import { TimeField } from './TimeField';

export function ObservedField({ setup, label }: { setup: FitSetup; label: string }) {
  const { model } = useSetting();
  return (
    <Select
      hideLabel
      label={label}
      options={observables(model).map(({ id, label }) => ({ id, label: formatMessage(label) }))}
      value={setup.observed}
      onChange={(observed) => changeSetup({ observed })}
    />
  );
}

export function NoiseField({ setup, hideLabel }: { setup: FitSetup; hideLabel?: boolean }) {
  return (
    <Select
      label="Noise"
      hideLabel={hideLabel}
      options={(Object.keys(LIKELIHOODS) as Likelihood[]).map((id) => ({ id, label: formatMessage(LIKELIHOODS[id]) }))}
      value={setup.likelihood}
      onChange={(likelihood) => changeSetup({ likelihood })}
    />
  );
}

export function FitSettings({ setup, series }: { setup: FitSetup; series: Series }) {
  const isLimited = (setup.from ?? setup.to ?? setup.origin ?? null) !== null;
  const { model, sliders, seasonal } = useSetting();
  const choices = fittable(useWorkspace.getState().scenario).map(({ name, range }) => ({
    name,
    ...range,
    label: formatMessage(estimateLabel(withSeasonShapes({ model, seasonal }), name)),
    domain: sliders.find((slider) => slider.name === name)?.domain ?? ([0, 1] as [number, number]),
  }));
  return (
    <>
      <Disclosure title="What the counts are" open>
        <ObservedField setup={setup} label="What the counts are" />
        {(series.deaths || setup.fitsDeaths) && (
          <Checkbox checked={setup.fitsDeaths ?? false} onChange={(fitsDeaths) => changeSetup({ fitsDeaths })}>
            Fit the deaths too
          </Checkbox>
        )}
      </Disclosure>
      <Disclosure title={series.kind === 'date' ? 'Dates to fit' : 'Times to fit'} open={isLimited}>
        <div className="row">
          <span className="spacer">From</span>
          <TimeField
            label="Fit from"
            kind={series.kind}
            value={setup.from ?? series.times[0]}
            onChange={(from) => changeSetup({ from })}
          />
        </div>
        <div className="row">
          <span className="spacer">To</span>
          <TimeField
            label="Fit to"
            kind={series.kind}
            value={setup.to ?? series.times[series.times.length - 1]}
            onChange={(to) => changeSetup({ to })}
          />
        </div>
        {(setup.from ?? setup.to ?? null) !== null && (
          <button type="button" onClick={() => changeSetup({ from: null, to: null })}>
            Fit them all
          </button>
        )}
        {(setup.origin ?? null) !== null && (
          <>
            <div className="row">
              <span className="spacer">{series.kind === 'date' ? 't = 0 on' : 't = 0 at'}</span>
              <TimeField
                label={series.kind === 'date' ? 'The date given for t = 0' : 'The time given for t = 0'}
                kind={series.kind}
                value={setup.origin ?? 0}
                onChange={(origin) => changeSetup({ origin })}
              />
            </div>
            <button type="button" onClick={() => changeSetup({ origin: null })}>
              Choose t = 0 for me
            </button>
          </>
        )}
      </Disclosure>
      <Disclosure title="Reporting and noise">
        <div className="row">
          <span className="spacer">Reporting fraction</span>
          <NumberField
            label="Reporting fraction"
            value={setup.reporting}
            domain={[1e-12, 1]}
            onChange={(reporting) => changeSetup({ reporting })}
          />
        </div>
        {setup.free.some(({ name }) => name === REPORTING) && (
          <p className="note">The fit starts from this. To hold it, remove it from “What to fit”.</p>
        )}
        {setup.fitsDeaths && (
          <div className="row">
            <span className="spacer">Share of deaths reported</span>
            <NumberField
              label="Share of deaths reported"
              value={setup.deathReporting ?? null}
              placeholder="fitted"
              domain={[1e-12, 1]}
              onChange={(deathReporting) => changeSetup({ deathReporting })}
              onClear={() => changeSetup({ deathReporting: null })}
            />
          </div>
        )}
        <NoiseField setup={setup} />
      </Disclosure>
      <Disclosure title={t('fit.whatToFit', 'What to fit ({count})', { count: setup.free.length })}>
        <Bounds
          addLabel="Fit another parameter"
          most={MOST_FITTED}
          choices={choices}
          chosen={setup.free.map(({ name, range }) => ({ name, ...range }))}
          onChange={(chosen) => changeSetup({ free: chosen.map(({ name, min, max }) => freeBetween(name, min, max)) })}
        />
      </Disclosure>
    </>
  );
}
