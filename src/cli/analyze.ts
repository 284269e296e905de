import { extinctionOf } from '../analysis/chance/extinction';
import { bifurcationOf } from '../analysis/equilibria/bifurcation';
import { uncountedByEvents } from '../analysis/outcome/eventsNote';
import { uncountedHosts } from '../analysis/outcome/hosts';
import { totalsOf } from '../analysis/simulation/totals';
import { solve } from '../analysis/simulation/trajectory';
import { InputError } from '../model/errors';
import { formatNumber } from '../model/numbers';
import { dependsOnTimeAt } from '../model/reading/timeDependence';
import type { Scenario } from '../model/scenario';
import { withSeasons } from '../model/seasons';
import { uncapitalise } from '../model/symbols';
import { periodicReport } from '../scenario/analyze/periodic';
import { spilloverReport } from '../scenario/analyze/spillover';
import { steadyAnalysis } from '../scenario/analyze/steady';
import { checkClaims } from '../scenario/claims';
import { modelOf, runOf, unitOf } from '../scenario/scenario';
import { readArguments } from './arguments';
import { loadScenario, MODEL_FLAGS } from './loadScenario';

export async function analyzeCommand(args: string[], warn: (message: string) => void): Promise<string> {
  const { flags, operands } = readArguments(args, MODEL_FLAGS, ['MODEL']);
  const scenario = await loadScenario(operands[0], flags, warn);
  const { source, values, until, seasonal } = scenario;
  const result = steadyAnalysis(modelOf(source), values);
  const periodic = periodicReport(runOf(scenario), warn);
  const included = periodic ? '“periodic” and the outcome have them' : 'the outcome has them';
  if (seasonal.length > 0) warn(`these results are at yearly average values, without the seasons; only ${included}.`);
  if (result.eventsLeftOut.length > 0)
    warn(`R0, Reff, the thresholds and the equilibria are without the model’s events; only ${included}.`);
  for (const uncounted of [uncountedByEvents(modelOf(source)), uncountedHosts(modelOf(source))])
    if (uncounted) warn(uncapitalise(uncounted));
  // That no single number gives the threshold is untrue of a periodic model.
  if (result.problem && !(periodic && dependsOnTimeAt(modelOf(source), values))) warn(result.problem);
  if (result.caution) warn(result.caution);
  for (const { R0, Reff, why } of result.otherReadings)
    warn(`the model can be read another way, with R0 = ${shown(R0)} and Reff = ${shown(Reff)}. ${why}`);
  const claims = checkClaims({
    paper: 'paper' in source ? source.paper : null,
    model: modelOf(source),
    values,
    until,
    seasonal: 'paper' in source ? [] : seasonal,
    unit: unitOf(scenario),
  });
  const { direction, branch: _, ...atThreshold } = bifurcationOf(modelOf(source), values);
  const extinction = extinctionOf(withSeasons(runOf(scenario)), values);
  return JSON.stringify(
    {
      ...result,
      periodic,
      spillover: spilloverReport(runOf(scenario), warn),
      extinction: extinction.chances,
      extinctionProblem: extinction.problem,
      bifurcation: direction,
      atThreshold,
      outcome: outcomeOf(scenario, warn),
      claims: claims.map(({ id, says, where, verdict, rows, why, method = null }) => ({
        id,
        says,
        where,
        verdict,
        rows,
        why,
        method,
      })),
    },
    null,
    2,
  );
}

const shown = (number: number | null) => (number === null ? 'none' : formatNumber(number, 5));

/** A run that fails takes nothing away from the rest of the analysis. */
function outcomeOf(scenario: Scenario, warn: (message: string) => void) {
  try {
    const { peak, infections, deaths } = totalsOf(solve(runOf(scenario)));
    return { peakInfectious: peak?.value ?? null, infections, deaths };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(`no outcome: ${error.message}`);
    return { peakInfectious: null, infections: null, deaths: null };
  }
}
