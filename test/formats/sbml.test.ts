import { expect, test } from 'vitest';
import { solve } from '../../src/analysis/simulation/trajectory';
import { exportModel } from '../../src/formats/exportModel';
import { importSbml } from '../../src/formats/sbml/importSbml';
import { compartmentNames } from '../../src/model/model';
import { parseModel } from '../../src/model/text/parseModel';
import { presetScenario, runOf } from '../../src/scenario/scenario';
import { expectClose } from '../support';
import { EXPORT_CASES } from './exportCases';

const math = (content) => `<math xmlns="http://www.w3.org/1998/Math/MathML">${content}</math>`;
const term = (part) =>
  typeof part === 'number' ? `<cn>${part}</cn>` : part.startsWith('<') ? part : `<ci> ${part} </ci>`;
const apply = (op, ...args) => `<apply><${op}/>${args.map(term).join('')}</apply>`;
const TIME = '<csymbol definitionURL="http://www.sbml.org/sbml/symbols/time">t</csymbol>';
const document = (lists, attributes = 'level="3" version="1"') =>
  `<sbml ${attributes}><model>${Object.entries(lists)
    .map(([name, items]) => `<listOf${name}>${items}</listOf${name}>`)
    .join('')}</model></sbml>`;
const valuesAt = (xml, t, ...names) =>
  solve({ model: parseModel(importSbml(xml)), values: {}, until: t })
    .sample(names, [t])
    .map(([value]) => value);

const reaction = (law, extra = '', reference = 'stoichiometry="2"/') =>
  `<reaction id="r"><listOfReactants><speciesReference species="A"/></listOfReactants><listOfProducts><speciesReference species="B" ${reference}></listOfProducts><kineticLaw>${math(term(law))}${extra}</kineticLaw></reaction>`;
const BASE = {
  Compartments: '<compartment id="cell" size="2"/><compartment id="pool" size="5"/>',
  Species:
    '<species id="A" compartment="cell" initialAmount="10"/><species id="B" compartment="pool" initialConcentration="1" hasOnlySubstanceUnits="true"/>',
  Parameters: '<parameter id="k" value="100"/><parameter id="p"/>',
  Reactions: reaction(
    apply('times', 'k', 'A'),
    '<listOfLocalParameters><localParameter id="k" value="0.6"/></listOfLocalParameters>',
  ),
};

test('concentrations, amounts, stoichiometry and a local parameter that shadows a global one', () => {
  const [a, b] = valuesAt(document(BASE), 2, 'A', 'B');
  expectClose(a, 5 * Math.exp(-0.6), 1e-6);
  expectClose(b, 5 + 2 * (10 - 10 * Math.exp(-0.6)), 1e-6);
});

test('a boundary species is not changed by its reactions', () => {
  expect(
    valuesAt(
      document({ ...BASE, Species: BASE.Species.replace('initialAmount', 'boundaryCondition="true" $&') }),
      2,
      'A',
      'B',
    ),
  ).toEqual([5, expect.closeTo(17, 9)]);
});

test('an initial assignment is taken at t = 0 only, even through a rule or a reaction', () => {
  const xml = document({
    ...BASE,
    Parameters: `${BASE.Parameters}<parameter id="q"/>`,
    Rules: `<assignmentRule variable="q">${math(apply('plus', 'A', TIME))}</assignmentRule>`,
    InitialAssignments: `<initialAssignment symbol="p">${math(apply('times', 'q', 'r'))}</initialAssignment>`,
  });
  expect(valuesAt(xml, 2, 'p')).toEqual([15]);
});

test('a parameter named t follows its rate rule, apart from time', () => {
  expectClose(
    valuesAt(
      document({
        Parameters: '<parameter id="t" value="1"/>',
        Rules: `<rateRule variable="t">${math(apply('times', 't', TIME))}</rateRule>`,
      }),
      2,
      't_',
    )[0],
    Math.exp(2),
    1e-6,
  );
});

test.each([
  [apply('plus'), 0],
  [apply('times'), 1],
  [apply('minus', 3), -3],
  [apply('root', '<degree><cn>3</cn></degree>', 27), 3],
  [apply('root', 16), 4],
  [apply('log', 1000), 3],
  [apply('log', '<logbase><cn>2</cn></logbase>', 8), 3],
  [apply('ln', '<exponentiale/>'), 1],
  [apply('sec', 0), 1],
  [apply('arccot', -1), -Math.PI / 4],
  [apply('arcsech', 1), 0],
  [apply('arccoth', 2), Math.atanh(0.5)],
  [apply('factorial', 4), 24],
  [apply('lt', 1, 2, 2), 0],
  [apply('xor', '<true/>', '<true/>', '<true/>'), 1],
  [apply('implies', '<false/>', '<false/>'), 1],
  [apply('rem', -7, 2), -1],
  [apply('quotient', -7, 2), -3],
  [apply('max', 1, 5, 3), 5],
  [apply('power', -2, 2), 4],
  [apply('minus', apply('power', 2, 2)), -4],
  ['<cn type="rational">1<sep/>4</cn>', 0.25],
  ['<cn type="e-notation"> 2 <sep/> -3 </cn>', 0.002],
  [apply('divide', 1, '<infinity/>'), 0],
  [`<piecewise><piece><cn>1</cn>${apply('gt', TIME, 5)}</piece><piece><cn>2</cn><true/></piece></piecewise>`, 2],
  ['<apply><ci>swap</ci><cn>1</cn><cn>5</cn></apply>', 4],
])('MathML %s is %d', (content, expected) => {
  const swap = `<functionDefinition id="swap">${math(`<lambda><bvar><ci>k</ci></bvar><bvar><ci>p</ci></bvar>${apply('minus', 'p', 'k')}</lambda>`)}</functionDefinition>`;
  expect(
    valuesAt(
      document({
        FunctionDefinitions: swap,
        Parameters: BASE.Parameters,
        Rules: `<assignmentRule variable="p">${math(content)}</assignmentRule>`,
      }),
      1,
      'p',
    )[0],
  ).toBeCloseTo(expected, 12);
});

const AT_ONE = apply('geq', TIME, 1);
const event = (condition, changes, extra = '', [own, ofTrigger] = ['', '']) =>
  `<event ${own}><trigger ${ofTrigger}>${math(condition)}</trigger>${extra}<listOfEventAssignments>${Object.entries(
    changes,
  )
    .map(
      ([id, value]) => `<eventAssignment variable="${id}">${value === null ? '' : math(term(value))}</eventAssignment>`,
    )
    .join('')}</listOfEventAssignments></event>`;
const XY = '<parameter id="x" value="1"/><parameter id="y" value="2"/>';
const xyAfter = (Events, more = {}) => valuesAt(document({ Parameters: XY, Events, ...more }), 2, 'x', 'y');

test('a delay of 0 is none, and an event or assignment with no math does nothing', () => {
  expect(xyAfter(`<event/>${event(AT_ONE, { x: 5, y: null }, `<delay>${math(term(0))}</delay><priority/>`)}`)).toEqual([
    5, 2,
  ]);
});

test('a trigger that is true at the start fires only if its initial value is false', () => {
  const [unsaid, armed] = ['', 'initialValue="false"'].map((attribute) =>
    xyAfter(event(apply('geq', TIME, 0), { x: 5 }, '', ['', attribute])),
  );
  expect([unsaid[0], armed[0]]).toEqual([1, 5]);
});

test('events of one moment use the values from the trigger, unless they say not to', () => {
  const swap = (own) => xyAfter(event(AT_ONE, { x: 'y' }, '', [own, '']) + event(AT_ONE, { y: 'x' }, '', [own, '']));
  expect(swap('')).toEqual([2, 1]);
  expect(swap('useValuesFromTriggerTime="false"')).toEqual([2, 2]);
});

test('an event that is not persistent is dropped when another undoes its trigger', () => {
  const second = (ofTrigger) => event(apply('and', AT_ONE, apply('lt', 'x', 3)), { y: 9 }, '', ['', ofTrigger]);
  expect(xyAfter(event(AT_ONE, { x: 5 }) + second('persistent="false"'))).toEqual([5, 2]);
  expect(xyAfter(event(AT_ONE, { x: 5 }) + second('persistent="true"'))).toEqual([5, 9]);
});

test('an initial assignment does not follow what an event sets, and can itself be set', () => {
  const more = {
    InitialAssignments: `<initialAssignment symbol="y">${math(apply('times', 3, 'x'))}</initialAssignment>`,
  };
  expect(xyAfter(event(AT_ONE, { x: 5 }), more)).toEqual([5, 3]);
  expect(xyAfter(event(AT_ONE, { y: apply('plus', 'y', 1) }), more)).toEqual([1, 4]);
});

test('resizing a compartment keeps amounts, and a concentration set with it is taken at the old size', () => {
  const resized = (changes) => valuesAt(document({ ...BASE, Events: event(AT_ONE, changes) }), 2, 'A')[0];
  expectClose(resized({ cell: 4 }), 2.5 * Math.exp(-0.3 - 0.15), 1e-6);
  expectClose(resized({ cell: 4, A: 3 }), 1.5 * Math.exp(-0.15), 1e-6);
});

test.each(EXPORT_CASES.filter(({ name }) => name.startsWith('events')))(
  '$name are the same events after SBML',
  ({ scenario }) => {
    const triggersIn = (text) => parseModel(text).events.map(({ trigger, label }) => [trigger.type, label]);
    expect(triggersIn(importSbml(exportModel(scenario, 'sbml')))).toEqual(triggersIn(exportModel(scenario, 'model')));
  },
);

const doubling = Array.from(
  { length: 40 },
  (_, i) =>
    `<functionDefinition id="f${i}">${math(`<lambda><bvar><ci>x</ci></bvar>${i ? `<apply><ci>f${i - 1}</ci>${apply('plus', 'x', 'x')}</apply>` : '<ci>x</ci>'}</lambda>`)}</functionDefinition>`,
).join('');

test.each(
  Object.entries({
    'an event with a delay': document({ ...BASE, Events: event(AT_ONE, { k: 1 }, `<delay>${math(term(2))}</delay>`) }),
    'an event with a priority': document({
      ...BASE,
      Events: event(AT_ONE, { k: 1 }, `<priority>${math(term(2))}</priority>`),
    }),
    constraints: document({ ...BASE, Constraints: '<constraint/>' }),
    'algebraic rules': document({ ...BASE, Rules: '<algebraicRule/>' }),
    'fast reactions': document({ ...BASE, Reactions: BASE.Reactions.replace('id="r"', '$& fast="true"') }),
    'conversion factors': document({ ...BASE, Species: BASE.Species.replace('id="A"', '$& conversionFactor="k"') }),
    'a compartment whose size changes': document({
      ...BASE,
      Rules: `<rateRule variable="cell">${math('<cn>1</cn>')}</rateRule>`,
    }),
    'variable stoichiometry': document({
      ...BASE,
      Reactions: reaction('A', '', `><stoichiometryMath>${math(TIME)}</stoichiometryMath></speciesReference`),
    }),
    'the delay function': document({
      ...BASE,
      Reactions: reaction(`<apply>${TIME.replace('/time', '/delay')}<ci>A</ci><cn>1</cn></apply>`),
    }),
    'package “comp”': document(BASE, 'level="3" xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1"'),
    '<divide> with 1 argument,': document({ ...BASE, Reactions: reaction(apply('divide', 'A')) }),
    'SBML level 1': document(BASE, 'level="1"'),
    'p is given no value': document({ ...BASE, Reactions: reaction('p') }),
    '“ghost” without declaring it': document({ ...BASE, Reactions: reaction('ghost') }),
    'too large': document({
      ...BASE,
      FunctionDefinitions: doubling,
      Reactions: reaction('<apply><ci>f39</ci><ci>A</ci></apply>'),
    }),
    'not well-formed XML': document(BASE).slice(0, 200),
    'XML entities': `<!DOCTYPE sbml [<!ENTITY a "b">]>${document(BASE)}`,
    'not SBML': '<html></html>',
  }),
)('refused by name: %s', (feature, xml) => expect(() => importSbml(xml)).toThrow(feature));

test.each(EXPORT_CASES)('$name comes back from SBML and from model text with the same solution', ({ scenario }) => {
  const run = runOf(scenario);
  const names = compartmentNames(run.model);
  const expected = solve(run).sample(names, [run.until]);
  for (const text of [importSbml(exportModel(scenario, 'sbml')), exportModel(scenario, 'model')]) {
    const found = solve({ model: parseModel(text), values: {}, until: run.until }).sample(names, [run.until]);
    for (const [i, name] of names.entries()) expectClose(found[i][0], expected[i][0], 1e-5, name);
  }
});

test.each(['r', 'python'])('a title stays a comment in the %s script', (format) => {
  const lines = exportModel(EXPORT_CASES.at(-1).scenario, format)
    .split('\n')
    .filter((line) => line.includes('system('));
  expect(lines).toEqual([expect.stringMatching(/^# /)]);
});

test.each(['hours', 'days', 'weeks', 'months', 'years'])('a model in %s keeps its unit through SBML', (unit) => {
  const scenario = presetScenario({ text: `time: 5 ${unit}\nX(0) = 1\ndX/dt = -X` });
  expect(parseModel(importSbml(exportModel(scenario, 'sbml'))).unit).toBe(unit);
});
