import { expect, test } from 'vitest';
import { formatNote } from '../../../src/cli/tableRemedies';
import { printed, scratchFile } from '../../cli/support';
import { read, readingOf } from './support';

const column = (heading, ...cells) => `${heading};n\n${cells.map((cell, i) => `${cell};${i + 5}`).join('\n')}`;

test.each([
  ['period', ['202112', '202201'], '2021-12-01 2022-01-01'],
  ['periodid', ['202151', '202152'], '2021-12-20 2021-12-27'],
  ['period', ['2021-12', '2021-13', '2021-14'], '2021-03-22 2021-03-29 2021-04-05'],
  ['month', ['202103', '202104'], '2021-03-01 2021-04-01'],
  ['pe', ['2021W5', '2021W10'], '2021-02-01 2021-03-08'],
  ['pe', ['2021SunW5', '2021SunW6'], '2021-01-31 2021-02-07'],
  ['pe', ['2015WedW5', '2015WedW6'], '2015-01-28 2015-02-04'],
  ['pe', ['2021BiW1', '2021BiW2'], '2021-01-04 2021-01-18'],
  ['pe', ['2021Q1', '2021Q4'], '2021-01-01 2021-10-01'],
  ['pe', ['2021S1', '2021S2'], '2021-01-01 2021-07-01'],
  ['pe', ['202101B', '202102B'], '2021-01-01 2021-03-01'],
  ['period', ['20210105', '20210106'], '2021-01-05 2021-01-06'],
  ['TIME', ['2021M01', '2021M02'], '2021-01-01 2021-02-01'],
  ['periodname', ['January - March 2021', 'April - June 2021'], '2021-01-01 2021-04-01'],
  ['periodname', ['Week 5 2021-02-01 - 2021-02-07', 'Week 6 2021-02-08 - 2021-02-14'], '2021-02-01 2021-02-08'],
  ['MMWR week', ['201453', '201501'], '2014-12-28 2015-01-04'],
  ['Semaine', ['Semaine 1 2021', '2021-S02', 'S03/2021'], '2021-01-04 2021-01-11 2021-01-18'],
  ['Mois', ['déc.-20', 'janv.-21', 'févr.-21'], '2020-12-01 2021-01-01 2021-02-01'],
  ['Mois', ['12/2020', '01/2021'], '2020-12-01 2021-01-01'],
  ['Date', ['lundi 1er février 2021', '5 de abril de 2021', '3 août 2021'], '2021-02-01 2021-04-05 2021-08-03'],
  ['when', ['2021-01-04/2021-01-10', '2021-01-11 to 2021-01-17'], '2021-01-04 2021-01-11'],
  ['when', ['28 Dec - 3 Jan 2021', '4–10 Jan 2021', 'Jan 11-17, 2021'], '2020-12-28 2021-01-04 2021-01-11'],
  ['when', ['du 04/01/2021 au 10/01/2021', 'du 11/01/2021 au 17/01/2021'], '2021-01-04 2021-01-11'],
])('%s: %j', async (heading, cells, dates) =>
  expect(await read(column(heading, ...cells))).toBe(
    dates
      .split(' ')
      .map((date, i) => `${date},${i + 5}`)
      .join(' '),
  ),
);

test.each([
  ['MMWR_YEAR,MMWR_WEEK,n\n2014,53,1\n2015,1,2', {}, '2014-12-28,1 2015-01-04,2'],
  ['year,week,n\n2014,53,1\n2015,1,2', { weeks: 'mmwr' }, '2014-12-28,1 2015-01-04,2'],
  ['year,weekofyear,n\n2019,52,1\n2020,1,2', {}, '2019-12-23,1 2019-12-30,2'],
  ['Année;Semaine épidémiologique;Cas\n2021;S01;4\n2021;S02;7', {}, '2021-01-04,4 2021-01-11,7'],
  ['Année;Mois;Cas\n2021;juin;4\n;juillet;7', {}, '2021-06-01,4 2021-07-01,7'],
  ['year,quarter,n\n2021,Q1,4\n2021,Q2,7', {}, '2021-01-01,4 2021-04-01,7'],
  ['year,month,day,week,n\n2021,1,5,1,4\n2021,1,6,1,7', {}, '2021-01-05,4 2021-01-06,7'],
  ['Week,2019,2020\n52,4,5\n53,,8', {}, '2019-12-23,4 2020-12-21,5 2020-12-28,8'],
  ['Mois,2020,2019,Total\nJanvier,4,5,9\nFévrier,1,2,3', {}, '2019-01-01,5 2019-02-01,2 2020-01-01,4 2020-02-01,1'],
  ['Year,Jan,Feb\n2019,4,5\n2020,1,2', {}, '2019-01-01,4 2019-02-01,5 2020-01-01,1 2020-02-01,2'],
  [',W1,W2\n2019,4,5\n2020,1,2', {}, '2018-12-31,4 2019-01-07,5 2019-12-30,1 2020-01-06,2'],
  ['date,n\nDec 22,1\nDec 29,2\nJan 05,3', { year: '2019' }, '2019-12-22,1 2019-12-29,2 2020-01-05,3'],
  ['date,n\n5 Jan,1\n29 Dec,2\n22 Dec,3', { year: '2020' }, '2019-12-22,3 2019-12-29,2 2020-01-05,1'],
  ['date,n\n28/02,1\n29/02,2', { year: '2020' }, '2020-02-28,1 2020-02-29,2'],
  ['year,date,n\n2020,Jan 05,1\n2021,Jan 05,2', {}, '2020-01-05,1 2021-01-05,2'],
  ['week,n\n51,1\n52,2\n1,3', { year: '2019' }, '2019-12-16,1 2019-12-23,2 2019-12-30,3'],
  ['period,n\n202103,1\n202104,2', { period: 'week' }, '2021-01-18,1 2021-01-25,2'],
  ['MMWR_YEAR,ISO_YEAR,ISO_WEEK,n\n2014,2015,1,5', {}, '2014-12-29,5'],
  ['unit,202111,202112,202201\nA,5,9,3', {}, '2021-11-01,5 2021-12-01,9 2022-01-01,3'],
  ['year,week,n\n2019,52,1\n2019,51,2\n2019,1,3', {}, '2018-12-31,3 2019-12-16,2 2019-12-23,1'],
  ['age,year,n\n5-9,2020,1\n10-14,2021,2', {}, '2020,1 2021,2'],
])('%j with %j', async (content, choices, expected) => expect(await read(content, choices)).toBe(expected));

test.each([
  ['date,n\nJan 05,1\nJan 12,2', /^year\? .*“date”.*Jan 05/],
  ['date,n\n05-Jan,1\n12-Jan,2', /^year\?/],
  ['date,n\nJan-30,1\nJan-31,2\nFeb-01,3', /^year\?/],
  ['month,n\nJanuary,1\nFebruary,2', /^year\?/],
  ['period,n\n202103,1\n202104,2', /^period\? .*202103/],
  ['Year,1,2,3,4,5,6,7,8,9,10,11,12\n2020,5,5,5,5,5,5,5,5,5,5,5,5', /^period\?/],
  ['year,week,n\n2014,53,1\n2015,1,2', /^weeks\? .*2014/],
  ['year,week,n\n2021,1,1\n2021,53,2', /week 53 in 2021/],
  ['year,week,n\n2022,52,1\n2022,1,2\n2022,2,2', /weeks of 2022 .*start again/],
  ['date,week,n\n2020-01-05,1,1\n2020-01-12,2,1\nJan 19,3,2', /Row 4 .*“date”.*Jan 19/],
])('%j is asked about or refused', async (content, message) => expect(await read(content)).toMatch(message));

test('a note names the time that was used, the others, and what was assumed', async () => {
  const notesOf = async (content) => (await readingOf(content)).notes.map(formatNote).join(' ');
  expect(await notesOf('onset,reported,n\n2020-01-05,2020-01-07,1')).toMatch(/“onset”, not “reported”.*--time/);
  expect(await notesOf('year,week,n\n2020,1,1\n2020,2,1')).toMatch(/ISO weeks.*--weeks mmwr/);
});

test('the command line names and takes --year', async () => {
  const path = scratchFile('yearless.csv', 'date,n\nJan 05,1\nJan 12,2');
  await expect(printed('data', path)).rejects.toThrow('--year YYYY');
  expect(await printed('data', path, '--year', '2020')).toBe('t,value\n2020-01-05,1\n2020-01-12,2');
});
