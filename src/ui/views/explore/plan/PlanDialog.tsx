import type { Remote } from 'comlink';
import type { ControlRequest, Progress } from '../../../../analysis/control/plan';
import { formatNumber } from '../../../../model/numbers';
import type { Scenario } from '../../../../model/scenario';
import type { FoundPlan } from '../../../../scenario/plan/curves';
import { useWorkspace } from '../../../../store/workspace';
import type { StudyTasks } from '../../../../worker/studyTasks';
import { Callout } from '../../../controls/Callout';
import { Dialog } from '../../../controls/Dialog';
import { useJob } from '../../../hooks/useJob';
import { CostFields } from './CostFields';
import { KeepPlan } from './KeepPlan';
import { PlanCharts } from './PlanCharts';
import { Strategies } from './Strategies';
import './PlanDialog.css';

const price = (api: Remote<StudyTasks>, scenario: Scenario) => api.controlRequest(scenario);
const findPlan = (api: Remote<StudyTasks>, request: ControlRequest, progress: Progress) =>
  api.bestPlan(request, progress);
const findStrategies = (api: Remote<StudyTasks>, request: ControlRequest, progress: Progress) =>
  api.strategies(request, progress);

/** The cheapest of those that converged. */
const bestOf = (found: (FoundPlan | undefined)[]) =>
  found.reduce(
    (best, next) => (next?.plan.converged && !(best && best.plan.cost < next.plan.cost) ? next : best),
    undefined,
  );

function totalsOf({ plan, constant }: FoundPlan): string {
  const steady = constant ? `, ${formatNumber(constant.cost, 4)} with the best constant effort` : '';
  return `Spending and illness together cost ${formatNumber(plan.cost, 4)} with this plan${steady} and ${formatNumber(plan.baseline.cost, 4)} with ${plan.spending < 0 ? 'every control at its lower end' : 'no control'}.`;
}

export function PlanDialog({ onClose }: { onClose(): void }) {
  const scenario = useWorkspace((workspace) => workspace.scenario);
  const priceJob = useJob(price, scenario);
  const request = priceJob.pending ? null : (priceJob.answer?.value.request ?? null);
  const planJob = useJob(findPlan, request);
  const first = planJob.pending ? undefined : planJob.answer?.value;
  const strategyJob = useJob(findStrategies, first ? request : null);
  const compared = strategyJob.pending ? undefined : strategyJob.answer?.value;
  const best = bestOf([first, compared?.together]);
  return (
    <Dialog title="Find the best plan" wide onClose={onClose}>
      <div className="stack plan">
        <CostFields scenario={scenario} costs={priceJob.answer?.value.costs ?? null} />
        {request ? planJob.status : priceJob.status}
        {first && !best && <Callout tone="warning">{`No best plan has been found. ${first.plan.convergence}`}</Callout>}
        {request && best && (
          <>
            <p className="plan-advice">{totalsOf(best)}</p>
            <PlanCharts
              model={request.run.model}
              unit={request.run.unit ?? null}
              schedule={best.plan.schedule}
              courses={best.courses}
            />
            <p className="note">{best.plan.convergence}</p>
            <KeepPlan scenario={scenario} request={request} plan={best.plan} onPinned={onClose} />
          </>
        )}
        {request && first && (
          <>
            <h3>Which controls are worth their cost?</h3>
            {strategyJob.status}
            {compared && (
              <Strategies
                model={request.run.model}
                comparison={{
                  ...compared.comparison,
                  strategies: compared.comparison.strategies.with(-1, (best ?? compared.together).plan),
                }}
              />
            )}
          </>
        )}
      </div>
    </Dialog>
  );
}
