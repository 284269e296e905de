import { Suspense, useMemo, useState } from 'react';
import { namedSymbol } from '../../model/model';
import { changeDisplay, useWorkspace } from '../../store/workspace';
import { Select } from '../controls/Choice';
import { ModelPanel } from '../diagram/ModelPanel';
import { onDemand } from '../onDemand';
import { Averted } from './Averted';
import { mainPanel, panelsOf } from './curves';
import { Headline, NumbersInBrief } from './Headline';
import { LiveResults, type Results } from './LiveResults';
import { OutcomeChart } from './OutcomeChart';
import { PaperBar } from './PaperBar';
import { Sliders } from './Sliders';

const PinsDialog = onDemand(() => import('./PinsDialog'), 'PinsDialog');

export function ResetZoom() {
  const isZoomed = useWorkspace(({ display }) => display.window !== null);
  return (
    isZoomed && (
      <button type="button" className="toggle" onClick={() => changeDisplay({ window: null })}>
        Reset zoom
      </button>
    )
  );
}

function Dashboard({ solved, ghost }: Results) {
  const { model } = solved.input.run;
  const [first, ...others] = useMemo(() => panelsOf(model), [model]);
  const plot = useWorkspace(({ display }) => display.plot);
  const plottable = [...solved.value.series.keys()];
  const name = plottable.find((candidate) => candidate === plot);
  const main = useMemo(() => mainPanel(model, name ?? null), [model, name]);
  const names = plottable.join();
  const heading = useMemo(() => {
    const options = [
      { id: '', label: first.title },
      ...names.split(',').map((id) => ({ id, label: namedSymbol(model, id) })),
    ];
    return (
      <span className="title-menu">
        {main.title}
        <Select
          hideLabel
          label="Quantity in the large chart"
          options={options}
          value={name ?? ''}
          onChange={(id) => changeDisplay({ plot: id || null })}
        />
      </span>
    );
  }, [model, first, main, names, name]);
  return (
    <>
      <Headline solved={solved}>
        <Averted solved={solved} ghost={ghost} />
      </Headline>
      <div className="main-chart">
        <OutcomeChart panel={main} solved={solved} ghost={ghost} isMain heading={heading} tools={<ResetZoom />} />
        <NumbersInBrief solved={solved} />
      </div>
      <ModelPanel model={model} outcome={solved.value} />
      <div className="small-charts">
        {others.map((panel) => (
          <OutcomeChart key={panel.id} panel={panel} solved={solved} ghost={ghost} />
        ))}
      </div>
    </>
  );
}

function PinButton() {
  const count = useWorkspace(({ pinned }) => pinned.length);
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        {count > 0 ? `Pinned (${count})` : 'Pin scenario'}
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
    <div className="workbench sticky-chart">
      <PaperBar>
        <PinButton />
      </PaperBar>
      <Sliders />
      <LiveResults Content={Dashboard} className="dashboard" />
    </div>
  );
}
