import { msg } from '../../../model/message';
import type { Ledger } from '../account';
import type { Point } from '../counts/readPoints';
import type { Source } from '../counts/source';
import { groupBy, type Stratum, stratify } from '../counts/strata';
import { quoteSome } from '../layout/names';
import { Question } from '../question';
import { findAggregates, saysTotal } from './aggregates';

const namesOf = (strata: Stratum[]) => quoteSome(strata.map(({ labels }) => labels.filter(Boolean).join(', ')));
const sumOf = (points: Point[]) => points.reduce((sum, { value }) => sum + (value ?? 0), 0);

function totalsAmong(strata: Stratum[], times: number[], { choices, reading }: Source): Stratum[] {
  const named = new Set(strata.filter(({ labels }) => labels.some(saysTotal)));
  if (choices.duplicates !== 'sum') return [...named];
  const found = findAggregates(
    strata.filter((stratum) => !named.has(stratum)),
    times,
  );
  const doubtful = found.filter(({ isSure }) => !isSure).map(({ stratum }) => stratum);
  if (doubtful.length > 0 && !choices.totals)
    throw new Question({
      text: msg(
        'subtotals.doubtful',
        'The rows for {names} may be the sum of other rows, which adding would count twice. Are they totals?',
        { names: namesOf(doubtful) },
      ),
      choice: 'totals',
      options: [
        { id: 'drop', label: msg('subtotals.drop', 'Totals: leave them out') },
        { id: 'keep', label: msg('subtotals.keep', 'Not totals: add them') },
      ],
    });
  const dropped = found.filter(({ isSure }) => isSure || choices.totals === 'drop').map(({ stratum }) => stratum);
  if (found.length > 0) reading.offers.push('totals');
  if (dropped.length > 0)
    reading.warnings.push({
      text: msg('subtotals.dropped', 'The rows for {names} are the sum of other rows, so they are left out.', {
        names: namesOf(dropped),
      }),
      remedy: 'keepTotals',
    });
  return [...named, ...dropped];
}

/** A row for several places together must not be added to the places themselves. Where it stands alone, it is used. */
export function dropTotals(points: Point[], source: Source, ledger: Ledger): Point[] {
  const groups = groupBy(points, ({ time }) => time);
  if (groups.size === points.length) return points;
  if (source.choices.totals === 'keep-all') return points;
  const strata = totalsAmong(stratify(points, source.labels), [...groups.keys()], source);
  if (strata.length === 0) return points;
  const totals = new Set(strata.flatMap((stratum) => stratum.points));
  let [stated, added] = [0, 0];
  const kept = [...groups.values()].flatMap((group) => {
    const parts = group.filter((point) => !totals.has(point));
    if (parts.length === group.length) return group;
    const wholes = group.filter((point) => totals.has(point)).sort((a, b) => (b.value ?? 0) - (a.value ?? 0));
    if (parts.length === 0) parts.push(...wholes.splice(0, 1));
    else if (strata.length === 1 && wholes[0].value !== null)
      [stated, added] = [stated + wholes[0].value, added + sumOf(parts)];
    for (const { row, value } of wholes) ledger.skip('total', row, value);
    return parts;
  });
  if (source.choices.duplicates === 'sum' && stated > added * (1 + 1e-9) && !source.choices.cumulative)
    source.reading.warnings.push({
      text: msg(
        'subtotals.exceedParts',
        'The rows for {names} come to {stated, 6}, but the rows beside them to only {added, 6}.',
        { names: namesOf(strata), stated, added },
      ),
    });
  return kept;
}
