import { isSameMessage, type Message } from '../../model/message';
import type { Bifurcation } from './bifurcation';
import { DISEASE_FREE, ENDEMIC, withStability } from './names';

export interface BranchPiece {
  label: Message;
  isEndemic: boolean;
  isStable: boolean;
  /** R_eff, rising. */
  x: number[];
  y: number[];
}

/** The bifurcation diagram as curves, each of one stability and with no fold in it. */
export function branchPieces({ branch }: Bifurcation): BranchPiece[] {
  // So near the threshold that neither the eye nor the eigenvalues can tell them from it.
  const points = branch.filter(({ number }, i) => i === 0 || Math.abs(number - 1) > 1e-4);
  const pieces: (BranchPiece & { isRising: boolean })[] = [];
  for (let i = 1; i < points.length; i++) {
    const [from, to] = [points[i - 1], points[i]];
    const isRising = to.number > from.number;
    const turnsNext = i + 1 < points.length && points[i + 1].number > to.number !== isRising;
    const stability = (turnsNext || to.stability === 'marginal') && i > 1 ? from.stability : to.stability;
    const label = stability ? withStability(ENDEMIC, stability) : ENDEMIC;
    const last = pieces.at(-1);
    if (!last || !isSameMessage(last.label, label) || last.isRising !== isRising)
      pieces.push({
        label,
        isRising,
        isEndemic: true,
        isStable: stability === null ? isRising : stability === 'stable',
        x: [from.number],
        y: [from.infected],
      });
    const { x, y } = pieces[pieces.length - 1];
    x[isRising ? 'push' : 'unshift'](to.number);
    y[isRising ? 'push' : 'unshift'](to.infected);
  }
  const end = Math.max(1.1, ...points.map(({ number }) => number));
  return [
    { label: withStability(DISEASE_FREE, 'stable'), isEndemic: false, isStable: true, x: [0, 1], y: [0, 0] },
    { label: withStability(DISEASE_FREE, 'unstable'), isEndemic: false, isStable: false, x: [1, end], y: [0, 0] },
    ...pieces,
  ];
}
