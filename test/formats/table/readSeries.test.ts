import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readGrids } from '../../../src/formats/table/readGrids';
import { printed, scratchFile } from '../../cli/support';
import { fixturePath } from '../../support';
import { read } from './support';

const THREE_WEEKS = '2020-01-06,3 2020-01-13, 2020-01-20,1200';

test.each(
  Object.entries({
    'plain, out of order': 'date,cases\n2020-01-20,1200\n2020-01-06,3\n2020-01-13,\n',
    'title rows, blank rows and NA':
      'Lassa fever, weekly\nSource,NCDC\n\n"date","cases"\n2020-01-06,3\n,\n2020-01-13,NA\n2020-01-20,"1,200"\nTotal,1203\nSource: made up',
    'semicolons, day first and grouped': 'Datum;Fälle\r\n06.01.2020;3\r\n13.01.2020;-\r\n20.01.2020;1.200\r\n',
    'a decimal comma': 'sep=;\ndate;n\n06/01/20;3,0\n13/01/20;\n20/01/20;1 200,00',
    'month first': 'date\tn\n1/6/2020\t3\n1/13/2020\tn/a\n1/20/2020\t1,200',
    'month names and times of day': 'date|n\n6 Jan 2020|3\nMonday, January 13, 2020 00:00|\n20-Jan-20|1200',
    'years and weeks, the year written once': 'Epi Year,Epi Week,n\n20,2,3\n,3,\n,4,1200\n,,1203',
    'ISO weeks': 'week,n\n2020-W02,3\n2020W03,\nWeek 4 2020,1200',
    'weeks as six digits': 'epiweek,n\n202002,3\n202003,\n202004,1200',
    'spreadsheet serial numbers': 'date,n\n43836,3\n43843,\n43850,1200',
    'the end of the week before its start':
      'week_end,DateMin,n\n2020-01-12,2020-01-06,3\n2020-01-19,2020-01-13,\n2020-01-26,2020-01-20,1200',
    'no header': '2020-01-06,3\n2020-01-13,\n2020-01-20,1200',
    'a row of units, and a repeated header':
      'date,n\n(ISO),(people)\n2020-01-06,3\n2020-01-13,NA\ndate,n\n2020-01-20,1200',
    'dates across the columns': 'State,2020-01-06,2020-01-13,2020-01-20,Total\nEdo,3,,1200,1203',
    'weeks across the columns': 'Cases by week\nState,Year,W2,W3,W4\nEdo,2020,3,,1200',
    'weeks across, under their year': ',2020,,\nState,2,3,4\nEdo,3,,1200',
    'UTF-16': Buffer.from('\ufeffdate\tn\r\n2020-01-06\t3\r\n2020-01-13\t\r\n2020-01-20\t1200', 'utf16le'),
    'a workbook': readFileSync(fixturePath('counts.xlsx')),
  }),
)('%s', async (_, content) => expect(await read(content)).toBe(THREE_WEEKS));

const PLACES =
  'year,week,place,n\n2020,53,Kébbi,1\n2020,53,Ondo,2\n2020,53,Total,3\n2021,1,Kébbi,4\n2021,1,Ondo,\n2021,1,Total,4';
const WIDE = 'State,2020-W53,2021-W01\nKébbi,1,4\nOndo,2,\nTotal,3,4';

test.each([
  [Buffer.from(PLACES, 'latin1'), { where: [['Place', 'kébbi']] }, '2020-12-28,1 2021-01-04,4'],
  [PLACES, { duplicates: 'sum' }, '2020-12-28,3 2021-01-04,4'],
  [PLACES, { where: [['place', 'Total']] }, '2020-12-28,3 2021-01-04,4'],
  [WIDE, { column: 'Ondo' }, '2020-12-28,2 2021-01-04,'],
  [WIDE, { where: [['State', 'Ondo']] }, '2020-12-28,2 2021-01-04,'],
  ['day,Edo,Ondo\n1,5,0\n0,6,-2.5', { column: 'Ondo' }, '0,-2.5 1,0'],
  ['week,n\n51,1\n52,2\n1,3\n2,4', {}, '51,1 52,2 53,3 54,4'],
  ['t,so far\n1,1\n2,5\n3,\n4,12\n5,20', { cumulative: true }, '1, 2,4 3, 4,7 5,8'],
  ['t;n\n0,5;1,25\n1;2', {}, '0.5,1.25 1,2'],
  ['date,n\n03/04/2020,1\n04/04/2020,2', { dates: 'month-first' }, '2020-03-04,1 2020-04-04,2'],
])('choices: %#', async (content, choices, expected) => expect(await read(content, choices)).toBe(expected));

test.each([
  ['date,n\n03/04/2020,1\n04/04/2020,2', {}, /^dates\? .*“date”.*03\/04\/2020/],
  ['t;n\n1;1,234\n2;2,500', {}, /^decimal\? .*1,234 could be 1234 or 1.234/],
  [PLACES, {}, /^duplicates\? Duplicate date: 2020-12-28 is in rows 2 and 3.*“place”/],
  ['day,Edo,Ondo\n1,5,0', {}, /^column\? .*“Edo” or “Ondo”/],
  [PLACES, { where: [['place', 'Ondu']] }, /no row whose place is “Ondu”. Did you mean “Ondo”/],
  [PLACES, { column: 'cases' }, /no column “cases”/],
  ['date,n\n13/01/2020,1\n01/14/2020,2', {}, /disagree/],
  ['date,n\n2020-02-28,1\n2020-02-30,2\n2020-03-01,1', {}, /Row 3 .*“2020-02-30”, cannot be read/],
  ['year,week,n\n2020,1,1\n2020,54,2', {}, /Row 3 .*“2020 54”/],
  ['t,n\n1,4\n2,<5\n3,6', {}, /Row 3 has “<5”/],
  ['t,n\n1,4\n2,1,200\n3,6', {}, /Row 3 has more cells/],
  ['name,n\nEdo,4\nOndo,6', {}, /No column of times/],
])('asked or refused by name: %#', async (content, choices, message) =>
  expect(await read(content, choices)).toMatch(message),
);

test.each(
  [
    ['', /empty/],
    ['t,n\n1,"2\n3,4', /Row 2 opens a quotation/],
    ['%PDF-1.4', /PDF/],
    [readFileSync(fixturePath('counts.xlsx')).subarray(0, 900), /damaged or cut short/],
    [new Uint8Array(50_000_001), /limit of 50 MB/],
  ].map(([content, message]) => ({ content, message })),
)('a file that cannot be read: $message', ({ content, message }) =>
  expect(readGrids(Buffer.from(content))).rejects.toThrow(message),
);

test('lassa-lab data reads 200,000 rows, and names the flag that answers a question', async () => {
  const rows = Array.from({ length: 200_000 }, (_, i) => `${i},${i % 7}`).join('\n');
  expect(await printed('data', scratchFile('long.csv', `t,cases\n${rows}`))).toBe(`t,value\n${rows}`);
  await expect(printed('data', scratchFile('dates.csv', 'date,n\n03/04/2020,1'))).rejects.toThrow(
    '--dates day-first|month-first',
  );
});
