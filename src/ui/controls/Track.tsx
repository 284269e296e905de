import { type CSSProperties, useLayoutEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { SLIDER_STEPS } from '../../model/sliders';
import { beginDrag, usePointer } from '../../store/pointer';

interface Props {
  id: string;
  /** Positions run from 0 to 1. */
  position: number;
  mark: number;
  valueText: string;
  onMove(position: number): void;
}

/**
 * In a drag the browser moves the thumb by itself, and the move is passed on in a task of its own. A browser serves
 * pointer events before a worker's answers, so on a slow device doing the work inside them would starve the curves.
 */
export function Track({ id, position, mark, valueText, onMove }: Props) {
  const input = useRef<HTMLInputElement>(null);
  const waiting = useRef<ReturnType<typeof setTimeout> | null>(null);
  useLayoutEffect(() => {
    if (input.current && waiting.current === null) input.current.valueAsNumber = Math.round(position * SLIDER_STEPS);
  });

  function passOn() {
    if (waiting.current !== null) clearTimeout(waiting.current);
    waiting.current = null;
    if (input.current) onMove(input.current.valueAsNumber / SLIDER_STEPS);
  }
  function onInput() {
    if (!usePointer.getState().dragging) passOn();
    else waiting.current ??= setTimeout(() => flushSync(passOn));
  }
  const finish = () => waiting.current !== null && passOn();
  return (
    <div className="track" style={{ '--mark': mark, '--fill': position } as CSSProperties}>
      <input
        ref={input}
        id={id}
        type="range"
        min={0}
        max={SLIDER_STEPS}
        aria-valuetext={valueText}
        onPointerDown={beginDrag}
        onInput={onInput}
        onPointerUp={finish}
        onPointerCancel={finish}
      />
    </div>
  );
}
