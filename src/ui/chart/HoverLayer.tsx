import { memo, type PointerEvent, useState } from 'react';
import { usePointer } from '../../store/pointer';
import { chartPoint, type Geometry } from './Frame';

const LEAST_ZOOM_PIXELS = 8;

export const TIME_AXIS = 'time';

export const useHoveredX = (axis: string): number | null =>
  usePointer(({ hover }) => (hover?.axis === axis ? hover.x : null));

/** Follows the pointer with a line, and lets a mouse drag out a stretch to zoom to. */
export const HoverLayer = memo(function HoverLayer({
  geometry,
  axis,
  onZoom,
}: {
  geometry: Geometry;
  axis: string;
  onZoom?(from: number, to: number): void;
}) {
  const { left, top, width, height, toX, fromX } = geometry;
  const hovered = useHoveredX(axis);
  const [anchor, setAnchor] = useState<number | null>(null);
  const xOf = (event: PointerEvent<SVGRectElement>) => fromX(chartPoint(event)[0]);
  const follow = (event: PointerEvent<SVGRectElement>) => usePointer.setState({ hover: { axis, x: xOf(event) } });
  const playhead = usePointer((pointer) => (axis === TIME_AXIS ? pointer.playhead : null));
  const line = toX(hovered ?? playhead ?? Number.NaN);
  return (
    <g className="screen-only">
      {anchor !== null && hovered !== null && (
        <rect
          className="selection"
          x={Math.min(line, toX(anchor))}
          width={Math.abs(line - toX(anchor))}
          y={top}
          height={height}
        />
      )}
      {line >= left - 1 && line <= left + width + 1 && (
        <line className="hover-line" x1={line} x2={line} y1={top} y2={top + height} />
      )}
      <rect
        className="hover-area"
        x={left}
        y={top}
        width={width}
        height={height}
        onPointerMove={follow}
        onPointerLeave={() => usePointer.setState({ hover: null })}
        onPointerDown={(event) => {
          follow(event);
          if (!onZoom || event.pointerType === 'touch') return;
          event.currentTarget.setPointerCapture(event.pointerId);
          setAnchor(xOf(event));
        }}
        onPointerUp={(event) => {
          const end = xOf(event);
          if (anchor !== null && Math.abs(toX(end) - toX(anchor)) >= LEAST_ZOOM_PIXELS)
            onZoom?.(Math.min(anchor, end), Math.max(anchor, end));
          setAnchor(null);
        }}
      />
    </g>
  );
});
