import { NUMBERS_OMIT_EVENTS, uncountedByEvents } from '../../analysis/outcome/eventsNote';
import { uncountedHosts } from '../../analysis/outcome/hosts';
import type { Outcome } from '../../analysis/outcome/outcome';
import { formatMessage, msg, sentences, t } from '../../model/message';
import type { Model } from '../../model/model';
import { formatReproduction } from '../../model/numbers';
import { RULE_TEXT } from '../../model/reading/diseaseFree';
import { hasTimedChanges, type Scenario } from '../../model/scenario';
import { modelOf, paperOf, presetOf, shownUnitOf } from '../../scenario/scenario';
import type { Refinement } from '../hooks/useRefined';
import { atTime } from '../time';

const MOST_STAGES = 4;

export const showReproduction = (value: number | null): string =>
  value === null ? t('number.none', 'none') : formatReproduction(value);

function aboutTimedChanges(scenario: Scenario, stages: Outcome['stages']): string {
  if (stages.length === 0)
    return t(
      'timed.noEffect',
      'The peak, infections and deaths include the timed changes, which leave R_eff as it is.',
    );
  const timeOf = ({ from }: Outcome['stages'][number]) => atTime(from, shownUnitOf(scenario));
  const time = timeOf(stages[0]);
  const later = stages
    .slice(1, MOST_STAGES)
    .map((stage) =>
      msg('timed.stage', '{Reff} from {time}', { Reff: showReproduction(stage.overall), time: timeOf(stage) }),
    );
  const count = stages.length - MOST_STAGES;
  const numbers = scenario.plan
    ? msg('timed.plan', 'R_eff is without them, and after the arrow has the effort from {time}, which then varies.', {
        time,
      })
    : later.length === 0
      ? msg('timed.one', 'R_eff is without them, and after the arrow from {time}.', { time })
      : count <= 0
        ? msg('timed.few', 'R_eff is without them, and after the arrow from {time}; then it is {later} overall.', {
            time,
            later,
          })
        : msg(
            'timed.many',
            {
              one: 'R_eff is without them, and after the arrow from {time}; then it is {later} overall, with {count} more change.',
              other:
                'R_eff is without them, and after the arrow from {time}; then it is {later} overall, with {count} more changes.',
            },
            { time, later, count },
          );
  return t('timed.included', 'The peak, infections and deaths include the timed changes. {numbers}', { numbers });
}

function aboutEvents(model: Model, { firings }: Outcome, areLeftOut: boolean): string {
  if (firings.length === 0) return t('notes.noEvent', 'No event happens in this run.');
  return formatMessage(sentences([areLeftOut && NUMBERS_OMIT_EVENTS, uncountedByEvents(model)]));
}

/** What must be known to read the numbers, and with `brief` nothing else. */
export function notesOn(scenario: Scenario, outcome: Outcome, brief: boolean, refinement: Refinement | null): string {
  const refined = refinement?.value;
  const { reproduction, stages } = refined ?? outcome;
  const { rule, hasImmunity, R0, Reff } = reproduction;
  const isKnown = !refinement || Boolean(refined);
  const paper = paperOf(scenario.source);
  const { misses } = presetOf(scenario);
  const model = modelOf(scenario.source);
  return [
    scenario.seasonal.length > 0 && t('notes.seasons', 'The seasons are ours.'),
    formatMessage(sentences([refined?.note, uncountedHosts(model)])),
    model.events.length > 0 && aboutEvents(model, outcome, !refinement && Reff !== null),
    scenario.plan && t('notes.plan', 'This run follows a plan, as timed changes from no control.'),
    isKnown && hasTimedChanges(scenario) && aboutTimedChanges(scenario, stages),
    misses ?? (!brief && paper?.naming),
    isKnown && !brief && !paper && rule && t('notes.takenAt', 'Taken at {state}.', { state: RULE_TEXT[rule] }),
    isKnown &&
      hasImmunity &&
      R0 !== Reff &&
      t('notes.immunity', 'R₀ is for a wholly susceptible population; R_eff counts those who are immune at the start.'),
  ]
    .filter(Boolean)
    .join(' ');
}
