import { useCallback, useMemo } from 'react';
import type { Outcome } from '../../analysis/outcome/outcome';
import { own } from '../../model/values';
import { shownUnitOf } from '../../scenario/scenario';
import { setLogScale, useWorkspace } from '../../store/workspace';
import { fitAxis } from '../chart/axes';
import type { ChartProps } from '../chart/Chart';
import type { Curve } from '../chart/curve';
import { EventMarks } from '../chart/EventMarks';
import { TimeChart } from '../chart/TimeChart';
import type { Subscribe } from '../hooks/quickAnswers';
import { useHeldInDrag } from '../hooks/useHeld';
import { dragPreviews, type Solved } from '../hooks/useOutcome';
import type { Panel } from './curves';
import type { Ghost } from './LiveResults';
import { Markers } from './Markers';
import { PlayButton } from './PlayButton';
import './OutcomeChart.css';

/** A faint curve this many times as high leaves the live ones lying on the axis. */
const FLATTENING = 5;

interface Props extends Pick<ChartProps, 'tools' | 'heading'> {
  panel: Panel;
  solved: Solved;
  ghost: Ghost | null;
  /** Other runs that the axes must hold too. */
  steps?: Outcome[];
  /** Runs with chance, drawn under the smooth curves. */
  runs?: readonly Curve[];
  /** The large chart has Play, and the handles of timed changes. */
  isMain?: boolean;
}

export function OutcomeChart({ panel, solved, ghost, steps, runs = [], isMain = false, tools, ...rest }: Props) {
  const { times, firings } = solved.value;
  const ghosts = useMemo(
    () => (ghost ? panel.curves(ghost.value).map((curve): Curve => ({ ...curve, style: 'ghost' })) : []),
    [panel, ghost],
  );
  const curves = panel.curves(solved.value);
  const isWide = panel.threshold !== undefined && fitAxis(ghost ? ghosts : curves, false).max > 30 * panel.threshold;
  const shared = useMemo(() => steps?.flatMap((step) => panel.curves(step)) ?? [], [panel, steps]);
  const subscribe: Subscribe<Curve[]> = useCallback(
    (listener) => dragPreviews((preview) => listener(panel.curves({ ...solved.value, ...preview }))),
    [panel, solved],
  );
  const isZoomed = solved.input.window !== null;
  const end = Math.max(times[times.length - 1], ...(isZoomed ? [] : shared).map(({ x }) => x[x.length - 1]));
  const isLog = useWorkspace(({ display }) => own(display.logScale, panel.id)) ?? isWide;
  const isFlattened = useHeldInDrag(
    () =>
      isMain &&
      fitAxis([...ghosts, ...shared], false).max > FLATTENING * fitAxis(curves, false).max &&
      ghosts.length > 0,
  );
  return (
    <TimeChart
      id={panel.id}
      title={panel.title}
      exportedYTitle={panel.exportedYTitle}
      threshold={panel.threshold}
      logByDefault={isWide}
      curves={[...ghosts, ...runs, ...curves]}
      ghostName={ghost && ghost.value.totals.infections !== solved.value.totals.infections ? ghost.name : undefined}
      quick={isMain && panel.hasDragPreview ? { subscribe, base: solved } : undefined}
      fitTo={shared.length > 0 && !isZoomed ? [...shared, ...runs, ...curves] : undefined}
      span={[times[0], end]}
      unit={shownUnitOf(solved.input.scenario)}
      overlay={
        solved.input.scenario.interventions.length + firings.length > 0
          ? (geometry) => (
              <>
                {firings.length > 0 && (
                  <EventMarks
                    geometry={geometry}
                    firings={firings}
                    events={isMain ? solved.input.run.model.events : undefined}
                  />
                )}
                <Markers geometry={geometry} draggable={isMain} />
              </>
            )
          : undefined
      }
      tools={
        <>
          {isFlattened && !isLog && (
            <button
              type="button"
              className="toggle offer"
              title="The faint curve is far higher. A log scale shows both."
              onClick={() => setLogScale(panel.id, true)}
            >
              See both
            </button>
          )}
          {tools}
          {isMain && (
            <PlayButton from={times[0]} to={times[times.length - 1]} unit={shownUnitOf(solved.input.scenario)} />
          )}
        </>
      }
      {...rest}
    />
  );
}
