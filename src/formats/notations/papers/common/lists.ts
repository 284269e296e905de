import { msg } from '../../../../model/message';
import type { Doubt } from '../../draft';
import type { Given } from './givens';
import { isNumeric, printTokens } from './tokens';

/** In words of prose between two values of one list. */
const SAME_LIST = 20;
const LEAST_NAMES = 3;
const MOST_LISTS = 12;

/** Marks each list of values in the prose, such as a figure's, so that the user chooses a list and not each value. */
export function withLists(givens: readonly Given[]): Given[] {
  const found: Given[][] = [];
  let names = new Set<string>();
  let last: Given | undefined;
  for (const given of givens) {
    const { clause } = given;
    if (!clause || clause.section === 'proof' || !isNumeric(given.tokens)) continue;
    const isRepeat = names.has(given.name) && last?.clause !== clause;
    if (!last?.clause || isRepeat || clause.at - last.clause.at > SAME_LIST) {
      found.push([]);
      names = new Set();
    }
    found[found.length - 1].push(given);
    names.add(given.name);
    last = given;
  }
  const isList = (list: Given[]) =>
    new Set(list.filter(({ tokens }) => tokens[0].text !== '0').map(({ name }) => name)).size >= LEAST_NAMES;
  const lists = found.filter(isList).slice(0, MOST_LISTS);
  const doubt: Doubt = {
    id: 'list',
    line: lists[0]?.[0].line ?? 1,
    question: msg('paper.whichList', 'There are several lists of values. Which one?'),
    readings: lists.map((list) =>
      msg('paper.list', '{values, commas}, … (line {line, plain})', {
        values: list.slice(0, 3).map(({ name, tokens }) => `${name} = ${printTokens(tokens, 20)}`),
        line: list[0].line,
      }),
    ),
    hasDefault: true,
  };
  const indexOf = new Map(lists.flatMap((list, index) => list.map((given) => [given, index] as const)));
  return givens.map((given) => {
    const index = indexOf.get(given);
    return index === undefined ? given : { ...given, alternative: { doubt, index } };
  });
}
