import { InputError } from '../../model/errors';
import { msg, t } from '../../model/message';
import { changeDisplay, changeScenario, useWorkspace } from '../../store/workspace';
import { optionsFrom, Select } from '../controls/Choice';
import { NumberField } from '../controls/NumberField';
import { useOutcome } from '../hooks/useOutcome';

const METHOD_OPTIONS = optionsFrom({ auto: 'Automatic', rk45: 'RK45 only', rosenbrock: 'Rosenbrock only' });

export function ZoomFields() {
  const until = useWorkspace(({ scenario }) => scenario.until);
  const [from, to] = useWorkspace(({ display }) => display.window) ?? [0, until];
  function zoom(start: number, end: number) {
    if (start >= end) throw new InputError(msg('zoom.backwards', 'The zoom must start before it ends.'));
    changeDisplay({ window: start === 0 && end === until ? null : [start, end] });
  }
  return (
    <div className="stack tight">
      <div className="row">
        Zoom from{' '}
        <NumberField label="Zoom from" value={from} domain={[0, until]} onChange={(start) => zoom(start, to)} />
        to <NumberField label="Zoom to" value={to} domain={[0, until]} onChange={(end) => zoom(from, end)} />
      </div>
      <p className="note">Or drag across a chart.</p>
    </div>
  );
}

/** A change of method takes a step on each side, so there are then several. */
const describeSteps = (count: number, stiffFrom: number | null) =>
  stiffFrom
    ? t('solver.switched', '{count} steps: RK45, then Rosenbrock from t = {stiffFrom}, where it turns stiff.', {
        count,
        stiffFrom,
      })
    : t(
        'solver.steps',
        { one: '{count} step: {method}.', other: '{count} steps: {method}.' },
        { count, method: stiffFrom === null ? 'RK45' : 'Rosenbrock' },
      );

export function SolverSettings() {
  const scenario = useWorkspace((workspace) => workspace.scenario);
  const { answer, error } = useOutcome(scenario);
  const solver = error ? null : answer?.value.solver;
  return (
    <div className="stack tight">
      <Select
        label="Method"
        options={METHOD_OPTIONS}
        value={scenario.method}
        onChange={(method) => changeScenario({ method })}
      />
      {solver && <p className="note">{describeSteps(solver.steps, solver.stiffFrom)}</p>}
    </div>
  );
}
