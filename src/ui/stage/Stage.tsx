import { useState } from 'react';
import type { SliderSpec } from '../../model/sliders';
import { sourceName } from '../../scenario/scenario';
import { toggled, useWorkspace } from '../../store/workspace';
import { Checkbox } from '../controls/Choice';
import { Dialog } from '../controls/Dialog';
import { Sym } from '../controls/Notation';
import { useSetting } from '../hooks/useSetting';
import { ChanceSwitch } from '../results/ChanceSwitch';
import { LiveResults } from '../results/LiveResults';
import { BoundSlider } from '../scenario/BoundSlider';
import { chosenSliders } from './chosenSliders';
import { Scene } from './Scene';
import './Stage.css';

function useChosenSliders(): SliderSpec[] {
  return chosenSliders(
    useSetting().sliders,
    useWorkspace(({ stageSliders }) => stageSliders),
  );
}

export function StageSliders() {
  const { unit } = useSetting();
  return useChosenSliders().map((spec) => <BoundSlider key={spec.name} spec={spec} unit={unit} />);
}

export function ChooseSliders() {
  const { sliders } = useSetting();
  const names = useChosenSliders().map(({ name }) => name);
  const [isChoosing, setChoosing] = useState(false);
  return (
    <>
      <button type="button" className="toggle" onClick={() => setChoosing(true)}>
        Choose sliders
      </button>
      {isChoosing && (
        <Dialog title="Sliders to show" onClose={() => setChoosing(false)}>
          <div className="checkboxes">
            {sliders.map(({ name, label }) => (
              <Checkbox
                key={name}
                checked={names.includes(name)}
                onChange={() => useWorkspace.setState({ stageSliders: toggled(names, name) })}
              >
                {label !== name && label} <Sym name={name} />
              </Checkbox>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}

/** Explore as a room or a course page sees it. */
export function Stage({ canChoose }: { canChoose: boolean }) {
  const { source, preset } = useSetting();
  return (
    <div className="workbench stage sticky-chart">
      <LiveResults Content={Scene} className="staged" />
      <section className="sidebar stack" aria-label="Sliders">
        <div className="stage-title">
          <h2>{sourceName(source)}</h2>
          <p className="note">{preset.label}</p>
          {canChoose && <ChanceSwitch className="toggle" />}
          {canChoose && <ChooseSliders />}
        </div>
        <StageSliders />
      </section>
    </div>
  );
}
