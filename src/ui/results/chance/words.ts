import type { Sizes } from '../../../analysis/chance/summary';
import type { Start } from '../../../analysis/chance/summaryOfStart';
import { reservoirOf, targetName } from '../../../model/hosts';
import { formatMessage, type Message, msg, sentences, t } from '../../../model/message';
import type { Host, Model } from '../../../model/model';
import type { Ensemble } from '../../../scenario/chance/ensemble';
import type { NoRuns } from '../../../worker/gatherRuns';

/** Never rounded to never or always while some differ. */
export function inHundred(share: number): string {
  const count = Math.round(100 * share);
  if (count === 0 && share > 0) return t('runs.rarely', 'less than once in 100');
  if (count === 100 && share < 1) return t('runs.nearlyAlways', 'more than 99 times in 100');
  return t('runs.inHundred', { one: 'once in 100', other: '{count} times in 100' }, { count });
}

const infectedIn = ({ hosts }: Model, host: Host, count: number): Message =>
  host.species === 'rodents' && hosts.every((other) => other === host || other.species !== 'rodents')
    ? msg('runs.rodents', { one: '{count} infected rodent', other: '{count} infected rodents' }, { count })
    : msg('runs.infectedAmong', '{count} infected among the {host, lower}', { count, host: host.name });

function sourcesOf(model: Model, { cases, hasOtherSources }: Start): Message[] {
  const isTarget = (host: number) => model.hosts[host].role === 'target';
  const people = cases.reduce((total, count, i) => total + (isTarget(i) ? count : 0), 0);
  const sources = [
    ...(people > 0 ? [msg('runs.cases', { one: 'one case', other: '{count} cases' }, { count: people })] : []),
    ...cases.flatMap((count, i) => (count > 0 && !isTarget(i) ? [infectedIn(model, model.hosts[i], count)] : [])),
    ...(hasOtherSources ? [msg('runs.environment', 'infection in the environment')] : []),
  ];
  return sources.length > 0 ? sources : [msg('runs.noCases', 'no cases')];
}

function largeOutbreak(sources: Message[], hasInflow: boolean, often: string): string {
  if (hasInflow)
    return t(
      'runs.largeWithInflow',
      'From {sources}, with infection arriving from outside, a large outbreak follows {often}.',
      { sources, often },
    );
  const [{ code, values }, ...others] = sources;
  return code === 'runs.cases' && values.count === 1 && others.length === 0
    ? t('runs.largeFromOne', 'One case starts a large outbreak {often}.', { often })
    : t('runs.large', 'From {sources}, a large outbreak follows {often}.', { sources, often });
}

/** `end` is when the runs end, as in “day 365”. */
export function sentenceOf(model: Model, { start, hasInflow }: Ensemble, sizes: Sizes, runs: number, end: string) {
  const sources = sourcesOf(model, start);
  const { large, low, high, bins, width } = sizes;
  if (large)
    return {
      main: largeOutbreak(sources, hasInflow, inHundred(large.count / runs)),
      detail: t(
        'runs.largeMeans',
        {
          one: 'Large means {count} infection or more by {end}.',
          other: 'Large means {count} infections or more by {end}.',
        },
        { count: large.from, end },
      ),
    };
  if (width === 1 && bins.length === 1)
    return {
      main: hasInflow
        ? t(
            'runs.noneWithInflow',
            'From {sources}, with infection arriving from outside, no run has a new infection by {end}.',
            { sources, end },
          )
        : t('runs.none', 'From {sources}, no run has a new infection by {end}.', { sources, end }),
      detail: '',
    };
  const infections =
    low === high
      ? msg('runs.infections', { one: '{count} infection', other: '{count} infections' }, { count: high })
      : msg(
          'runs.infectionRange',
          { one: '{low} to {count} infection', other: '{low} to {count} infections' },
          { low, count: high },
        );
  return {
    main: hasInflow
      ? t(
          'runs.mostWithInflow',
          'From {sources}, with infection arriving from outside, at least 9 runs in 10 have {infections} by {end}.',
          { sources, infections, end },
        )
      : t('runs.most', 'From {sources}, at least 9 runs in 10 have {infections} by {end}.', {
          sources,
          infections,
          end,
        }),
    detail: t('runs.noSplit', 'The runs show no clear split between small and large outbreaks.'),
  };
}

export const spilloverNote = (model: Model): string =>
  t(
    'runs.spillover',
    'Sizes count {who} only, with those infected by {reservoir, lower}, which can restart a chain that has ended.',
    { who: targetName(model), reservoir: reservoirOf(model)?.name ?? '' },
  );

export function branchingNote(model: Model, chance: number): string {
  if (chance === 0)
    return t('runs.diesOut', 'In an endless population (the branching process), infection always dies out.');
  const often = inHundred(chance);
  return model.hosts.length > 1
    ? t(
        'runs.takesHoldInSome',
        'In an endless population (the branching process), infection takes hold in some host {often}.',
        { often },
      )
    : t('runs.takesHold', 'In an endless population (the branching process), infection takes hold {often}.', { often });
}

export const countNote = (runs: number, most: number, seed: number): string =>
  runs < most
    ? t('runs.soFar', '{runs} of {most} stochastic runs, seed {seed, plain}.', { runs, most, seed })
    : t('runs.all', '{runs} stochastic runs, seed {seed, plain}.', { runs, seed });

export function ongoingNote(count: number, runs: number): string {
  if (count === 0) return '';
  return count === runs
    ? t('runs.allOngoing', 'Infection is still present at the end of every run.')
    : t(
        'runs.ongoing',
        {
          one: 'Infection is still present at the end of {count} run.',
          other: 'Infection is still present at the end of {count} runs.',
        },
        { count },
      );
}

export const methodNote = ({ method, notes }: Ensemble): string =>
  formatMessage(
    sentences([
      method === 'exact'
        ? msg('runs.exact', 'Gillespie’s exact method.')
        : msg('runs.leap', 'Tau-leaping, an approximation for large numbers.'),
      ...notes,
    ]),
  );

export const lacksPopulation = (why: NoRuns): boolean => 'obstacle' in why && why.obstacle.code === 'chance.needsSize';

export function whyNoRuns(why: NoRuns): string {
  if ('failure' in why) return t('runs.failed', 'There are no runs with chance. {failure}', why);
  return lacksPopulation(why)
    ? t('runs.needsSize', 'This model is in proportions, and chance depends on how many individuals there are.')
    : formatMessage(why.obstacle);
}
