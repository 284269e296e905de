import type { Reading } from '../../../../formats/table/reading';
import { formatMessage, msg, t } from '../../../../model/message';
import { changeChoices } from '../../../../store/data';
import type { Upload } from '../../../../worker/readUpload';
import { Callout } from '../../../controls/Callout';
import { Select } from '../../../controls/Choice';
import { CalendarChoosers } from './CalendarChoosers';
import { CountChoosers, RuleChoosers } from './CountChoosers';

/** A button that takes back an answer. */
const CHANGE_ANSWER = {
  'day-first': msg('import.changeDayFirst', 'Change dates: day-first'),
  'month-first': msg('import.changeMonthFirst', 'Change dates: month-first'),
  week: msg('import.changeWeek', 'Change period: week'),
  month: msg('import.changeMonth', 'Change period: month'),
  point: msg('import.changePoint', 'Change decimal: point'),
  comma: msg('import.changeComma', 'Change decimal: comma'),
  sum: msg('import.changeSum', 'Change duplicates: sum'),
  first: msg('import.changeFirst', 'Change duplicates: first'),
  last: msg('import.changeLast', 'Change duplicates: last'),
};

export function Choosers({ reading, upload: { choices } }: { reading: Reading; upload: Upload }) {
  const { sheets, columns, countable, categories, timeColumns, question } = reading;
  const named = (names: string[]) => names.map((id) => ({ id, label: id }));
  const where = choices.where ?? [];
  const answered = (['dates', 'period', 'decimal', 'duplicates'] as const).flatMap((choice) => {
    const answer = choices[choice];
    return answer && !(choice === 'duplicates' && reading.offers.includes(choice)) ? [{ choice, answer }] : [];
  });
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
              {
                id: '',
                label: choices.time
                  ? 'Automatic'
                  : t('import.timeColumns', '{timeColumns}', { timeColumns }) || 'Automatic',
              },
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
            label={t('import.rowsWhere', 'Rows where {name} is', { name })}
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
        {answered.map(({ choice, answer }) => (
          <button key={choice} type="button" onClick={() => changeChoices({ [choice]: undefined })}>
            {formatMessage(CHANGE_ANSWER[answer])}
          </button>
        ))}
      </div>
      {question && (
        <Callout tone="warning">
          <div className="stack tight">
            <p>{formatMessage(question.text)}</p>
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
                  {formatMessage(label)}
                </button>
              ))}
            </div>
          </div>
        </Callout>
      )}
    </>
  );
}
