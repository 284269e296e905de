import { distance } from 'fastest-levenshtein';
import { type Message, msg } from '../message';

const loosely = (name: string) => name.toLowerCase().replaceAll('_', '');

/** The known name that a slip of the hand most likely meant. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestScore = Math.min(2, Math.floor(name.length / 2)) + 0.5;
  for (const candidate of known) {
    const score = distance(loosely(name), loosely(candidate)) + distance(name, candidate) / 100;
    if (score < bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}

/** `complaint` is a whole sentence without its full stop. The nearest known name follows it, if there is one. */
export function withSuggestion(complaint: Message, name: string, known: Iterable<string>): Message {
  const nearest = nearestName(name, known);
  return nearest === undefined
    ? msg('name.noneNear', '{complaint}.', { complaint })
    : msg('name.didYouMean', '{complaint}; did you mean {nearest}?', { complaint, nearest });
}

/** `betaSI` as `beta*S*I`, when known names make it up exactly. */
export function asProduct(name: string, known: ReadonlySet<string>): string | undefined {
  const readings: (string[] | undefined)[] = [[]];
  for (let end = 1; end <= name.length; end++) {
    for (let start = 0; start < end && !readings[end]; start++) {
      const before = readings[start];
      if (before && known.has(name.slice(start, end))) readings[end] = [...before, name.slice(start, end)];
    }
  }
  return readings[name.length]?.join('*');
}
