import { memo, Suspense, useContext, useMemo, useRef, useState } from 'react';
import { MOST_CHOSEN_CHARTS } from '../../../formats/workspace';
import { t } from '../../../model/message';
import { namedSymbol } from '../../../model/model';
import { changeDisplay, useWorkspace } from '../../../store/workspace';
import { ResetZoom } from '../../chart/ResetZoom';
import { Waiting } from '../../controls/Callout';
import { ModelPanel } from '../../diagram/ModelPanel';
import { useHeldInDrag } from '../../hooks/useHeld';
import { onDemand } from '../../onDemand';
import { Averted } from '../../results/Averted';
import { ChanceOr } from '../../results/ChanceOr';
import { ChanceSwitch } from '../../results/ChanceSwitch';
import { mainPanel, type Panel, panelsOf, smallPanels } from '../../results/curves';
import { Headline, NumbersInBrief } from '../../results/Headline';
import { LiveResults, type Results } from '../../results/LiveResults';
import { OutcomeChart } from '../../results/OutcomeChart';
import { PERIODIC_CHARTS, PeriodicChart } from '../../results/periodicCharts';
import { RefinementContext } from '../../results/shownNumbers';
import { PaperBar } from '../../scenario/PaperBar';
import { Sliders } from '../../scenario/Sliders';
import { ChartMenu } from './ChartMenu';
import { PlanButton } from './plan/PlanButton';
import { Welcome } from './Welcome';
import './Explore.css';

const PinsDialog = onDemand(() => import('./PinsDialog'), 'PinsDialog');

const PLAN_BUTTON = <PlanButton />;

const choosePlot = (id: string) => changeDisplay({ plot: id || null });

/** The charts that only a periodic model has are offered once its period is known. */
function Dashboard(results: Results) {
  const period = useContext(RefinementContext)?.value?.period ?? null;
  return (
    <>
      <Overview {...results} />
      <SmallCharts {...results} period={period} />
    </>
  );
}

/** The numbers, the large chart and the picture beside it. */
const Overview = memo(function Overview({ solved, ghost }: Results) {
  const { model } = solved.input.run;
  const plot = useWorkspace(({ display }) => display.plot);
  const names = [...solved.value.series.keys()].join();
  const options = useMemo(
    () => [
      ...panelsOf(model).map(({ id, title }, i) => ({ id: i === 0 ? '' : `#${id}`, label: title })),
      ...names.split(',').map((id) => ({ id, label: namedSymbol(model, id) })),
    ],
    [model, names],
  );
  const chosen = options.find(({ id }) => id === plot)?.id ?? '';
  const panel = useMemo(() => mainPanel(model, chosen), [model, chosen]);
  const heading = (
    <ChartMenu
      title={panel.title}
      label="Quantity in the large chart"
      options={options}
      value={chosen}
      onChange={choosePlot}
    />
  );
  return (
    <ChanceOr solved={solved} ghost={ghost} panel={panel}>
      {({ curves, sentence, picture }) => (
        <>
          <Headline solved={solved} isBesideRuns={picture !== undefined}>
            {sentence}
            <Averted solved={solved} ghost={ghost} />
          </Headline>
          <div className="main-chart">
            <OutcomeChart
              panel={panel}
              solved={solved}
              ghost={ghost}
              runs={curves}
              isMain
              heading={heading}
              tools={<ResetZoom />}
            />
            <NumbersInBrief solved={solved} />
          </div>
          {picture ?? <Diagram solved={solved} />}
        </>
      )}
    </ChanceOr>
  );
});

/** Which charts are shown follows the faint run, so that they stay in place while the sliders move, and in a zoom. */
const SmallCharts = memo(function SmallCharts({ solved, ghost, period }: Results & { period: number | null }) {
  const { model } = solved.input.run;
  const chosen = useWorkspace(({ display }) => display.charts);
  const panels = useMemo(() => panelsOf(model).slice(1), [model]);
  const options = useMemo(
    () => [...panels.map(({ id, title }) => ({ id, label: title })), ...(period ? PERIODIC_CHARTS : [])],
    [panels, period],
  );
  const steady = ghost ?? solved;
  const held = useRef<{ panels: Panel[]; usual: Panel[] } | null>(null);
  const usual = useHeldInDrag(() => {
    if (steady.input.window === null || held.current?.panels !== panels)
      held.current = { panels, usual: smallPanels(panels, steady.value) };
    return held.current.usual;
  });
  const shown = usual.map(
    (panel, slot) => options.find(({ id }) => id === chosen?.[slot]) ?? { id: panel.id, label: panel.title },
  );
  const choose = (slot: number) => (id: string) =>
    changeDisplay({ charts: shown.slice(0, MOST_CHOSEN_CHARTS).map((panel, i) => (i === slot ? id : panel.id)) });
  const menu = (slot: number) =>
    slot < MOST_CHOSEN_CHARTS ? (
      <ChartMenu
        title={shown[slot].label}
        label={t('explore.chart', 'Quantity in small chart {n}', { n: slot + 1 })}
        options={options}
        value={shown[slot].id}
        onChange={choose(slot)}
      />
    ) : undefined;
  // A periodic chart has words and settings beside it, and so takes the whole row.
  const wide = shown.findIndex(({ id }) => PERIODIC_CHARTS.some((chart) => chart.id === id));
  return (
    <div className="small-charts">
      {period && wide >= 0 ? (
        <Suspense fallback={<Waiting />}>
          <PeriodicChart
            id={shown[wide].id}
            title={shown[wide].label}
            heading={menu(wide)}
            scenario={solved.input.scenario}
            period={period}
          />
        </Suspense>
      ) : (
        shown.map(({ id }, slot) => (
          <OutcomeChart
            key={`${slot} ${id}`}
            panel={panels.find((panel) => panel.id === id) ?? usual[slot]}
            solved={solved}
            ghost={ghost}
            heading={menu(slot)}
          />
        ))
      )}
    </div>
  );
});

/** It uses the outcome only under the pointer, which in a drag is elsewhere. */
function Diagram({ solved }: Pick<Results, 'solved'>) {
  return useHeldInDrag(() => <ModelPanel model={solved.input.run.model} outcome={solved.value} />);
}

function PinButton() {
  const count = useWorkspace(({ pinned }) => pinned.length);
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        {count > 0 ? (
          t('pins.count', 'Pinned ({count})', { count })
        ) : (
          <span>
            Pin <span className="icon-label">scenario</span>
          </span>
        )}
      </button>
      {isOpen && (
        <Suspense>
          <PinsDialog onClose={() => setOpen(false)} />
        </Suspense>
      )}
    </>
  );
}

export function Explore() {
  return (
    <>
      <Welcome />
      <div className="workbench sticky-chart">
        <PaperBar hasHeadline>
          <ChanceSwitch className="quiet" />
          <PinButton />
        </PaperBar>
        <Sliders underControls={PLAN_BUTTON} />
        <LiveResults Content={Dashboard} className="dashboard" />
      </div>
    </>
  );
}
