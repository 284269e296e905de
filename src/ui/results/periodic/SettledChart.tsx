import type { Remote } from 'comlink';
import { useMemo } from 'react';
import { nameOfPeriod } from '../../../analysis/outcome/averageNote';
import type { Progress } from '../../../analysis/sweeps/sweeps';
import { infectiousTitle } from '../../../model/hosts';
import { formatMessage, t } from '../../../model/message';
import type { StudyTasks } from '../../../worker/studyTasks';
import type { Curve } from '../../chart/curve';
import { useJob } from '../../hooks/useJob';
import { tellSettledYear, withUnit } from './words';
import { YearFigure, type YearProps } from './YearFigure';

const findSettled = (api: Remote<StudyTasks>, { run, period }: Pick<YearProps, 'run' | 'period'>, progress: Progress) =>
  api.settledYear(run, period, progress);

export function SettledChart(props: YearProps) {
  const { run, period } = props;
  const job = useJob(
    findSettled,
    useMemo(() => ({ run, period }), [run, period]),
  );
  const settled = job.answer?.input.run.model.key === run.model.key ? job.answer.value : null;
  const year = nameOfPeriod(period, run.unit);
  const who = formatMessage(infectiousTitle(run.model));
  const curves = (settled?.years ?? []).map(
    ({ times, infectious }, i, all): Curve => ({
      key: `${i}`,
      label: all.length > 1 ? t('settled.curve', '{who}, {year} {number}', { who, year, number: i + 1 }) : who,
      color: 'var(--infectious)',
      dash: i % 5,
      x: times,
      y: settled?.ending === 'dies out' ? infectious.map(() => 0) : infectious,
    }),
  );
  return (
    <YearFigure
      {...props}
      id="settled"
      job={job}
      xLabel={withUnit(t('settled.axis', 'time of the {year}', { year }), run.unit)}
      curves={curves}
      sentence={settled ? tellSettledYear(settled, run.unit) : ''}
    />
  );
}
