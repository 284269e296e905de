import { InputError } from '../../../../model/errors';
import { evaluate, isInitialName } from '../../../../model/expr';
import { msg } from '../../../../model/message';
import type { Ask, Remark } from '../../draft';
import { explainValueFault } from './explainValueFault';
import { readFormula } from './formula';
import type { FormulaContext } from './formulaContext';
import { type Given, isSumOfNames } from './givens';
import { fullName, isName, isNumeric, printTokens, type SectionKind } from './tokens';

/** How far from the equations, in words, a formula still plainly belongs to them. */
const BEFORE = 600;
const AFTER = 300;
const MOST_CANDIDATES = 60;
const MOST_READINGS = 6;

/** Where the model stands in the paper, in words from its start. */
export interface SystemLocation {
  from: number;
  to: number;
  section: SectionKind;
  /** Where the system before it ends and the one after it starts. */
  previous: number;
  next: number;
}

export interface ChoiceContext {
  location: SystemLocation;
  context: FormulaContext;
  ask: Ask;
  notes: Remark[];
}

const isNumber = ({ tokens }: Given) => isNumeric(tokens);

function keyOf(given: Given, context: FormulaContext): string {
  const text = given.tokens
    .slice(0, 500)
    .map(({ text, superscript }) => text + (superscript ?? ''))
    .join('');
  if (!isNumber(given))
    return isSumOfNames(given.tokens)
      ? text
          .replace(/\(t\)|[{}]/g, '')
          .split('+')
          .sort()
          .join()
      : text.replace(/\(t\)|[{}*]/g, '');
  try {
    return evaluate(readFormula(given.tokens, given.line, { ...context, ask: () => 0 }), () => Number.NaN).toPrecision(
      12,
    );
  } catch (error) {
    if (error instanceof InputError) return text;
    throw error;
  }
}

function isNear({ clause }: Given, { from, to, section }: SystemLocation): boolean {
  if (!clause) return true;
  if (clause.at >= from && clause.at <= to + (clause.section === section ? 40 : 4)) return true;
  return clause.section === 'body' && clause.at >= from - BEFORE && clause.at <= to + AFTER;
}

/** A value that is only supposed, as in "if u = 0", or a threshold in the analysis. */
const isHypothetical = ({ clause, tokens, alternative }: Given) =>
  clause !== undefined &&
  !alternative &&
  (clause.isSupposed || (clause.section === 'analysis' && tokens.length === 1 && /^[01]$/.test(tokens[0].text)));

function distinct(givens: readonly Given[], context: FormulaContext): Given[] {
  const byKey = new Map<string, Given>();
  for (const given of givens) {
    const key = keyOf(given, context);
    if (!byKey.has(key)) byKey.set(key, given);
  }
  return [...byKey.values()];
}

/** Where columns or lists disagree, those of the one that the user chose. */
function fromChosen(givens: readonly Given[], { context, ask }: ChoiceContext): Given[] {
  return givens.filter(({ alternative }) => {
    if (!alternative) return true;
    const rivals = givens.filter((other) => other.alternative?.doubt === alternative.doubt);
    if (alternative.doubt.readings.length < 2 || distinct(rivals, context).length < 2) return true;
    const index = ask(alternative.doubt);
    return alternative.index === index || !rivals.some((other) => other.alternative?.index === index);
  });
}

/** The formulas that could define a name: those that plainly do, and those that only might. */
function formulasFor(name: string, givens: readonly Given[], { location, context }: ChoiceContext) {
  const isStart = isInitialName(name);
  // A sum over compartments that this system lacks is another system's total.
  const isForeign = ({ tokens }: Given) =>
    /^N/.test(name) &&
    !isStart &&
    isSumOfNames(tokens) &&
    tokens.some(
      (token) =>
        isName(token) &&
        !/^N|^t$|0/.test(token.text) &&
        !context.names.compartments.has(context.names.find(fullName(token)) ?? ''),
    );
  const isCircular = ({ tokens }: Given) => tokens.some((token) => isName(token, name) && !token.superscript);
  const formulas = givens.filter((given) => !isNumber(given) && !isCircular(given) && !isForeign(given));
  const isOwn = ({ clause }: Given) => !clause || (clause.at >= location.previous && clause.at <= location.next);
  const nearby = formulas.filter(
    (given) => (isNear(given, location) && !isHypothetical(given)) || (isStart && given.clause?.section === 'body'),
  );
  const near = nearby.some(isOwn) ? nearby.filter(isOwn) : nearby;
  return {
    near,
    totals:
      /^N/.test(name) && !isStart
        ? (near.length > 0 ? near : formulas).filter(({ tokens }) => isSumOfNames(tokens))
        : [],
    far: formulas.filter(
      (given) =>
        given.clause?.section === 'body' || given.clause?.section === location.section || isNear(given, location),
    ),
  };
}

/** Which of the things that a paper says of a name is its value. Undefined leaves it to be asked for. */
export function chooseGiven(name: string, all: readonly Given[], choice: ChoiceContext): Given | undefined {
  const { context, ask, notes } = choice;
  const usable = all.slice(0, MOST_CANDIDATES).filter(({ fault, tokens }) => !fault && tokens.length > 0);
  const { near, totals, far } = formulasFor(name, usable, choice);
  const numbers = usable.filter((given) => isNumber(given) && given.clause?.section !== 'proof');
  const baseline = numbers.filter(({ clause, alternative }) => !clause && !alternative);
  const others = numbers.filter((given) => (given.clause ? !isHypothetical(given) : given.alternative));
  const sure =
    totals.length > 0 ? totals : [...near, ...baseline, ...(baseline.length > 0 ? others : fromChosen(others, choice))];
  const firm = distinct(sure, context);
  const options = (firm.length > 0 ? firm : distinct([...numbers, ...far], context)).slice(0, MOST_READINGS);
  const faulty = all.find(({ fault }) => fault);
  if (options.length === 0 && faulty?.fault)
    notes.push({
      line: faulty.line,
      text: explainValueFault(faulty.fault, name, printTokens(faulty.tokens, 40)),
    });
  if (options.length === 0 || firm.length === 1) return options[0];
  const readings = options.map(({ tokens, line, clause }) => {
    const values = { text: printTokens(tokens, 60), line };
    return clause
      ? msg('paper.onLine', '{text} (line {line, plain})', values)
      : msg('paper.inTable', '{text} (table, line {line, plain})', values);
  });
  // A table's value is the baseline that the figures vary.
  const hasDefault = near.length === 0 && totals.length === 0 && distinct(baseline, context).length === 1;
  const question =
    firm.length > 0
      ? msg('paper.givenTwice', '{name} is given more than once. Which is meant?', { name })
      : msg('paper.givenInPassing', '{name} is given only in passing. Is this its value?', { name });
  readings.push(msg('paper.anotherValue', 'Another value, which I will give'));
  return options[ask({ id: `value-${name}`, line: options[0].line, question, readings, hasDefault })];
}
