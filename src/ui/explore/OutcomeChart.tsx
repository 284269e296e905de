import { useMemo } from 'react';
import { unitOf } from '../../papers/scenarios';
import { fitAxis } from '../chart/axes';
import type { ChartProps } from '../chart/Chart';
import type { Curve } from '../chart/curve';
import { TimeChart } from '../chart/TimeChart';
import { PlayButton } from '../stage/PlayButton';
import type { Solved } from '../useOutcome';
import type { Panel } from './curves';
import type { Ghost } from './LiveResults';
import { Markers } from './Markers';

interface Props extends Pick<ChartProps, 'tools' | 'heading'> {
  panel: Panel;
  solved: Solved;
  ghost: Ghost | null;
  /** The large chart has Play, and the handles of timed changes. */
  isMain?: boolean;
}

export function OutcomeChart({ panel, solved, ghost, isMain = false, tools, ...rest }: Props) {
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
      ghostName={ghost && ghost.value.totals.infections !== solved.value.totals.infections ? ghost.name : undefined}
      span={[times[0], times[times.length - 1]]}
      unit={unitOf(solved.input.scenario)}
      overlay={
        solved.input.scenario.interventions.length > 0
          ? (geometry) => <Markers geometry={geometry} draggable={isMain} />
          : undefined
      }
      tools={
        <>
          {tools}
          {isMain && <PlayButton from={times[0]} to={times[times.length - 1]} unit={unitOf(solved.input.scenario)} />}
        </>
      }
      {...rest}
    />
  );
}
