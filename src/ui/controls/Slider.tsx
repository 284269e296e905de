import { type ReactNode, useId } from 'react';
import type { Workspace } from '../../formats/workspace';
import { t } from '../../model/message';
import { formatNumber } from '../../model/numbers';
import { positionOfValue, type SliderSpec, valueAtPosition } from '../../model/sliders';
import type { ShownUnit } from '../../model/timeUnit';
import { dragListeners } from '../../store/dragListeners';
import { usePointer } from '../../store/pointer';
import { durationOf } from '../time';
import { IconButton } from './Icon';
import { Sym } from './Notation';
import { NumberField } from './NumberField';
import { Track } from './Track';
import './Slider.css';

interface Props {
  spec: SliderSpec;
  value: number;
  unit: ShownUnit | null;
  onChange(value: number): void;
  /** What `onChange` would make of the workspace, so that a move can be shown without making it. */
  preview?(value: number): Workspace;
  onReset?(): void;
  showSymbol?: boolean;
  children?: ReactNode;
}

export function Slider({
  spec,
  value,
  unit,
  onChange,
  preview,
  onReset = () => onChange(spec.mark),
  showSymbol = spec.label !== spec.name && spec.group !== 'seasons',
  children,
}: Props) {
  const id = useId();
  /** The rest of the slider follows when the move is committed, which it always is. */
  function show(position: number) {
    if (!preview || dragListeners.size === 0) return false;
    const next = valueAtPosition(spec, position);
    document.getElementById(id)?.setAttribute('aria-valuetext', formatNumber(next, 4));
    for (const listener of dragListeners) listener(preview(next));
    return true;
  }
  const position = positionOfValue(spec, value);
  const hint = spec.isRate ? durationOf(value, unit) : spec.group === 'time' ? unit : null;
  const point = (parameter: string | null) => () => usePointer.setState({ parameter });
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: pointing only highlights the diagram, and focus does the same
    <div
      className="slider"
      onPointerEnter={point(spec.name)}
      onPointerLeave={point(null)}
      onFocus={point(spec.name)}
      onBlur={point(null)}
    >
      <label htmlFor={id}>
        {spec.label === spec.name ? <Sym name={spec.name} /> : spec.label} {showSymbol && <Sym name={spec.name} />}
      </label>
      <NumberField
        label={t('slider.typed', '{label}, typed value', { label: spec.label })}
        value={value}
        domain={spec.domain}
        onChange={onChange}
      />
      <Track
        id={id}
        position={position}
        mark={positionOfValue(spec, spec.mark)}
        valueText={[formatNumber(value, 4), hint].filter(Boolean).join(', ')}
        onMove={(moved) => onChange(valueAtPosition(spec, moved))}
        onPreview={show}
      />
      <IconButton
        icon="reset"
        label={t('slider.reset', 'Reset {label} to {value, 4}', { label: spec.label, value: spec.mark })}
        disabled={value === spec.mark}
        onClick={onReset}
      />
      {(hint || children) && (
        <div className="hint">
          {hint}
          {hint && children ? ' · ' : ''}
          {children}
        </div>
      )}
    </div>
  );
}
