import { type Message, msg, sentences } from '../../model/message';
import { type Run, valuesInForce } from '../../model/scenario';
import type { Values } from '../../model/values';
import { withoutInflow } from '../../model/withoutInflow';
import { regimeOf } from '../periodic/period';
import { type PeriodicNumbers, periodicNumbers, periodicReff } from '../periodic/periodicNumbers';
import { type Numbers, numbersAt } from '../reproduction/numbers';
import { type Reproduction, reproduction } from '../reproduction/reproduction';
import { casesByRoute, type Spillover, spilloverOf } from '../reproduction/spillover';
import { totalsOf } from '../simulation/totals';
import { solve, type Trajectory } from '../simulation/trajectory';
import { averageNote, isAboutAverage } from './averageNote';
import { courseOf } from './course';
import { NUMBERS_OMIT_EVENTS } from './eventsNote';
import { describeInflow, type Inflow, tellInflow } from './inflowStory';
import { type Outcome, stagesOf } from './outcome';
import { tellRunAlone, tellStory } from './story';

/** The numbers and words of a model that is periodic or takes in infection, which are too slow for every move of a drag. */
export interface Refined extends Pick<Outcome, 'reproduction' | 'stages' | 'story'> {
  period: number | null;
  /** Where there is one, the numbers leave it out. */
  inflow: Inflow | null;
  /** What must be known to read the numbers. */
  note: Message | null;
  leavesEventsOut: boolean;
}

const asReproduction = ({ R0, Reff, populations, problem, otherReadings }: PeriodicNumbers): Reproduction => ({
  R0,
  Reff,
  populations,
  problem,
  otherReadings,
  caution: null,
  basis: null,
  rule: null,
  hasImmunity: false,
});

/** The count of further cases takes the rates as constant, so it holds only where their changes leave R_eff alone. */
function inflowOf(spillover: Spillover, { Reff }: Reproduction, trajectory: Trajectory, hasStages: boolean): Inflow {
  const steady = spillover.without.Reff;
  const holds = !hasStages && Reff !== null && steady !== null && Math.abs(Reff - steady) <= 1e-5 * steady;
  return describeInflow(spillover, holds ? spillover.furtherCases : null, casesByRoute(trajectory));
}

export function refine(run: Run): Refined {
  const { values, interventions = [] } = run;
  const spillover = spilloverOf(run.model, values);
  const model = spillover ? withoutInflow(run.model) : run.model;
  const steady = { ...run, model, interventions: [] };
  const periodic = periodicNumbers(steady);
  const shown = periodic ? asReproduction(periodic) : reproduction(model, values);
  const numbersFor = (at: Values): Numbers =>
    !periodic
      ? numbersAt(model, at)
      : at === values
        ? { overall: shown.Reff, each: shown.populations.map(({ Reff }) => Reff), problem: null, at: null }
        : { ...periodicReff({ ...steady, values: at }), at: null };

  const regime = regimeOf(run);
  const period = regime && !regime.problem ? regime.period : null;
  const trajectory = solve(run);
  const { until, firings } = trajectory;
  const totals = totalsOf(trajectory);
  const course = courseOf(run, trajectory, totals, period ?? undefined);
  const stages = stagesOf(run, until, shown, numbersFor);
  const inflow = spillover && inflowOf(spillover, shown, trajectory, stages.length > 0);
  // The periodic numbers take in what comes at set times, but not what the infection itself sets off.
  const leavesEventsOut = firings.some(({ event }) => !periodic || model.events[event].trigger.type === 'when');
  const isChanged = interventions.some(({ from }) => from < until);
  const last = valuesInForce(values, interventions, until * (1 - 1e-12));
  const numbers = numbersFor(last);
  const varies = leavesEventsOut ? 'events' : isChanged ? 'timed changes' : periodic && 'seasons';
  const story =
    inflow && numbers.overall !== null && !leavesEventsOut
      ? tellInflow(inflow, numbers.overall, course, isChanged)
      : run.followsPlan
        ? tellRunAlone(model, totals, 'plan')
        : tellStory({ model, values: last, numbers, course, totals, varies });

  const notes = [
    inflow && msg('inflow.noR0', 'There is no R₀, as infection keeps arriving.'),
    inflow &&
      inflow.routes.length > 0 &&
      msg('inflow.routes', 'Cases in this run: {routes}.', { routes: inflow.routes }),
    ...(spillover?.otherReadings ?? []).map((other) =>
      msg('inflow.otherReading', 'R_eff is {Reff, R} if {why}.', other),
    ),
    periodic && averageNote(periodic, run.unit),
    ...(periodic?.notes ?? []).filter((note) => !isAboutAverage(note)),
    !periodic && leavesEventsOut && shown.Reff !== null && NUMBERS_OMIT_EVENTS,
  ];
  const note = notes.some(Boolean) ? sentences(notes) : null;
  return { reproduction: shown, stages, story, period, inflow, note, leavesEventsOut };
}
