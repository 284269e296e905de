import { t } from '../../../model/message';
import { presetOf, presetScenario } from '../../../scenario/scenario';
import { openPreset, useWorkspace } from '../../../store/workspace';

/** Says whose values a check is at, with the way back to the paper's. */
export function ValuesInUse() {
  const { source, values, until } = useWorkspace(({ scenario }) => scenario);
  const original = presetScenario(source);
  const preset = presetOf(original).label.toLowerCase();
  const isOriginal =
    until === original.until && Object.entries(original.values).every(([name, value]) => values[name] === value);
  if (isOriginal)
    return (
      <p className="note">
        {t('check.atPreset', 'Computed now, at the {preset}. Move a slider to use your own.', { preset })}
      </p>
    );
  return (
    <p className="note row">
      Computed now, at your values.
      <button type="button" onClick={() => openPreset(source)}>
        {t('check.backToPreset', 'Go back to the {preset}', { preset })}
      </button>
    </p>
  );
}
