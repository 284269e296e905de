import type { Remote } from 'comlink';
import { branchPieces } from '../../../analysis/equilibria/branchPieces';
import { formatMessage, t } from '../../../model/message';
import { formatNumber } from '../../../model/numbers';
import type { Run } from '../../../model/scenario';
import { plainSymbol } from '../../../model/symbols';
import { studyLane } from '../../../worker/lanes';
import type { StudyTasks } from '../../../worker/studyTasks';
import { Chart } from '../../chart/Chart';
import { Notation } from '../../controls/Notation';
import { Answered, useRun } from '../../hooks/Answered';
import { type Answer, useTask } from '../../hooks/useTask';

const follow = (api: Remote<StudyTasks>, run: Run) => api.bifurcation(run);

function Diagram({ value: { bifurcation, now } }: Answer<Run, ReturnType<StudyTasks['bifurcation']>>) {
  const { direction, summary, scaled } = bifurcation;
  const pieces = branchPieces(bifurcation);
  const max = Math.max(...pieces.flatMap(({ x }) => x));
  const isNowShown = now !== null && now <= max;
  const thresholds = Object.entries(scaled).map(([name, value]) => `${plainSymbol(name)} = ${formatNumber(value, 4)}`);
  const notes = [
    'The model settles on a solid line and leaves a dashed one.',
    thresholds.length > 0 && t('bifurcation.at', 'R_eff is 1 at {thresholds}.', { thresholds }),
    isNowShown ? 'The upright line marks the sliders’ values.' : 'The sliders’ values are beyond the right edge.',
  ];
  return (
    <>
      <section className="card stack tight" aria-label="At the threshold">
        <h2>
          At the threshold{' '}
          {direction && <span className={`tag ${direction === 'forward' ? '' : 'warn'}`}>{direction}</span>}
        </h2>
        <p>
          <Notation>{formatMessage(summary)}</Notation>
        </p>
        {direction && (
          <p className="note">
            <Notation>{notes.filter(Boolean).join(' ')}</Notation>
          </p>
        )}
      </section>
      {direction && (
        <div className="tall-chart">
          <Chart
            id="bifurcation"
            title="Infected at equilibrium"
            curves={pieces.map(({ label, isEndemic, isStable, x, y }, i) => ({
              key: `${formatMessage(label)} ${i}`,
              label: formatMessage(label),
              color: isEndemic ? 'var(--infectious)' : 'var(--susceptible)',
              x,
              y,
              ...(isStable ? { style: 'bold' as const } : { dash: 1 }),
            }))}
            x={{ min: 0, max, log: false }}
            xLabel="effective reproduction number"
            yLabel="infected"
            formatX={(x) => `R_eff = ${formatNumber(x)}`}
            overlay={({ toX, top, height }) =>
              isNowShown && <line className="threshold" x1={toX(now)} x2={toX(now)} y1={top} y2={top + height} />
            }
          />
        </div>
      )}
    </>
  );
}

export function Bifurcation() {
  return <Answered task={useTask(studyLane, follow, useRun())} Content={Diagram} />;
}
