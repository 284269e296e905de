import { describe, expect, test } from 'vitest';
import { uncountedHosts } from '../../src/analysis/outcome/hosts';
import { computeOutcome } from '../../src/analysis/outcome/outcome';
import { whatWouldItTake } from '../../src/analysis/reproduction/thresholds';
import { namesIn } from '../../src/model/expr';
import { infectiousTitle, reservoirOf, reservoirTitle, targetCompartments } from '../../src/model/hosts';
import { formatMessage } from '../../src/model/message';
import { parseModel } from '../../src/model/text/parseModel';
import { withPeople } from '../../src/model/text/restate';
import { expectClose, HOST_AND_VECTOR, inline, worded } from '../support';

/** The second host infects itself and the first. */
const twoHosts = (a, b, labels = ['', '']) => `time: 200 days; infected: I_${a}, I_${b}
S_${a}(0) = 1000 ${labels[0]}; I_${a}(0) = 0 ${labels[0]}; S_${b}(0) = 95 ${labels[1]}; I_${b}(0) = 5 ${labels[1]}
S_${a} -> I_${a}: 0.0001*S_${a}*I_${b}; I_${a} -> : 0.1*I_${a}
S_${b} -> I_${b}: 0.004*S_${b}*I_${b}; I_${b} -> S_${b}: 0.2*I_${b}`;
const outcomeOf = (model) => computeOutcome({ run: { model, values: {} }, window: null });

describe('whose infections are counted', () => {
  const plain = outcomeOf(inline(twoHosts('h', 'r')));

  test.each([
    ['the rodents are listed first', 'x', 'y', 'host "Rodents": S_y, I_y; host "Humans": S_x, I_x'],
    ['only the rodents are named', 'x', 'y', 'host "Rats": S_y, I_y'],
    ['the names are French', 'x', 'y', 'host "Rongeurs": S_y, I_y; host "Humains": S_x, I_x'],
    ['a name mentions both', 'x', 'y', 'host "Rats near people": S_y, I_y; host "People near rats": S_x, I_x'],
    ['only the subscripts tell', 'h', 'r', 'host "B": S_r, I_r; host "A": S_h, I_h'],
    ['a line overrules the subscripts', 'r', 'h', 'host "Rodents": S_h, I_h; host "People": S_r, I_r'],
  ])('they are the people’s when %s', (_, a, b, lines) => {
    const model = inline(`${twoHosts(a, b)}; ${lines}`);
    const { totals, story } = outcomeOf(model);
    expect(targetCompartments(model)).toEqual([`S_${a}`, `I_${a}`]);
    expect(reservoirOf(model).species).toBe('rodents');
    expectClose(totals.infections, plain.totals.infections, 1e-9);
    expectClose(totals.spilled, plain.totals.spilled, 1e-9);
    expect(story.tone).toBe(plain.story.tone);
  });

  test.each([
    ['Community', 'Health workers', 'xy', false],
    ['Adults', 'Children', 'xy', false],
    ['Hommes', 'Femmes', 'xy', false],
    ['Farmers', 'Non-human primates', 'x', false],
    ['Humans', 'Non human hosts', 'x', false],
    ['Humans', 'Human-biting mosquitoes', 'x', false],
    ['Human population', 'Rats in human homes', 'x', false],
    ['Cattle', 'Midges', 'x', false],
    ['Rats', 'Pigs', 'x', false],
    ['Rodent hunters', 'Rodents', 'x', false],
    ['Birds', 'Culex', 'x', true],
    ['Cattle herders', 'Herd', 'x', false],
    ['Rat catchers', 'Reservoir', 'x', false],
    ['Roedores', 'Humanos', 'y', false],
    ['Mosquitoes', 'Town', 'y', false],
    ['Rodent reservoir', 'People (rural)', 'y', false],
    ['Pigs', 'Pig farmers', 'y', false],
    ['Reservoir', 'People', 'y', true],
  ])('of “%s” (x) and “%s” (y), %s is counted; a note is %s', (first, second, counted, isNoted) => {
    const model = inline(`${twoHosts('x', 'y')}; host "${first}": S_x, I_x; host "${second}": S_y, I_y`);
    expect(targetCompartments(model)).toEqual([...counted].flatMap((host) => [`S_${host}`, `I_${host}`]));
    expect(uncountedHosts(model)).toEqual(isNoted ? expect.anything() : null);
  });

  test('a first host that only its subscripts leave out is named in a note', () => {
    const model = inline(`${twoHosts('r', 'h')}; host "Rural": S_r, I_r; host "Hospital": S_h, I_h`);
    expect(formatMessage(uncountedHosts(model))).toContain('leave out S_r, I_r');
  });

  test('labels tell where the names do not', () => {
    const model = inline(`${twoHosts('x', 'y', ['"People"', '"Mice"'])}; host "B": S_y, I_y; host "A": S_x, I_x`);
    expect(targetCompartments(model)).toEqual(['S_x', 'I_x']);
  });

  test('a subscript alone does not make a rural host rodents', () => {
    const model = inline(`${twoHosts('r', 'u')}; host "Rural": S_r, I_r; host "Urban": S_u, I_u`);
    expect(model.hosts.map(({ species }) => species)).toEqual(['unknown', 'unknown']);
    expect(targetCompartments(model)).toEqual(['S_r', 'I_r']);
  });

  test('every host that is people is counted', () => {
    const apart = outcomeOf(inline(`${twoHosts('m', 'w')}; host "Men": S_m, I_m; host "Women": S_w, I_w`));
    const together = outcomeOf(inline(`${twoHosts('m', 'w')}; host "People": S_m, I_m, S_w, I_w`));
    expectClose(apart.totals.infections, together.totals.infections, 1e-9);
    expect(apart.totals.spilled).toBeNull();
  });

  test('a click makes the other host the people', () => {
    const guessed = inline(twoHosts('x', 'y'));
    expect(uncountedHosts(guessed)).not.toBeNull();
    expect(targetCompartments(parseModel(withPeople(guessed, guessed.hosts[1])))).toEqual(['S_y', 'I_y']);
  });
});

test.each([
  ['', '', 'Infectious people'],
  ['"Susceptible rodents"', '"Infected rodents"', 'Infectious rodents'],
  ['"People"', '"People bitten by rats"', 'Infectious people'],
  ['', '; host "Pigs": S, I', 'Infectious pigs'],
])('a lone host with %s %s is called by its species', (first, second, title) => {
  const model = inline(`infected: I; S -> I: 0.01*S*I; I -> S: I; S(0) = 99 ${first}; I(0) = 1 ${second}`);
  expect(formatMessage(infectiousTitle(model))).toBe(title);
});

test('a threshold is sought for each control, and for each parameter whose role is one', () => {
  const model = inline(
    'infected: I; controls: u; u = 0.1; v = 0.1 as treatment; g = 0.1 as recovery; S(0) = 1; I(0) = 0; S -> I: S*I; I -> S: (u + v + g)*I',
  );
  expect(whatWouldItTake(model, {}).map(({ controls }) => controls)).toEqual([['u'], ['v'], ['u', 'v']]);
});

test('the second host keeps its own name', () => {
  expect(formatMessage(reservoirTitle([parseModel(HOST_AND_VECTOR)]))).toBe('Infected mosquitoes');
});

test('totals that leave out an unnamed host say so, until it is listed with the people', () => {
  const text = HOST_AND_VECTOR.replace(/host.*\n/g, '')
    .replaceAll('_h', '_m')
    .replaceAll('_v', '_f');
  expect(worded(uncountedHosts(parseModel(text)))).toContain('leave out S_f, I_f');
  const joined = parseModel(`${text}\nhost "People": S_m, I_m, S_f, I_f`);
  expect([uncountedHosts(joined), [...namesIn(joined.measures.infectious)]]).toEqual([null, ['I_m', 'I_f']]);
  expect(uncountedHosts(parseModel(HOST_AND_VECTOR))).toBeNull();
});
