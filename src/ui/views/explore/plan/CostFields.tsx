import type { Costs } from '../../../../analysis/control/defaultCosts';
import { t } from '../../../../model/message';
import { MOST_COST, type Scenario, type TypedCosts } from '../../../../model/scenario';
import { printExpression } from '../../../../model/text/printExpression';
import { unitName } from '../../../../model/timeUnit';
import { own } from '../../../../model/values';
import { modelOf, shownUnitOf, slidersFor } from '../../../../scenario/scenario';
import { changeScenario } from '../../../../store/workspace';
import { NumberField } from '../../../controls/NumberField';
import { controlName } from './PlanCharts';

export function CostFields({ scenario, costs }: { scenario: Scenario; costs: Costs | null }) {
  const model = modelOf(scenario.source);
  if (model.minimize !== null)
    return (
      <p>
        The cost is the one in the model’s text: <code>minimize: {printExpression(model.minimize)}</code>
      </p>
    );
  if (!costs) return null;
  const typed = scenario.costs ?? { controls: {} };
  const period = unitName(shownUnitOf(scenario), 1);
  const field = (
    label: string,
    given: number | undefined,
    usual: number,
    changes: (value: number) => Partial<TypedCosts>,
  ) => (
    <div className="row" key={label}>
      <span>
        {label} {given === undefined && <span className="note">illustrative</span>}
      </span>
      <NumberField
        label={label}
        value={given ?? usual}
        domain={[0, MOST_COST]}
        onChange={(value) => changeScenario({ costs: { ...typed, ...changes(value) } })}
      />
    </div>
  );
  return (
    <>
      <p className="note">
        Give costs in any one currency. Illustrative ones are no estimate of real costs. Half the effort costs a quarter
        as much.{' '}
        {scenario.costs && (
          <button type="button" className="link" onClick={() => changeScenario({ costs: undefined })}>
            Reset the costs
          </button>
        )}
      </p>
      <div className="plan-costs">
        {field('Cost of a case', typed.perCase, costs.perCase, (perCase) => ({ perCase }))}
        {model.measures.deaths !== null &&
          field('Further cost of a death', typed.perDeath, costs.perDeath, (perDeath) => ({ perDeath }))}
        {slidersFor(scenario)
          .filter(({ name }) => own(costs.controls, name) !== undefined)
          .map(({ name, range }) =>
            field(
              t('plan.effortCost', '{control} at full effort ({max}), per {period}', {
                control: controlName(model, name),
                max: range.max,
                period,
              }),
              own(typed.controls, name),
              costs.controls[name],
              (value) => ({ controls: { ...typed.controls, [name]: value } }),
            ),
          )}
      </div>
    </>
  );
}
