import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dispatch } from '../../../src/cli/commands';
import { isoDate } from '../../../src/model/calendar';
import { formatMessage } from '../../../src/model/message';
import { poissonDraw, seededRandom } from '../../../src/solver/random';
import { scratchFile } from '../../cli/support';
import { readingOf } from './support';

const read = (lines, choices = {}) => readingOf(lines.join('\n'), choices);
const add = (values) => values.reduce((sum, value) => sum + (value ?? 0), 0);
const date = (day) => isoDate(18_700 + day);
const warned = ({ warnings }) => warnings.map(({ text }) => formatMessage(text)).join(' ');
const SUM = { duplicates: 'sum' };
const RISES = { cumulative: true };

async function run(lines, ...flags) {
  const said = [];
  const output = await dispatch(['data', scratchFile('counts.csv', lines.join('\n')), ...flags], (note) =>
    said.push(note),
  );
  return { rows: output.split('\n').join(' '), said: said.join('\n') };
}

test('every row and every count is used or skipped, once', async () => {
  const row = fc.record({
    day: fc.option(fc.nat(6), { freq: 12 }),
    place: fc.constantFrom('Aro', 'Bel', 'Cor', 'Total', 'World'),
    sex: fc.constantFrom('f', 'm'),
    value: fc.option(fc.nat(40)),
  });
  const first = [0, 1, 2].map((day) => ({ day, place: 'Aro', sex: 'f', value: 5 }));
  const choices = fc.record({
    duplicates: fc.constantFrom('sum', 'first', 'last'),
    totals: fc.constantFrom('drop', 'keep', 'keep-all'),
    where: fc.constantFrom([], [['sex', 'f']], [['place', 'Aro']]),
    countRows: fc.constantFrom(undefined, undefined, 'day', 'week'),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(row, { maxLength: 40, size: 'max' }), choices, async (more, chosen) => {
      const rows = [...first, ...more];
      const lines = rows.map(({ day, place, sex, value }) =>
        [day === null ? 'NA' : date(day), place, sex, value].join(),
      );
      const { series, account } = await read(['date,place,sex,cases', ...lines], chosen);
      const tallies = [account.used, ...account.skipped];
      expect(add(tallies.map(({ count }) => count))).toBe(rows.length);
      expect(add(tallies.map(({ sum }) => sum))).toBe(
        chosen.countRows ? rows.length : add(rows.map(({ value }) => value)),
      );
      expect(add(series.values)).toBe(account.used.sum);
      expect(account.skipped.find(({ reason }) => reason === 'filtered')?.count ?? 0).toBe(
        rows.filter((one) => chosen.where.some(([name, value]) => one[name] !== value)).length,
      );
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('standard error accounts for the rows, and deaths are a third column', async () => {
  const lines = ['day,place,cases,died', '1,A,4,1', '1,B,9,0', '2,A,,2', '2,A,7,3', 'NA,A,6,0', 'Total,A,17,6'];
  const { rows, said } = await run(
    lines,
    ...'--column cases --deaths died --where place=A --duplicates first'.split(' '),
  );
  expect(rows).toBe('t,value,deaths 1,4,1 2,,2');
  for (const words of [
    'Of 6 rows in the table, 1 used',
    '1 filtered out',
    'no time, holding 6: row 6',
    'duplicate, holding 7: row 5',
  ])
    expect(said).toContain(words);
  await expect(run(['day,n', '1,4', '2,<5', '3,1'])).rejects.toThrow(/“n”.*--column/);
  await expect(run(lines, '--column', 'cases', '--deaths', 'dead')).rejects.toThrow(/“dead”.*--deaths/);
});

describe('line lists', () => {
  const LIST = [
    'Case No,date_of_birth,date_onset,date_death,Age (years),contacts',
    '1,1980-03-01,2021-01-29,,40,3',
    '2,1990-03-01,2021-02-01,2021-02-09,30,1',
    '2,1990-03-01,2021-02-01,2021-02-09,30,1',
    '3,2000-03-01,unknown,,20,0',
    '4,2010-03-01,2021-01-31,,10,8',
  ];
  test.each([
    [[], 't,value 2021-01-29,1 2021-01-30,0 2021-01-31,1 2021-02-01,2'],
    [['--by', 'month'], 't,value 2021-01-01,2 2021-02-01,2'],
    [
      ['--by', 'week', '--duplicates', 'first', '--deaths', 'date_death'],
      't,value,deaths 2021-01-25,2,0 2021-02-01,1,0 2021-02-08,0,1',
    ],
  ])('are counted by onset: %j', async (flags, rows) => {
    const result = await run(LIST, '--count-rows', ...flags);
    expect(result.rows).toBe(rows);
    expect(result.said).toContain('1 with no time');
  });

  test('are offered, and their ages and ids are never counts', async () => {
    await expect(run(LIST)).rejects.toThrow(/line list.*--count-rows/);
    for (const column of ['Case No', 'Age (years)'])
      await expect(run(LIST, '--column', column, '--duplicates', 'sum')).rejects.toThrow(/not how many.*--count-rows/);
    for (const head of ['date,N°,Âge', 'date,sex,age_at_admission'])
      expect((await read([head, `${date(0)},1,34`, `${date(1)},2,51`])).question.choice).toBe('countRows');
    const numbered = ['Fiche,date', ...[0, 0, 1, 2, 2].map((day, i) => `${i + 1},${date(day)}`)];
    expect((await read(numbered, SUM)).question.choice).toBe('countRows');
  });

  test('dated by week have no false zeros between the weeks', async () =>
    expect((await run(['id,year,week', 'a,2021,1', 'b,2021,1', 'c,2021,3'], '--count-rows')).rows).toBe(
      't,value 2021-01-04,2 2021-01-11,0 2021-01-18,1',
    ));

  test('with the month first are not taken for lists dated by month', async () =>
    expect(
      (await read(['id,date', 'a,02/01/2021', 'b,03/01/2021'], { countRows: 'day', dates: 'month-first' })).series
        .times,
    ).toHaveLength(29));

  test('are not confused with counts by age, or with Idaho', async () => {
    expect((await read(['day,age,cases', '1,20,3', '1,30,4', '2,20,5', '2,30,1'], SUM)).series.values).toEqual([7, 6]);
    expect((await read(['day,CA,ID', '1,20,3', '2,30,4'], { column: 'ID' })).warnings).toEqual([]);
  });
});

describe('running totals', () => {
  const weekly = (totals, from = 275) => [
    'date,n',
    ...totals.map((total, i) => `${date(from + 7 * i)},${total ?? ''}`),
  ];

  test('a rise belongs to the whole gap', async () => {
    const { series } = await read(['t,n', '1,10', '2,14', '3,', '4,30', '7,33'], RISES);
    expect([series.values, series.since]).toEqual([
      [null, 4, null, 16, 3],
      [null, 1, null, 2, 4],
    ]);
  });

  test.each([
    [[300, 314, 340, 22, 61], [null, 14, 26, 22, 39], /restarts at 2022-01-04/],
    [[300, 314, 340, 338, 350], [null, 14, 26, -2, 12], /falls at 2022-01-04, by 2/],
    [[300, 314, 340, 0, 350], [null, 14, 26, -340, 350], /revision/],
  ])('%j', async (totals, values, words) => {
    const reading = await read(weekly(totals), RISES);
    expect(reading.series.values).toEqual(values);
    expect(warned(reading)).toMatch(words);
  });

  test('a large fall in mid-year, or a middling one at a new year, is asked about', async () => {
    expect((await read(weekly([90, 100, 110, 70, 150]), RISES)).question.choice).toBe('falls');
    const lines = weekly([300, 340, 22, 61], 100);
    expect((await read(lines, RISES)).question.choice).toBe('falls');
    expect((await read(lines, { ...RISES, falls: 'restart' })).series.values).toEqual([null, 40, 22, 39]);
    expect((await read(lines, { ...RISES, falls: 'revision' })).series.values).toEqual([null, 40, -318, 39]);
  });

  test.each([
    ['date,n 01/13/2021,1 01/20/2021,5', undefined],
    ['date,n 13/01/2021,1 20/01/2021,5', undefined],
    ['week,n 2021-01-13,1 2021-01-20,5', true],
    ['when,n 2021-W02,1 2021-W03,5', true],
  ])('are at the end of a period only if one is named: %s', async (lines, namesPeriods) =>
    expect((await read(lines.split(' '), RISES)).series.namesPeriods).toBe(namesPeriods),
  );

  test('a place that does not report takes nothing from the sum', async () => {
    const lines = ['t,place,n', '1,A,100', '1,B,7', '2,A,', '2,B,9', '3,A,120', '4,A,121', '4,B,10'];
    expect((await read(lines, { ...RISES, ...SUM })).series.values).toEqual([null, 2, 20, 2]);
  });

  test('are recognised by their shape, and an outbreak is not', async () => {
    expect(warned(await read(weekly([1, 3, 8, 8, 20, 41, 60, 66, 67])))).toMatch(/never falls.*running totals/);
    expect(warned(await read(weekly([1, 3, 8, 9, 20, 41, 60, 66, 50, 21])))).toBe('');
  });
});

describe('rows that are the sum of others', () => {
  const DAYS = 30;
  function places(count, seed, mean = 60) {
    const random = seededRandom(seed);
    return Array.from({ length: count }, () => {
      const level = mean * (0.2 + random());
      return Array.from({ length: DAYS }, (_, t) => poissonDraw(level * (1.2 + Math.sin(t / 5)), random));
    });
  }
  const total = (...parts) => parts[0].map((_, t) => add(parts.map((part) => part[t])));
  const table = (head, strata) => [
    `${head},date,cases`,
    ...Object.entries(strata).flatMap(([labels, values]) => values.map((value, t) => `${labels},${date(t)},${value}`)),
  ];
  const [a, b, c, d, e] = places(5, 1);
  const all = total(a, b, c, d, e);

  test.each([
    ['under any name', 'place', { a, b, Zedland: all, c, d, e }],
    ['slightly off', 'place', { a, b, c, d, e, Zedland: all.map((value, t) => value + (t % 3)) }],
    ['nested', 'place', { Zed: all, North: total(a, b), a, b, South: total(c, d, e), c, d, e }],
    ['overlapping and unlabelled', 'place', { a, Rich: total(a, c, e), b, c, Isles: total(b, e), d, e, World: all }],
    [
      'crossed',
      'place,group',
      {
        'X,young': a,
        'X,old': b,
        'X,any': total(a, b),
        'Y,young': c,
        'Y,old': total(d, e),
        'Y,any': total(c, d, e),
        'Zed,young': total(a, c),
        'Zed,old': total(b, d, e),
        'Zed,any': all,
      },
    ],
    [
      'with a blank district',
      'state,district',
      { 'X,': a, 'X,p': a, 'Y,': total(b, c, d, e), 'Y,q': b, 'Y,r': total(c, d, e) },
    ],
    ['but not a parish', 'place', { 'All Saints': a.map(() => 1), rest: all.map((value) => value - 1) }],
  ])('are left out: %s', async (_, head, strata) =>
    expect((await read(table(head, strata), SUM)).series.values).toEqual(all),
  );

  test('are not found where there are none', async () => {
    for (let seed = 0; seed < 40; seed++) {
      const strata = places(3 + (seed % 20), seed, [0.3, 5, 500][seed % 3]);
      const lines = table('place', Object.fromEntries(strata.map((values, i) => [`p${i}`, values])));
      expect((await read(lines, SUM)).series?.values, `seed ${seed}`).toEqual(total(...strata));
      const sparse = lines.filter((line) => !line.endsWith(',0'));
      expect(add((await read(sparse, SUM)).series?.values ?? []), `sparse ${seed}`).toBe(add(total(...strata)));
    }
  });

  test('are asked about when it could be chance', async () => {
    const doubtful = table('place', { a: [1, 2], b: [2, 4], c: [3, 6] });
    expect((await read(doubtful, SUM)).question.choice).toBe('totals');
    expect((await read(doubtful, { ...SUM, totals: 'drop' })).series.values).toEqual([3, 6]);
    expect((await read(doubtful, { ...SUM, totals: 'keep' })).series.values).toEqual([6, 12]);
  });
});
