import { Suspense, useState } from 'react';
import type { Outcome } from '../../analysis/outcome/outcome';
import type { Model } from '../../model/model';
import { printExpression } from '../../model/text/printExpression';
import { usePointer } from '../../store/pointer';
import { valueAt } from '../chart/curve';
import { Figure } from '../chart/Figure';
import { TIME_AXIS, useHoveredX } from '../chart/HoverLayer';
import { Waiting } from '../controls/Callout';
import { optionsFrom, Segmented } from '../controls/Choice';
import { onDemand } from '../onDemand';
import type { Snapshot } from './Diagram';
import './ModelPanel.css';

/** Laying out the diagram takes a library, which can wait until the first curves are on the screen. */
const afterTheCurves = () => new Promise((resolve) => setTimeout(resolve, 250));

const Diagram = onDemand(() => afterTheCurves().then(() => import('./Diagram')), 'Diagram');
const Equations = onDemand(() => import('./Equations'), 'Equations');

const FORMS = optionsFrom({ diagram: 'Diagram', equations: 'Equations' });

function snapshotAt({ times, series, flows }: Outcome, t: number): Snapshot | null {
  if (t < times[0] || t > times[times.length - 1]) return null;
  const at = (y: Float64Array) => valueAt({ x: times, y }, t);
  return { sizes: new Map([...series].map(([name, values]) => [name, at(values)])), flows: flows.map(at) };
}

/** The model as a diagram or as equations. With an outcome, the diagram shows the sizes at the hovered time. */
export function ModelPanel({
  model,
  outcome,
  diagramOnly,
}: {
  model: Model;
  outcome?: Outcome;
  diagramOnly?: boolean;
}) {
  const [form, setForm] = useState<'diagram' | 'equations'>('diagram');
  const playhead = usePointer((pointer) => pointer.playhead);
  const hovered = useHoveredX(TIME_AXIS) ?? playhead;
  return (
    <Figure
      title="The model"
      className={`model-panel as-${form}`}
      tools={!diagramOnly && <Segmented label="Show the model as" options={FORMS} value={form} onChange={setForm} />}
      data={() => ({
        head: ['From', 'To', 'Rate', 'Counted as'],
        rows: model.flows.map(({ from, to, rate, kind, isInfection }) => [
          from ?? 'outside',
          to ?? 'outside',
          printExpression(rate),
          isInfection ? 'new infection' : kind,
        ]),
      })}
    >
      <div className="model-body">
        <Suspense fallback={<Waiting>Loading…</Waiting>}>
          {form === 'diagram' ? (
            <Diagram model={model} snapshot={outcome && hovered !== null ? snapshotAt(outcome, hovered) : null} />
          ) : (
            <Equations model={model} />
          )}
        </Suspense>
      </div>
    </Figure>
  );
}
