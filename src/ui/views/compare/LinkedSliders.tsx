import { memo, useMemo, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { columnLetter } from '../../../formats/describe';
import type { Column } from '../../../formats/workspace';
import { msg, t } from '../../../model/message';
import { labelOf } from '../../../model/model';
import { formatNumber } from '../../../model/numbers';
import { ROLE_NAMES, ROLES, type RoleName } from '../../../model/roles';
import type { Scenario } from '../../../model/scenario';
import { type SliderSpec, spanSlider } from '../../../model/sliders';
import { capitalise } from '../../../model/symbols';
import type { TimeUnit } from '../../../model/timeUnit';
import { modelOf, presetScenario, slidersFor, unitOf } from '../../../scenario/scenario';
import { parametersWithRole, resetRole, setSpanOfAll, unitsIn, withRole } from '../../../store/compare';
import { useWorkspace } from '../../../store/workspace';
import { Disclosure } from '../../controls/Disclosure';
import { Slider } from '../../controls/Slider';

/** Only a rate or a share means the same in every model. */
const LINKABLE = ROLE_NAMES.filter((role) => ROLES[role].measure !== 'other');

const LinkedSlider = memo(function LinkedSlider({
  role,
  spec,
  unit,
  aboutR0,
}: {
  role: RoleName;
  aboutR0: string;
  spec: SliderSpec;
  unit: TimeUnit | null;
}) {
  const values = useWorkspace(
    useShallow(({ compare }) =>
      compare.columns.map(({ scenario }) => {
        const [name] = parametersWithRole(scenario, role);
        return name === undefined ? null : scenario.values[name];
      }),
    ),
  );
  // The columns as they were before this slider moved them, so that a trip to 0 and back loses nothing.
  const anchor = useRef<{ from: Column[]; written: Column[] } | null>(null);
  const anchors = () => {
    const { columns } = useWorkspace.getState().compare;
    return anchor.current?.written === columns ? anchor.current.from : columns;
  };
  function move(value: number) {
    const from = anchors();
    useWorkspace.setState(withRole(useWorkspace.getState(), role, value, from));
    anchor.current = { from, written: useWorkspace.getState().compare.columns };
  }
  const present = values.flatMap((value, i) => (value === null ? [] : [{ letter: columnLetter(i), value }]));
  const absent = values.flatMap((value, i) => (value === null ? [columnLetter(i)] : []));
  if (present.length === 0) return null;
  const differ = present.some(({ value }) => value !== present[0].value);
  const notes = [
    differ && present.map(({ letter, value }) => `${letter} ${formatNumber(value)}`).join(', '),
    absent.length > 0 && t('linked.absent', 'absent from {absent}', { absent }),
    aboutR0,
  ];
  return (
    <Slider
      spec={differ ? { ...spec, isRate: false } : spec}
      value={present[0].value}
      unit={unit}
      showSymbol={false}
      onChange={move}
      preview={(value) => withRole(useWorkspace.getState(), role, value, anchors())}
      onReset={() => resetRole(role)}
    >
      {notes.filter(Boolean).join(' · ')}
    </Slider>
  );
});

function whyR0Moves(scenarios: Scenario[], role: RoleName): string {
  if (ROLES[role].group !== 'interventions') return '';
  const columns = scenarios.flatMap((scenario, i) => {
    const model = modelOf(scenario.source);
    const name = parametersWithRole(scenario, role).find((candidate) => !model.controls.includes(candidate));
    return name
      ? [
          msg('linked.notControl', '{letter}, where it is “{label}” and not a control', {
            letter: columnLetter(i),
            label: labelOf(model, name),
          }),
        ]
      : [];
  });
  return columns.length > 0 ? t('linked.movesR0', 'moves R₀ in {columns}', { columns }) : '';
}

const longestSpan = (scenarios: Scenario[], unit: TimeUnit | null) =>
  Math.max(...scenarios.map((scenario) => scenario.until * unitsIn(scenario, unit)));

function SharedSpan({ mark, unit }: { mark: number; unit: TimeUnit | null }) {
  const until = useWorkspace(({ compare }) =>
    longestSpan(
      compare.columns.map(({ scenario }) => scenario),
      unit,
    ),
  );
  return (
    <Slider
      spec={spanSlider(mark)}
      value={until}
      unit={unit}
      showSymbol={false}
      onChange={(next) => setSpanOfAll(next, unit)}
    />
  );
}

export function LinkedSliders() {
  const sources = useWorkspace(useShallow(({ compare }) => compare.columns.map(({ scenario }) => scenario.source)));
  const presets = useWorkspace(useShallow(({ compare }) => compare.columns.map(({ scenario }) => scenario.preset)));
  const { links, unit, span, spanUnit } = useMemo(() => {
    const scenarios: Scenario[] = sources.map((source, i) => presetScenario(source, presets[i]));
    const sliders = scenarios.flatMap(slidersFor);
    const units = new Set(scenarios.map(unitOf));
    const unit = units.size === 1 ? [...units][0] : null;
    const spanUnit = unit ?? (units.has(null) ? null : 'days');
    return {
      unit,
      spanUnit,
      span: longestSpan(scenarios, spanUnit),
      links: LINKABLE.flatMap((role) => {
        const having = sliders.filter(({ roles }) => roles.includes(role));
        if (having.length === 0) return [];
        const ranges = having.map(({ range }) => range);
        const range = {
          min: Math.min(...ranges.map(({ min }) => min)),
          max: Math.max(...ranges.map(({ max }) => max)),
          log: ranges.some(({ log }) => log),
        };
        return [
          {
            role,
            aboutR0: whyR0Moves(scenarios, role),
            spec: { ...having[0], name: role, label: capitalise(role), range },
          },
        ];
      }),
    };
  }, [sources, presets]);
  const slidersIn = (isIntervention: boolean) =>
    links
      .filter(({ role }) => (ROLES[role].group === 'interventions') === isIntervention)
      .map((link) => <LinkedSlider key={link.role} {...link} unit={unit} />);
  return (
    <>
      <Disclosure title="Linked interventions" open>
        {slidersIn(true)}
        <p className="note">
          A slider moves the parameter with that role in every column, each in proportion from where it is.
        </p>
      </Disclosure>
      <Disclosure title="Other linked values">
        {slidersIn(false)}
        <SharedSpan mark={span} unit={spanUnit} />
      </Disclosure>
    </>
  );
}
