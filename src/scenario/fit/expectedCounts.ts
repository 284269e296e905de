import { place, predict, type Series, within } from '../../analysis/fit/observations';
import type { FitSetup } from '../../analysis/fit/problem';
import { MEASURES } from '../../model/model';
import type { Run } from '../../model/scenario';

/** What the model expects in the rows to be fitted, before the shares that are reported. */
export function expectedCounts(run: Run, setup: FitSetup, series: Series) {
  const rows = within({ ...series, deaths: setup.fitsDeaths ? series.deaths : undefined }, setup);
  const placement = place(rows, run, setup.origin);
  const { deathIntervals } = placement;
  return {
    times: rows.times,
    cases: predict(run, setup.observed, placement),
    deaths: deathIntervals && predict(run, MEASURES.deaths, { ...placement, intervals: deathIntervals }),
  };
}
