import { InputError } from '../../../model/errors';
import { listOf } from '../../../model/numbers';
import { quoteName } from '../layout/names';
import { type Choices, Question } from '../question';
import { hasWeek53, type Weeks } from './periods';

export interface WeekSystem {
  weeks: Weeks;
  /** For a description, as in “ISO weeks, each dated by its Monday,”. */
  words: string;
  notes: string[];
}

/** ISO or MMWR weeks: as chosen, else as the headings say, else ISO unless a week 53 speaks against it. */
export function weekSystemOf(headings: string[], yearsWith53: number[], chosen: Choices['weeks']): WeekSystem {
  const named = /mmwr|cdc/i.test(headings.join()) ? 'mmwr' : /iso(?!d)/i.test(headings.join()) ? 'iso' : undefined;
  const weeks = chosen ?? named ?? 'iso';
  const name = quoteName(headings[headings.length - 1]);
  const lacking = [...new Set(yearsWith53)].filter((year) => year > 0 && !hasWeek53(year, weeks));
  const telling = lacking.find((year) => hasWeek53(year, 'mmwr'));
  if (telling !== undefined && !chosen && !named)
    throw new Question({
      text: `${name} has a week 53 in ${telling}, which MMWR weeks have and ISO weeks do not. Which are these?`,
      choice: 'weeks',
      options: [
        { id: 'mmwr', label: 'MMWR weeks, from Sunday' },
        { id: 'iso', label: 'ISO weeks, from Monday' },
      ],
    });
  const notes = [];
  if (!chosen && !named)
    notes.push(
      'The file does not say which weeks it uses. For MMWR weeks, from Sunday: --weeks mmwr (Weeks, on the page).',
    );
  const afterLong = lacking.find((year) => hasWeek53(year - 1, weeks) && !hasWeek53(year, 'mmwr'));
  if (afterLong !== undefined)
    throw new InputError(
      `${name} has a week 53 in ${afterLong}, which had 52. If it is the first days of January, write its year as ${afterLong - 1}.`,
    );
  if (lacking.length > 0)
    notes.push(
      `There was no week 53 in ${listOf(lacking.slice(0, 12).map(String))}, so it is dated as week 1 of the next year.`,
    );
  const words = weeks === 'iso' ? 'ISO weeks, each dated by its Monday,' : 'MMWR weeks, each dated by its Sunday,';
  return { weeks, words, notes };
}
