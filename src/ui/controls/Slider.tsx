import { type CSSProperties, type ReactNode, useId } from 'react';
import { formatNumber } from '../../model/numbers';
import { positionOfValue, SLIDER_STEPS, type SliderSpec, valueAtPosition } from '../../model/sliders';
import { beginDrag, usePointer } from '../../store/pointer';
import { durationOf } from '../time';
import { IconButton } from './Icon';
import { Sym } from './Notation';
import { NumberField } from './NumberField';

interface Props {
  spec: SliderSpec;
  value: number;
  unit: string | null;
  onChange(value: number): void;
  onReset?(): void;
  showSymbol?: boolean;
  children?: ReactNode;
}

export function Slider({
  spec,
  value,
  unit,
  onChange,
  onReset = () => onChange(spec.mark),
  showSymbol = spec.label !== spec.name && spec.group !== 'Seasons',
  children,
}: Props) {
  const id = useId();
  const position = positionOfValue(spec, value);
  const hint = spec.isRate ? durationOf(value, unit) : spec.group === 'Time' ? unit : null;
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
      <NumberField label={`${spec.label}, typed value`} value={value} domain={spec.domain} onChange={onChange} />
      <div
        className="track"
        style={{ '--mark': positionOfValue(spec, spec.mark), '--fill': position } as CSSProperties}
      >
        <input
          id={id}
          type="range"
          min={0}
          max={SLIDER_STEPS}
          value={Math.round(position * SLIDER_STEPS)}
          aria-valuetext={[formatNumber(value, 4), hint].filter(Boolean).join(', ')}
          onPointerDown={beginDrag}
          onChange={(event) => onChange(valueAtPosition(spec, event.target.valueAsNumber / SLIDER_STEPS))}
        />
      </div>
      <IconButton
        icon="reset"
        label={`Reset ${spec.label} to ${formatNumber(spec.mark, 4)}`}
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
