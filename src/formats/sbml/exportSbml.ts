import { statedProblem } from '../../analysis/chance/reactionsStated';
import { dependenciesOf } from '../../model/dependencies';
import { assignedBy } from '../../model/events';
import { call, compartmentOf, type Expr, evaluate, isCall, isInitialName, namesIn } from '../../model/expr';
import type { Model, Participant } from '../../model/model';
import { COMPARISONS, type Op } from '../../model/operators';
import { claimName, namesOf } from '../../model/rewrite';
import { secondsIn } from '../../model/timeUnit';
import { startValues } from '../../model/values';
import { RELATIONS, SAME_FUNCTIONS } from './readMath';
import { conditionOfRepeats, TURNS } from './repeats';
import { escapeXml } from './xml';

const ELEMENTS = new Map<Op, string>([
  ...[...RELATIONS, ...SAME_FUNCTIONS].map(([element, op]): [Op, string] => [op, element]),
  ...(Object.entries({
    '+': 'plus',
    '-': 'minus',
    negate: 'minus',
    '*': 'times',
    '/': 'divide',
    '^': 'power',
    sqrt: 'root',
    log10: 'log',
    and: 'and',
    or: 'or',
  }) as [Op, string][]),
]);

const isCondition = (expr: Expr) => isCall(expr, ...COMPARISONS, 'and', 'or', 'not');

/** Level 3 Version 1, which every tool reads, keeps conditions apart from numbers and has no min, max or mod. */
function toMathml(expr: Expr, idOf: (name: string) => string, wanted: 'number' | 'condition' = 'number'): string {
  const as = (type: typeof wanted) => (part: Expr) => toMathml(part, idOf, type);
  if (wanted === 'condition' && !isCondition(expr)) return as(wanted)(call('!=', expr, 0));
  if (wanted === 'number' && isCondition(expr)) return as(wanted)(call('if', expr, 1, 0));
  if (typeof expr === 'number')
    return /e/.test(String(expr))
      ? `<cn type="e-notation">${String(expr).replace(/e\+?/, '<sep/>')}</cn>`
      : `<cn>${expr}</cn>`;
  if (expr === 't') return '<csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time">t</csymbol>';
  if (typeof expr === 'string') return `<ci>${idOf(expr)}</ci>`;
  const [a, b, c] = expr.args;
  if (expr.op === 'if')
    return `<piecewise><piece>${as('number')(b)}${as('condition')(a)}</piece><otherwise>${as('number')(c)}</otherwise></piecewise>`;
  if (expr.op === 'min' || expr.op === 'max' || expr.op === 'mod')
    return `<apply><ci>${idOf(`${expr.op}()`)}</ci>${expr.args.map(as('number')).join('')}</apply>`;
  return `<apply><${ELEMENTS.get(expr.op)}/>${expr.args.map(as(isCall(expr, 'and', 'or', 'not') ? 'condition' : 'number')).join('')}</apply>`;
}

const HELPERS = {
  min: call('if', call('<', 'a', 'b'), 'a', 'b'),
  max: call('if', call('>', 'a', 'b'), 'a', 'b'),
  mod: call('-', 'a', call('*', 'b', call('floor', call('/', 'a', 'b')))),
};

const wrapMath = (content: string) => `<math xmlns="http://www.w3.org/1998/Math/MathML">${content}</math>`;
const list = (name: string, items: string[], indent = '    ') =>
  items.length === 0
    ? ''
    : `\n${indent}<listOf${name}>${items.map((item) => `\n${indent}  ${item}`).join('')}\n${indent}</listOf${name}>`;
const named = (label: string | null) => (label ? ` name="${escapeXml(label)}"` : '');

/** Each compartment is a species counted in individuals, and each flow a reaction, unless the text states the reactions. */
export function exportSbml(model: Model): string {
  const taken = namesOf(model);
  const place = claimName('population', taken);
  /** Ids for what has no name of its own in SBML: initial values used in rates, and helper functions. */
  const extras = new Map<string, string>();
  const idOf = (name: string): string => {
    if (/^\w+$/.test(name)) return name;
    if (!extras.has(name))
      extras.set(
        name,
        claimName(isInitialName(name) ? `${compartmentOf(name)}_at_start` : `${name.slice(0, -2)}_of`, taken),
      );
    return extras.get(name) as string;
  };
  const math = (expr: Expr) => wrapMath(toMathml(expr, idOf));
  const dependencies = dependenciesOf(model);

  const atStart = startValues(model, {});
  const isStated = model.reactions.length > 0 && statedProblem(model, {}) === null;
  const one = (name: string | null) => (name ? [{ name, count: 1 }] : []);
  const steps = isStated
    ? model.reactions
    : model.flows.map(({ from, to, rate }) => ({ rate, takes: one(from), gives: one(to) }));
  // A unit that is many individuals is a concentration, in a place of that size.
  const sizes = (isStated ? model.individuals : [])
    .map(({ name, count }) => ({ name, size: evaluate(count, atStart), count }))
    .filter(({ count }) => count !== 1)
    .map((each) => ({ ...each, id: claimName(`${each.name}_place`, taken) }));

  const reactions = steps.map(({ takes, gives, rate }) => {
    const end = (participants: Participant[]) =>
      participants.map(
        ({ name, count }) =>
          `<speciesReference species="${name}" stoichiometry="${evaluate(count, atStart)}" constant="true"/>`,
      );
    const [from, to] = [takes[0]?.name, gives[0]?.name];
    const modifiers = [...(isStated ? dependencies.of(rate) : namesIn(rate))]
      .filter((name) => dependencies.isCompartment(name) && ![...takes, ...gives].some((each) => each.name === name))
      .map((name) => `<modifierSpeciesReference species="${name}"/>`);
    const parts = Object.entries({ Reactants: end(takes), Products: end(gives), Modifiers: modifiers }).map(
      ([name, items]) => list(name, items, '        '),
    );
    const id = claimName(`${from ?? 'outside'}_to_${to ?? 'outside'}`.slice(0, 80), taken);
    return `<reaction id="${id}" reversible="false" fast="false">${parts.join('')}\n        <kineticLaw>${math(rate)}</kineticLaw>\n      </reaction>`;
  });
  const rules = model.definitions.map(
    ({ name, expr }) => `<assignmentRule variable="${name}">${math(expr)}</assignmentRule>`,
  );
  const assignments = model.compartments
    .filter(({ initial }) => typeof initial !== 'number')
    .map(({ name, initial }) => `<initialAssignment symbol="${name}">${math(initial)}</initialAssignment>`);
  const counters: string[] = [];
  const events = model.events.map(({ trigger, assignments: own, label = null, valuesFromTrigger = false }) => {
    const turns = trigger.type === 'every' ? claimName(`${TURNS}_${counters.length + 1}`, taken) : '';
    if (turns) counters.push(turns);
    const condition =
      trigger.type === 'every'
        ? conditionOfRepeats(trigger, turns)
        : trigger.type === 'at'
          ? call('>=', 't', trigger.time)
          : trigger.condition;
    const { atStart = true, ifStillTrue = false } = trigger.type === 'when' ? trigger : {};
    const changes = [...own, ...(turns ? [{ name: turns, expr: call('+', turns, 1) }] : [])].map(
      ({ name, expr }) => `<eventAssignment variable="${name}">${math(expr)}</eventAssignment>`,
    );
    return `<event${named(label)} useValuesFromTriggerTime="${valuesFromTrigger}">
        <trigger initialValue="${!atStart}" persistent="${!ifStillTrue}">${wrapMath(toMathml(condition, idOf, 'condition'))}</trigger>${list('EventAssignments', changes, '        ')}
      </event>`;
  });
  const assigned = assignedBy(model.events);
  const frozen = [...extras].filter(([name]) => isInitialName(name));
  const helpers = Object.entries(HELPERS).filter(([op]) => extras.has(`${op}()`));
  const seconds = model.unit && secondsIn(model.unit);
  const sections = {
    FunctionDefinitions: helpers.map(
      ([op, body]) =>
        `<functionDefinition id="${idOf(`${op}()`)}">${wrapMath(`<lambda><bvar><ci>a</ci></bvar><bvar><ci>b</ci></bvar>${toMathml(body, idOf)}</lambda>`)}</functionDefinition>`,
    ),
    UnitDefinitions: seconds
      ? [
          `<unitDefinition id="${model.unit}"><listOfUnits><unit kind="second" exponent="1" scale="0" multiplier="${seconds}"/></listOfUnits></unitDefinition>`,
        ]
      : [],
    Compartments: [{ id: place, size: 1 }, ...sizes].map(
      ({ id, size }) => `<compartment id="${id}" spatialDimensions="3" size="${size}" constant="true"/>`,
    ),
    Species: model.compartments.map(({ name, label, initial }) => {
      const own = sizes.find((each) => each.name === name)?.id;
      return `<species id="${name}"${named(label)} compartment="${own ?? place}"${typeof initial === 'number' ? ` initial${own ? 'Concentration' : 'Amount'}="${initial}"` : ''} hasOnlySubstanceUnits="${!own}" boundaryCondition="false" constant="false"/>`;
    }),
    Parameters: [
      ...model.parameters.map(
        ({ name, label, value }) =>
          `<parameter id="${name}"${named(label)} value="${value}" constant="${!assigned.has(name)}"/>`,
      ),
      ...model.definitions.map(({ name, label }) => `<parameter id="${name}"${named(label)} constant="false"/>`),
      ...frozen.map(([, id]) => `<parameter id="${id}" constant="true"/>`),
      ...counters.map((id) => `<parameter id="${id}" value="0" constant="false"/>`),
    ],
    InitialAssignments: [
      ...assignments,
      ...sizes.map(({ id, count }) => `<initialAssignment symbol="${id}">${math(count)}</initialAssignment>`),
      ...frozen.map(
        ([name, id]) => `<initialAssignment symbol="${id}">${math(compartmentOf(name))}</initialAssignment>`,
      ),
    ],
    Rules: rules,
    Reactions: reactions,
    Events: events,
  };
  return `<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1">
  <model${named(model.title)} substanceUnits="item" extentUnits="item"${seconds ? ` timeUnits="${model.unit}"` : ''}>${Object.entries(
    sections,
  )
    .map(([name, items]) => list(name, items))
    .join('')}
  </model>
</sbml>
`;
}
