import { useMemo } from 'react';
import { unitOf } from '../../papers/scenarios';
import { fitAxis } from '../chart/axes';
import type { ChartProps } from '../chart/Chart';
import type { Curve } from '../chart/curve';
import { TimeChart } from '../chart/TimeChart';
import type { Solved } from '../useOutcome';
import type { Panel } from './curves';
import { Markers } from './Markers';

interface Props extends Pick<ChartProps, 'tools' | 'heading'> {
  panel: Panel;
  solved: Solved;
  /** The run of the baseline or the preset, drawn faintly behind. */
  ghost: Solved | null;
  /** Whether the markers of timed changes can be dragged here. */
  hasHandles?: boolean;
}

export function OutcomeChart({ panel, solved, ghost, hasHandles = false, ...rest }: Props) {
  const { times } = solved.value;
  const ghosts = useMemo(
    () => (ghost ? panel.curves(ghost.value).map((curve): Curve => ({ ...curve, style: 'ghost' })) : []),
    [panel, ghost],
  );
  const curves = panel.curves(solved.value);
  const isWide = panel.threshold !== undefined && fitAxis(ghost ? ghosts : curves, false).max > 30 * panel.threshold;
  return (
    <TimeChart
      id={panel.id}
      title={panel.title}
      threshold={panel.threshold}
      logByDefault={isWide}
      curves={[...ghosts, ...curves]}
      span={[times[0], times[times.length - 1]]}
      unit={unitOf(solved.input.scenario)}
      overlay={
        solved.input.scenario.interventions.length > 0
          ? (geometry) => <Markers geometry={geometry} draggable={hasHandles} />
          : undefined
      }
      {...rest}
    />
  );
}
