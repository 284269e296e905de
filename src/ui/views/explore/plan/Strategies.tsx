import {
  type Dominance,
  type Ranked,
  rankStrategies,
  whatToDo,
  whyUnranked,
} from '../../../../analysis/control/costEffectiveness';
import type { Comparison } from '../../../../analysis/control/plan';
import { formatMessage, t } from '../../../../model/message';
import type { Model } from '../../../../model/model';
import { formatNumber } from '../../../../model/numbers';
import { fitAxis } from '../../../chart/axes';
import { Chart } from '../../../chart/Chart';
import type { Curve } from '../../../chart/curve';
import { INK } from '../../../colors';
import { Callout } from '../../../controls/Callout';
import { Table } from '../../../controls/Table';
import { controlName } from './PlanCharts';

const VERDICTS: Record<Dominance, string> = {
  frontier: '',
  dominated: 'dominated',
  extended: 'dominated by a mixture',
  tied: 'same as a simpler one',
  'averts nothing': 'averts no infections',
};
const HEAD = [
  'Strategy',
  'Infections averted',
  'Spending',
  'Cost of illness',
  'Total',
  'Extra spending per extra infection averted',
];
/** The exported file keeps the headings that programs may read. */
const SHOWN_HEAD = [...HEAD.slice(0, -1), 'Extra spending per extra infection averted (ICER)'];

function Plane({ ranked }: { ranked: Ranked[] }) {
  const points = (list: Pick<Ranked, 'averted' | 'spending'>[]) => ({
    x: list.map(({ averted }) => averted),
    y: list.map(({ spending }) => spending),
  });
  const frontier = [{ averted: 0, spending: 0 }, ...ranked.filter(({ verdict }) => verdict === 'frontier')];
  const curves: Curve[] = [
    {
      key: 'all',
      label: 'Strategies, numbered as in the table',
      color: 'var(--column-b)',
      style: 'dots',
      ...points(ranked),
    },
    { key: 'frontier', label: 'Most averted for the money', color: INK, ...points(frontier) },
  ];
  return (
    <Chart
      id="plan-plane"
      title="Cost-effectiveness plane"
      x={fitAxis([{ y: points(ranked).x }], false, 0)}
      xLabel="infections averted"
      yLabel="spending"
      curves={curves}
      overlay={({ toX, toY, top }) =>
        ranked.map(
          ({ controls, averted, spending, verdict }, i) =>
            verdict !== 'tied' &&
            Number.isFinite(toY(spending)) && (
              <text
                key={controls.join()}
                className="plan-tag"
                x={toX(averted) - 6}
                // Below a point that is too near the top for its number to fit above.
                y={toY(spending) + (toY(spending) - top < 16 ? 16 : -5)}
                textAnchor="end"
              >
                {i + 1}
              </text>
            ),
        )
      }
    />
  );
}

export function Strategies({ model, comparison: { baseline, strategies } }: { model: Model; comparison: Comparison }) {
  const nameOf = (control: string) => controlName(model, control);
  const namesOf = ({ controls }: { controls: readonly string[] }) => controls.map(nameOf).join(' + ');
  if (baseline.infections === null)
    return (
      <Callout>
        This model does not say how to count infections, so strategies cannot be ranked by those averted.
      </Callout>
    );
  const unranked = whyUnranked(strategies);
  if (unranked) return <Callout tone="warning">{formatMessage(unranked)}</Callout>;
  const unsettled = strategies.filter(({ converged }) => !converged);
  const ranked = rankStrategies({ baseline, strategies });
  const rows = [
    ['No control', 0, baseline.spending, baseline.illness, baseline.cost, ''],
    ...ranked.map((each, i) => [
      `${i + 1}. ${namesOf(each)}`,
      each.averted,
      each.spending,
      each.illnessCost,
      each.spending + each.illnessCost,
      each.incrementalRatio ?? VERDICTS[each.verdict],
    ]),
  ];
  return (
    <>
      <p className="plan-advice">
        {formatMessage(
          whatToDo(ranked, baseline.cost, (control) => t('plan.quoted', '“{name}”', { name: nameOf(control) })),
        )}
      </p>
      {unsettled.length > 0 && (
        <Callout tone="warning">
          {t(
            'plan.leftOut',
            'Left out, as the search did not converge: {strategies, semicolons}. One of these could be better.',
            { strategies: unsettled.map(namesOf) },
          )}
        </Callout>
      )}
      <Table
        label="Strategies"
        numeric
        head={SHOWN_HEAD}
        exact={[HEAD, ...rows]}
        rows={rows.map((row) => ({
          key: String(row[0]),
          cells: row.map((cell) => (typeof cell === 'number' ? formatNumber(cell, 4) : cell)),
        }))}
      />
      <p className="note">
        Each strategy is the best plan found with only those controls. It is dominated if another averts as many
        infections for no more spending, or if a mixture of two does (extended dominance).
      </p>
      {ranked.length > 0 && (
        <div className="plan-charts">
          <Plane ranked={ranked} />
        </div>
      )}
    </>
  );
}
