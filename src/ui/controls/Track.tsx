import { type CSSProperties, useLayoutEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { SLIDER_STEPS } from '../../model/sliders';
import { beginDrag, usePointer } from '../../store/pointer';
import { liveLane } from '../../worker/lanes';

const LONGEST_HOLD_MS = 100;

interface Props {
  id: string;
  /** Positions run from 0 to 1. */
  position: number;
  mark: number;
  valueText: string;
  onMove(position: number): void;
}

/**
 * In a drag the browser moves the thumb by itself, and the move is held until the worker is free. A browser serves
 * pointer events before a worker's answers, so on a slow device passing on every move would starve the curves.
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
  const finish = () => waiting.current !== null && passOn();
  function onInput() {
    if (!usePointer.getState().dragging) return passOn();
    if (waiting.current !== null) return;
    waiting.current = setTimeout(finish, LONGEST_HOLD_MS);
    liveLane.whenIdle(() => flushSync(finish));
  }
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
