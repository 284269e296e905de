import { memo, useLayoutEffect, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { columnLetter } from '../../../formats/describe';
import { type Column, MOST_COLUMNS } from '../../../formats/workspace';
import { t } from '../../../model/message';
import { PAPERS } from '../../../papers';
import { presetScenario, presetsOf, sourceName } from '../../../scenario/scenario';
import {
  addColumn,
  applyPresetToAll,
  changeComparison,
  hasPresets,
  removeColumn,
  setColumn,
  sharedPreset,
} from '../../../store/compare';
import { openScenario, showView, useWorkspace } from '../../../store/workspace';
import { Swatch } from '../../chart/Legend';
import { ResetZoom } from '../../chart/ResetZoom';
import { COLUMN_COLORS } from '../../colors';
import { CompareResults } from '../../comparison/CompareResults';
import { optionsFrom, Segmented, Select } from '../../controls/Choice';
import { Disclosure } from '../../controls/Disclosure';
import { Icon, IconButton } from '../../controls/Icon';
import { Sidebar } from '../../controls/Sidebar';
import { LinkedSliders } from './LinkedSliders';
import './Compare.css';

const ASSUMPTIONS = optionsFrom({ paper: 'As published', field: 'Same assumptions' });
const LAYOUTS = optionsFrom({ overlay: 'Overlaid', panels: 'Panels' });
const SCALES = optionsFrom({ counts: 'Counts', rates: 'Per 100,000' });

const ColumnPicker = memo(function ColumnPicker({ index, canRemove }: { index: number; canRemove: boolean }) {
  const columnNow = () => useWorkspace.getState().compare.columns[index];
  // Each of these is a plain value, so that a drag does not render the pickers again.
  const name = useWorkspace(({ compare }) => compare.columns[index]?.name);
  const source = useWorkspace(({ compare }) => compare.columns[index]?.scenario.source);
  const preset = useWorkspace(({ compare }) => compare.columns[index]?.scenario.preset);
  const original = useMemo(() => source && presetScenario(source, preset).values, [source, preset]);
  const isEdited = useWorkspace(({ compare }) => {
    const { values = {}, interventions = [], plan } = compare.columns[index]?.scenario ?? {};
    return (
      plan !== undefined ||
      interventions.length > 0 ||
      Object.entries(values).some(([key, value]) => original?.[key] !== value)
    );
  });
  const pinned = useWorkspace((workspace) => workspace.pinned);
  if (!source) return null;
  const letter = columnLetter(index);
  const choices = new Map<string, [label: string, column: () => Column]>([
    ...PAPERS.map(({ id, name: label }): [string, [string, () => Column]] => [
      id,
      [
        label,
        () => ({
          name: null,
          scenario: presetScenario({ paper: id }, hasPresets(columnNow()) ? preset : sharedPreset()),
        }),
      ],
    ]),
    ...pinned.map((pin): [string, [string, () => Column]] => [
      `pin ${pin.name}`,
      [t('compare.pinned', 'Pinned: {name}', { name: pin.name }), () => ({ name: pin.name, scenario: pin.scenario })],
    ]),
    [
      'explore',
      ['What is open in Explore', () => ({ name: 'From Explore', scenario: useWorkspace.getState().scenario })],
    ],
  ]);
  const current =
    name === null ? ('paper' in source ? source.paper : 'this') : choices.has(`pin ${name}`) ? `pin ${name}` : 'this';
  const options = [
    ...(current === 'this' ? [{ id: 'this', label: name ?? sourceName(source) }] : []),
    ...[...choices].map(([id, [label]]) => ({ id, label })),
  ];
  return (
    <fieldset className="column-picker" aria-label={t('compare.column', 'Column {letter}', { letter })}>
      <span className="letter">
        <b>{letter}</b>
        <Swatch curve={{ color: COLUMN_COLORS[index], dash: index }} />
      </span>
      <Select
        hideLabel
        label="Paper or scenario"
        options={options}
        value={current}
        onChange={(id) => setColumn(index, choices.get(id)?.[1]() ?? columnNow())}
      />
      <div className="row nowrap">
        <Select
          hideLabel
          label="Preset"
          placeholder={name === null ? 'Edited' : 'Its own values'}
          options={presetsOf(source)}
          value={isEdited ? null : preset}
          onChange={(id) => setColumn(index, { name: null, scenario: presetScenario(source, id) })}
        />
        <button
          type="button"
          className="toggle"
          aria-label={t('compare.explore', 'Explore column {letter}', { letter })}
          onClick={() => {
            openScenario(columnNow().scenario);
            showView('explore');
          }}
        >
          Explore
        </button>
        <IconButton
          icon="close"
          label={t('compare.remove', 'Remove column {letter}', { letter })}
          disabled={!canRemove}
          onClick={() => removeColumn(index)}
        />
      </div>
    </fieldset>
  );
});

export function Compare() {
  const count = useWorkspace(({ compare }) => compare.columns.length);
  const layout = useWorkspace(({ compare }) => compare.layout);
  const perCapita = useWorkspace(({ compare }) => compare.perCapita);
  const presets = useWorkspace(({ compare }) =>
    [...new Set(compare.columns.filter(hasPresets).map(({ scenario }) => scenario.preset))].join(),
  );
  const unchanged = useWorkspace(
    useShallow(({ compare }) => compare.columns.flatMap((column, i) => (hasPresets(column) ? [] : [columnLetter(i)]))),
  );
  useLayoutEffect(() => {
    if (count >= 2) return;
    for (let added = count; added < 3; added++) addColumn();
  }, [count]);
  if (count < 2) return null;
  return (
    <div className="workbench compare">
      <div className="toolbar">
        {presets !== '' && (
          <Segmented<string> label="Values" options={ASSUMPTIONS} value={presets} onChange={applyPresetToAll} />
        )}
        {presets === 'field' && unchanged.length > 0 && (
          <span className="note">
            {t('compare.unchanged', 'Not for {unchanged}, whose values are unchanged.', { unchanged })}
          </span>
        )}
        <span className="spacer" />
        <ResetZoom />
        <Segmented
          label="Layout"
          options={LAYOUTS}
          value={layout}
          onChange={(next) => changeComparison({ layout: next })}
        />
        <Segmented
          label="Scale"
          options={SCALES}
          value={perCapita ? 'rates' : 'counts'}
          onChange={(scale) => changeComparison({ perCapita: scale === 'rates' })}
        />
      </div>
      <Sidebar label="Columns and linked sliders">
        <Disclosure title="Columns" open>
          {Array.from({ length: count }, (_, index) => (
            <ColumnPicker key={index} index={index} canRemove={count > 2} />
          ))}
          {count < MOST_COLUMNS && (
            <button type="button" onClick={addColumn}>
              <Icon name="plus" /> Add a column
            </button>
          )}
        </Disclosure>
        <LinkedSliders />
      </Sidebar>
      <CompareResults />
    </div>
  );
}
