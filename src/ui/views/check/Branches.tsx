import type { Remote } from 'comlink';
import { useMemo } from 'react';
import { withStability } from '../../../analysis/equilibria/names';
import type { Branch, BranchRequest, Progress, Swept } from '../../../analysis/sweeps/sweeps';
import { infectiousTitle, targetHosts } from '../../../model/hosts';
import { formatMessage, t } from '../../../model/message';
import { namedSymbol } from '../../../model/model';
import { formatNumber } from '../../../model/numbers';
import { plainSymbol } from '../../../model/symbols';
import { startValues } from '../../../model/values';
import type { StudyTasks } from '../../../worker/studyTasks';
import { Chart } from '../../chart/Chart';
import { Callout } from '../../controls/Callout';
import { Answered, useRun } from '../../hooks/Answered';
import { useJob } from '../../hooks/useJob';
import type { Answer } from '../../hooks/useTask';

const BRANCH_COLORS = ['var(--susceptible)', 'var(--infectious)', 'var(--isolated)', 'var(--recovered)'];

const sweepBranches = (api: Remote<StudyTasks>, input: BranchRequest, progress: Progress) =>
  api.branches(input, progress);

function BranchChart({ input: { model, values, swept }, value }: Answer<BranchRequest, Branch[]>) {
  if (value.length === 0)
    return (
      <Callout>
        This model has no isolated equilibrium anywhere in this range, so there is no long-run level to draw. Try the
        family of curves.
      </Callout>
    );
  const keys = [...new Set(value.map(({ key }) => key))];
  const curves = value.map(({ key, name, stability, x, y }, i) => ({
    key: `${key} ${stability} ${i}`,
    label: formatMessage(withStability(name, stability)),
    color: BRANCH_COLORS[keys.indexOf(key) % BRANCH_COLORS.length],
    x,
    y,
    ...(stability === 'stable' ? { style: 'bold' as const } : { dash: 1 }),
  }));
  const now = startValues(model, values)(swept.name);
  return (
    <>
      <div className="tall-chart">
        <Chart
          id="branches"
          title={t('sweep.atEquilibrium', '{who} at equilibrium', {
            who:
              model.measures.infectious === null ? targetHosts(model).map(({ name }) => name) : infectiousTitle(model),
          })}
          curves={curves}
          x={swept.range}
          xLabel={namedSymbol(model, swept.name)}
          formatX={(x) => `${plainSymbol(swept.name)} = ${formatNumber(x)}`}
          overlay={({ toX, top, height }) =>
            now >= swept.range.min &&
            now <= swept.range.max && (
              <line className="threshold" x1={toX(now)} x2={toX(now)} y1={top} y2={top + height} />
            )
          }
        />
      </div>
      <p className="note">
        The model settles on a solid branch and leaves a dashed one. The upright line marks the slider’s value.
      </p>
    </>
  );
}

export function Branches({ swept }: { swept: Swept }) {
  const { model, values } = useRun();
  return (
    <Answered
      task={useJob(
        sweepBranches,
        useMemo(() => ({ model, values, swept }), [model, values, swept]),
      )}
      Content={BranchChart}
    />
  );
}
