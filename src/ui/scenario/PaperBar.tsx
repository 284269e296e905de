import { memo, type ReactNode, useState } from 'react';
import { PAPERS } from '../../papers';
import { paperOf, presetsOf } from '../../scenario/scenario';
import { openPreset, showView } from '../../store/workspace';
import { Segmented, Select } from '../controls/Choice';
import { Icon } from '../controls/Icon';
import { useSetting } from '../hooks/useSetting';
import { ValuesDialog } from './ValuesDialog';
import './PaperBar.css';

const OWN_MODEL = 'own';

/** Chooses the paper and its preset. */
export const PaperBar = memo(function PaperBar({
  children,
  hasHeadline = false,
}: {
  children?: ReactNode /** A headline says itself what the preset cannot meet. */;
  hasHeadline?: boolean;
}) {
  const { source, model, preset } = useSetting();
  const [explaining, setExplaining] = useState(false);
  const paper = paperOf(source);
  const presets = presetsOf(source);
  const papers = PAPERS.map(({ id, name, question }) => ({
    id,
    label: id === paper?.id ? name : `${name}: ${question}`,
  }));
  return (
    <div className="toolbar paper-bar">
      <Select
        hideLabel
        label="Paper"
        options={[...papers, { id: OWN_MODEL, label: paper ? 'Your own model…' : model.title }]}
        value={paper?.id ?? OWN_MODEL}
        onChange={(id) => (id === OWN_MODEL ? showView('model') : openPreset({ paper: id }, preset.id))}
      />
      {paper && presets.length === 1 ? (
        <p className="question">{paper.question}</p>
      ) : (
        <Segmented label="Preset" options={presets} value={preset.id} onChange={(id) => openPreset(source, id)} />
      )}
      <button type="button" className="quiet" onClick={() => setExplaining(true)}>
        <Icon name="info" /> <span className="icon-label">Sources</span>
      </button>
      <span className="spacer" />
      {children}
      {!hasHeadline && preset.misses && <p className="note misses">{preset.misses}</p>}
      {explaining && <ValuesDialog onClose={() => setExplaining(false)} />}
    </div>
  );
});
