import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { findTable } from '../../../src/formats/table/layout/findTable';
import { readGrids } from '../../../src/formats/table/readGrids';
import { read } from './support';

const gridsOf = (content) => readGrids(Buffer.from(content));

/** Cells by their places: text, a number, or [serial] for a date. */
function workbook(cells, { properties = '', after = '' } = {}) {
  const cellXml = ([place, value]) =>
    typeof value === 'string'
      ? `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`
      : `<c r="${place}" s="${Array.isArray(value) ? 1 : 0}"><v>${value}</v></c>`;
  const parts = {
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets><sheet name="A" r:id="r1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': '<Relationships><Relationship Id="r1" Target="s.xml"/></Relationships>',
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    'xl/s.xml': `<worksheet><sheetData>${Object.entries(cells).map(cellXml).join('')}</sheetData>${after}</worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
const twoRows = (first, second) => ({ A1: 't', B1: 'n', A2: 1, B2: first, A3: 2, B3: second });

test.each(['true', '1'])('dates count from 1904 when date1904 is %s', async (flag) => {
  for (const serial of [[42374], 42374])
    expect(await read(workbook({ A1: 'date', B1: 'n', A2: serial, B2: 5 }, { properties: `date1904="${flag}"` }))).toBe(
      '2020-01-06,5',
    );
});

test('a point groups thousands in a text cell, and never in a number', async () => {
  expect(await read(workbook(twoRows(980, '1.250')))).toBe('1,980 2,1250');
  expect(await read(workbook(twoRows(980, 1.255)))).toBe('1,980 2,1.255');
  expect(await read(workbook(twoRows(2, '1.250')))).toMatch(/^decimal\?/);
  expect(await read('t,n\n1,980\n2,1.250')).toMatch(/^decimal\?/);
});

test('a merged name belongs to each of its rows', async () => {
  const cells = { ...twoRows(4, 6), C1: 'state', C2: 'Edo' };
  const after = '<mergeCells><mergeCell ref="C2:C3"/></mergeCells>';
  expect(await read(workbook(cells, { after }), { where: [['state', 'Edo']] })).toBe('1,4 2,6');
});

test('a far cell costs one short row, and keeps its number', async () => {
  const [{ rows, lines }] = await gridsOf(workbook({ ...twoRows(4, 6), XFD1048576: 'x' }));
  expect([rows.flat().length, lines]).toEqual([9, [1, 2, 3, 1048576]]);
});

test('an archive that unpacks to more than it declares is refused', async () => {
  const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(3_000_000) }));
  bytes.writeUInt32LE(100, bytes.lastIndexOf('PK\x01\x02') + 24);
  await expect(gridsOf(bytes)).rejects.toThrow('larger than it declares');
});

test.each([
  ['Date,State,Cases\n#date,#adm1+name,#affected +infected\n2020-05-01,Aro,4', { column: 'Cases' }, '2020-05-01,4'],
  ['#date,#affected\n2020-05-01,4', { column: '#affected' }, '2020-05-01,4'],
  ['#,date,n\n1,2020-05-01,4', { column: 'n' }, '2020-05-01,4'],
  ['"B" "C d"\n"1990-02-01" 2 0\n"1990-02-02" 9 1', { column: 'C d' }, '1990-02-01,0 1990-02-02,1'],
  ['day\tn\n1\t0\t5\n2\t7\t6', { column: 'n' }, '0,5 7,6'],
  ['t,n,note\n1,5,"Edo" state\n2,6,5" wide\n3,8,"Ondo"', {}, '1,5 2,6 3,8'],
  ['t,n,note\n1,5,"two\nlines, ""so"""\n2,6,x', {}, '1,5 2,6'],
  [`t${' '.repeat(1e6)}n\n1  5${' '.repeat(1e6)}\n2  6`, {}, '1,5 2,6'],
  [`t,n\n1,${' '.repeat(1e6)}5\n2,6${' '.repeat(1e6)}`, {}, '1,5 2,6'],
])('text %#', async (content, choices, expected) => expect(await read(content, choices)).toBe(expected));

test.each([
  ['t,n,note\n1,5,"about\n2,6,x\n3,8,wide"\n4,9,y', /Row 2 opens a quotation mark that closes only in row 4/],
  ['t,n,note\n1,5,"about\n2,6,"x"\n3,8,y', /Row 2 opens a quotation/],
  [`t,n\n1,2\n${','.repeat(1e6)}`, /Row 3 has more than the limit of 20,000 columns/],
])('refused %#', (content, message) => expect(gridsOf(content)).rejects.toThrow(message));

test('long headings are shown whole', async () => {
  const [first, second] = ['Aro', 'Belmar'].map((place) => `Weekly notifiable report: Lassa fever cases ${place}`);
  expect(await read(`t,${first},${second}\n1,2,3`)).toContain(`“${first}” or “${second}”`);
});

test('every line that holds anything is a row or is set aside, under its number in the file', async () => {
  const [grid] = await gridsOf('Report\n\n# draft\nt,n,note\n#date,#affected,\n1,5,"a\nb"\n---,---,---\n2,6,c');
  const { rows, setAside } = findTable(grid);
  expect(rows.map(({ number }) => number)).toEqual([6, 9]);
  expect(setAside.map(({ number, reason }) => `${number} ${reason}`)).toEqual([
    '1 aboveHeader',
    '3 comment',
    '4 header',
    '5 hxlTags',
    '8 ruledLine',
  ]);
});
