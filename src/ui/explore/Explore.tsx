import { useMemo, useState } from 'react';
import { labelOf } from '../../model/model';
import { changeDisplay, useWorkspace } from '../../store/workspace';
import { Select } from '../controls/Choice';
import { ModelPanel } from '../diagram/ModelPanel';
import { panelsOf, seriesPanel } from './curves';
import { Headline } from './Headline';
import { LiveResults, type Results } from './LiveResults';
import { OutcomeChart } from './OutcomeChart';
import { PaperBar } from './PaperBar';
import { Sliders } from './Sliders';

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
  const [chosen, setChosen] = useState('');
  const definitions = useMemo(
    () => model.definitions.map(({ name }) => seriesPanel(model, `definition ${name}`, labelOf(model, name), [name])),
    [model],
  );
  const plottable = definitions.filter(({ id }) => solved.value.series.has(id.split(' ')[1]));
  const options = [first, ...plottable].map(({ id, title }) => ({ id, label: title }));
  const main = plottable.find(({ id }) => id === chosen) ?? first;
  const heading =
    options.length > 1 ? (
      <Select hideLabel label="Quantity in the large chart" options={options} value={main.id} onChange={setChosen} />
    ) : undefined;
  const differs = ghost && ghost.value.totals.infections !== solved.value.totals.infections;
  const tools = (
    <>
      {differs && <span className="note wide-only">faint: the preset</span>}
      <ResetZoom />
    </>
  );
  return (
    <>
      <Headline solved={solved} />
      <div className="main-chart">
        <OutcomeChart panel={main} solved={solved} ghost={ghost} heading={heading} tools={tools} />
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

export function Explore() {
  return (
    <div className="workbench explore">
      <PaperBar />
      <Sliders />
      <LiveResults Content={Dashboard} className="dashboard" />
    </div>
  );
}
