import { useCallback } from 'react';
import type { Overview, Window } from '../../analysis/outcome/outcome';
import { columnLetter, columnName } from '../../formats/describe';
import type { Column } from '../../formats/workspace';
import { hasPeople, reservoirTitle } from '../../model/hosts';
import { formatMessage, type Message, msg, t } from '../../model/message';
import { MEASURE_NAMES, type Measure } from '../../model/model';
import { unitName } from '../../model/timeUnit';
import { modelOf, shownUnitOf } from '../../scenario/scenario';
import { useWorkspace } from '../../store/workspace';
import { fitAxis } from '../chart/axes';
import type { Curve } from '../chart/curve';
import { EventMarks } from '../chart/EventMarks';
import type { Geometry } from '../chart/Frame';
import { TimeChart } from '../chart/TimeChart';
import { COLUMN_COLORS } from '../colors';
import type { Subscribe } from '../hooks/quickAnswers';

export const PER = 100_000;

export interface SolvedColumn {
  column: Column;
  outcome: Overview;
}

export const hasNoPeople = ({ column }: SolvedColumn): boolean => !hasPeople(modelOf(column.scenario.source));

/** Beside a model with people, the infections and deaths of a model of rodents alone are not counted. */
export const isCounted = (entry: SolvedColumn, all: SolvedColumn[]): boolean =>
  !hasNoPeople(entry) || all.every(hasNoPeople);

function curveOf(all: SolvedColumn[], index: number, measure: Measure, perCapita: boolean): Curve[] {
  const { column, outcome } = all[index];
  if (measure !== 'reservoir' && !isCounted(all[index], all)) return [];
  const values = outcome.measures[measure];
  const among = outcome.measures[measure === 'reservoir' ? 'reservoirSize' : 'targetSize'];
  if (!values || (perCapita && !among)) return [];
  const y = perCapita && among ? values.map((value, k) => (PER * value) / among[k]) : values;
  return [
    {
      key: columnLetter(index),
      label: columnName(column, index),
      color: COLUMN_COLORS[index],
      dash: index,
      x: outcome.times,
      y,
    },
  ];
}

/** Models can differ by orders of magnitude, and on a linear axis the smaller would lie flat. */
function areFarApart(curves: Curve[]): boolean {
  const tops = curves.map((curve) => fitAxis([curve], false).max);
  return Math.max(...tops) > 25 * Math.min(...tops);
}

function marksOf(columns: SolvedColumn[]) {
  const firings = columns.flatMap(({ outcome }) => outcome.firings);
  return firings.length > 0 ? (geometry: Geometry) => <EventMarks geometry={geometry} firings={firings} /> : undefined;
}

/** The same four quantities for every column, whatever its model calls them. */
export function CompareCharts({
  solved,
  quick,
  window,
  overlay,
}: {
  solved: SolvedColumn[];
  quick: Subscribe<SolvedColumn[]>;
  window: Window | null;
  overlay: boolean;
}) {
  const perCapita = useWorkspace(({ compare }) => compare.perCapita);
  const measures = solved.every(hasNoPeople) ? MEASURE_NAMES.filter((name) => name !== 'infectious') : MEASURE_NAMES;
  const [first] = measures;
  const subscribe: Subscribe<Curve[]> = useCallback(
    (listener) => quick((columns) => listener(columns.flatMap((_, i) => curveOf(columns, i, first, perCapita)))),
    [quick, first, perCapita],
  );
  const quickFor = (id: string) => (id === charts[0].id ? { subscribe, base: solved } : undefined);
  const units = new Set(solved.map(({ column }) => shownUnitOf(column.scenario)));
  const unit = units.size === 1 ? [...units][0] : null;
  const until = Math.max(...solved.map(({ column }) => column.scenario.until));
  const span: Window = window && window[0] < until ? [window[0], Math.min(window[1], until)] : [0, until];
  const titles: Record<Measure, Message> = {
    infectious: msg('compare.infectious', 'Infectious people'),
    incidence: msg('compare.incidence', 'New infections per {unit}', { unit: unitName(unit, 1) }),
    deaths: msg('compare.deathRate', 'Deaths per {unit}', { unit: unitName(unit, 1) }),
    reservoir: reservoirTitle(solved.map(({ column }) => modelOf(column.scenario.source))),
  };
  const charts = measures.map((measure) => {
    const what = titles[measure];
    const title = perCapita ? t('compare.per', '{what}, per 100,000', { what }) : formatMessage(what);
    const each = solved.map((_, i) => curveOf(solved, i, measure, perCapita));
    const absent = each.flatMap((curves, i) => (curves.length === 0 ? [columnLetter(i)] : []));
    return { id: `compare ${measure}`, title, each, absent };
  });
  if (overlay)
    return (
      <div className="chart-grid compare-charts">
        {charts.map(({ id, title, each, absent }) => (
          <TimeChart
            key={id}
            id={id}
            title={title}
            curves={each.flat()}
            quick={quickFor(id)}
            span={span}
            unit={unit}
            overlay={marksOf(solved.filter((_, i) => each[i].length > 0))}
            logByDefault={areFarApart(each.flat())}
            tools={
              absent.length > 0 && <span className="note">{t('compare.notIn', 'not in {absent}', { absent })}</span>
            }
          />
        ))}
      </div>
    );
  return charts.map(({ id, title, each }) => (
    <div key={id} className="chart-grid compare-charts panels">
      {each.map((curves, i) =>
        curves.length === 0 ? (
          <p key={i} className="panel waiting">
            {t('compare.uncounted', '{column} does not count this: {title, lower}.', {
              column: columnName(solved[i].column, i),
              title,
            })}
          </p>
        ) : (
          <TimeChart
            key={i}
            id={id}
            title={`${columnLetter(i)}: ${title}`}
            curves={curves}
            quick={quickFor(id)}
            overlay={marksOf([solved[i]])}
            exportedYTitle={title}
            fitTo={each.flat()}
            span={span}
            unit={shownUnitOf(solved[i].column.scenario)}
          />
        ),
      )}
    </div>
  ));
}
