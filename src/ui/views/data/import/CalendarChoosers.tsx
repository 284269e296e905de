import type { Choices } from '../../../../formats/table/question';
import type { Reading } from '../../../../formats/table/reading';
import type { Remedy } from '../../../../formats/table/remedy';
import { changeChoices } from '../../../../store/data';
import { Select } from '../../../controls/Choice';

const FIRST_YEAR = 1900;
const REMEDY_FOR = { year: 'yearIfDay', weeks: 'mmwrWeeks' } as const satisfies Record<string, Remedy>;

/** The year and the kind of week, shown only for a file that leaves them open. */
export function CalendarChoosers({ reading: { notes, question }, choices }: { reading: Reading; choices: Choices }) {
  const isOpen = (choice: 'year' | 'weeks') =>
    choices[choice] !== undefined ||
    question?.choice === choice ||
    notes.some(({ remedy }) => remedy === REMEDY_FOR[choice]);
  const thisYear = new Date().getFullYear();
  const years = Array.from({ length: thisYear - FIRST_YEAR + 1 }, (_, i) => String(thisYear - i));
  return (
    <>
      {isOpen('year') && (
        <Select
          label="Year"
          options={[{ id: '', label: 'not given' }, ...years.map((id) => ({ id, label: id }))]}
          value={choices.year ?? ''}
          onChange={(year) => changeChoices({ year: year || undefined })}
        />
      )}
      {isOpen('weeks') && (
        <Select
          label="Weeks"
          options={[
            { id: '', label: 'Automatic' },
            { id: 'iso', label: 'ISO, from Monday' },
            { id: 'mmwr', label: 'MMWR, from Sunday' },
          ]}
          value={choices.weeks ?? ''}
          onChange={(weeks) => changeChoices({ weeks: weeks === 'iso' || weeks === 'mmwr' ? weeks : undefined })}
        />
      )}
    </>
  );
}
