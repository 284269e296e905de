import { msg } from '../../../model/message';
import { type Choices, Question } from '../question';
import { DataError, type Note } from '../remedy';
import { hasWeek53, type Weeks } from './periods';

export interface WeekSystem {
  weeks: Weeks;
  notes: Note[];
}

/** ISO or MMWR weeks: as chosen, else as the headings say, else ISO unless a week 53 speaks against it. */
export function weekSystemOf(headings: string[], yearsWith53: number[], chosen: Choices['weeks']): WeekSystem {
  const named = /mmwr|cdc/i.test(headings.join()) ? 'mmwr' : /iso(?!d)/i.test(headings.join()) ? 'iso' : undefined;
  const weeks = chosen ?? named ?? 'iso';
  const name = headings[headings.length - 1];
  const lacking = [...new Set(yearsWith53)].filter((year) => year > 0 && !hasWeek53(year, weeks));
  const telling = lacking.find((year) => hasWeek53(year, 'mmwr'));
  if (telling !== undefined && !chosen && !named)
    throw new Question({
      text: msg(
        'time.whichWeeks',
        '“{name}” has a week 53 in {year, plain}, which MMWR weeks have and ISO weeks do not. Which are these?',
        { name, year: telling },
      ),
      choice: 'weeks',
      options: [
        { id: 'mmwr', label: msg('time.mmwr', 'MMWR weeks, from Sunday') },
        { id: 'iso', label: msg('time.iso', 'ISO weeks, from Monday') },
      ],
    });
  const notes: Note[] = [];
  if (!chosen && !named)
    notes.push({ text: msg('time.weeksUnstated', 'The file does not say which weeks it uses.'), remedy: 'mmwrWeeks' });
  const afterLong = lacking.find((year) => hasWeek53(year - 1, weeks) && !hasWeek53(year, 'mmwr'));
  if (afterLong !== undefined)
    throw new DataError(
      msg(
        'time.falseWeek53',
        '“{name}” has a week 53 in {year, plain}, which had 52. If it is the first days of January, write its year as {before, plain}.',
        { name, year: afterLong, before: afterLong - 1 },
      ),
    );
  if (lacking.length > 0)
    notes.push({
      text: msg('time.noWeek53', 'There was no week 53 in {years, plain}, so it is dated as week 1 of the next year.', {
        years: lacking.slice(0, 12),
      }),
    });
  return { weeks, notes };
}
