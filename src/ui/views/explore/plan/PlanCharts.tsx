import type { Schedule } from '../../../../analysis/control/plan';
import { formatMessage, t } from '../../../../model/message';
import { labelOf, type Model } from '../../../../model/model';
import { plainSymbol } from '../../../../model/symbols';
import type { ShownUnit } from '../../../../model/timeUnit';
import type { PlanCurves } from '../../../../scenario/plan/curves';
import { Chart } from '../../../chart/Chart';
import { COLUMN_COLORS } from '../../../colors';
import { atTime, timeLabel } from '../../../time';

export const controlName = (model: Model, name: string): string =>
  labelOf(model, name) === name ? plainSymbol(name) : labelOf(model, name);

const colorAt = (i: number) => COLUMN_COLORS[i % COLUMN_COLORS.length];

export function PlanCharts({
  model,
  unit,
  schedule: { times, controls },
  courses,
}: {
  model: Model;
  unit: ShownUnit | null;
  schedule: Schedule;
  courses: PlanCurves;
}) {
  const inTime = {
    x: { min: 0, max: times[times.length - 1], log: false },
    xLabel: timeLabel(unit),
    hoverAxis: 'plan',
    formatX: (time: number) => atTime(time, unit),
  };
  const efforts = controls.map(({ name, max, values }, i) => ({
    key: name,
    label: t('plan.plannedValue', 'Planned value (full effort is {max})', { max }),
    color: colorAt(i + 1),
    x: values.flatMap((_, k) => [times[k], times[k + 1]]),
    y: values.flatMap((value) => [value, value]),
  }));
  const curves = courses.curves.map((curve, i) => ({
    ...curve,
    key: curve.label.code,
    label: formatMessage(curve.label),
    color: i === 0 ? 'var(--infectious)' : colorAt(0),
    dash: i,
    style: i === 0 ? ('bold' as const) : undefined,
  }));
  return (
    <div className="plan-charts">
      {efforts.map((effort) => (
        <Chart
          key={effort.key}
          id={`plan-effort-${effort.key}`}
          title={controlName(model, effort.key)}
          curves={[effort]}
          {...inTime}
        />
      ))}
      <Chart id="plan-course" title={formatMessage(courses.title)} curves={curves} {...inTime} />
    </div>
  );
}
