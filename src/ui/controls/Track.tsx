import { type CSSProperties, useLayoutEffect, useRef, useState } from 'react';
import type { Workspace } from '../../formats/workspace';
import { SLIDER_STEPS } from '../../model/sliders';
import { beginDrag, usePointer } from '../../store/pointer';
import { thumbStore } from '../../store/thumb';
import { Pacer } from './pacer';

interface Props {
  id: string;
  /** Positions run from 0 to 1. */
  position: number;
  mark: number;
  valueText: string;
  onMove(position: number): void;
  preview?(position: number): Workspace;
}

/** In a drag the browser moves the thumb by itself, and the page follows as fast as it can. */
export function Track({ id, position, mark, valueText, onMove, preview }: Props) {
  const input = useRef<HTMLInputElement>(null);
  const [pacer] = useState(() => new Pacer());
  useLayoutEffect(() => {
    if (input.current && !pacer.isHolding) input.current.valueAsNumber = Math.round(position * SLIDER_STEPS);
  });

  function announce() {
    if (!preview || !input.current) return;
    const inputAt = (step: number) => preview(step / SLIDER_STEPS);
    thumbStore.setState({ thumb: { step: input.current.valueAsNumber, inputAt } });
  }
  function passOn() {
    if (input.current) onMove(input.current.valueAsNumber / SLIDER_STEPS);
    if (usePointer.getState().dragging) announce();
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
        onPointerEnter={announce}
        onPointerLeave={() => thumbStore.setState({ thumb: null })}
        onPointerDown={beginDrag}
        onInput={() => (usePointer.getState().dragging ? pacer.hold(passOn) : passOn())}
        onPointerUp={() => pacer.release()}
        onPointerCancel={() => pacer.release()}
      />
    </div>
  );
}
