import { presetOf, presetScenario } from '../../../scenario/scenario';
import { openPreset, useWorkspace } from '../../../store/workspace';

/** Says whose values a check is at, with the way back to the paper's. */
export function ValuesInUse() {
  const { source, values, until } = useWorkspace(({ scenario }) => scenario);
  const original = presetScenario(source);
  const { label } = presetOf(original);
  const isOriginal =
    until === original.until && Object.entries(original.values).every(([name, value]) => values[name] === value);
  if (isOriginal)
    return <p className="note">Computed now, at the {label.toLowerCase()}. Move a slider to use your own.</p>;
  return (
    <p className="note row">
      Computed now, at your values.
      <button type="button" onClick={() => openPreset(source)}>
        Go back to the {label.toLowerCase()}
      </button>
    </p>
  );
}
