import type { Remote } from 'comlink';
import { useMemo } from 'react';
import { observables, type Series } from '../../../../analysis/fit/observations';
import type { FitSetup } from '../../../../analysis/fit/problem';
import type { Column, Counts, Rows } from '../../../../formats/keptFit';
import { formatMessage, msg, t } from '../../../../model/message';
import type { Run } from '../../../../model/scenario';
import { useData } from '../../../../store/data';
import { studyLane } from '../../../../worker/lanes';
import type { StudyTasks } from '../../../../worker/studyTasks';
import type { Curve } from '../../../chart/curve';
import { COLUMN_COLORS } from '../../../colors';
import { Callout } from '../../../controls/Callout';
import { Live } from '../../../controls/Live';
import { useRun } from '../../../hooks/Answered';
import { useTask } from '../../../hooks/useTask';
import { countDots, dotsOf, SeriesChart } from '../SeriesChart';

const withGaps = (column: Column) => column.map((value) => value ?? Number.NaN);

const overlay = (api: Remote<StudyTasks>, { run, setup, series }: { run: Run; setup: FitSetup; series: Series }) =>
  api.expectedCounts(run, setup, series);

const LINE = { key: 'model', color: 'var(--infectious)', style: 'bold' } as const;

function fittedCurves({ times }: Series, { expected, band }: Rows): Curve[] {
  const inRange = (column: Column) => withGaps(column).filter((_, i) => expected[i] !== null);
  const x = inRange(times);
  const line = { ...LINE, label: 'Fitted model', x, y: inRange(expected) };
  if (!band) return [line];
  const [lower, y] = [band.low, band.high].map(inRange);
  return [{ ...LINE, key: 'band', label: '95% band of the curve', style: 'band', x, y, lower }, line];
}

interface Props {
  series: Series;
  setup: FitSetup;
  /** Null unless the sliders and settings are the fit's. */
  fitted: Counts['curves'];
  deathShare: number;
  /** False while the settings have a fault, which is shown elsewhere. */
  canRun: boolean;
}

/** The counts, over the fitted curve and its band or else over the model at the sliders. */
export function FitCharts({ series, setup, fitted, deathShare, canRun }: Props) {
  const run = useRun();
  const kept = useData((data) => data.kept);
  const input = useMemo(() => (canRun ? { run, setup, series } : null), [run, setup, series, canRun]);
  const { answer, error, pending } = useTask(studyLane, overlay, input);
  const model = (rows: Rows | null | undefined, stream: 'cases' | 'deaths', share: number): Curve[] => {
    if (rows) return fittedCurves(series, rows);
    const y = canRun && answer?.value[stream];
    return y && answer
      ? [{ ...LINE, label: 'Model at the sliders', x: answer.value.times, y: y.map((mean) => mean * share) }]
      : [];
  };
  const others = kept.slice(-3).map(({ name, expected }, i) => ({
    key: `kept ${name}`,
    label: name,
    color: COLUMN_COLORS[i + 1],
    dash: i + 1,
    x: series.times,
    y: withGaps(expected),
  }));
  const observed =
    observables(run.model).find(({ id }) => id === setup.observed)?.label ?? msg('fit.anyCounts', 'Counts');
  return (
    <>
      {canRun && error && <Callout tone="error">{error}</Callout>}
      <Live className="chart-grid" pending={pending} stale={canRun && error !== null} answer={answer}>
        <SeriesChart
          id="overlay"
          exportedYTitle={formatMessage(observed)}
          title={t('fit.asReported', '{observed}, as reported', { observed })}
          series={series}
          curves={[...model(fitted, 'cases', setup.reporting), ...others, countDots(series)]}
        />
        {setup.fitsDeaths && series.deaths && (
          <SeriesChart
            id="overlay deaths"
            exportedYTitle="Deaths in each interval"
            title="Deaths in each interval, as reported"
            series={series}
            curves={[
              ...model(fitted?.deaths, 'deaths', deathShare),
              dotsOf(series, withGaps(series.deaths.values), series.deaths.name),
            ]}
          />
        )}
      </Live>
    </>
  );
}

export function Residuals({ series, curves }: { series: Series; curves: NonNullable<Counts['curves']> }) {
  const deaths = curves.deaths && dotsOf(series, withGaps(curves.deaths.residuals), 'Deaths minus model');
  return (
    <div className="chart-grid narrow">
      <SeriesChart
        id="residuals"
        title="Residuals, in standard deviations"
        series={series}
        threshold={0}
        curves={[
          dotsOf(series, withGaps(curves.residuals), 'Count minus model'),
          ...(deaths ? [{ ...deaths, key: 'deaths', color: 'var(--infectious)' }] : []),
        ]}
      />
    </div>
  );
}
