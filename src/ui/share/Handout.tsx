import { useEffect, useMemo, useRef } from 'react';
import { columnName, DISCLAIMER, describeScenario, shownColumns } from '../../formats/describe';
import { formatMessage, t } from '../../model/message';
import { formatNumber } from '../../model/numbers';
import type { Scenario } from '../../model/scenario';
import { startValues } from '../../model/values';
import { modelOf, paperOf, presetOf, slidersFor, sourceName } from '../../scenario/scenario';
import { addressOf } from '../../store/session';
import { useWorkspace } from '../../store/workspace';
import { CompareResults } from '../comparison/CompareResults';
import { Notation, Sym } from '../controls/Notation';
import { ModelPanel } from '../diagram/ModelPanel';
import { panelsOf, smallPanels } from '../results/curves';
import { Headline } from '../results/Headline';
import { LiveResults, type Results } from '../results/LiveResults';
import { OutcomeChart } from '../results/OutcomeChart';
import './Handout.css';

const MOST_VALUES = 60;
const MOST_LINK = 1800;

/** What A4 leaves between its margins, in pixels, less a little for lines that wrap anew. */
const SHEET_HEIGHT = 1020;

function Charts({ solved, ghost }: Results) {
  const { model } = solved.input.run;
  const panels = useMemo(() => panelsOf(model), [model]);
  return (
    <>
      <Headline solved={solved} />
      <div className="chart-grid">
        {[panels[0], ...smallPanels(panels.slice(1), solved.value)].slice(0, 4).map((panel) => (
          <OutcomeChart key={panel.id} panel={panel} solved={solved} ghost={ghost} />
        ))}
      </div>
      <ModelPanel model={model} diagramOnly />
    </>
  );
}

function Values({ scenario, most }: { scenario: Scenario; most: number }) {
  const current = startValues(modelOf(scenario.source), scenario.values);
  const sliders = slidersFor(scenario);
  return (
    <p>
      {sliders.slice(0, most).map(({ name }) => (
        <span key={name} className="value">
          <Sym name={name} /> = {formatNumber(current(name), 4)}
        </span>
      ))}
      {sliders.length > most &&
        t('handout.more', 'and {count, plain} more, in the link.', { count: sliders.length - most })}
    </p>
  );
}

/** What the preset misses is left out, as it stands beside the results already. */
function smallPrint(scenario: Scenario, isComparison: boolean): string {
  const { description, withoutMisses = description } = presetOf(scenario);
  return [formatMessage(describeScenario(scenario)), !isComparison && withoutMisses, paperOf(scenario.source)?.citation]
    .filter(Boolean)
    .join(' ');
}

/** The open scenario or comparison on one sheet. */
export function Handout({ onClose }: { onClose(): void }) {
  const workspace = useWorkspace();
  const columns = shownColumns(workspace);
  const isComparison = workspace.view === 'compare';
  const address = addressOf(workspace);
  const sheet = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const fit = () =>
      sheet.current?.style.setProperty('--fit', `${Math.min(1, SHEET_HEIGHT / sheet.current.offsetHeight)}`);
    addEventListener('beforeprint', fit);
    return () => removeEventListener('beforeprint', fit);
  }, []);
  return (
    <main className="handout-view">
      <div className="row screen-only">
        <button type="button" className="primary" onClick={() => print()}>
          Print
        </button>
        <button type="button" onClick={onClose}>
          Back
        </button>
      </div>
      <div className="handout light stack" ref={sheet}>
        <h1>{isComparison ? 'Models compared' : sourceName(workspace.scenario.source)}</h1>
        {isComparison ? <CompareResults outcomesOnly /> : <LiveResults Content={Charts} className="stack" />}
        <div className="small-print stack tight">
          {columns.map((column, i) => (
            <div key={i}>
              <p>
                {isComparison && <b>{columnName(column, i)}. </b>}
                <Notation>{smallPrint(column.scenario, isComparison)}</Notation>
              </p>
              <Values scenario={column.scenario} most={isComparison ? MOST_VALUES / 2 : MOST_VALUES} />
            </div>
          ))}
          <p>{formatMessage(DISCLAIMER)}</p>
          <a href={address}>
            {address.length <= MOST_LINK ? address : 'Open this view (the link is too long to print in full)'}
          </a>
        </div>
      </div>
    </main>
  );
}
