import { exprsOf } from './claims';
import { dependenciesOf } from './dependencies';
import type { Place } from './errors';
import { assignedBy, eventExprs } from './events';
import { type Expr, evaluate, initialName, namesIn } from './expr';
import { type Term, TermReader, termToExpr } from './flows/terms';
import { targetCompartments } from './hosts';
import { type Message, msg } from './message';
import { MEASURE_NAMES, type Model } from './model';
import type { ParsedModel } from './text/parseModel';
import { printExpression } from './text/printExpression';
import { askAboutUnit } from './timeUnit';
import { startValues } from './values';

export interface Hint {
  message: Message;
  place: Place;
}

const MOST_HINTS = 20;
const DEATH = /^(mu|delta|d|m)(_|\d|[a-z]?$)|death|mortal|remov|hunt|cull|decay|emigra|clear/i;

/** Likely slips in a model that runs. None of them stops it. */
export function findHints({ model, places }: ParsedModel): Hint[] {
  const at = (name: string) => places.get(`d${name}/dt`) ?? (places.get(name) as Place);
  const hints = [
    ...unmatchedTerms(model),
    ...negativeOutflows(model),
    ...idleCompartments(model),
    ...unusedParameters(model),
  ].map(([name, message]) => ({ message, place: at(name) }));
  if (model.infected.length === 0)
    hints.push({
      message: msg(
        'hint.infected',
        'To get reproduction numbers, list the infected compartments on a line such as “infected: E, I”.',
      ),
      place: { line: 1, column: 1, length: 1 },
    });
  if (model.unknownUnit)
    hints.unshift({ message: askAboutUnit(model.unknownUnit), place: places.get('time:') as Place });
  return hints.slice(0, MOST_HINTS);
}

type Found = [name: string, message: Message];

const shown = (expr: Expr) => printExpression(expr).replace(/^(.{60}).+/, '$1…');

const describeTwins = (text: string, names: string[], isLoss: boolean): Message =>
  isLoss
    ? msg(
        'hint.twoLosses',
        '{text} is taken from both {names}. If it passes from one to the other, one of the signs is wrong.',
        { text, names },
      )
    : msg(
        'hint.twoGains',
        '{text} is added to both {names}. If it passes from one to the other, one of the signs is wrong.',
        { text, names },
      );

function unmatchedTerms(model: Model): Found[] {
  const dependencies = dependenciesOf(model);
  const reader = new TermReader(dependencies, startValues(model, {}));
  const isEquation = (name: string | null) =>
    model.compartments.some((compartment) => compartment.name === name && compartment.writtenAs === 'equation');
  const losesByDesign = (name: string | null) =>
    model.compartments.some((compartment) => compartment.name === name && compartment.role !== 'host') ||
    model.flows.some(({ from, why }) => from === name && why === 'covered') ||
    model.hosts.some(({ remainders }) => remainders.some(({ members }) => members.includes(name ?? '')));
  const loose = model.flows
    .filter(
      ({ from, to }) => (from === null && isEquation(to)) || (to === null && isEquation(from) && !losesByDesign(from)),
    )
    .filter(({ kind, why }) => kind !== 'count' && kind !== 'shedding' && why !== 'remainder' && why !== 'bornInfected')
    .flatMap(({ from, to, rate }) =>
      reader
        .expand(rate, true)
        .filter(({ coefficient }) => coefficient > 0)
        .map((term) => ({
          name: (from ?? to) as string,
          isLoss: to === null,
          term,
          key: reader.key(term),
          text: shown(termToExpr(term)),
        })),
    )
    .slice(0, 500);
  const compartmentsOf = ({ factors }: Term) =>
    factors
      .filter(({ power, expr }) => power > 0 && !dependencies.isTotal(expr))
      .flatMap(({ expr }) => dependencies.compartmentsIn(expr));
  const parametersOf = ({ factors }: Term) =>
    model.parameters.filter(({ name }) => factors.some(({ expr }) => namesIn(expr).has(name)));
  const hostOf = (name: string) => model.hosts.find(({ compartments }) => compartments.includes(name));

  return loose.flatMap(({ name, isLoss, term, key, text }, i): Found[] => {
    const sources = compartmentsOf(term);
    const twins = loose.filter((other) => other.key === key && other.name !== name && other.isLoss === isLoss);
    if (sources.length > 0 && twins.length > 0)
      return loose.indexOf(twins[0]) < i ? [[name, describeTwins(text, [twins[0].name, name], isLoss)]] : [];
    const parameters = parametersOf(term);
    if (!isLoss) {
      const isBirth =
        parameters.some(({ name: own, label, roles }) => /birth|recruit|shed/i.test(`${own} ${label} ${roles}`)) ||
        sources.includes(name);
      return sources.length > 0 &&
        !isBirth &&
        sources.some((source) => hostOf(source) === hostOf(name)) &&
        targetCompartments(model).includes(name) &&
        !model.flows.some(({ from, isInfection }) => from === name && isInfection)
        ? [
            [
              name,
              msg(
                'hint.noLoss',
                '{text} arrives in {name} but leaves no compartment. Unless it is a birth or shedding, a matching loss is missing.',
                { text, name },
              ),
            ],
          ]
        : [];
    }
    const isDeath = parameters.some(
      ({ name: own, label, roles }) =>
        DEATH.test(own) || DEATH.test(`. ${label} ${roles}`) || roles.includes('rodent control'),
    );
    const isCommon =
      parameters.length > 0 &&
      loose.some(
        (other) =>
          other.isLoss &&
          other.name !== name &&
          String(parametersOf(other.term).map((parameter) => parameter.name)) ===
            String(parameters.map((parameter) => parameter.name)),
      );
    const isContact = new Set(sources).size > 1;
    return isContact || (!isDeath && !isCommon && parameters.length > 0)
      ? [
          [
            name,
            msg(
              'hint.noGain',
              '{text} leaves {name} and arrives nowhere. Unless it is a death, a matching gain is missing or differs.',
              { text, name },
            ),
          ],
        ]
      : [];
  });
}

/** With the compartment empty and all the others not, nothing should be leaving it. */
function negativeOutflows(model: Model): Found[] {
  const parameters = Object.fromEntries(model.parameters.map(({ name, value }) => [name, value || 0.1]));
  const crowded = Object.fromEntries(model.compartments.map(({ name }, i) => [initialName(name), 10 + i]));
  return model.compartments.flatMap(({ name }): Found[] => {
    const emptied = startValues(model, { ...parameters, ...crowded, [initialName(name)]: 0 });
    const leak = model.flows.find(({ from, rate }) => from === name && evaluate(rate, emptied) > 0);
    if (!leak) return [];
    const terms = new TermReader(dependenciesOf(model), emptied).expand(leak.rate, false).map(termToExpr);
    const text = shown(terms.find((term) => evaluate(term, emptied) > 0) ?? leak.rate);
    return [
      [
        name,
        msg(
          'hint.negative',
          '{text} goes on leaving {name} when {name} is empty, which can make it negative. Should it be in proportion to {name}?',
          { text, name },
        ),
      ],
    ];
  });
}

const idleCompartments = (model: Model): Found[] =>
  model.compartments
    .filter(({ name, rate, writtenAs }) => rate === 0 && writtenAs === 'flows' && !assignedBy(model.events).has(name))
    .map(({ name }) => [name, msg('hint.idle', '{name} has no equation or flow, so it never changes.', { name })]);

function unusedParameters(model: Model): Found[] {
  const used = new Set<string>();
  const exprs = [
    ...model.compartments.flatMap(({ rate, initial }) => [rate, initial]),
    ...[...model.definitions, ...(model.diseaseFree ?? [])].map(({ expr }) => expr),
    ...MEASURE_NAMES.map((measure) => model.measures[measure] ?? 0),
    model.minimize ?? 0,
    ...model.events.flatMap(eventExprs),
    ...model.individuals.map(({ count }) => count),
    ...model.claims.flatMap(({ statement }) => exprsOf(statement)),
  ];
  for (const expr of exprs) namesIn(expr, used);
  return model.parameters
    .filter(({ name }) => !used.has(name))
    .map(({ name }) => [name, msg('hint.unused', '{name} is never used.', { name })]);
}
