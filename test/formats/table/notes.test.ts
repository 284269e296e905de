import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeAccounts } from '../../../src/formats/table/account';
import { readGrids } from '../../../src/formats/table/readGrids';
import { formatMessage } from '../../../src/model/message';
import { formatNote } from '../../../src/ui/views/data/import/remedies';
import { printed, scratchFile } from '../../cli/support';
import { fixturePath } from '../../support';
import { read, readingOf } from './support';

const CHOICES = [{}, { duplicates: 'sum', cumulative: true }, { countRows: 'week' }, { year: '20' }, { year: '2020' }];

async function pageWords(content, choices) {
  try {
    const reading = await readingOf(content, choices);
    const { notes, warnings, fault, question } = reading;
    const asked = question ? [question.text, ...question.options.map(({ label }) => label)] : [];
    return [
      ...[...notes, ...warnings, ...(fault ? [fault] : [])].map(formatNote),
      ...[...asked, ...describeAccounts(reading)].map((message) => formatMessage(message)),
    ].join('\n');
  } catch (error) {
    return formatMessage(error.description);
  }
}

test.each(readdirSync(fixturePath('tables')).filter((name) => /\.(csv|txt|xlsx)$/.test(name)))(
  'the page’s words for %s name no flag and leave no value unworded',
  async (name) => {
    for (const choices of CHOICES) {
      const words = await pageWords(readFileSync(fixturePath(`tables/${name}`)), choices);
      expect(words).not.toBe('');
      expect(words).not.toMatch(/--[a-z]|\[object|undefined|[{}]/);
    }
  },
);

test.each([
  ['onset,reported,n\n2020-01-05,2020-01-07,1', {}, 'not “reported”. Another column can be chosen under “Time”.'],
  ['year,week,n\n2020,1,1\n2020,2,1', {}, 'which weeks it uses. For MMWR weeks, from Sunday, change “Weeks”.'],
  ['date,n\nJan-21,1\nFeb-21,2', {}, 'a month and a year. If the number is a day, give the year under “Year”.'],
  ['date,n\nJan 05,1\nJan 12,2', { year: '20' }, 'needs four digits. Choose another under “Year”.'],
])('the page names a control for %j', async (content, choices, words) =>
  expect(await pageWords(content, choices)).toContain(words),
);

test.each([
  ['t,n\n1,5', 'Of 1 row in the table, 1 used.'],
  ['t,n\n1,5\n2,', 'Of 2 rows in the table, 1 used; 1 blank (missing, not zero): row 3.'],
  ['t,n\n1,5\n2,6\n3,\n4,\n5,\n6,\n7,\n8,', '6 blank (missing, not zero): rows 4, 5, 6, 7, 8 and more.'],
  ['State,W1,W2\nEdo,3,4', 'Of 2 cells in the table, 2 used.'],
  [`${'# a\n'.repeat(7)}t,n\n1,5`, 'Left out (a comment): rows 1, 2, 3, 4, 5 and 2 more.'],
])('rows are accounted for: %j', async (content, words) =>
  expect(await pageWords(content, { year: '2020' })).toContain(words),
);

test('a note that holds for both the counts and the deaths is given once', async () => {
  const { notes } = await readingOf('t;n;d\n1;0,5;1,5', { column: 'n', deaths: 'd' });
  expect(notes.filter(({ text }) => text.code === 'counts.decimalComma')).toHaveLength(1);
});

test('headings are offered as they are written', async () =>
  expect(await read('t,men,women and girls\n1,2,3')).toBe(
    'column? Which column holds the counts: “men” or “women and girls”?',
  ));

test('a fault in a file and a question about it have their codes', async () => {
  await expect(readGrids(Buffer.from('%PDF-1.4'))).rejects.toMatchObject({ code: 'invalid-data' });
  for (const [content, code] of [
    ['', 'invalid-data'],
    ['t,n\n1,4\n2,<5\n3,6', 'invalid-data'],
    ['date,n\n03/04/2020,1', 'ambiguous'],
  ])
    await expect(printed('data', scratchFile('counts.csv', content))).rejects.toMatchObject({ code });
});
