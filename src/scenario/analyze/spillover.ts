import { casesByRoute, INFLOW_NAMES, spilloverOf } from '../../analysis/reproduction/spillover';
import { solve } from '../../analysis/simulation/trajectory';
import { InputError } from '../../model/errors';
import { formatMessage, formatOptional, msg } from '../../model/message';
import type { Run } from '../../model/scenario';
import type { OnNote } from '../options';
import { printedCondition } from './names';

/** A run that fails has its own note, under `outcome`. */
function routesOf(run: Run) {
  try {
    return casesByRoute(solve(run));
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** The `spillover` of `analyze`. */
export function spilloverAnalysis(run: Run, onNote: OnNote) {
  const found = spilloverOf(run.model, run.values);
  if (!found) return null;
  const { inflow, without, furtherCases, otherReadings } = found;
  if (without.Reff !== null)
    onNote(
      msg('analyze.withoutInflow', 'with the {inflow} left out, Reff is {Reff, 5}. See “spillover” in the output.', {
        inflow: INFLOW_NAMES[inflow],
        Reff: without.Reff,
      }),
    );
  return {
    inflow,
    ...without,
    populations: without.populations.map(({ name, infected, R0, Reff }) => ({ name, infected, R0, Reff })),
    problem: formatOptional(without.problem),
    furtherCases,
    routes: routesOf(run).map((each) => ({ ...each, route: formatMessage(each.route) })),
    otherReadings: otherReadings.map(({ Reff, why }) => ({ Reff, why: printedCondition(why) })),
  };
}
