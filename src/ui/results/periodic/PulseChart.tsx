import type { Remote } from 'comlink';
import { useMemo, useState } from 'react';
import { nameOfPeriod } from '../../../analysis/outcome/averageNote';
import type { PulseTiming } from '../../../analysis/periodic/bestPulse';
import { type Pulse, pulseChoices } from '../../../analysis/periodic/bestPulseChoices';
import type { Progress } from '../../../analysis/sweeps/sweeps';
import { formatMessage, t } from '../../../model/message';
import type { Run } from '../../../model/scenario';
import type { StudyTasks } from '../../../worker/studyTasks';
import type { Curve } from '../../chart/curve';
import { INK } from '../../colors';
import { Select } from '../../controls/Choice';
import { NumberField } from '../../controls/NumberField';
import { useJob } from '../../hooks/useJob';
import { useSetting } from '../../hooks/useSetting';
import { shareAverted, tellPulse, withUnit } from './words';
import { YearFigure, type YearProps } from './YearFigure';

const NO_PULSE =
  'There is nothing to time. Name a parameter of the rates on a “controls:” line, or add a repeating event.';

const timePulse = (
  api: Remote<StudyTasks>,
  { run, period, pulse }: { run: Run; period: number; pulse: Pulse },
  progress: Progress,
) => api.pulseTiming(run, period, pulse, progress);

function curvesOf({ period, measure, days, achieved, without }: PulseTiming): Curve[] {
  // The end of one period is the start of the next.
  const [x, y] = [
    [...days, period],
    [...achieved, achieved[0]],
  ];
  const look = { key: 'with', color: 'var(--infectious)', style: 'bold', x } as const;
  if (measure === 'infections')
    return [
      {
        ...look,
        label: '% of infections averted, in the long run',
        y: y.map((each) => 100 * shareAverted(each, without)),
      },
    ];
  return [
    { ...look, label: 'R_eff with the pulse', y },
    { key: 'without', label: 'No pulse', color: INK, dash: 1, x: [0, period], y: [without, without] },
  ];
}

export function PulseChart(props: YearProps) {
  const { run, period } = props;
  const { sliders } = useSetting();
  const choices = useMemo(() => pulseChoices(run, period, sliders), [run, period, sliders]);
  const [chosen, setChosen] = useState<{ id?: string; strength?: number; length?: number }>({});
  const choice = choices.find(({ id }) => id === chosen.id) ?? choices.at(0);
  const input = useMemo(() => {
    if (!choice) return null;
    const { id, ...typed } = chosen;
    return { run, period, pulse: 'control' in choice.pulse ? { ...choice.pulse, ...typed } : choice.pulse };
  }, [run, period, choice, chosen]);
  const job = useJob(timePulse, input);
  const timing = input && job.answer?.value;
  const pulse = input?.pulse;
  const year = nameOfPeriod(period, run.unit);
  return (
    <YearFigure
      {...props}
      id="pulse"
      job={input ? job : { pending: false, status: null }}
      xLabel={withUnit(t('pulse.axis', 'start of the pulse in the {year}', { year }), run.unit)}
      curves={timing ? curvesOf(timing) : []}
      threshold={timing?.measure === 'Reff' ? 1 : undefined}
      sentence={timing ? tellPulse(timing, run.unit) : input ? '' : NO_PULSE}
    >
      {choice && pulse && (
        <div className="row">
          <Select<string>
            label={t('pulse.once', 'Once a {year}', { year })}
            options={choices.map(({ id, label }) => ({ id, label: formatMessage(label) }))}
            value={choice.id}
            onChange={(id) => setChosen({ id })}
          />
          {'control' in pulse && (
            <>
              <div className="field">
                <span>Set to</span>
                <NumberField
                  label="Strength of the pulse"
                  value={pulse.strength}
                  domain={sliders.find(({ name }) => name === pulse.control)?.domain}
                  onChange={(strength) => setChosen({ ...chosen, strength })}
                />
              </div>
              <div className="field">
                <span>{withUnit(t('pulse.for', 'For'), run.unit)}</span>
                <NumberField
                  label="Length of the pulse"
                  value={pulse.length}
                  onChange={(length) => setChosen({ ...chosen, length })}
                />
              </div>
            </>
          )}
        </div>
      )}
    </YearFigure>
  );
}
