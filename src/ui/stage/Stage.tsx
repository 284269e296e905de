import { useState } from 'react';
import { sourceName } from '../../papers/scenarios';
import { toggled, useWorkspace } from '../../store/workspace';
import { Checkbox } from '../controls/Choice';
import { Dialog } from '../controls/Dialog';
import { Sym } from '../controls/Notation';
import { BoundSlider } from '../explore/BoundSlider';
import { LiveResults } from '../explore/LiveResults';
import { useSetting } from '../useSetting';
import { chosenSliders } from './chosenSliders';
import { Scene } from './Scene';

export function StageSliders({ canChoose }: { canChoose: boolean }) {
  const { sliders, unit } = useSetting();
  const shown = chosenSliders(
    sliders,
    useWorkspace(({ stageSliders }) => stageSliders),
  );
  const [isChoosing, setChoosing] = useState(false);
  const names = shown.map(({ name }) => name);
  return (
    <>
      {shown.map((spec) => (
        <BoundSlider key={spec.name} spec={spec} unit={unit} />
      ))}
      {canChoose && (
        <button type="button" className="quiet" onClick={() => setChoosing(true)}>
          Choose sliders
        </button>
      )}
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
      <section className="sidebar stack" aria-label="Sliders">
        <div>
          <h2>{sourceName(source)}</h2>
          <p className="note">{preset.label}</p>
        </div>
        <StageSliders canChoose={canChoose} />
      </section>
      <LiveResults Content={Scene} className="scene" />
    </div>
  );
}
