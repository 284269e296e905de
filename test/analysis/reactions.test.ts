import { describe, expect, test } from 'vitest';
import { reactionsOf } from '../../src/analysis/chance/reactions';
import { exportSbml } from '../../src/formats/sbml/exportSbml';
import { importSbml } from '../../src/formats/sbml/importSbml';
import { evaluate } from '../../src/model/expr';
import { formatMessage } from '../../src/model/message';
import type { Model } from '../../src/model/model';
import { standalone } from '../../src/model/standalone';
import { parseModel } from '../../src/model/text/parseModel';
import { printModel } from '../../src/model/text/printModel';
import { startValues, type Values } from '../../src/model/values';

const modelOf = (text: string | Model) => (typeof text === 'string' ? parseModel(text.replaceAll('|', '\n')) : text);

function read(text: string | Model, values: Values = {}, population = 1) {
  const found = reactionsOf(modelOf(text), values, population);
  if ('problem' in found) throw new Error(formatMessage(found.problem));
  return found;
}

/** How often each set of changes happens at the start. */
function events(text: string | Model, population = 1): Record<string, number> {
  const model = modelOf(text);
  const rates: Record<string, number> = {};
  for (const { changes, rate, scale, isInfection, isDeath } of read(model, {}, population).reactions) {
    const words = changes.map(({ index, by }) => `${model.compartments[index].name}${by > 0 ? '+' : ''}${by}`).sort();
    const key = [...words, ...(isInfection ? ['infection'] : []), ...(isDeath ? ['death'] : [])].join(' ');
    rates[key] = Number(((rates[key] ?? 0) + scale * evaluate(rate, startValues(model, {}))).toPrecision(10));
  }
  return rates;
}

const SIR = "infected: I|b = 0.002|g = 0.1|S(0) = 100|I(0) = 10|R(0) = 5|S' = -b*S*I|I' = b*S*I - g*I|R' = g*I";

describe('from flows', () => {
  test.each<[string, string, Record<string, number>]>([
    ['a counter of infections', `${SIR}|C(0) = 0|C' = I*S*b`, { 'C+1 I+1 S-1 infection': 2, 'I-1 R+1': 1 }],
    [
      'a counter of a share, beside one of the whole',
      `${SIR}|p = 0.25|C(0) = 0|K(0) = 0|C' = p*b*S*I|K' = b*S*I`,
      { 'C+1 I+1 K+1 S-1 infection': 0.5, 'I+1 K+1 S-1 infection': 1.5, 'I-1 R+1': 1 },
    ],
    [
      'a counter of two branches',
      "s = 0.5|p = 0.2|E(0) = 10|I(0) = 0|A(0) = 0|C(0) = 0|counters: C|E' = -s*E|I' = p*s*E|A' = (1 - p)*s*E|C' = s*E",
      { 'C+1 E-1 I+1': 1, 'A+1 C+1 E-1': 4 },
    ],
    [
      'deaths from the disease within a larger loss',
      'infected: I|m = 0.1|d = 0.3 as disease death|I(0) = 10|D(0) = 0|I -> : (m + d)*I|-> D: d*I',
      { 'D+1 I-1 death': 3, 'I-1': 1 },
    ],
    [
      'a total whose births and deaths cancel',
      "infected: I|m = 0.1|b = 2|S(0) = 90|I(0) = 10|N(0) = 100|S' = m*N - b*S*I/N - m*S|I' = b*S*I/N - m*I|N' = m*N - m*N",
      { 'N+1 S+1': 10, 'I+1 S-1 infection': 18, 'N-1 S-1': 9, 'I-1 N-1': 1 },
    ],
    [
      'a total with eliminated susceptibles',
      "infected: I|L = 7|m = 0.1|d = 0.3|g = 0.5|b = 2|I(0) = 10|N(0) = 100|I' = b*I*(N - I)/N - (m + d + g)*I|N' = L - m*N - d*I",
      { 'I+1 infection': 18, 'I-1 N-1': 4, 'I-1': 5, 'N+1': 7, 'N-1': 9 },
    ],
    [
      'a total that no rate uses',
      `${SIR.replace('- g*I', '- g*I - d*I')}|d = 0.3|N(0) = 115|N' = -d*I`,
      { 'I+1 S-1 infection': 2, 'I-1 R+1': 1, 'I-1 N-1': 3 },
    ],
    [
      'a total that divides nothing',
      "infected: I|L = 7|m = 0.1|d = 0.3|b = 0.01|S(0) = 90|I(0) = 10|N(0) = 100|S' = L - b*S*I - m*S|I' = b*S*I - (m + d)*I|N' = L - m*N - d*I",
      { 'N+1 S+1': 7, 'I+1 S-1 infection': 9, 'N-1 S-1': 9, 'I-1 N-1': 4 },
    ],
    [
      'births of which a share are vaccinated',
      "p = 0.25|S(0) = 10|V(0) = 20|S' = 100*(1 - p) - 0.1*S|V' = 100*p - 0.1*V",
      { 'S+1': 75, 'V+1': 25, 'S-1': 1, 'V-1': 2 },
    ],
    ['logistic growth', "r = 2|K = 100|S(0) = 150|S' = r*S*(1 - S/K)", { 'S+1': 300, 'S-1': 450 }],
    ['logistic growth as a flow', 'r = 2|K = 100|S(0) = 50|-> S: r*S*(1 - S/K)', { 'S+1': 100, 'S-1': 50 }],
    ['net migration', 'm = 2|A(0) = 3|B(0) = 5|A -> B: m*(A - B)', { 'A-1 B+1': 6, 'A+1 B-1': 10 }],
    ['a reduced loss', "infected: I|p = 0.25|m = 2|I(0) = 10|I' = -(1 - p)*m*I", { 'I-1': 15 }],
    ['arrivals that swing', "X(0) = 4|X' = 20*(1 - cos(t + 1)^2) - 0.5*X", { 'X+1': 14.16146837, 'X-1': 2 }],
    [
      'shedding',
      "infected: I, W|b = 0.01|x = 3|g = 0.1|c = 2|S(0) = 100|I(0) = 10|W(0) = 4|S' = -b*S*W|I' = b*S*W - g*I|W' = x*I - c*W",
      { 'I+1 S-1 infection': 4, 'I-1': 1, 'W+1': 30, 'W-1': 8 },
    ],
  ])('%s', (_, text, expected) => expect(events(text)).toEqual(expected));

  test('seasons and timed changes leave the events as they are', () => {
    const model = modelOf(`${SIR}|C(0) = 0|C' = b*S*I`);
    const interventions = [{ parameter: 'g', value: 0.4, from: 0, until: 5 }];
    const varied = standalone({
      model,
      values: { b_season_size: 0, b_season_peak: 30, b_season_sharpness: 3 },
      seasonal: ['b'],
      interventions,
    });
    expect(events(varied)).toEqual({ 'C+1 I+1 S-1 infection': 2, 'I-1 R+1': 4 });
  });

  test('proportions need a population, and one individual does not', () => {
    const shares = "infected: I|I(0) = 0.1|I' = 2*I*(1 - I) - I";
    expect(read(shares, {}, 500)).toMatchObject({ needsPopulation: true, perUnit: [500] });
    expect(events(shares, 500)).toEqual({ 'I+1 infection': 90, 'I-1': 50 });
    expect(read(SIR, { 'S(0)': 1, 'I(0)': 0, 'R(0)': 0 }).needsPopulation).toBe(true);
    expect(read('infected: I|I(0) = 1|-> I: 2*I|I -> : I').needsPopulation).toBe(false);
  });

  test('a counter of no flow is pointed out', () => {
    expect(read(`${SIR}|counters: C|C(0) = 0|C' = I`).notes.map((note) => formatMessage(note))).toEqual([
      expect.stringContaining('I in C matches no flow'),
    ]);
  });

  test.each([
    [SIR.replace("I' = b*S*I", "c = 0.003|I' = c*S*I"), 'leaves S at b*S*I but arrives in I at c*S*I'],
    [SIR.replace("I' = b*S*I", "c = 0.001|I' = c*S*I"), 'leaves S at b*S*I but arrives in I at c*S*I'],
    ['g = -1|I(0) = 0|-> I: 3|I -> : g*I', 'I →, g*I, is negative'],
    ["h = 2|X(0) = 50|X' = -h", 'h goes on leaving X when X is empty'],
    ["k = 2|X(0) = 5|X' = 0.5*k|reaction k: -> 0.5*X", 'not a whole number'],
    ["k = 2|X(0) = 5|X' = 3*k|reaction k: -> 2*X", 'do not add up to the equation of X'],
    ["k = 2|X(0) = 5|Y(0) = 0|X' = k|Y' = X|reaction k: -> X", 'Y changes smoothly'],
  ])('refuses %s', (text, words) => expect(() => read(text)).toThrow(words));
});

describe('from SBML', () => {
  const species = (id: string, amount: number, more: string) =>
    `<species id="${id}" compartment="cell" initialAmount="${amount}" ${more}/>`;
  const side = (list: string, counts: Record<string, number>) =>
    `<listOf${list}>${Object.entries(counts)
      .map(([id, count]) => `<speciesReference species="${id}" stoichiometry="${count}"/>`)
      .join('')}</listOf${list}>`;
  const reaction = (id: string, takes: Record<string, number>, gives: Record<string, number>, k: number) =>
    `<reaction id="${id}">${side('Reactants', takes)}${side('Products', gives)}<kineticLaw><math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>k</ci><ci>P</ci></apply></math><listOfLocalParameters><localParameter id="k" value="${k}"/></listOfLocalParameters></kineticLaw></reaction>`;
  const file = `<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1"><model>
    <listOfCompartments><compartment id="cell" size="2"/></listOfCompartments>
    <listOfSpecies>${species('P', 20, '')}${species('E', 0, 'hasOnlySubstanceUnits="true"')}${species('source', 0, 'boundaryCondition="true"')}</listOfSpecies>
    <listOfReactions>${reaction('reaction', { P: 2 }, { E: 1 }, 3)}${reaction('batch', { source: 1, P: 1 }, { P: 6 }, 5)}${reaction('loss', { P: 1 }, {}, 7)}${reaction('gain', {}, { E: 1 }, 7)}</listOfReactions>
    </model></sbml>`;
  const imported = parseModel(importSbml(file));

  test.each([
    ['imported', () => imported],
    ['printed', () => parseModel(printModel(imported))],
    ['exported', () => parseModel(importSbml(exportSbml(imported)))],
  ])('each reaction is one event when %s', (_, make) => {
    expect(events(make())).toEqual({ 'E+1 P-2': 30, 'P+5': 50, 'P-1': 70, 'E+1': 70 });
    expect(read(make())).toMatchObject({ perUnit: [2, 1, 1], unchanged: [2], needsPopulation: false });
  });

  test('the lines change nothing else in the reading', () => {
    const without = parseModel(imported.text.replace(/^(reaction \w+|individuals .*):.*$/gm, ''));
    expect({ ...imported, text: '', key: '', reactions: [], individuals: [] }).toEqual({
      ...without,
      text: '',
      key: '',
    });
  });

  test.each([
    ['reaction k: X', 'A reaction reads like'],
    ['reaction k: X + -> ', 'A reaction reads like'],
    ['reaction k: Y ->', 'Y is not a compartment'],
    ['reaction j: X ->', 'j is not a parameter or definition'],
  ])('%s is an error', (line, words) => expect(() => modelOf(`k = 1|X(0) = 1|${line}`)).toThrow(words));
});
