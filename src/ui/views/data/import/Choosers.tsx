import type { Reading } from '../../../../formats/table/reading';
import { changeChoices } from '../../../../store/data';
import type { Upload } from '../../../../worker/readUpload';
import { Callout } from '../../../controls/Callout';
import { Select } from '../../../controls/Choice';
import { CalendarChoosers } from './CalendarChoosers';
import { CountChoosers, RuleChoosers } from './CountChoosers';

export function Choosers({ reading, upload: { choices } }: { reading: Reading; upload: Upload }) {
  const { sheets, columns, countable, categories, timeColumns, question } = reading;
  const named = (names: string[]) => names.map((id) => ({ id, label: id }));
  const where = choices.where ?? [];
  const answered = (['dates', 'period', 'decimal', 'duplicates'] as const).filter(
    (choice) => choices[choice] && !(choice === 'duplicates' && reading.offers.includes(choice)),
  );
  return (
    <>
      <div className="row fields">
        {sheets.length > 1 && (
          <Select
            label="Sheet"
            options={[{ id: '', label: 'First with numbers' }, ...named(sheets)]}
            value={choices.sheet ?? ''}
            onChange={(sheet) =>
              changeChoices({
                sheet: sheet || undefined,
                column: undefined,
                deaths: undefined,
                countRows: undefined,
                time: undefined,
                where: [],
              })
            }
          />
        )}
        {columns.length > 0 && (
          <Select
            label="Time"
            options={[
              { id: '', label: choices.time ? 'Automatic' : timeColumns.join(' and ') || 'Automatic' },
              ...named(columns),
            ]}
            value={choices.time ?? ''}
            onChange={(time) => changeChoices({ time: time || undefined })}
          />
        )}
        <CalendarChoosers reading={reading} choices={choices} />
        {timeColumns.length + countable.length > 0 && <CountChoosers reading={reading} choices={choices} />}
        {categories.slice(0, 6).map(({ column: name, values }) => (
          <Select
            key={name}
            label={`Rows where ${name} is`}
            options={[{ id: '', label: 'anything' }, ...named(values)]}
            value={where.find(([other]) => other === name)?.[1] ?? ''}
            onChange={(value) =>
              changeChoices({
                where: [
                  ...where.filter(([other]) => other !== name),
                  ...(value ? [[name, value] as [string, string]] : []),
                ],
              })
            }
          />
        ))}
        <RuleChoosers reading={reading} choices={choices} />
        {answered.map((choice) => (
          <button key={choice} type="button" onClick={() => changeChoices({ [choice]: undefined })}>
            Change {choice}: {choices[choice]}
          </button>
        ))}
      </div>
      {question && (
        <Callout tone="warning">
          <div className="stack tight">
            <p>{question.text}</p>
            <div className="row">
              {question.options.map(({ id, label }) => (
                <button
                  key={id}
                  type="button"
                  onClick={() =>
                    changeChoices({
                      [question.choice]: id,
                      ...(question.choice === 'countRows' && { cumulative: false }),
                    })
                  }
                >
                  {label}
                </button>
              ))}
            </div>
          </div>
        </Callout>
      )}
    </>
  );
}
