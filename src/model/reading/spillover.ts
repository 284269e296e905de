import type { Expr } from '../expr';
import { reservoirOf } from '../hosts';
import type { Host } from '../model';
import type { Evidence } from './evidence';

/** The part of the target's new infections that the reservoir causes. Null where the terms do not tell it apart. */
export function spilloverIn(
  { expander, written, isInfected }: Evidence,
  incidence: Expr | null,
  hosts: Host[],
): Expr | null {
  const sources = reservoirOf({ hosts })?.compartments.filter(isInfected) ?? [];
  if (incidence === null || sources.length === 0) return null;
  const terms = expander.net(incidence);
  const isMixedIn = terms.some(({ varying }) =>
    varying.some(
      ([{ compartments, needs }, power]) =>
        power > 0 && sources.some((name) => compartments.includes(name) && !needs.includes(name)),
    ),
  );
  const caused = terms.filter(({ needs }) => needs.some((name) => sources.includes(name)));
  return isMixedIn || caused.length === 0 ? null : written.express(caused, []);
}
