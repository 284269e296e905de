import { type Message, msg } from '../../model/message';
import type { RouteCases, Spillover } from '../reproduction/spillover';
import type { Course } from './course';
import type { Story } from './runSummary';
import { afterTimedChanges } from './story';

/** Infection that keeps arriving from outside. */
export interface Inflow {
  /** The term for all of it, and for one case of it. */
  name: Message;
  one: Message;
  furtherCases: number | null;
  /** The share of the run's cases from each route. */
  routes: Message[];
}

const TERMS: Record<Spillover['inflow'], Pick<Inflow, 'name' | 'one'>> = {
  spillover: { name: msg('inflow.spillover', 'spillover'), one: msg('inflow.oneSpillover', 'spillover') },
  'imported cases': { name: msg('inflow.imports', 'imports'), one: msg('inflow.oneImport', 'imported case') },
  'spillover and imported cases': {
    name: msg('inflow.any', 'the inflow'),
    one: msg('inflow.oneOfAny', 'outside case'),
  },
};

export const describeInflow = ({ inflow }: Spillover, furtherCases: number | null, routes: RouteCases[]): Inflow => ({
  ...TERMS[inflow],
  furtherCases,
  routes: routes.map(({ route, share }) =>
    route.code === 'route.imported'
      ? msg('inflow.shareImported', '{share, percent} imported', { share })
      : msg('inflow.shareFrom', '{share, percent} from {route}', { share, route }),
  ),
});

/** `Reff` is the overall number with the inflow left out, at the end of the run. */
export function tellInflow(inflow: Inflow, Reff: number, course: Course, isChanged: boolean): Story {
  const story = tellSteady(inflow, Reff, course);
  return isChanged ? afterTimedChanges(story) : story;
}

function tellSteady({ name, one, furtherCases }: Inflow, Reff: number, { people }: Course): Story {
  if (Reff > 1 + 1e-9)
    return {
      tone: 'persists',
      text: msg(
        'inflow.notEnough',
        'Stopping {name} would not be enough: among the susceptible, the infection can spread by itself.',
        { name },
      ),
    };
  if (Reff >= 1 - 1e-9)
    return {
      tone: 'threshold',
      text: msg('inflow.threshold', 'Without {name}, the infection would be on the threshold.', { name }),
    };
  const reason = furtherCases
    ? msg(
        'inflow.chain',
        'each {one} leads to {furtherCases} further cases, and without {name} the infection would die out.',
        { one, furtherCases, name },
      )
    : msg('inflow.diesOut', 'without {name} the infection would die out.', { name });
  return people === 'lasting'
    ? {
        tone: 'persists',
        text: msg('inflow.keepsGoing', 'Infection from outside keeps this going: {reason}', { reason }),
      }
    : { tone: 'mixed', text: msg('inflow.reason', '{reason, upper}', { reason }) };
}
