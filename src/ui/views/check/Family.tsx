import type { Remote } from 'comlink';
import { useMemo } from 'react';
import type { FamilyRequest, Progress, Swept } from '../../../analysis/sweeps/sweeps';
import { infectiousTitle } from '../../../model/hosts';
import { formatMessage, t } from '../../../model/message';
import { labelOf } from '../../../model/model';
import { roundTo } from '../../../model/numbers';
import { valuesAcross } from '../../../model/sliders';
import type { ShownUnit } from '../../../model/timeUnit';
import type { StudyTasks } from '../../../worker/studyTasks';
import { TimeChart } from '../../chart/TimeChart';
import { colorOf, INK } from '../../colors';
import { Answered, useRun } from '../../hooks/Answered';
import { useJob } from '../../hooks/useJob';
import { useSetting } from '../../hooks/useSetting';
import type { Answer } from '../../hooks/useTask';
import { familyCurves } from './familyCurves';

const FAMILY_SIZE = 5;

type FamilyInput = FamilyRequest & { title: string; quantityName: string; color: string; unit: ShownUnit | null };
const sweepFamily = (api: Remote<StudyTasks>, input: FamilyInput, progress: Progress) => api.family(input, progress);

function FamilyChart({ input, value }: Answer<FamilyInput, ReturnType<StudyTasks['family']>>) {
  return (
    <div className="tall-chart">
      <TimeChart
        id="family"
        title={input.title}
        exportedYTitle={input.quantityName}
        curves={familyCurves(input.members, value, input.color)}
        span={[0, input.run.until ?? 1]}
        unit={input.unit}
        onZoom={undefined}
      />
    </div>
  );
}

export function Family({ swept, quantity }: { swept: Swept; quantity: string | undefined }) {
  const run = useRun();
  const { unit } = useSetting();
  const quantityName = quantity ? labelOf(run.model, quantity) : formatMessage(infectiousTitle(run.model));
  const input = useMemo(
    (): FamilyInput => ({
      run,
      unit,
      quantity: quantity ?? run.model.measures.infectious ?? 0,
      members: valuesAcross(swept.range, FAMILY_SIZE).map((value) => ({ [swept.name]: roundTo(value, 3) })),
      title: t('sweep.varies', '{quantityName}, as {name, symbol} varies', { quantityName, name: swept.name }),
      quantityName,
      color: quantity ? colorOf(run.model, quantity) : INK,
    }),
    [run, unit, swept, quantity, quantityName],
  );
  return <Answered task={useJob(sweepFamily, input)} Content={FamilyChart} />;
}
