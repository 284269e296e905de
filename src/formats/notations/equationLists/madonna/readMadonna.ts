import type { Expr } from '../../../../model/expr';
import { LIMITS } from '../../../../model/limits';
import { msg } from '../../../../model/message';
import { emptyDraft, NotationError, type Reader } from '../../draft';
import { TOO_LARGE } from '../../tooLarge';
import { askOnce } from '../common/askOnce';
import { Budget } from '../common/budget';
import { type Tree, tree } from '../common/tree';
import { addNote, Definitions, setSpan } from '../common/values';
import { lower } from './formulas';
import { clamped, type Limit, limitCompartments } from './limits';
import { type Member, membersOf } from './members';
import { turnPulsesIntoEvents } from './pulses';
import { readStatements, type Statement } from './statements';
import { type MadonnaSymbolTable, nameIn } from './symbolTable';

const SETTINGS = ['starttime', 'stoptime', 'dt', 'dtmin', 'dtmax', 'dtout', 'tolerance', 'roottol'];

const outline = ({ text, args }: Tree): string => `${text.toLowerCase()}(${args.map(outline)})`;

/** x'' = … makes compartments of x and x'. */
function withLowerOrders(statement: Statement): Statement[] {
  const { kind, name, line } = statement;
  if (kind !== 'rate' || !name.endsWith("'")) return [statement];
  if (statement.subscripts.length > 0 || name.endsWith("'''''"))
    throw new NotationError(msg('madonna.highOrder', 'Write this as equations of the first order.'), line);
  const below = { ...statement, name: name.slice(0, -1), formula: tree('name', name, [], line) };
  return [...withLowerOrders(below), statement];
}

/** In an array a later statement overrules an earlier one. Elsewhere, two that differ are a question. */
function chooseAmongRepeats(statements: Statement[], { ask, draft }: MadonnaSymbolTable): Statement[] {
  const groups = new Map<string, Statement[]>();
  for (const [i, statement] of statements.entries()) {
    const { kind, name, subscripts } = statement;
    const key = subscripts.length > 0 || kind === 'least' || kind === 'most' ? `${i}` : `${kind}-${name.toLowerCase()}`;
    groups.set(key, [...(groups.get(key) ?? []), statement]);
  }
  return [...groups].map(([key, group]) => {
    if (new Set(group.map(({ formula }) => outline(formula))).size === 1) return group[0];
    const latestFirst = [...group].reverse();
    const question = msg(
      'madonna.whichDefinition',
      '{name} is defined more than once, as capitals make no difference. Which counts?',
      { name: group[0].name },
    );
    const readings = latestFirst.map(({ line }) =>
      msg('madonna.definitionAt', 'The one on line {line, plain}', { line }),
    );
    const chosen =
      latestFirst[ask({ id: `madonna-${key}`, line: latestFirst[0].line, question, readings })] ?? latestFirst[0];
    for (const { line, name } of group.filter((other) => other !== chosen))
      draft.skipped.push({ line, text: msg('madonna.otherDefinition', 'another definition of {name}', { name }) });
    return chosen;
  });
}

function readSettings(settings: Map<string, Statement>, symbols: MadonnaSymbolTable): void {
  const numberOf = (key: string, otherwise: number) => {
    const setting = settings.get(key);
    if (!setting) return otherwise;
    const value = symbols.values.numberOf(lower(symbols, setting.formula, new Map()), setting.line);
    if (!Number.isFinite(value))
      throw new NotationError(
        msg('madonna.unknownSetting', '{name} must be a known number.', { name: setting.name }),
        setting.line,
      );
    return value;
  };
  symbols.start = numberOf('starttime', symbols.start);
  symbols.stop = numberOf('stoptime', symbols.stop);
  symbols.step = numberOf('dt', symbols.step);
  const stop = settings.get('stoptime');
  setSpan(
    symbols.draft,
    symbols.start,
    stop && symbols.stop - symbols.start,
    (stop ?? settings.get('starttime'))?.line ?? 1,
  );
  for (const [key, { line }] of settings)
    if (!key.endsWith('time'))
      symbols.draft.skipped.push({ line, text: msg('madonna.solverSetting', 'a setting of the solver') });
}

export const readMadonna: Reader = (source, askUser) => {
  const ask = askOnce(askUser);
  const [draft, budget] = [emptyDraft(), new Budget()];
  const values = new Definitions(budget);
  const { statements, renamed, method, words } = readStatements(source, draft);
  const symbols: MadonnaSymbolTable = {
    draft,
    ask,
    budget,
    values,
    renamed,
    spellings: new Map(),
    arrays: new Map(),
    pulses: new Map(),
    start: 0,
    stop: 10,
    step: 0.02,
  };
  if (method?.name === 'euler')
    addNote(
      draft,
      method.line,
      msg('madonna.euler', "The equations are solved accurately. Euler's method with a long step gives other numbers."),
    );

  const settings = new Map<string, Statement>();
  const model = chooseAmongRepeats(statements.flatMap(withLowerOrders), symbols).filter((statement) => {
    const key = renamed.get(statement.name.toLowerCase()) ?? statement.name.toLowerCase();
    if (key === 'time')
      throw new NotationError(
        msg('madonna.definesTime', '{name} is time, and cannot be defined.', { name: statement.name }),
        statement.line,
      );
    if (SETTINGS.includes(key)) settings.set(key, statement);
    return !SETTINGS.includes(key);
  });
  for (const { name, subscripts } of [...model.filter(({ kind }) => kind === 'rate'), ...model]) {
    nameIn(symbols, name);
    if (subscripts.length > 0) symbols.arrays.set(name.toLowerCase(), new Set());
  }

  const found = { value: new Map<string, Member>(), rate: new Map<string, Member>(), start: new Map<string, Member>() };
  const limits = new Map<string, Member[]>();
  const formulaOf = ({ formula, indices }: Member) => lower(symbols, formula, indices);
  const limitsOf = (name: string) =>
    (limits.get(name) ?? []).map(
      (limit): Limit => ({
        kind: limit.kind === 'least' ? 'least' : 'most',
        bound: formulaOf(limit),
        line: limit.line,
      }),
    );
  const defining = ({ name, line, lastLine }: Member, write: () => Expr) => ({ name, line, lastLine, write });
  const add = (statement: Statement) => {
    for (const member of membersOf(statement, symbols)) {
      const { kind, name, label } = member;
      if (kind === 'least' || kind === 'most') {
        limits.set(name, [...(limits.get(name) ?? []), member]);
        continue;
      }
      found[kind].set(name, member);
      symbols.arrays.get(statement.name.toLowerCase())?.add(name);
      if (kind === 'rate') values.compartments.add(name);
      if (kind === 'value') values.define(defining(member, () => clamped(formulaOf(member), limitsOf(name))));
      if (label && kind !== 'rate' && statement.subscripts.length === 0) draft.labels.set(name, label);
    }
  };
  // The sizes of the arrays and the times of the run may be given by the other values.
  for (const statement of model) if (statement.subscripts.length === 0) add(statement);
  readSettings(settings, symbols);
  for (const statement of model) if (statement.subscripts.length > 0) add(statement);
  values.forget();

  for (const [name, member] of found.rate) {
    if (found.value.has(name))
      throw new NotationError(
        msg('madonna.equationAndValue', '{name} has both an equation and a value.', { name }),
        member.line,
      );
    if (values.compartments.size > LIMITS.compartments) throw new NotationError(TOO_LARGE.compartments, member.line);
    // A formula may use x' for the rate of x.
    if (symbols.spellings.has(`${name.toLowerCase()}'`) || !words.has(`${name.toLowerCase()}'`)) continue;
    values.define({ ...defining(member, () => formulaOf(member)), name: nameIn(symbols, `${name}'`) });
  }
  for (const [name, member] of found.start) {
    if (found.value.has(name))
      throw new NotationError(
        msg('madonna.initWithoutEquation', '{name} has an INIT, and no differential equation.', { name }),
        member.line,
      );
    if (!found.rate.has(name)) values.define(defining(member, () => values.atStart(formulaOf(member), member.line)));
  }
  draft.equations = [...found.rate.values()].map((member) => values.entry(defining(member, () => formulaOf(member))));
  draft.initials = [...found.start.values()]
    .filter(({ name }) => found.rate.has(name))
    .map((member) => values.entry(defining(member, () => values.atStart(formulaOf(member), member.line))));
  turnPulsesIntoEvents(symbols);
  limitCompartments(symbols, limitsOf);
  values.addTo(draft);
  return draft;
};
