import { memo, useId, useMemo } from 'react';
import { boxText, diagramOf } from '../../formats/diagram/diagram';
import { BOX } from '../../formats/diagram/geometry';
import { formatMessage, t } from '../../model/message';
import type { Model } from '../../model/model';
import { formatNumber } from '../../model/numbers';
import { usePointer } from '../../store/pointer';
import { Subscripted } from '../chart/Subscripted';
import { colorOf } from '../colors';
import { describeDiagram } from './describeDiagram';

/** The model at one moment: the size of each compartment, and of each flow. */
export interface Snapshot {
  sizes: Map<string, number>;
  flows: number[];
}

export const Diagram = memo(function Diagram({ model: read, snapshot }: { model: Model; snapshot?: Snapshot | null }) {
  const { model, layout } = useMemo(() => diagramOf(read), [read]);
  const isMove = (flow: number) => flow >= read.flows.length;
  const pointed = usePointer(({ parameter }) => parameter);
  const head = useId();
  if (!layout)
    return (
      <p className="waiting">
        {t(
          'diagram.tooLarge',
          'With {compartments, plain} compartments and {flows, plain} flows, a diagram would be unreadable. See the equations instead.',
          { compartments: model.compartments.length, flows: model.flows.length },
        )}
      </p>
    );

  const largestFlow = Math.max(...(snapshot?.flows ?? []));
  const isLit = (flow: number) => layout.arrows[flow].parameters.has(pointed ?? '');
  const classOf = (flow: number) =>
    `arrow${model.flows[flow].isInfection ? ' infection' : ''}${isMove(flow) ? ' move' : ''}${isLit(flow) ? ' lit' : ''}`;
  const markerOf = (flow: number) =>
    `url(#${head}${isLit(flow) ? 'lit' : model.flows[flow].isInfection ? 'infection' : 'plain'})`;
  return (
    <svg
      className="diagram"
      viewBox={`0 0 ${layout.width} ${layout.height}`}
      style={{ maxWidth: `${layout.width / 11}em` }}
      role="img"
      aria-label={formatMessage(describeDiagram(model))}
    >
      {['plain', 'infection', 'lit'].map((kind) => (
        <marker
          key={kind}
          id={head + kind}
          className={`arrow ${kind}`}
          markerUnits="userSpaceOnUse"
          markerWidth="9"
          markerHeight="9"
          refX="8"
          refY="4.5"
          orient="auto"
        >
          <path d="M0,0.5L9,4.5L0,8.5z" />
        </marker>
      ))}
      {layout.captions.map(({ x, y, text }) => (
        <text key={text} className="caption" x={x} y={y}>
          {text}
        </text>
      ))}
      {layout.causes.map(({ key, path, flow }) => (
        <g key={key} className={`${classOf(flow)} cause`}>
          <path d={path} markerEnd={markerOf(flow)} />
        </g>
      ))}
      {layout.arrows.map(({ flow, path, label, labelAt, anchor }) => (
        <g key={flow} className={classOf(flow)}>
          <path
            d={path}
            markerEnd={markerOf(flow)}
            style={
              snapshot && largestFlow > 0 && !isMove(flow)
                ? { strokeWidth: 0.6 + 4 * Math.sqrt(Math.max(0, snapshot.flows[flow]) / largestFlow) }
                : undefined
            }
          />
          <text {...labelAt} textAnchor={anchor}>
            <Subscripted text={label} />
          </text>
        </g>
      ))}
      {[...layout.boxes].map(([name, { x, y }]) => {
        const { letter, subscript, label } = boxText(model, name);
        const below = snapshot ? formatNumber(snapshot.sizes.get(name) ?? Number.NaN) : label;
        return (
          <g
            key={name}
            className={`box${pointed === `${name}(0)` ? ' lit' : ''}`}
            transform={`translate(${x},${y})`}
            style={{ color: colorOf(model, name) }}
          >
            <rect x={-BOX.width / 2} y={-BOX.height / 2} {...BOX} rx="7" />
            <title>{name}</title>
            <text className={letter.length > 8 ? 'name long' : 'name'} y={below ? -3 : 5}>
              {letter}
              <tspan fontSize="70%" dy="3">
                {subscript}
              </tspan>
            </text>
            <text y="14" textLength={below.length > 11 ? BOX.width - 6 : undefined} lengthAdjust="spacingAndGlyphs">
              {below}
            </text>
          </g>
        );
      })}
    </svg>
  );
});
