import type { ControlRequest, Plan } from '../../../../analysis/control/plan';
import { type Cell, toCsv } from '../../../../formats/csv';
import { settingsOf } from '../../../../formats/resultsCsv';
import { formatMessage, t } from '../../../../model/message';
import { MOST_PLAN_STEPS, type Scenario } from '../../../../model/scenario';
import { printExpression } from '../../../../model/text/printExpression';
import { baselineOf, pin, unusedName } from '../../../../store/pins';
import { changeScenario, useWorkspace } from '../../../../store/workspace';
import { useAttempt } from '../../../controls/useAttempt';
import { download } from '../../../files';
import { following } from './keptPlan';

function planCsv(scenario: Scenario, { run, cost }: ControlRequest, plan: Plan): string {
  const { times, controls } = plan.schedule;
  const notes: Cell[][] = [
    ...settingsOf({ ...following(scenario, plan.schedule), plan: undefined }),
    ...(run.model.minimize === null ? [['costs', 'illustrative, except any that were typed']] : []),
    ['running cost', printExpression(cost)],
    ['total cost', plan.cost],
    ['spending', plan.spending],
    ['cost of illness', plan.illness],
    ['cost with no control', plan.baseline.cost],
    ['infections averted', plan.averted ?? 'not counted'],
    ['convergence', formatMessage(plan.convergence)],
  ];
  return toCsv([
    ...notes.map(([key, ...rest]) => [`# ${key}`, ...rest]),
    ['from', 'until', ...controls.map(({ name }) => name)],
    ...times.slice(1).map((until, k) => [times[k], until, ...controls.map(({ values }) => values[k])]),
  ]);
}

export function KeepPlan({
  scenario,
  request,
  plan,
  onPinned,
}: {
  scenario: Scenario;
  request: ControlRequest;
  plan: Plan;
  onPinned(): void;
}) {
  const [attempt, fault] = useAttempt();
  function keep() {
    const planned = following(scenario, plan.schedule);
    // A first pin becomes the baseline, and a plan is not to be measured against itself.
    if (!baselineOf(useWorkspace.getState())) pin(unusedName('No control'), '', { ...planned, plan: undefined });
    pin(unusedName('Best plan'), '', planned);
    changeScenario(planned);
    onPinned();
  }
  const save = () => download('best-plan.csv', `\ufeff${planCsv(scenario, request, plan)}`, 'text/csv');
  return (
    <>
      <div className="row">
        <button type="button" className="primary" onClick={() => attempt(keep)}>
          Pin this plan
        </button>
        <button type="button" onClick={() => attempt(save)}>
          Plan as CSV
        </button>
        <span className="note">
          {plan.schedule.times.length > MOST_PLAN_STEPS + 1
            ? t(
                'plan.pinnedAveraged',
                'Pinned, it runs in Explore and Compare, and goes in the link, averaged to {steps, plain} steps or fewer.',
                { steps: MOST_PLAN_STEPS },
              )
            : t('plan.pinned', 'Pinned, it runs in Explore and Compare, and goes in the link.')}
        </span>
      </div>
      {fault}
    </>
  );
}
