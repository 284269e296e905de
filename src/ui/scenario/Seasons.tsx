import { MOST_SEASONAL } from '../../formats/workspace';
import { formatMessage, t } from '../../model/message';
import { namedSymbol } from '../../model/model';
import { reseasoned, seasonSliders } from '../../model/seasons';
import { askAboutUnit, NO_UNIT_FOR_SEASONS } from '../../model/timeUnit';
import { changeScenario, toggled, useWorkspace } from '../../store/workspace';
import { Callout } from '../controls/Callout';
import { Select } from '../controls/Choice';
import { IconButton } from '../controls/Icon';
import { Notation } from '../controls/Notation';
import { useSetting } from '../hooks/useSetting';
import { BoundSlider } from './BoundSlider';

function toggleSeasonal(name: string): void {
  const { scenario } = useWorkspace.getState();
  changeScenario(reseasoned(scenario, toggled(scenario.seasonal, name)));
}

export function Seasons() {
  const { model, unit, seasonal } = useSetting();
  const options = model.parameters
    .filter(({ name }) => !seasonal.includes(name))
    .map(({ name }) => ({ id: name, label: namedSymbol(model, name) }));
  return (
    <>
      <p className="note">
        Our addition to the equations. A parameter’s slider stays its yearly average, and t = 0 is 1 January.
        {unit === null && ` ${formatMessage(NO_UNIT_FOR_SEASONS)}`}
      </p>
      {model.unknownUnit && <Callout tone="warning">{formatMessage(askAboutUnit(model.unknownUnit))}</Callout>}
      {seasonal.map((name) => (
        <fieldset key={name} className="timed stack" aria-label={t('season.of', 'Season of {name}', { name })}>
          <div className="row nowrap">
            <b className="spacer">
              <Notation>{namedSymbol(model, name)}</Notation>
            </b>
            <IconButton
              icon="close"
              label={t('season.remove', 'Make {name} constant again', { name })}
              onClick={() => toggleSeasonal(name)}
            />
          </div>
          {seasonSliders(name).map((spec) => (
            <BoundSlider key={spec.name} spec={spec} unit={unit} />
          ))}
        </fieldset>
      ))}
      {options.length > 0 && !model.unknownUnit && seasonal.length < MOST_SEASONAL && (
        <Select<string>
          hideLabel
          label="Make a parameter seasonal"
          placeholder="Make a parameter seasonal…"
          options={options}
          value={null}
          onChange={toggleSeasonal}
        />
      )}
    </>
  );
}
