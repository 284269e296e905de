import type { Remote } from 'comlink';
import type { ControlRequest, Progress } from '../../../../analysis/control/plan';
import { formatMessage, t } from '../../../../model/message';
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
  const costs = { planned: plan.cost, baseline: plan.baseline.cost };
  // Such a plan spends less than the lower ends do, so those are not “no control”.
  const isBelowBaseline = plan.spending < 0;
  if (!constant)
    return isBelowBaseline
      ? t(
          'plan.totalsLowerEnd',
          'Spending and illness together cost {planned, 4} with this plan and {baseline, 4} with every control at its lower end.',
          costs,
        )
      : t(
          'plan.totals',
          'Spending and illness together cost {planned, 4} with this plan and {baseline, 4} with no control.',
          costs,
        );
  const all = { ...costs, constant: constant.cost };
  return isBelowBaseline
    ? t(
        'plan.allTotalsLowerEnd',
        'Spending and illness together cost {planned, 4} with this plan, {constant, 4} with the best constant effort and {baseline, 4} with every control at its lower end.',
        all,
      )
    : t(
        'plan.allTotals',
        'Spending and illness together cost {planned, 4} with this plan, {constant, 4} with the best constant effort and {baseline, 4} with no control.',
        all,
      );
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
        {first && !best && (
          <Callout tone="warning">
            {t('plan.notFound', 'No best plan has been found. {why}', { why: first.plan.convergence })}
          </Callout>
        )}
        {request && best && (
          <>
            <p className="plan-advice">{totalsOf(best)}</p>
            <PlanCharts
              model={request.run.model}
              unit={request.run.unit ?? request.run.model.unknownUnit}
              schedule={best.plan.schedule}
              courses={best.courses}
            />
            <p className="note">
              This is optimal control, solved with the adjoint equations of Pontryagin’s principle.{' '}
              {formatMessage(best.plan.convergence)}
            </p>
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
