import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { packLink, readLink, writeLink } from '../../src/formats/link';
import { resultsCsv } from '../../src/formats/resultsCsv';
import { readSavedFile, writeSavedFile } from '../../src/formats/savedFile';
import { freshWorkspace } from '../../src/formats/workspace';
import { InputError } from '../../src/model/errors';
import { presetScenario } from '../../src/scenario/scenario';
import { fixture } from '../support';

const fresh = freshWorkspace();
const withScenario = (changes) => ({ ...fresh, scenario: { ...fresh.scenario, ...changes } });
const link = writeLink(fresh);

test('a link and a file give back exactly what was put in', () => {
  fc.assert(
    fc.property(
      fc.double({ min: 1e-300, max: 1e300, noNaN: true }),
      fc.string({ unit: 'grapheme', maxLength: 20 }),
      (eta, name) => {
        const workspace = {
          ...withScenario({ values: { ...fresh.scenario.values, eta } }),
          pinned: [{ name, caption: name, scenario: presetScenario({ paper: 'eli-2022' }, 'field') }],
        };
        expect(readLink(writeLink(workspace))).toEqual(workspace);
        expect(readSavedFile(writeSavedFile(workspace))).toEqual(workspace);
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

test('parameters called constructor and __proto__ survive a link', () => {
  const scenario = presetScenario({ text: "constructor = 2\n__proto__ = 3\nx(0) = 1\nx' = constructor*__proto__" });
  expect(Object.entries(readLink(writeLink({ ...fresh, scenario })).scenario.values)).toEqual([
    ['constructor', 2],
    ['__proto__', 3],
    ['x(0)', 1],
  ]);
});

test('no cut or changed link opens', () => {
  for (let at = 1; at < link.length; at++) {
    expect(() => readLink(link.slice(0, at)), `cut at ${at}`).toThrow(InputError);
    expect(
      () => readLink(link.slice(0, at) + (link[at] === 'a' ? 'b' : 'a') + link.slice(at + 1)),
      `changed at ${at}`,
    ).toThrow(InputError);
  }
});

test('a link that mail has wrapped or punctuated still opens', () => {
  expect(readLink(`${link.slice(0, 70)}%0A${link.slice(70)}).`)).toEqual(fresh);
});

const { eta: _, ...withoutEta } = fresh.scenario.values;
test.each(
  [
    [link.replace('v1', 'v2'), /newer Lassa Lab \(format 2/],
    ['section-3', /not a Lassa Lab link/],
    [
      writeLink(withScenario({ values: { ...fresh.scenario.values, etta: 1 } })),
      /sets “etta”, which its model does not have/,
    ],
    [writeLink(withScenario({ values: withoutEta })), /no value for “eta”/],
    [writeLink(withScenario({ values: { ...fresh.scenario.values, eta: -1 } })), /eta is not allowed.*negative/],
    [writeLink(withScenario({ until: '100' })), /“scenario.until” is not valid/],
    [writeLink(withScenario({ source: { paper: 'nobody' } })), /no paper “nobody”/],
    [writeLink(withScenario({ source: { text: "x' = y" } })), /Line 1.*no initial value/],
    [packLink(new Uint8Array(30_000_000).fill(32)), /more than the limit of 1 MB/],
  ].map(([bad, message]) => ({ bad, message })),
)('a bad link says what is wrong: $message', ({ bad, message }) => expect(() => readLink(bad)).toThrow(message));

test.each([
  ['{"format": "lassa', /cut short/],
  ['null', /not a file saved by/],
  ['{"format": "lassa-lab", "version": 9}', /newer/],
  ['{"format": "lassa-lab", "version": 1}', /not valid/],
])('the file %s is refused', (text, message) => expect(() => readSavedFile(text)).toThrow(message));

test('in exported results, text that looks like a formula stays text and negative numbers stay numbers', () => {
  const scenario = presetScenario({ text: 'title: =HYPERLINK("x"),@A1\nk = -2 "+1+1"\nx(0) = 1\nx\' = k' });
  const cells = Papa.parse(
    resultsCsv([{ name: 'A', scenario, times: [0], columns: [['x', [-1]]] }], 'link'),
  ).data.flat();
  expect(cells.filter((cell) => /^[=+\-@]/.test(cell))).toEqual(['-2', '-1']);
  expect(cells).toContain('\'=HYPERLINK("x"),@A1');
});

test.each(['explore', 'everything', 'own-model', 'lesson'])(
  'the frozen version 1 link and file “%s” open whole',
  (name) => {
    const file = fixture(`version1/${name}.json`);
    const { workspace } = JSON.parse(file);
    expect(readSavedFile(file)).toMatchObject(workspace);
    expect(readLink(fixture(`version1/${name}.link`))).toMatchObject(workspace);
  },
);
