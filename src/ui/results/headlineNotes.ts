import { uncountedByEvents } from '../../analysis/outcome/eventsNote';
import { uncountedHosts } from '../../analysis/outcome/hosts';
import type { Outcome } from '../../analysis/outcome/outcome';
import { formatMessage } from '../../model/message';
import type { Model } from '../../model/model';
import { formatNumber, formatReproduction, listOf } from '../../model/numbers';
import { RULE_TEXT } from '../../model/reading/diseaseFree';
import { hasTimedChanges, type Scenario } from '../../model/scenario';
import { modelOf, paperOf, presetOf, unitOf } from '../../scenario/scenario';
import type { Refinement } from '../hooks/useRefined';
import { atTime } from '../time';

const MOST_STAGES = 4;

export const showReproduction = (value: number | null): string => (value === null ? 'none' : formatReproduction(value));

function aboutTimedChanges(scenario: Scenario, stages: Outcome['stages']): string {
  const from = (time: number) => `from ${atTime(time, unitOf(scenario))}`;
  const included = 'The peak, infections and deaths include the timed changes';
  if (scenario.plan && stages.length > 0)
    return `${included}. R_eff is without them, and after the arrow has the effort ${from(stages[0].from)}, which then varies.`;
  if (stages.length === 0) return `${included}, which leave R_eff as it is.`;
  const later = stages.slice(1, MOST_STAGES).map((stage) => `${showReproduction(stage.overall)} ${from(stage.from)}`);
  const more = stages.length > MOST_STAGES ? `, with ${formatNumber(stages.length - MOST_STAGES)} more changes` : '';
  return `${included}. R_eff is without them, and after the arrow ${from(stages[0].from)}${later.length > 0 ? `; then it is ${listOf(later)} overall${more}` : ''}.`;
}

function aboutEvents(model: Model, { firings }: Outcome, areLeftOut: boolean): string {
  if (firings.length === 0) return 'No event happens in this run.';
  const leftOut = areLeftOut ? 'The curves and totals include the events; R₀ and R_eff do not. ' : '';
  return (leftOut + (uncountedByEvents(model) ?? '')).trim();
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
    scenario.seasonal.length > 0 && 'The seasons are ours.',
    refined?.note,
    uncountedHosts(model),
    model.events.length > 0 && aboutEvents(model, outcome, !refinement && Reff !== null),
    scenario.plan && 'This run follows a plan, as timed changes from no control.',
    isKnown && hasTimedChanges(scenario) && aboutTimedChanges(scenario, stages),
    misses ?? (!brief && paper?.naming),
    isKnown && !brief && !paper && rule && `Taken at ${formatMessage(RULE_TEXT[rule])}.`,
    isKnown &&
      hasImmunity &&
      R0 !== Reff &&
      'R₀ is for a wholly susceptible population; R_eff counts those who are immune at the start.',
  ]
    .filter(Boolean)
    .join(' ');
}
