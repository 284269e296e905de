import { DOMParser } from '@xmldom/xmldom';
import { strFromU8, unzipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { buildReport } from '../../src/formats/report/buildReport';
import { wordsOf } from '../../src/formats/report/document';
import { chart } from '../../src/formats/report/figures/chart';
import { equation } from '../../src/formats/report/formula';
import { escaped } from '../../src/formats/report/latex/escape';
import { writeLatex } from '../../src/formats/report/latex/writeLatex';
import { omml } from '../../src/formats/report/word/omml';
import { writeWord } from '../../src/formats/report/word/writeWord';
import { call, sum } from '../../src/model/expr';
import { presetScenario } from '../../src/scenario/scenario';
import { printed, scratchFile } from '../cli/support';
import { SIR } from '../support';
import { AWKWARD, ODD_WORDS, scenarioOf } from './reportCases';

const blocksOf = (report) => report.sections.flatMap(({ blocks }) => blocks);
const rowsOf = (report, caption) =>
  blocksOf(report)
    .filter((block) => block.type === 'table' && block.caption && wordsOf(block.caption).startsWith(caption))
    .flatMap(({ rows }) => rows.map((row) => row.map(wordsOf)));

function wordText(report) {
  const xml = strFromU8(unzipSync(writeWord(report))['word/document.xml']);
  expect(xml).not.toMatch(/[^\P{Cc}\n]/u);
  const fail = (_, message) => expect.fail(message);
  return new DOMParser({ onError: fail }).parseFromString(xml, 'text/xml').documentElement.textContent;
}

test('the numbers of an SIR model are those worked out by hand', () => {
  const report = buildReport(scenarioOf(SIR));
  expect(rowsOf(report, 'Reproduction numbers')[0].slice(1)).toEqual(['3', '2']);
  expect(rowsOf(report, 'Sensitivity').map(([, index]) => index)).toEqual(['+1', '−0.6667', '−0.3333']);
});

test('a changed value is never put down to the paper', () => {
  const start = presetScenario({ paper: 'osisiogu' });
  const report = buildReport({ ...start, values: { ...start.values, tau: 0.123 } });
  expect(rowsOf(report, 'Values changed').map(([symbol, , value]) => [symbol, value])).toEqual([['τ', '0.123']]);
  const printedSymbols = rowsOf(report, 'Values printed').map(([symbol]) => symbol);
  expect(printedSymbols).toContain('φ');
  expect(printedSymbols).not.toContain('τ');
});

test.each([
  ['odd words', ODD_WORDS],
  ['no infected line', 'does not say which compartments are infected'],
  ['infection from outside', 'No reproduction number'],
  ['a run that fails', 'This could not be worked out'],
  ['timed changes and seasons', 'Both leave out the timed changes and the seasons'],
])('a model with %s gets a report that says so', (name, words) => {
  const report = buildReport(AWKWARD[name]);
  expect(wordText(report)).toContain(words);
  expect(writeLatex(report)).toMatch(/^[ -~\n]+$/);
  expect(writeLatex(report)).not.toMatch(/NaN|undefined|\\input|\^\^/);
});

test.each([
  ['5% $x_1', '5\\% \\$x\\_1'],
  ['\\a^^', '\\textbackslash{}a\\textasciicircum{}\\textasciicircum{}'],
  ['ẹ́', "\\d{\\'{e}}"],
  ['Αβ₁₂', 'A\\ensuremath{\\beta}\\textsubscript{12}'],
  ['a--b\u0000🦠', 'a-{}-b \\codepoint{1F9A0}'],
])('%s stays text in LaTeX', (text, tex) => expect(escaped(text)).toBe(tex));

test('a fraction too wide for the page keeps its meaning when it is broken', () => {
  const names = Array.from({ length: 30 }, (_, i) => `a_${i}`);
  const lines = equation('y', call('/', sum(names), call('*', 'b', 'c')));
  expect(lines.length).toBeGreaterThan(1);
  expect(lines.join('').replace(/\\Big[lr]|\\big|\\,|[{} ]/g, '')).toBe(`y=[${names.join('+')}]/[bc]`);
});

test('Word gets the structure of a formula', () => {
  const outline = omml('\\dfrac{a_1}{\\sqrt{b}}').match(/<m:(f|num|den|sSub|rad)>/g);
  expect(outline.join('')).toBe('<m:f><m:num><m:sSub><m:den><m:rad>');
});

test('a chart has both titles, and a curve meets the grid line of its value', () => {
  const { shapes } = chart('time', 'size', [{ label: null, color: '000000', x: [0, 10], y: [0, 40] }]);
  const label = (text) => shapes.find((shape) => shape.text === text);
  expect([label('time'), label('size')]).not.toContain(undefined);
  expect(shapes.find(({ color }) => color === '000000').points[1].y).toBeCloseTo(label('40').y - 3);
});

test('the command gives Word as bytes, but not to a terminal', async () => {
  const file = scratchFile('sir.model', SIR);
  const { isTTY } = process.stdout;
  onTestFinished(() => Object.assign(process.stdout, { isTTY }));
  process.stdout.isTTY = false;
  expect(Object.keys(unzipSync(await printed('export', file, '--format', 'docx')))).toContain('word/document.xml');
  process.stdout.isTTY = true;
  await expect(printed('export', file, '--format', 'docx')).rejects.toThrow('> report.docx');
  expect(await printed('export', file, '--format', 'latex')).toContain('\\end{document}');
});

test('a periodic model’s report gives the periodic number beside that of the average', () => {
  const report = buildReport(
    scenarioOf(`infected: I_h, I_v
time: 5
I_h(0) = 0.001; I_v(0) = 0
I_h' = 8*(1 + cos(2*pi*t))*(1 - I_h)*I_v - 4*I_h
I_v' = 12*(1 - I_v)*I_h - 6*I_v`),
  );
  // 1.901734 by SciPy.
  expect(rowsOf(report, 'Periodic reproduction')[0][2]).toBe('1.90173');
  expect(rowsOf(report, 'The numbers for the yearly average')[0][2]).toBe('2');
  expect(wordText(report)).not.toContain('no single number');
});

test('with constant spillover, the report gives the number without it and the further cases', () => {
  const report = buildReport(
    scenarioOf(`infected: I
b = 0.08; g = 0.1; z = 0.001
S(0) = 1; I(0) = 0
S' = g*I - (b*I + z)*S; I' = (b*I + z)*S - g*I`),
  );
  expect(rowsOf(report, 'Reproduction numbers without')[0][2]).toBe('0.8');
  expect(wordText(report)).toContain('leads to 4 further cases');
});
