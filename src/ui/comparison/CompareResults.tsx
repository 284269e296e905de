import type { Remote } from 'comlink';
import { memo, useMemo, useRef } from 'react';
import type { Overview, Window } from '../../analysis/outcome/outcome';
import { columnLetter } from '../../formats/describe';
import type { Column } from '../../formats/workspace';
import { msg, t } from '../../model/message';
import type { ShownUnit } from '../../model/timeUnit';
import { unitName } from '../../model/timeUnit';
import { runOf, shownUnitOf } from '../../scenario/scenario';
import { changeComparison } from '../../store/compare';
import { sameModel } from '../../store/pins';
import { useWorkspace } from '../../store/workspace';
import { liveLane } from '../../worker/lanes';
import type { LiveTasks } from '../../worker/liveTasks';
import { pack } from '../../worker/packing';
import { Callout } from '../controls/Callout';
import { optionsFrom, Segmented } from '../controls/Choice';
import { Answered } from '../hooks/Answered';
import { quickAnswers } from '../hooks/quickAnswers';
import { useHeldOutOfSight } from '../hooks/useHeld';
import { needsRefining, useRefined } from '../hooks/useRefined';
import { type Answer, useTask } from '../hooks/useTask';
import { CompareCharts } from './CompareCharts';
import { CompareSummary } from './CompareSummary';
import { OutcomesTable, ParametersTable, StructureTable } from './CompareTables';
import { ConclusionsTable } from './ConclusionsTable';
import './CompareResults.css';

const TABS = optionsFrom({
  outcomes: 'Outcomes',
  structure: 'Structure',
  parameters: 'Parameters',
  conclusions: 'Conclusions',
});

interface Request {
  columns: Column[];
  window: Window | null;
}

const packColumns = ({ columns, window }: Request) =>
  columns.map(({ scenario }) => pack({ run: runOf(scenario), window }));
const solveColumns = (api: Remote<LiveTasks>, request: Request) => api.overviews(packColumns(request));

const quickColumns = quickAnswers(async (api, { compare: { columns }, display: { window } }) =>
  (await solveColumns(api, { columns, window })).map((outcome, i) => ({ column: columns[i], outcome })),
);

function warningsFor(columns: Column[]): { tone: 'note' | 'warning'; text: string }[] {
  const units = columns.map(({ scenario }) => shownUnitOf(scenario));
  const whereUsed = (unit: ShownUnit | null) => {
    const letters = units.flatMap((other, i) => (other === unit ? [columnLetter(i)] : []));
    return unit
      ? msg('compare.unitIn', '{unit} in {letters}', { unit: unitName(unit, 2), letters })
      : msg('compare.noUnitIn', 'not stated in {letters}', { letters });
  };
  const kinds = [...new Set(units)];
  const paperOfColumn = ({ scenario: { source } }: Column) => ('paper' in source ? source.paper : null);
  const twins = columns.flatMap((a, i) =>
    columns
      .slice(i + 1)
      .flatMap((b, k) =>
        sameModel(a.scenario, b.scenario) &&
        paperOfColumn(a) &&
        paperOfColumn(b) &&
        paperOfColumn(a) !== paperOfColumn(b)
          ? [[columnLetter(i), columnLetter(i + k + 1)]]
          : [],
      ),
  );
  const isOneClock =
    kinds.length === 1 &&
    (kinds[0] !== null || columns.every(({ scenario }) => sameModel(scenario, columns[0].scenario)));
  return [
    ...(isOneClock
      ? []
      : [
          {
            tone: 'warning' as const,
            text: t('compare.units', 'Times and rates may not be comparable: the unit of time is {units}.', {
              units: kinds
                .map(whereUsed)
                .reduce((first, next) => msg('compare.andAlso', '{first}, and {next}', { first, next })),
            }),
          },
        ]),
    ...twins.slice(0, 1).map((pair) => ({
      tone: 'note' as const,
      text: t(
        'compare.twins',
        '{pair} are two papers with the same equations, so at the same values their curves coincide. See Conclusions for where they differ.',
        { pair },
      ),
    })),
  ];
}

const Warnings = memo(
  ({ warnings }: { warnings: ReturnType<typeof warningsFor> }) =>
    warnings.map(({ tone, text }) => (
      <Callout key={text} tone={tone}>
        {text}
      </Callout>
    )),
  (a, b) => JSON.stringify(a) === JSON.stringify(b),
);

function Comparison({
  input: { columns, window, outcomesOnly },
  value,
}: Answer<Request & { outcomesOnly: boolean }, Overview[]>) {
  const layout = useWorkspace(({ compare }) => compare.layout);
  const tab = useWorkspace(({ compare }) => (outcomesOnly ? 'outcomes' : compare.tab));
  const solved = useMemo(() => columns.map((column, i) => ({ column, outcome: value[i] })), [columns, value]);
  const refinements = useRefined(
    useMemo(
      () =>
        solved.map(({ column: { scenario }, outcome }) =>
          needsRefining(scenario, outcome.reproduction) ? scenario : null,
        ),
      [solved],
    ),
  );
  const holder = useRef<HTMLDivElement>(null);
  const table = useHeldOutOfSight(holder, () => (
    <>
      {tab === 'outcomes' && <OutcomesTable solved={solved} refinements={refinements} />}
      {tab === 'structure' && <StructureTable columns={columns} />}
      {tab === 'parameters' && <ParametersTable columns={columns} />}
      {tab === 'conclusions' && <ConclusionsTable columns={columns} />}
    </>
  ));
  return (
    <>
      <CompareSummary solved={solved} refinements={refinements} quick={quickColumns} />
      <div className="stack tight warnings">
        <Warnings warnings={warningsFor(columns)} />
      </div>
      <CompareCharts
        solved={solved}
        quick={quickColumns}
        window={window}
        overlay={outcomesOnly || layout === 'overlay'}
      />
      <section className="card compare-tables" aria-label="Tables">
        {!outcomesOnly && (
          <div>
            <Segmented label="Table" options={TABS} value={tab} onChange={(next) => changeComparison({ tab: next })} />
          </div>
        )}
        <div ref={holder} className="stack">
          {table}
        </div>
      </section>
    </>
  );
}

export function CompareResults({ outcomesOnly = false }: { outcomesOnly?: boolean }) {
  const columns = useWorkspace(({ compare }) => compare.columns);
  const window = useWorkspace(({ display }) => display.window);
  const task = useTask(
    liveLane,
    solveColumns,
    useMemo(() => ({ columns, window, outcomesOnly }), [columns, window, outcomesOnly]),
  );
  return (
    <div className="results">
      <Answered task={task} Content={Comparison} />
    </div>
  );
}
