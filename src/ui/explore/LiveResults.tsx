import { type ReactNode, useMemo } from 'react';
import type { Scenario } from '../../model/scenario';
import { presetScenario } from '../../papers/scenarios';
import { areComparable, baselineOf } from '../../store/pins';
import { useWorkspace } from '../../store/workspace';
import { Live } from '../controls/Live';
import { Message, Waiting } from '../controls/Message';
import { type Solved, useOutcome, useOutcomesAhead } from '../useOutcome';
import { Caption, OlderModelNote } from './Caption';

/** A run drawn faintly behind the open one. */
export type Ghost = Solved & { name: string };

export interface Results {
  solved: Solved;
  ghost: Ghost | null;
}

/** Solves the open scenario, and for the ghosts `against`, the baseline or the preset. After a failure the last good results stay, marked stale. */
export function LiveResults({
  Content,
  className,
  against,
}: {
  against?: Scenario;
  Content: (results: Results) => ReactNode;
  className: string;
}) {
  const scenario = useWorkspace((workspace) => workspace.scenario);
  const window = useWorkspace(({ display }) => display.window);
  const { source, preset, until } = scenario;
  const { answer, error, pending } = useOutcome(scenario, window);
  useOutcomesAhead();
  const pinned = useWorkspace((workspace) => against ?? baselineOf(workspace)?.scenario);
  const name = useWorkspace((workspace) =>
    against ? 'the start of the step' : (baselineOf(workspace)?.name ?? 'the preset'),
  );
  const baseline = useOutcome(
    useMemo(() => ({ ...(pinned ?? presetScenario(source, preset)), until }), [pinned, source, preset, until]),
    window,
  );
  const matches = ({ input }: Solved) =>
    answer &&
    areComparable(input.scenario, answer.input.scenario) &&
    (pinned || input.scenario.preset === answer.input.scenario.preset);
  const behind = baseline.answer && !baseline.error && matches(baseline.answer) ? baseline.answer : null;
  const ghost = useMemo(() => behind && { ...behind, name }, [behind, name]);
  const content = useMemo(() => answer && <Content solved={answer} ghost={ghost} />, [Content, answer, ghost]);
  return (
    <div className="results">
      <Caption />
      <OlderModelNote />
      {error && (
        <Message tone="error">{`${error}${answer ? ' The results below are stale: they are from the last run that worked.' : ''}`}</Message>
      )}
      <Live className={className} pending={pending} stale={error !== null} answer={answer}>
        {content ?? (!error && <Waiting />)}
      </Live>
    </div>
  );
}
