import { extinctionOf } from '../../analysis/chance/extinction';
import { formatRow } from '../../analysis/claims/finding';
import { bifurcationOf } from '../../analysis/equilibria/bifurcation';
import { uncountedByEvents } from '../../analysis/outcome/eventsNote';
import { uncountedHosts } from '../../analysis/outcome/hosts';
import { reproduction } from '../../analysis/reproduction/reproduction';
import { totalsOf } from '../../analysis/simulation/totals';
import { solve } from '../../analysis/simulation/trajectory';
import { InputError } from '../../model/errors';
import { formatMessage, msg } from '../../model/message';
import { dependsOnTimeAt } from '../../model/reading/timeDependence';
import type { Run, Scenario } from '../../model/scenario';
import { withSeasons } from '../../model/seasons';
import { checkClaims } from '../claims';
import type { OnNote } from '../options';
import { runOf } from '../scenario';
import { numberOrNone } from './names';
import { periodicAnalysis } from './periodic';
import { spilloverAnalysis } from './spillover';
import { steadyAnalysis } from './steady';

/** What `lassa-lab analyze` prints. Its keys are a contract. */
export function analyzeScenario(scenario: Scenario, onNote: OnNote) {
  const run = runOf(scenario);
  const { model, values } = run;
  const numbers = reproduction(model, values);
  const { problem, caution } = numbers;
  const steady = steadyAnalysis(model, values, numbers);
  const periodic = periodicAnalysis(run, onNote);
  const included = periodic
    ? msg('analyze.inPeriodic', 'only “periodic” and the outcome have them')
    : msg('analyze.inOutcome', 'only the outcome has them');
  if (scenario.seasonal.length > 0)
    onNote(
      msg('analyze.noSeasons', 'these results are at yearly average values, without the seasons; {included}.', {
        included,
      }),
    );
  if (model.events.length > 0)
    onNote(
      msg(
        'analyze.noEvents',
        'R0, Reff, the thresholds and the equilibria are without the model’s events; {included}.',
        { included },
      ),
    );
  for (const uncounted of [uncountedByEvents(model), uncountedHosts(model)])
    if (uncounted) onNote(msg('analyze.uncounted', '{uncounted, lower}', { uncounted }));
  // That no single number gives the threshold is untrue of a periodic model.
  if (problem && !(periodic && dependsOnTimeAt(model, values))) onNote(problem);
  if (caution) onNote(caution);
  for (const { R0, Reff, why } of numbers.otherReadings)
    onNote(
      msg(
        'analyze.otherReading',
        'the model can be read another way, with R0 = {R0, 5} and Reff = {Reff, 5}. If {why}.',
        {
          R0: numberOrNone(R0),
          Reff: numberOrNone(Reff),
          why,
        },
      ),
    );
  const { direction, branch: _, ...atThreshold } = bifurcationOf(model, values);
  const extinction = extinctionOf(withSeasons(run), values);
  return {
    ...steady,
    periodic,
    spillover: spilloverAnalysis(run, onNote),
    extinction: extinction.chances,
    extinctionProblem: extinction.problem && formatMessage(extinction.problem),
    bifurcation: direction,
    atThreshold: { ...atThreshold, summary: formatMessage(atThreshold.summary) },
    outcome: outcomeOf(run, onNote),
    claims: checkClaims(scenario).map(({ id, says, where, verdict, rows, why, method }) => ({
      id,
      says: formatMessage(says),
      where,
      verdict,
      rows: rows.map(formatRow),
      why: formatMessage(why),
      method: method ? { kind: method.kind, detail: formatMessage(method.detail) } : null,
    })),
  };
}

/** A run that fails takes nothing away from the rest of the analysis. */
function outcomeOf(run: Run, onNote: OnNote) {
  try {
    const { peak, infections, deaths } = totalsOf(solve(run));
    return { peakInfectious: peak?.value ?? null, infections, deaths };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    onNote(msg('analyze.noOutcome', 'no outcome: {why}', { why: error.description }));
    return { peakInfectious: null, infections: null, deaths: null };
  }
}
