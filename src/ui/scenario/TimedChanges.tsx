import { MOST_INTERVENTIONS } from '../../formats/workspace';
import { t } from '../../model/message';
import { namedSymbol } from '../../model/model';
import { addIntervention, changeIntervention, removeIntervention, strongerValue } from '../../store/interventions';
import { useWorkspace } from '../../store/workspace';
import { Select } from '../controls/Choice';
import { Icon, IconButton } from '../controls/Icon';
import { NumberField } from '../controls/NumberField';
import { useSetting } from '../hooks/useSetting';
import './TimedChanges.css';

const TIMES: [number, number] = [0, Number.POSITIVE_INFINITY];

export function TimedChanges() {
  const { model, sliders } = useSetting();
  const interventions = useWorkspace(({ scenario }) => scenario.interventions);
  const end = useWorkspace(({ scenario }) => scenario.until);
  const parameters = sliders.filter(({ name }) => model.parameters.some((parameter) => parameter.name === name));
  const sliderOf = (name: string) => parameters.find((slider) => slider.name === name) ?? parameters[0];
  return (
    <>
      {interventions.map(({ parameter, value, from, until }, i) => (
        <fieldset key={i} className="timed" aria-label={t('timed.nth', 'Timed change {n}', { n: i + 1 })}>
          <div className="row nowrap">
            <Select
              hideLabel
              label="Parameter"
              options={parameters.map(({ name }) => ({ id: name, label: namedSymbol(model, name) }))}
              value={parameter}
              onChange={(name) => changeIntervention(i, { parameter: name, value: strongerValue(sliderOf(name)) })}
            />
            <IconButton icon="close" label="Remove this change" onClick={() => removeIntervention(i)} />
          </div>
          <div className="timed-fields">
            <span className="field">
              <span>becomes</span>
              <NumberField
                label="Becomes"
                value={value}
                domain={sliderOf(parameter).domain}
                onChange={(next) => changeIntervention(i, { value: next })}
              />
            </span>
            <span className="field">
              <span>from</span>
              <NumberField
                label="From"
                value={from}
                domain={TIMES}
                onChange={(next) => changeIntervention(i, { from: next })}
              />
            </span>
            <span className="field">
              <span>until</span>
              <NumberField
                label="Until"
                placeholder="the end"
                value={until}
                domain={TIMES}
                onChange={(next) => changeIntervention(i, { until: next })}
                onClear={() => changeIntervention(i, { until: null })}
              />
            </span>
          </div>
          {from >= end && <p className="note">This starts after the time span ends, so it has no effect yet.</p>}
        </fieldset>
      ))}
      <p className="note">
        {interventions.length > 0
          ? 'Drag a marker on the large chart to move it. Where two changes to one parameter overlap, the one that starts later wins.'
          : 'Give a parameter another value from a chosen time.'}
      </p>
      <button
        type="button"
        disabled={parameters.length === 0 || interventions.length >= MOST_INTERVENTIONS}
        onClick={() => addIntervention(parameters[0])}
      >
        <Icon name="plus" /> Add a timed change
      </button>
    </>
  );
}
