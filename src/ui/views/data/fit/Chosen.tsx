import type { ReactNode } from 'react';
import { choicesOf } from '../../../../analysis/fit/choices';
import type { Series } from '../../../../analysis/fit/observations';
import { DEATH_REPORTING, type Problem, REPORTING } from '../../../../analysis/fit/problem';
import type { Choice } from '../../../../analysis/fit/result';
import { formatMessage, type Message, msg } from '../../../../model/message';
import { reseasoned } from '../../../../model/seasons';
import { scenarioChoices } from '../../../../scenario/fit/defaults';
import { presetOf } from '../../../../scenario/scenario';
import { changeFitting, changeSetup } from '../../../../store/data';
import { changeScenario, openScenario, showView, useWorkspace } from '../../../../store/workspace';
import { Disclosure } from '../../../controls/Disclosure';
import { Notation } from '../../../controls/Notation';
import { editRunning } from '../../model/RunningValues';
import { NoiseField, ObservedField } from './FitSettings';
import { TimeField } from './TimeField';
import type { Setup } from './useSetup';

const action = (label: string, onClick: () => void) => (
  <button type="button" onClick={onClick}>
    {label}
  </button>
);

function Stated({ text, children }: { text: Message; children: ReactNode }) {
  return (
    <div className="row chosen">
      <p className="spacer">
        <Notation>{formatMessage(text)}</Notation>
      </p>
      {children}
    </div>
  );
}

/** Every choice made for the user, each beside the control that undoes it. Those that change the model are in plain sight. */
export function Chosen({ setup, problem, kind }: { setup: Setup; problem: Problem | null; kind: Series['kind'] }) {
  const scenario = useWorkspace((workspace) => workspace.scenario);
  const { own } = setup;
  const adapted = own ? scenarioChoices(own, scenario) : [];
  const without = (share: string) => setup.free.filter(({ name }) => name !== share);
  const controls: Record<Choice['about'], ReactNode> = {
    preset: action('Use my own settings', () => {
      changeFitting({ setup: { ...setup, own: undefined } });
      if (own) openScenario(own);
    }),
    seasons: action('Fit without seasons', () => changeScenario(reseasoned(scenario, []))),
    start: (
      <TimeField
        label={kind === 'date' ? 'Date of t = 0' : 'Time of t = 0'}
        kind={kind}
        value={setup.origin ?? problem?.placement.zero ?? 0}
        onChange={(origin) => changeSetup({ origin })}
      />
    ),
    unit: action('State it in the model', () => {
      editRunning();
      showView('model');
    }),
    likelihood: <NoiseField setup={setup} hideLabel />,
    observed: <ObservedField setup={setup} label="Match the counts to" />,
    reporting: action('Take all as reported', () => changeSetup({ reporting: 1, free: without(REPORTING) })),
    'death reporting': action('Take all deaths as reported', () =>
      changeSetup({ deathReporting: 1, free: without(DEATH_REPORTING) }),
    ),
  };
  const seasons =
    adapted.find(({ about }) => about === 'seasons')?.text ??
    msg('fit.hasSeasons', 'The model has seasons in {names, symbol}, as our extension.', { names: scenario.seasonal });
  const preset = adapted.find(({ about }) => about === 'preset');
  const choices = problem ? choicesOf(problem) : [];
  const others = choices.filter(({ about }) => about !== 'start');
  const start = choices.find(({ about }) => about === 'start')?.text;
  return (
    <section className="card" aria-label="Chosen for you">
      {preset && presetOf(scenario).id === 'field' && <Stated text={preset.text}>{controls.preset}</Stated>}
      {scenario.seasonal.length > 0 && <Stated text={seasons}>{controls.seasons}</Stated>}
      <Disclosure title="What was chosen for you">
        {(start ?? setup.origin ?? null) !== null && (
          <Stated text={start ?? msg('fit.ownStart', 'The model starts, at t = 0, when you said.')}>
            {controls.start}
          </Stated>
        )}
        {others.map(({ about, text }) => (
          <Stated key={about} text={text}>
            {controls[about]}
          </Stated>
        ))}
        {setup.likelihood === 'negative-binomial' && (
          <Stated
            text={msg(
              'fit.negativeBinomial',
              'The noise is negative binomial, which lets counts scatter more than chance alone would make them.',
            )}
          >
            {controls.likelihood}
          </Stated>
        )}
        <p className="note">Which values are fitted, and between what bounds, is under “What to fit”.</p>
      </Disclosure>
    </section>
  );
}
