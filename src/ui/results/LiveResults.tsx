import { type ReactNode, useMemo } from 'react';
import { t } from '../../model/message';
import type { Scenario } from '../../model/scenario';
import { reseasoned } from '../../model/seasons';
import { presetScenario } from '../../scenario/scenario';
import { areComparable, baselineOf } from '../../store/pins';
import { useWorkspace } from '../../store/workspace';
import { Callout, Waiting } from '../controls/Callout';
import { Live } from '../controls/Live';
import { type Solved, useOutcome } from '../hooks/useOutcome';
import { needsRefining, useRefined } from '../hooks/useRefined';
import { Caption, OlderModelNote } from './Caption';
import { RefinementContext } from './shownNumbers';

/** A run drawn faintly behind the open one. */
export type Ghost = Solved & { name: string; isBaseline: boolean };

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
  against?: { scenario: Scenario; name: string; isBaseline: boolean };
  Content: (results: Results) => ReactNode;
  className: string;
}) {
  const scenario = useWorkspace((workspace) => workspace.scenario);
  const window = useWorkspace(({ display }) => display.window);
  const { source, preset, until, seasonal } = scenario;
  const { answer, error, pending } = useOutcome(scenario, window);
  const pin = useWorkspace(baselineOf);
  const { scenario: pinned, name = t('results.preset', 'the preset') } = against ?? pin ?? {};
  const isBaseline = against?.isBaseline ?? pin !== undefined;
  const baseline = useOutcome(
    useMemo(() => {
      const plain = presetScenario(source, preset);
      // The preset has the same seasons, so that the faint curves differ only by what the sliders did.
      return { ...(pinned ?? { ...plain, ...reseasoned(plain, seasonal) }), until };
    }, [pinned, source, preset, until, seasonal]),
    window,
  );
  const matches = ({ input }: Solved) =>
    answer &&
    areComparable(input.scenario, answer.input.scenario) &&
    (pinned || input.scenario.preset === answer.input.scenario.preset);
  const behind = baseline.answer && !baseline.error && matches(baseline.answer) ? baseline.answer : null;
  const ghost = useMemo(() => behind && { ...behind, name, isBaseline }, [behind, name, isBaseline]);
  const toRefine =
    answer && needsRefining(answer.input.scenario, answer.value.reproduction) ? answer.input.scenario : null;
  const [refinement] = useRefined(useMemo(() => [toRefine], [toRefine]));
  const content = useMemo(() => answer && <Content solved={answer} ghost={ghost} />, [Content, answer, ghost]);
  return (
    <div className="results">
      <Caption />
      <OlderModelNote />
      {error && (
        <Callout tone="error">
          {answer
            ? t('results.stale', '{error} The results below are stale: they are from the last run that worked.', {
                error,
              })
            : error}
        </Callout>
      )}
      <Live className={className} pending={pending} stale={error !== null} answer={answer}>
        <RefinementContext value={refinement}>{content ?? (!error && <Waiting />)}</RefinementContext>
      </Live>
    </div>
  );
}
