import { useEffect, useMemo, useState } from 'react';
import { NOTATIONS, notationOf } from '../../../formats/notations/detect';
import { t } from '../../../model/message';
import { PAPERS } from '../../../papers';
import { TEMPLATES } from '../../../papers/templates';
import { modelOf, sourceName } from '../../../scenario/scenario';
import { editDraft } from '../../../store/draft';
import { showView, useWorkspace } from '../../../store/workspace';
import { Callout } from '../../controls/Callout';
import { Select } from '../../controls/Choice';
import { Icon } from '../../controls/Icon';
import { Equations } from '../../diagram/Equations';
import { ModelPanel } from '../../diagram/ModelPanel';
import { panelsOf } from '../../results/curves';
import { Headline } from '../../results/Headline';
import { LiveResults, type Results } from '../../results/LiveResults';
import { OutcomeChart } from '../../results/OutcomeChart';
import { bringFile } from './bring/bring';
import { ConfirmInfected } from './bring/ConfirmInfected';
import { PasteBox } from './bring/PasteBox';
import { startReview, usePendingImport } from './bring/pendingImport';
import { Review } from './bring/Review';
import { OpenModel } from './OpenModel';
import { problemsIn } from './problems';
import { Reading } from './Reading';
import { editRunning, FittedPaper, RunningValues } from './RunningValues';
import { Syntax } from './Syntax';
import { offerTextBack, startFrom } from './startFrom';
import { TextEditor } from './TextEditor';
import './Editor.css';

const COPIES = PAPERS.filter(
  (paper, i) => PAPERS.findIndex(({ modelText }) => modelText === paper.modelText) === i,
).map(({ id, name, question, modelText }) => ({
  id,
  label: t('editor.copy', 'Copy of {name}', { name }),
  note: question,
  text: modelText,
}));
const STARTS = [...TEMPLATES, ...COPIES];

function Preview({ solved }: Results) {
  const { model } = solved.input.run;
  const [panel] = useMemo(() => panelsOf(model), [model]);
  return (
    <>
      <Headline solved={solved} />
      <div className="chart-grid narrow">
        <OutcomeChart panel={panel} solved={solved} ghost={null} />
      </div>
    </>
  );
}

function Start() {
  return (
    <div className="page">
      <div className="stack tight">
        <h2>Bring your own model</h2>
        <p>
          Paste a paper’s equations, and get the sliders, diagram, R₀, equilibria and link that the built-in papers
          have.
        </p>
      </div>
      <FittedPaper />
      <PasteBox />
      <h2>Or start from one of these</h2>
      {[TEMPLATES, COPIES].map((starts) => (
        <div key={starts[0].id} className="tiles">
          {starts.map(({ id, label, note, text }) => (
            <button key={id} type="button" className="tile" onClick={() => startFrom(text)}>
              <b>{label}</b> <span className="note">{note}</span>
            </button>
          ))}
        </div>
      ))}
    </div>
  );
}

function editRunningInstead(): void {
  editRunning();
  offerTextBack();
}

function Workshop({ text }: { text: string }) {
  const source = useWorkspace(({ scenario }) => scenario.source);
  const [showsSyntax, setShowsSyntax] = useState(false);
  const problems = useMemo(() => problemsIn(text), [text]);
  const model = modelOf(source);
  const isBroken = problems[0]?.severity === 'error';
  const notation = useMemo(() => (isBroken ? notationOf(text) : null), [isBroken, text]);
  return (
    <div className="workbench workshop">
      <div className="toolbar">
        <Select<string>
          hideLabel
          label="Start from"
          placeholder="Start again from…"
          options={STARTS}
          value={null}
          onChange={(id) => startFrom(STARTS.find((start) => start.id === id)?.text ?? text)}
        />
        <OpenModel />
        <button type="button" className="quiet" onClick={() => setShowsSyntax(true)}>
          <Icon name="info" /> How to write a model
        </button>
        <span className="spacer" />
        <button
          type="button"
          className="primary"
          onClick={() => {
            if (model.text !== text) editDraft(text);
            showView('explore');
          }}
        >
          Explore with sliders
        </button>
        {showsSyntax && <Syntax onClose={() => setShowsSyntax(false)} />}
      </div>
      <TextEditor text={text} problems={problems} />
      <div className="results preview">
        {isBroken && (
          <Callout tone="warning">
            Showing the last model that worked, until the text is mended.{' '}
            {notation && (
              <button type="button" onClick={() => startReview(text, notation)}>
                {t('editor.readAs', 'Read it as {notation}', { notation: NOTATIONS[notation] })}
              </button>
            )}
          </Callout>
        )}
        {!isBroken && model.text !== text && (
          <Callout>
            {t('editor.otherRuns', 'What is running is {name}, not this text.', { name: sourceName(source) })}{' '}
            <button type="button" onClick={() => editDraft(text, { afresh: true })}>
              Run this text
            </button>{' '}
            <button type="button" onClick={editRunningInstead}>
              Edit that instead
            </button>
          </Callout>
        )}
        {model.text === text && <RunningValues />}
        <ModelPanel model={model} diagramOnly />
        <Reading model={model} canChange={model.text === text} />
        <div className="card">
          <Equations model={model} />
        </div>
        <LiveResults Content={Preview} className="stack" />
      </div>
    </div>
  );
}

/** A file may be dropped anywhere, and before the text editor can take it for typing. */
function useDroppedFiles(): void {
  useEffect(() => {
    function take(event: DragEvent) {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type === 'drop' && event.dataTransfer.files[0]) bringFile(event.dataTransfer.files[0]);
    }
    const types = ['dragover', 'drop'] as const;
    for (const type of types) addEventListener(type, take, true);
    return () => {
      for (const type of types) removeEventListener(type, take, true);
    };
  }, []);
}

export function Editor() {
  const text = useWorkspace(({ draft, scenario: { source } }) => draft ?? ('text' in source ? source.text : null));
  const { pending, sbml } = usePendingImport();
  useDroppedFiles();
  return (
    <>
      {pending ? <Review pending={pending} /> : text === null ? <Start /> : <Workshop text={text} />}
      {sbml && <ConfirmInfected text={sbml} />}
    </>
  );
}
