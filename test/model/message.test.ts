import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { formatMessage, isStyle, msg, sentences } from '../../src/model/message';

describe('a message', () => {
  test.each([
    ['{x}', 1696.0356, '1,696'],
    ['{x, 5}', 1.2345678, '1.2346'],
    ['{x, R}', 1.0004, '1.0004'],
    ['{x, percent}', 0.174, '17%'],
    ['{x, plain}', 2021, '2021'],
    ['{x, symbol}', ['beta1', 'eta', 'S'], 'β₁, η and S'],
    ['{x, quote, or}', ['a', 'b'], '“a” or “b”'],
    ['{x, commas}', [1, 2], '1, 2'],
    ['in {x, lower}', msg('test.rodents', 'Rodents'), 'in rodents'],
  ])('words %s with %j', (template, x, expected) => expect(formatMessage(msg('test', template, { x }))).toBe(expected));

  test('leaves a user’s text as it is', () =>
    expect(formatMessage(msg('test', '{a} and {b}', { a: '{b} $& {constructor}', b: 'B' }))).toBe(
      '{b} $& {constructor} and B',
    ));

  const deaths = (count) =>
    msg('test.deaths', { one: 'There is {count} death.', other: 'There are {count} deaths.' }, { count });

  test('has a whole sentence for one, and another for more', () =>
    expect(formatMessage(sentences([deaths(1), null, deaths(0)]))).toBe('There is 1 death. There are 0 deaths.'));

  test('is worded in another language by its code, after it has left a worker', () => {
    const french = {
      plurals: new Intl.PluralRules('fr'),
      templates: new Map([
        ['test.deaths', { one: 'Il y a {count} mort.', other: 'Il y a {count} morts.' }],
        ['list.and', '{first} et {last}'],
      ]),
    };
    const found = sentences([deaths(0), deaths(2), msg('test.untranslated', 'See {x}.', { x: ['S', 'I'] })]);
    expect(formatMessage(structuredClone(found), french)).toBe('Il y a 0 mort. Il y a 2 morts. See S et I.');
  });
});

describe('the messages in the source', () => {
  const ROOT = `${import.meta.dirname}/../../src`;
  const LITERAL = String.raw`(?:'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*")`;
  const FORMS = String.raw`\{\s*one:\s*(${LITERAL}),\s*other:\s*(${LITERAL}),?\s*\}`;
  const CALL = new RegExp(
    String.raw`(?<![\w.$])(?:msg|t)\((?:\s*'([\w.]+)',\s*(?:(${LITERAL})|${FORMS})\s*[,)]|(?=\s*['"\`])|(?<=msg\()(?!code, english))`,
    'g',
  );
  const files = readdirSync(ROOT, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => ({ name, text: readFileSync(`${ROOT}/${name}`, 'utf8') }));
  const calls = files.flatMap(({ name, text }) =>
    [...text.matchAll(CALL)].map(({ 1: code, index, ...groups }) => ({
      where: `${name}:${text.slice(0, index).split('\n').length}`,
      code,
      forms: [groups[2], groups[3], groups[4]].filter(Boolean),
    })),
  );

  test('are found', () => expect(calls.map(({ code }) => code)).toContain('number.empty'));

  test('have their code and their English written out', () => expect(calls.filter(({ code }) => !code)).toEqual([]));

  test('have one wording to a code', () => {
    const wordings = new Map(calls.map(({ code, forms }) => [code, String(forms)]));
    expect(calls.filter(({ code, forms }) => wordings.get(code) !== String(forms))).toEqual([]);
  });

  test('use only styles that there are', () => {
    const isWellFormed = (form) =>
      [...form.matchAll(/\{([^}]*)\}/g)].every(([, inside]) => {
        const [name, ...styles] = inside.split(', ');
        return /^\w+$/.test(name) && styles.every(isStyle);
      });
    expect(calls.filter(({ forms }) => !forms.every(isWellFormed))).toEqual([]);
  });

  test('name no flag outside the command line', () =>
    expect(calls.filter(({ where, forms }) => !where.startsWith('cli') && /--[a-z]/.test(String(forms)))).toEqual([]));

  test('are told apart only by codes that there are', () => {
    const compared = files.flatMap(({ text }) =>
      [...text.matchAll(/\bcode [!=]== '(\w+\.[\w.]+)'/g)].map(([, code]) => code),
    );
    expect(compared.filter((code) => !calls.some((call) => call.code === code))).toEqual([]);
  });
});
