import { useMemo } from 'react';
import { modelOf, presetOf, shownUnitOf, slidersFor } from '../../scenario/scenario';
import { useWorkspace } from '../../store/workspace';

/** What stays the same while the open scenario's sliders move. */
export function useSetting() {
  const source = useWorkspace(({ scenario }) => scenario.source);
  const preset = useWorkspace(({ scenario }) => scenario.preset);
  const seasonal = useWorkspace(({ scenario }) => scenario.seasonal);
  return useMemo(() => {
    const chosen = { source, preset, seasonal };
    return {
      source,
      seasonal,
      model: modelOf(source),
      preset: presetOf(chosen),
      unit: shownUnitOf(chosen),
      sliders: slidersFor(chosen),
    };
  }, [source, preset, seasonal]);
}
