import { type Message, msg } from '../../model/message';
import { roundTo } from '../../model/numbers';
import type { Totals } from '../simulation/totals';

export interface Contrasted {
  letter: string;
  totals: Totals;
  Reff: number | null;
  /** Of the people, at the start. */
  size: number;
  /** The second host's name, if it has one. */
  reservoir: string | undefined;
}

/** A smaller ratio is no difference worth a sentence. */
const NOTABLE = 1.05;

/** Two digits, or three near 1. A ratio in the hundreds keeps its units. */
const rounded = (ratio: number) =>
  ratio < 1.5 ? ratio : ratio >= 100 && ratio < 1e9 ? Math.round(ratio) : roundTo(ratio, 2);

function aboutThresholds(columns: readonly Contrasted[]): Message {
  const where = (holds: (excess: number) => boolean) =>
    columns.filter(({ Reff }) => Reff !== null && holds(Reff - 1)).map(({ letter }) => letter);
  const above = where((excess) => excess > 1e-9);
  const below = where((excess) => excess < -1e-9);
  const at = where((excess) => Math.abs(excess) <= 1e-9);
  if (above.length > 0 && below.length > 0)
    return at.length > 0
      ? msg(
          'contrast.aboveBelowAt',
          'The overall R_eff is above 1 in {above}, and below 1 in {below}, and at 1 in {at}',
          { above, below, at },
        )
      : msg('contrast.aboveBelow', 'The overall R_eff is above 1 in {above}, and below 1 in {below}', { above, below });
  if (above.length > 0)
    return at.length > 0
      ? msg('contrast.aboveAt', 'The overall R_eff is above 1 in {above}, and at 1 in {at}', { above, at })
      : msg('contrast.above', 'The overall R_eff is above 1 in {above}', { above });
  if (below.length > 0)
    return at.length > 0
      ? msg('contrast.belowAt', 'The overall R_eff is below 1 in {below}, and at 1 in {at}', { below, at })
      : msg('contrast.below', 'The overall R_eff is below 1 in {below}', { below });
  return at.length > 0
    ? msg('contrast.at', 'The overall R_eff is at 1 in {at}', { at })
    : msg('contrast.noNumbers', 'None of these has a reproduction number');
}

/** Where the extra infections come from: a larger population, or else the reservoir. */
function sourceOf(most: Contrasted, least: Contrasted, more: number, fewer: number) {
  const { spilled } = most.totals;
  if (most.size / least.size > Math.sqrt(more / fewer) && more > fewer)
    return { larger: rounded(most.size / least.size) };
  return spilled && most.reservoir ? { share: spilled / more, reservoir: most.reservoir } : null;
}

function contrastInfections(most: Contrasted, least: Contrasted, more: number, fewer: number): Message {
  const values = { most: most.letter, least: least.letter, ratio: rounded(more / fewer), more, fewer };
  const source = sourceOf(most, least, more, fewer);
  if (!source)
    return msg(
      'contrast.infections',
      '{most} gives {ratio} times the infections of {least} ({more} against {fewer}).',
      values,
    );
  return source.larger === undefined
    ? msg(
        'contrast.infectionsSpilled',
        '{most} gives {ratio} times the infections of {least} ({more} against {fewer}), {share, percent} of them from {reservoir, lower}.',
        { ...values, ...source },
      )
    : msg(
        'contrast.infectionsLarger',
        '{most} gives {ratio} times the infections of {least} ({more} against {fewer}), in a population {larger} times as large.',
        { ...values, larger: source.larger },
      );
}

/** Deaths are infections times the share who die, so a difference in deaths is put down to the larger of the two. */
function whyMoreDeaths(most: Contrasted, least: Contrasted): Message | null {
  const [more, fewer] = [most, least].map(({ totals }) => totals.infections ?? Number.NaN);
  if (!(more > 0 && fewer > 0)) return null;
  const [high, low] = [most, least].map(({ totals }) => 100 * ((totals.deaths ?? 0) / (totals.infections ?? 1)));
  if (high / low > more / fewer)
    return msg('contrast.byFatality', 'it has {high, 2} deaths to 100 infections, against {low, 2}', { high, low });
  const ratio = rounded(more / fewer);
  const source = sourceOf(most, least, more, fewer);
  if (!source) return msg('contrast.byInfections', 'it has {ratio} times the infections', { ratio });
  return source.larger === undefined
    ? msg(
        'contrast.bySpillover',
        'it has {ratio} times the infections, {share, percent} of them from {reservoir, lower}',
        { ratio, ...source },
      )
    : msg('contrast.bySize', 'it has {ratio} times the infections, in a population {larger} times as large', {
        ratio,
        larger: source.larger,
      });
}

function contrastDeaths(most: Contrasted, least: Contrasted, more: number, fewer: number): Message {
  const values = { most: most.letter, least: least.letter, ratio: rounded(more / fewer), more, fewer };
  const reason = whyMoreDeaths(most, least);
  return reason
    ? msg(
        'contrast.deathsBecause',
        '{most} gives {ratio} times the deaths of {least} ({more} against {fewer}), mainly because {reason}.',
        { ...values, reason },
      )
    : msg('contrast.deaths', '{most} gives {ratio} times the deaths of {least} ({more} against {fewer}).', values);
}

/** One sentence on the widest difference, and where it comes from. Counts are compared only over one span of time. */
export function contrast(columns: readonly Contrasted[], isOneSpan: boolean, isOneHost = true): Message {
  const thresholds = aboutThresholds(columns);
  if (!isOneHost)
    return msg('contrast.otherHosts', '{thresholds}; the counts cannot be compared, as not every model has people.', {
      thresholds,
    });
  const what = (['deaths', 'infections'] as const).find((count) =>
    columns.every(({ totals }) => totals[count] !== null),
  );
  if (!what)
    return msg('contrast.noCounts', '{thresholds}; the counts cannot be compared, as not every model has them.', {
      thresholds,
    });
  if (!isOneSpan)
    return msg(
      'contrast.otherSpans',
      '{thresholds}; the counts cannot be compared, as they cover different spans of time.',
      { thresholds },
    );
  const countOf = ({ totals }: Contrasted) => totals[what] as number;
  const ranked = [...columns].sort((a, b) => countOf(b) - countOf(a));
  const [most, least] = [ranked[0], ranked[ranked.length - 1]];
  const [more, fewer] = [most, least].map(countOf);
  if (more <= NOTABLE * fewer)
    return what === 'deaths'
      ? msg('contrast.sameDeaths', 'These give much the same number of deaths. {thresholds}.', { thresholds })
      : msg('contrast.sameInfections', 'These give much the same number of infections. {thresholds}.', { thresholds });
  if (fewer > 0) return (what === 'deaths' ? contrastDeaths : contrastInfections)(most, least, more, fewer);
  const values = { most: most.letter, least: least.letter, more };
  return what === 'deaths'
    ? msg('contrast.noDeaths', '{most} gives {more} deaths, and {least} gives none.', values)
    : msg('contrast.noInfections', '{most} gives {more} infections, and {least} gives none.', values);
}
