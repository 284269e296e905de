import { memo, type ReactNode } from 'react';
import { assignedBy } from '../../model/events';
import { formatMessage, type Message, msg } from '../../model/message';
import { type SliderSpec, spanSlider } from '../../model/sliders';
import type { ShownUnit } from '../../model/timeUnit';
import { own } from '../../model/values';
import { isOpening } from '../../scenario/opening';
import { changeScenario, useWorkspace } from '../../store/workspace';
import { Disclosure } from '../controls/Disclosure';
import { Sidebar } from '../controls/Sidebar';
import { Slider } from '../controls/Slider';
import { useSetting } from '../hooks/useSetting';
import { BoundSlider } from './BoundSlider';
import { Seasons } from './Seasons';
import { TimedChanges } from './TimedChanges';
import { SolverSettings, ZoomFields } from './TimeSettings';

const GROUPS: [SliderSpec['group'], Message][] = [
  ['timeOfYear', msg('group.timeOfYear', 'Time of year')],
  ['interventions', msg('group.interventions', 'Interventions')],
  ['transmission', msg('group.transmission', 'Transmission')],
  ['course', msg('group.course', 'Course of infection')],
  ['demography', msg('group.demography', 'Births and deaths')],
  ['parameters', msg('group.parameters', 'Parameters')],
  ['initial', msg('group.initial', 'Initial state')],
];

function SpanSlider({ mark, unit }: { mark: number; unit: ShownUnit | null }) {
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

/** `children` are a view's own sections, which go first. `underControls` ends the section that has the model's controls. */
export const Sliders = memo(function Sliders({
  children,
  underControls,
}: {
  children?: ReactNode;
  underControls?: ReactNode;
}) {
  const { model, preset, unit, sliders, seasonal } = useSetting();
  const isTimed = useWorkspace(({ scenario }) => scenario.interventions.length > 0);
  const plan = useWorkspace(({ scenario }) => scenario.plan);
  const controlGroup = sliders.find(({ name }) => model.controls.includes(name))?.group;
  const groups = GROUPS.map(([name, title]) => ({
    name,
    title,
    members: sliders.filter(({ group }) => group === name),
  })).filter(({ members }) => members.length > 0);
  const assigned = assignedBy(model.events);
  const noteFor = ({ name, group }: SliderSpec) =>
    plan?.controls.some((control) => control.name === name)
      ? 'overruled by the plan'
      : group === 'interventions' && !model.controls.includes(name)
        ? 'moves R₀ too, as the model does not list it as a control'
        : assigned.has(name) && model.parameters.some((parameter) => parameter.name === name)
          ? 'until an event sets it'
          : undefined;
  return (
    <Sidebar label="Sliders">
      {children}
      {groups.map(({ name, title, members }, i) => (
        <Disclosure key={name} title={formatMessage(title)} open={(i === 0 || name === 'interventions') && !children}>
          {members.map((spec) => (
            <BoundSlider
              key={spec.name}
              spec={spec}
              unit={unit}
              origin={own(preset.provenance ?? {}, spec.name)?.kind}
              note={noteFor(spec)}
            />
          ))}
          {name === controlGroup && underControls}
          {name === controlGroup && plan && (
            <div>
              <button type="button" className="link" onClick={() => changeScenario({ plan: undefined })}>
                Stop following the plan
              </button>
            </div>
          )}
        </Disclosure>
      ))}
      <Disclosure title="Timed changes" open={isTimed}>
        <TimedChanges />
      </Disclosure>
      <Disclosure
        title="Seasons"
        open={seasonal.length > 0 && !children && !isOpening(useWorkspace.getState().scenario)}
      >
        <Seasons />
      </Disclosure>
      <Disclosure title="Time and solver">
        <SpanSlider mark={preset.until ?? model.until} unit={unit} />
        <ZoomFields />
        <SolverSettings />
      </Disclosure>
    </Sidebar>
  );
});
