import { msg } from '../../../../model/message';
import { type TimeUnit, unitName } from '../../../../model/timeUnit';
import type { Lines, Remark } from '../../draft';
import type { Clause } from './clauses';
import type { Given } from './givens';
import { fullName, is, isName, isNumeric, type Token, wordsOf } from './tokens';

/** In words of prose. */
const FAR = 300;

/** "β is the transmission rate", wherever a sentence says so. */
export function labelsInProse(tokens: readonly Token[]): Map<string, string> {
  const labels = new Map<string, string>();
  tokens.forEach((token, at) => {
    const before = tokens[at - 1];
    const standsAlone =
      before?.type === 'word'
        ? !/^(?:of|to|in|by|on)$/.test(before.text)
        : !before || before.type === 'break' || is(before, ',', '.', ';', ':');
    if (!isName(token) || !standsAlone || labels.has(fullName(token))) return;
    const verb = at + (is(tokens[at + 1], '(') && isName(tokens[at + 2], 't') ? 4 : 1);
    if (!/^(?:is|denotes|represents)$/.test(tokens[verb]?.text ?? '') || tokens[verb + 1]?.text !== 'the') return;
    const following = tokens
      .slice(verb + 2, verb + 18)
      .map((next) => (next.type === 'break' && next.text === 'line' ? undefined : next))
      .filter((next) => next !== undefined);
    const end = following.findIndex(
      (next) => (next.type !== 'word' && !is(next, '-')) || /^(?:and|while|which|where)$/.test(next.text),
    );
    const words = following
      .slice(0, Math.max(0, end))
      .map((word, i, all) => ({ ...word, spaced: word.spaced || word.line !== all[i - 1]?.line }));
    const label = wordsOf(words).replace(/ (?:at time|at|of|to|in|from|for|the|by|with|per)$/, '');
    if (/[a-z]{3}$/.test(label) && !/\b(?:the|from)$/.test(label))
      labels.set(fullName(token), label[0].toUpperCase() + label.slice(1));
  });
  return labels;
}

/** No unit is converted, so the user must know where they differ. */
export function unitsOf(taken: ReadonlyMap<string, Given>): { unit?: TimeUnit; notes: Remark[] } {
  const byPeriod = new Map<TimeUnit, { names: string[]; line: number }>();
  for (const [name, { period, line, tokens }] of taken) {
    if (!period || !isNumeric(tokens)) continue;
    if (!byPeriod.get(period)?.names.push(name)) byPeriod.set(period, { names: [name], line });
  }
  const groups = [...byPeriod];
  if (groups.length < 2) return { unit: groups[0]?.[0], notes: [] };
  const list = groups.map(([period, { names }]) =>
    msg('paper.inUnit', '{names, commas} in {unit}', { names: names.slice(0, 6), unit: unitName(period, 2) }),
  );
  return {
    notes: [
      {
        line: groups[1][1].line,
        text: msg('paper.unitsDiffer', 'The units of time differ, and none was converted: {list, semicolons}.', {
          list,
        }),
      },
    ],
  };
}

/** A lone "p = 0.05" far from the model may be about something else. */
export function distantValues(taken: ReadonlyMap<string, Given>, from: number, to: number): Remark[] {
  const isFar = (at: number) => at < from - FAR || at > to + FAR;
  const distant = [...taken].filter(
    ([name, { clause, alternative }]) => clause && !alternative && isFar(clause.at) && !name.endsWith(')'),
  );
  const list = distant
    .slice(0, 8)
    .map(([name, { line }]) => msg('paper.onLine', '{text} (line {line, plain})', { text: name, line }));
  return distant.length === 0
    ? []
    : [
        {
          line: distant[0][1].line,
          text: msg(
            'paper.distantValues',
            'Check these, each taken from a sentence far from the equations: {list, commas}.',
            { list },
          ),
        },
      ];
}

/** The formulas that were not used, in one entry for each stretch between those that were. */
export function unusedFormulas(clauses: readonly Clause[], used: ReadonlySet<Clause | undefined>): Remark[] {
  const stretches: (Lines & { count: number })[] = [];
  let isOpen = false;
  for (const clause of clauses) {
    const last = stretches.at(-1);
    if (used.has(clause)) isOpen = stretches.length >= 6;
    else if (isOpen && last) Object.assign(last, { lastLine: clause.lastLine, count: last.count + 1 });
    else {
      stretches.push({ line: clause.line, lastLine: clause.lastLine, count: 1 });
      isOpen = true;
    }
  }
  return stretches.map(({ line, lastLine, count }) => ({
    line,
    lastLine,
    text: msg(
      'paper.unusedFormulas',
      { one: 'a formula that the model does not use', other: '{count, plain} formulas that the model does not use' },
      { count },
    ),
  }));
}
