import { memo } from 'react';
import { type SliderSpec, spanSlider } from '../../model/sliders';
import { own, startValues } from '../../model/values';
import { modelOf } from '../../papers/scenarios';
import { changeScenario, setValue, useWorkspace } from '../../store/workspace';
import { Disclosure } from '../controls/Disclosure';
import { Slider } from '../controls/Slider';
import { useSetting } from '../useSetting';
import { TimedChanges } from './TimedChanges';
import { SolverSettings, ZoomFields } from './TimeSettings';

const GROUPS: SliderSpec['group'][] = [
  'Interventions',
  'Transmission',
  'Course of infection',
  'Births and deaths',
  'Parameters',
  'Initial state',
];

/** A slider bound to the store. It alone renders again when its value changes. */
export function BoundSlider({ spec, unit, note }: { spec: SliderSpec; unit: string | null; note?: string }) {
  const value = useWorkspace(
    ({ scenario }) =>
      own(scenario.values, spec.name) ?? startValues(modelOf(scenario.source), scenario.values)(spec.name),
  );
  return (
    <Slider spec={spec} value={value} unit={unit} onChange={(next) => setValue(spec.name, next)}>
      {note}
    </Slider>
  );
}

function SpanSlider({ mark, unit }: { mark: number; unit: string | null }) {
  const until = useWorkspace(({ scenario }) => scenario.until);
  return (
    <Slider
      spec={spanSlider(mark)}
      value={until}
      unit={unit}
      showSymbol={false}
      onChange={(next) => changeScenario({ until: next })}
    />
  );
}

export const Sliders = memo(function Sliders() {
  const { model, preset, unit, sliders } = useSetting();
  const isTimed = useWorkspace(({ scenario }) => scenario.interventions.length > 0);
  const groups = GROUPS.map((name) => ({ name, members: sliders.filter(({ group }) => group === name) })).filter(
    ({ members }) => members.length > 0,
  );
  const noteFor = ({ name, group }: SliderSpec) => {
    const notes = [
      own(preset.provenance ?? {}, name)?.kind,
      group === 'Interventions' && !model.controls.includes(name) && 'counts in R₀ too',
    ];
    return notes.filter(Boolean).join(' · ');
  };
  return (
    <aside className="sidebar" aria-label="Sliders">
      {groups.map(({ name, members }, i) => (
        <Disclosure key={name} title={name} open={i === 0}>
          {members.map((spec) => (
            <BoundSlider key={spec.name} spec={spec} unit={unit} note={noteFor(spec)} />
          ))}
        </Disclosure>
      ))}
      <Disclosure title="Timed changes" open={isTimed}>
        <TimedChanges />
      </Disclosure>
      <Disclosure title="Time and solver">
        <SpanSlider mark={preset.until ?? model.until} unit={unit} />
        <ZoomFields />
        <SolverSettings />
      </Disclosure>
    </aside>
  );
});
