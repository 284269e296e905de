import { createContext, memo, Suspense, useContext, useMemo } from 'react';
import type { Outcome } from '../../analysis/outcome/outcome';
import { changeDisplay, useWorkspace } from '../../store/workspace';
import { Waiting } from '../controls/Callout';
import { Select } from '../controls/Choice';
import { ModelPanel } from '../diagram/ModelPanel';
import { Averted } from '../results/Averted';
import { ChanceOr } from '../results/ChanceOr';
import { mainPanel, panelsOf } from '../results/curves';
import { Headline, NumbersInBrief } from '../results/Headline';
import type { Results } from '../results/LiveResults';
import { OutcomeChart } from '../results/OutcomeChart';
import { PERIODIC_CHARTS, PeriodicChart } from '../results/periodicCharts';
import { RefinementContext } from '../results/shownNumbers';

export interface Staging {
  /** The id of the panel to show beside the large chart, or `diagram`. Without one, the user chooses. */
  beside?: string;
  /** The other steps of a sequence, which share the axes. */
  steps?: Outcome[];
}

export const StagingContext = createContext<Staging>({});

const NOTHING = { id: '', label: 'The chart alone' };

/** The few things that a room or a lesson needs: the numbers, one large chart and perhaps one more picture. */
export function Scene(results: Results) {
  const period = useContext(RefinementContext)?.value?.period ?? null;
  return <Pictures {...results} period={period} />;
}

const Pictures = memo(function Pictures({ solved, ghost, period }: Results & { period: number | null }) {
  const { model } = solved.input.run;
  const plot = useWorkspace(({ display }) => display.plot);
  const chosen = useWorkspace(({ display, presenting }) => display.beside ?? (presenting ? '' : 'diagram'));
  const staging = useContext(StagingContext);
  const { beside = chosen, steps } = staging;
  const panels = useMemo(() => panelsOf(model), [model]);
  const main = useMemo(() => mainPanel(model, plot), [model, plot]);
  const second = panels.find(({ id }) => id === beside);
  const periodic = period ? PERIODIC_CHARTS.map(({ id, label }) => ({ id, title: label })) : [];
  const slow = periodic.find(({ id }) => id === beside);
  const layout = second || slow ? 'chart' : beside === 'diagram' ? 'diagram' : 'nothing';
  const others = [{ id: 'diagram', title: 'The diagram' }, ...panels.filter(({ id }) => id !== main.id), ...periodic];
  const choice = !staging.beside && (
    <Select<string>
      hideLabel
      label="Show beside the chart"
      options={[NOTHING, ...others.map(({ id, title }) => ({ id, label: `+ ${title}` }))]}
      value={layout === 'nothing' ? '' : beside}
      onChange={(id) => changeDisplay({ beside: id })}
    />
  );
  const other = second ? (
    <OutcomeChart panel={second} solved={solved} ghost={ghost} steps={steps} />
  ) : slow && period ? (
    <Suspense fallback={<Waiting />}>
      <PeriodicChart {...slow} period={period} scenario={solved.input.scenario} />
    </Suspense>
  ) : (
    layout === 'diagram' && <ModelPanel model={model} outcome={solved.value} diagramOnly />
  );
  return (
    <ChanceOr solved={solved} ghost={ghost} panel={main}>
      {({ curves, sentence, picture }) => (
        <div className={`scene with-${picture ? 'chart' : layout}`}>
          <Headline solved={solved} brief isBesideRuns={picture !== undefined}>
            {sentence}
            <Averted solved={solved} ghost={ghost} />
          </Headline>
          <div className="main-chart">
            <OutcomeChart
              isMain
              panel={main}
              solved={solved}
              ghost={ghost}
              steps={steps}
              runs={curves}
              tools={!picture && choice}
            />
            <NumbersInBrief solved={solved} />
          </div>
          {(picture || other) && <div className="beside">{picture ?? other}</div>}
        </div>
      )}
    </ChanceOr>
  );
});
