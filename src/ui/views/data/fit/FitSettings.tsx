import { LIKELIHOODS } from '../../../../analysis/fit/likelihood';
import { observables, type Series } from '../../../../analysis/fit/observations';
import { type FitSetup, MOST_FITTED, REPORTING } from '../../../../analysis/fit/problem';
import { fittedLabel } from '../../../../analysis/fit/summarise';
import { withSeasonShapes } from '../../../../model/seasons';
import { fittable } from '../../../../scenario/fit/defaults';
import { changeSetup } from '../../../../store/data';
import { useWorkspace } from '../../../../store/workspace';
import { Checkbox, optionsFrom, Select } from '../../../controls/Choice';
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
      options={observables(model)}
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
      options={optionsFrom(LIKELIHOODS)}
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
    label: name === REPORTING ? 'Reporting fraction' : fittedLabel(withSeasonShapes({ model, seasonal }), name),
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
      <Disclosure title={`${series.kind === 'date' ? 'Dates' : 'Times'} to fit`} open={isLimited}>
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
              <span className="spacer">t = 0 {series.kind === 'date' ? 'on' : 'at'}</span>
              <TimeField
                label={`The ${series.kind === 'date' ? 'date' : 'time'} given for t = 0`}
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
      <Disclosure title={`What to fit (${setup.free.length})`}>
        <Bounds
          addLabel="Fit another parameter"
          most={MOST_FITTED}
          choices={choices}
          chosen={setup.free.map(({ name, range }) => ({ name, ...range }))}
          onChange={(chosen) =>
            changeSetup({
              free: chosen.map(({ name, min, max }) => ({
                name,
                range: { min, max, log: min > 0 && max >= 100 * min },
              })),
            })
          }
        />
      </Disclosure>
    </>
  );
}
