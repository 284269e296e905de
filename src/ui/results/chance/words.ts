import type { Sizes } from '../../../analysis/chance/summary';
import type { Start } from '../../../analysis/chance/summaryOfStart';
import type { Model } from '../../../model/model';
import { formatNumber, listOf } from '../../../model/numbers';
import { uncapitalise } from '../../../model/symbols';
import type { Setting } from '../../../worker/chanceTasks';

const counted = (count: number, noun: string) => `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Never rounded to never or always while some differ. */
export function inHundred(share: number): string {
  const times = Math.round(100 * share);
  if (times === 0 && share > 0) return 'less than once in 100';
  if (times === 100 && share < 1) return 'more than 99 times in 100';
  return times === 1 ? 'once in 100' : `${times} times in 100`;
}

const infectedIn = (host: string, count: number) =>
  `${formatNumber(count)} infected ${count > 1 && host.endsWith('s') ? '' : 'among the '}${uncapitalise(host)}`;

function sourcesOf(model: Model, { cases, hasOtherSources }: Start): string[] {
  const isTarget = (host: number) => model.hosts[host].role === 'target';
  const people = cases.reduce((total, count, i) => total + (isTarget(i) ? count : 0), 0);
  return [
    ...(people > 0 ? [people === 1 ? 'one case' : counted(people, 'case')] : []),
    ...cases.flatMap((count, i) => (count > 0 && !isTarget(i) ? [infectedIn(model.hosts[i].name, count)] : [])),
    ...(hasOtherSources ? ['infection in the environment'] : []),
  ];
}

/** `by` is the end of the runs, as in “by day 365”. */
export function sentenceOf(model: Model, start: Start, sizes: Sizes, runs: number, by: string, hasInflow: boolean) {
  const sources = sourcesOf(model, start);
  const from = `From ${listOf(sources) || 'no cases'}${hasInflow ? ', with infection arriving from outside' : ''}`;
  const { large, low, high, bins, width } = sizes;
  if (large) {
    const often = inHundred(large.count / runs);
    return {
      main:
        from === 'From one case'
          ? `One case starts a large outbreak ${often}.`
          : `${from}, a large outbreak follows ${often}.`,
      detail: `Large means ${counted(large.from, 'infection')} or more ${by}.`,
    };
  }
  if (width === 1 && bins.length === 1) return { main: `${from}, no run has a new infection ${by}.`, detail: '' };
  const range = low === high ? counted(high, 'infection') : `${formatNumber(low)} to ${counted(high, 'infection')}`;
  return {
    main: `${from}, at least 9 runs in 10 have ${range} ${by}.`,
    detail: 'The runs show no clear split between small and large outbreaks.',
  };
}

export const branchingNote = (model: Model, chance: number): string =>
  `In an endless population (the branching process), infection ${chance === 0 ? 'always dies out' : `takes hold${model.hosts.length > 1 ? ' in some host' : ''} ${inHundred(chance)}`}.`;

export const goingNote = (going: number, runs: number): string =>
  going === 0
    ? ''
    : `Infection is still present at the end of ${going === runs ? 'every run' : counted(going, 'run')}.`;

export const methodNote = ({ method, notes }: Setting): string =>
  [
    method === 'exact' ? 'Gillespie’s exact method.' : 'Tau-leaping, an approximation for large numbers.',
    ...notes,
  ].join(' ');
