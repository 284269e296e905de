import { type Expr, namesIn } from '../../../../model/expr';
import { msg } from '../../../../model/message';
import { type Ask, type Draft, emptyDraft, NotationError, type Reader } from '../../draft';
import { askOnce } from '../common/askOnce';
import { Budget } from '../common/budget';
import { unsupported } from '../common/unsupported';
import { addNote, Definitions, labelFrom, setSpan } from '../common/values';
import { nameIn, readFormula, type XppSymbolTable } from './formulas';
import { readGlobal } from './globals';
import { xppLines } from './lines';
import { type Statement, sortStatements } from './statements';

const DEFAULT_TOTAL = 20;
const LEADING_NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/i;

function readOptions(options: readonly Statement[], symbols: XppSymbolTable): void {
  // XPP knows an option by its start, so method is meth.
  const last = (name: string) => options.filter((option) => option.name.startsWith(name)).pop();
  const [method, start, total, step, torus] = ['meth', 't0', 'total', 'dt', 'fold'].map(last);
  if (method?.formula.startsWith('d')) throw unsupported(`meth=${method.formula}`, 'difference', method.line);
  if (torus)
    throw new NotationError(
      msg('xpp.fold', 'fold wraps a variable around a circle, which is not supported.'),
      torus.line,
    );
  if (step?.formula.startsWith('-'))
    throw new NotationError(msg('xpp.negativeStep', 'A negative dt runs backward in time.'), step.line);
  symbols.start = start ? Number.parseFloat(start.formula) : 0;
  if (!Number.isFinite(symbols.start))
    throw new NotationError(msg('xpp.badStartTime', 't0 must be a number.'), start?.line ?? 1);
  setSpan(
    symbols.draft,
    symbols.start,
    total ? Number.parseFloat(total.formula) : DEFAULT_TOTAL,
    (total ?? start)?.line ?? 1,
  );
  for (const line of new Set(options.filter((option) => option !== total && option !== start).map(({ line }) => line)))
    symbols.draft.skipped.push({ line, text: msg('xpp.settings', 'settings of the solver and the plots') });
}

/** Where XPP expects a number it takes the digits and drops the rest, so 1/7 is 1. The author may not have meant that. */
function readNumber({ name, formula, line }: Statement, symbols: XppSymbolTable, ask: Ask): Expr {
  const digits = LEADING_NUMBER.exec(formula)?.[0] ?? '';
  if (formula === '')
    addNote(symbols.draft, line, msg('xpp.noValue', '{name} has no value, so it is 0, as in XPP.', { name }));
  if (digits === formula.replace(/[,;]$/, '')) return Number(digits);
  const choice = ask({
    id: 'xpp-formula-for-number',
    line,
    question: msg(
      'xpp.formulaOrNumber',
      'XPP reads only a plain number in {statement, quote} and its like. Which is meant?',
      { statement: `${name}=${formula}` },
    ),
    readings: [
      msg('xpp.asFormula', 'The formula, {formula, quote}', { formula }),
      msg('xpp.asNumber', '{number, plain}, as XPP reads it', { number: Number(digits) }),
    ],
  });
  return choice === 0 ? readFormula(symbols, formula, line) : Number(digits);
}

/** XPP works fixed variables out from the top, so one that uses a later one gets a stale value. */
function noteOrder(draft: Draft, fixed: readonly string[]): void {
  const places = new Map(fixed.map((name, i) => [name, i]));
  for (const { name, expr, line } of draft.values) {
    const later = [...namesIn(expr)].find((used) => (places.get(used) ?? -1) > (places.get(name) ?? fixed.length));
    if (later)
      addNote(
        draft,
        line,
        msg(
          'xpp.usedBeforeDefined',
          '{name} uses {later}, defined below it. XPP would use its value of a step before.',
          { name, later },
        ),
      );
  }
}

export const readXpp: Reader = (source, askUser) => {
  const ask = askOnce(askUser);
  const [draft, budget] = [emptyDraft(), new Budget()];
  const values = new Definitions(budget);
  const symbols: XppSymbolTable = {
    draft,
    budget,
    values,
    spellings: new Map(),
    functions: new Map(),
    refused: new Map(),
    start: 0,
  };
  const { lines, after } = xppLines(source, budget);
  if (after) draft.skipped.push({ line: after, text: msg('xpp.afterDone', 'everything after done') });
  const { equations, parameters, starts, formulas, options, globals } = sortStatements(lines, symbols);
  readOptions(options, symbols);

  const declared = [...equations, ...parameters, ...formulas];
  for (const { name, line } of declared) {
    if (name.toLowerCase() === 't')
      throw new NotationError(msg('xpp.definesTime', 'To XPP {name} is time, and cannot be defined.', { name }), line);
    if (symbols.spellings.has(name.toLowerCase()))
      throw new NotationError(
        msg('xpp.definedTwiceByCase', '{name} is defined twice. XPP does not tell capitals from small letters.', {
          name,
        }),
        line,
      );
    nameIn(symbols, name);
  }
  for (const { name, comment } of [...parameters, ...formulas, ...starts]) {
    const label = labelFrom(comment);
    if (label && !/^(?:the |model )?(?:param|initial|init\b|const|func|fixed|def)/i.test(label))
      draft.labels.set(nameIn(symbols, name), label);
  }
  const place = ({ name, line, lastLine }: Statement) => ({ name: nameIn(symbols, name), line, lastLine });
  const asFormula = (item: Statement) => ({
    ...place(item),
    write: () => readFormula(symbols, item.formula, item.line),
  });
  for (const { name } of equations) values.compartments.add(name);
  for (const item of parameters) values.define({ ...place(item), write: () => readNumber(item, symbols, ask) });
  for (const item of formulas) values.define(asFormula(item));
  draft.equations = equations.map((item) => values.entry(asFormula(item)));

  const given = new Map(starts.map((item) => [nameIn(symbols, item.name), item]));
  for (const [name, item] of given) {
    if (!values.compartments.has(name))
      throw new NotationError(
        msg('xpp.startWithoutEquation', '{name} has a start but no equation.', { name }),
        item.line,
      );
    // In an array, XPP does work out x[j](0)=formula.
    const isFormula = item.fromArray && /^\w+\(0\)/.test(item.text);
    const write = isFormula ? asFormula(item).write : () => readNumber(item, symbols, ask);
    draft.initials.push(values.entry({ ...place(item), write: () => values.atStart(write(), item.line) }));
  }
  const atZero = equations.filter(({ name }) => !given.has(name));
  for (const item of atZero) draft.initials.push({ ...place(item), expr: 0 });
  if (atZero.length > 0)
    addNote(
      draft,
      atZero[0].line,
      msg('xpp.startsAtZero', 'With no start given, XPP starts at 0: {names, commas}.', {
        names: atZero.map(({ name }) => name),
      }),
    );

  const changeable = new Set([...equations, ...parameters].map(({ name }) => name));
  draft.events = globals.flatMap((entry) => readGlobal(entry, symbols, changeable));
  values.addTo(draft);
  noteOrder(
    draft,
    formulas.filter(({ text }) => !text.startsWith('!')).map(({ name }) => name),
  );
  return draft;
};
