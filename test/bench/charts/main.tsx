import { memo, useMemo } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { CartesianGrid, Line, LineChart, XAxis, YAxis } from 'recharts';
import { computeOutcome } from '../../../src/analysis/outcome/outcome';
import { presetScenario, runOf } from '../../../src/scenario/scenario';
import { usePointer } from '../../../src/store/pointer';
import { fitAxis, ticksOf } from '../../../src/ui/chart/axes';
import { panelsOf } from '../../../src/ui/results/curves';
import { OutcomeChart } from '../../../src/ui/results/OutcomeChart';
import '../../../src/ui/styles/theme.css';
import '../../../src/ui/styles/base.css';

// Both sides draw the same solved runs, of about 400 points each, so only the drawing is measured.
const start = presetScenario({ paper: 'enagi-2019' });
const frames = Array.from({ length: 40 }, (_, i) => {
  const scenario = { ...start, values: { ...start.values, eta: 0.5 * 1.05 ** i, nu: 0.02 * 1.05 ** i } };
  const input = { scenario, run: runOf(scenario), window: null };
  return { input, value: computeOutcome(input) };
});
const panels = panelsOf(frames[0].input.run.model);
const rowsOf = (curves) =>
  Array.from(curves[0].x, (x, k) => Object.fromEntries([['x', x], ...curves.map(({ key, y }) => [key, y[k]])]));
const lineProps = { dot: false, activeDot: false, isAnimationActive: false, strokeWidth: 2 };

/** Plain Recharts at its best: no dots, animation or tooltip, with fixed axes and ghosts that are never rendered again. */
const Fixed = memo(({ panel }) => {
  const ghosts = panel.curves(frames[0].value);
  const [x, y] = [
    { min: 0, max: start.until, log: false },
    fitAxis(ghosts, panel.threshold !== undefined, panel.threshold),
  ];
  const rows = rowsOf(ghosts);
  return (
    <>
      <CartesianGrid vertical={false} syncWithTicks />
      <XAxis type="number" dataKey="x" domain={[x.min, x.max]} ticks={ticksOf(x, 6)} interval={0} allowDataOverflow />
      <YAxis
        type="number"
        scale={y.log ? 'log' : 'linear'}
        domain={[y.min, y.max]}
        ticks={ticksOf(y, 4)}
        interval={0}
        allowDataOverflow
      />
      {ghosts.map(({ key, color }) => (
        <Line key={key} {...lineProps} data={rows} dataKey={key} stroke={color} opacity={0.24} />
      ))}
    </>
  );
});

function PlainChart({ panel, solved }) {
  const curves = panel.curves(solved.value);
  const lines = useMemo(
    () =>
      panel
        .curves(frames[0].value)
        .map(({ key, color }) => <Line key={key} {...lineProps} dataKey={key} stroke={color} />),
    [panel],
  );
  return (
    <div className="panel">
      <LineChart width={480} height={230} data={rowsOf(curves)} accessibilityLayer={false}>
        <Fixed panel={panel} />
        {lines}
      </LineChart>
    </div>
  );
}

const root = createRoot(document.getElementById('root'));
const Side = location.search === '?peer' ? PlainChart : OutcomeChart;
const show = (solved) =>
  flushSync(() =>
    root.render(
      <div style={{ display: 'grid', gridTemplate: '300px 300px / 506px 506px' }}>
        {panels.map((panel) => (
          <Side key={panel.id} panel={panel} solved={solved} ghost={frames[0]} />
        ))}
      </div>,
    ),
  );

show(frames[0]);
globalThis.drag = async () => {
  usePointer.setState({ dragging: true });
  for (const solved of frames) {
    show(solved);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }
  return frames.length;
};
