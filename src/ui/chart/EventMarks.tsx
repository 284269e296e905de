import type { Firing } from '../../analysis/simulation/firings';
import type { ModelEvent } from '../../model/events';
import { t } from '../../model/message';
import type { Geometry } from './Frame';
import { Subscripted } from './Subscripted';
import './EventMarks.css';

/** Closer together than this on average, in pixels, events get only a tick along the top. */
const ROOM_FOR_A_RULE = 35;
const LETTER_WIDTH = 6;
const LONGEST_CAPTION = 22;

function captionOf({ label, assignments }: ModelEvent): string {
  const text = label ?? t('chart.sets', 'sets {names, symbol, commas}', { names: assignments.map(({ name }) => name) });
  return text.length > LONGEST_CAPTION ? `${text.slice(0, LONGEST_CAPTION - 1)}…` : text;
}

/** Marks when events happen. With `events`, each is named the first time that there is room. */
export function EventMarks({
  geometry: { left, top, width, height, toX },
  firings,
  events,
}: {
  geometry: Geometry;
  firings: readonly Firing[];
  events?: readonly ModelEvent[];
}) {
  const inView = firings
    .map(({ time, event }) => ({ x: Math.round(toX(time)), event }))
    .filter(({ x }) => x >= left - 1 && x <= left + width + 1);
  const places = [...new Set(inView.map(({ x }) => x))];
  const captions = new Map<number, { x: number; text: string }>();
  let free = 0;
  for (const { x, event } of inView) {
    if (!events || captions.has(event) || x < free) continue;
    const text = captionOf(events[event]);
    const end = x + 8 + LETTER_WIDTH * text.length;
    if (end > left + width) continue;
    captions.set(event, { x, text });
    free = end + 3 * LETTER_WIDTH;
  }
  const ruled = places.length * ROOM_FOR_A_RULE <= width ? places : [...captions.values()].map(({ x }) => x);
  return (
    <g className="event-marks" transform={`translate(0,${top})`}>
      <path className="rules" d={ruled.map((x) => `M${x},5V${height}`).join('')} />
      <path d={places.map((x) => `M${x},5v5`).join('')} />
      {[...captions].map(([event, { x, text }]) => (
        <text key={event} x={x - 2} y="1.5">
          <Subscripted text={text} />
        </text>
      ))}
    </g>
  );
}
