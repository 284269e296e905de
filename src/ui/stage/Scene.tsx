import { createContext, useContext, useMemo } from 'react';
import { useWorkspace } from '../../store/workspace';
import { ModelPanel } from '../diagram/ModelPanel';
import { mainPanel, panelsOf } from '../explore/curves';
import { Headline, NumbersInBrief } from '../explore/Headline';
import type { Results } from '../explore/LiveResults';
import { OutcomeChart } from '../explore/OutcomeChart';

/** The id of the panel to show beside the large chart. The diagram is shown for any other. */
export const BesideContext = createContext('diagram');

/** The few things that a room or a lesson needs: the numbers, one large chart and one more picture. */
export function Scene({ solved, ghost }: Results) {
  const { model } = solved.input.run;
  const plot = useWorkspace(({ display }) => display.plot);
  const beside = useContext(BesideContext);
  const panels = useMemo(() => panelsOf(model), [model]);
  const main = useMemo(() => mainPanel(model, plot), [model, plot]);
  const second = panels.find(({ id }) => id === beside);
  return (
    <>
      <Headline solved={solved} brief />
      <div className="main-chart">
        <OutcomeChart isMain panel={main} solved={solved} ghost={ghost} />
        <NumbersInBrief solved={solved} />
      </div>
      <div className="beside">
        {second ? (
          <OutcomeChart panel={second} solved={solved} ghost={ghost} />
        ) : (
          <ModelPanel model={model} outcome={solved.value} diagramOnly />
        )}
      </div>
    </>
  );
}
