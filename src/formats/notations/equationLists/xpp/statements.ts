import { type Message, msg } from '../../../../model/message';
import { type Draft, NotationError } from '../../draft';
import { unsupported } from '../common/unsupported';
import { unusedName } from '../common/values';
import type { XppSymbolTable } from './formulas';
import type { XppLine } from './lines';

export interface Statement extends XppLine {
  name: string;
  formula: string;
}

/** A file's statements by what they declare. */
export interface Statements {
  equations: Statement[];
  parameters: Statement[];
  starts: Statement[];
  /** Fixed variables and derived parameters. */
  formulas: Statement[];
  options: Statement[];
  globals: XppLine[];
}

/** XPP knows a keyword by its first letters. */
const PASSED_OVER: [RegExp, Message][] = [
  [/^se/, msg('xpp.namedSet', 'a named set of other values')],
  [/^b/, msg('xpp.boundaryCondition', 'a boundary condition, which a run does not use')],
  [/^on/, msg('equations.choiceOfOutput', 'the choice of output')],
];

function pairs(entry: XppLine, list: string): Statement[] {
  const items = list
    .split('=')
    .map((part) => part.trim())
    .join('=')
    .split(/[\s,;]+/)
    .filter(Boolean);
  const comment = items.length === 1 ? entry.comment : undefined;
  return items.map((item) => {
    const [, name, formula = ''] = /^([a-z_]\w*)(?:\(0\))?(?:=(.*))?$/i.exec(item) ?? [];
    if (!name)
      throw new NotationError(
        msg('xpp.expectedPair', 'Expected name=value, but found {text, quote}.', { text: item }),
        entry.line,
      );
    return { ...entry, comment, name, formula };
  });
}

function readKeyword(entry: XppLine, keyword: string, rest: string, found: Statements, symbols: XppSymbolTable): void {
  const { line, lastLine } = entry;
  const skip = (text: Message) => symbols.draft.skipped.push({ line, lastLine, text });
  const refuse = (names: string[], error: (name: string) => NotationError) => {
    for (const name of names) symbols.refused.set(name.toLowerCase(), error(name));
    skip(unusedName(names[0] ?? keyword));
  };
  const words = rest.split(/[\s,=]+/).filter((word) => /^[a-z_]\w*$/i.test(word));
  const passedOver = PASSED_OVER.find(([start]) => start.test(keyword));
  if (passedOver) skip(passedOver[1]);
  else if (/^[pn]/.test(keyword)) found.parameters = found.parameters.concat(pairs(entry, rest));
  else if (/^i/.test(keyword)) found.starts = found.starts.concat(pairs(entry, rest));
  else if (/^g/.test(keyword)) found.globals.push({ ...entry, text: rest });
  else if (/^a/.test(keyword)) skip(msg('xpp.output', 'the output {name}', { name: words[0] ?? '' }));
  else if (/^w/.test(keyword)) refuse(words, (name) => unsupported(name, 'noise', line));
  else if (/^t/.test(keyword)) refuse(words.slice(0, 1), (name) => unsupported(name, 'table', line));
  else if (/^mar/.test(keyword)) throw unsupported(keyword, 'noise', line);
  else if (/^vo/.test(keyword)) throw unsupported(keyword, 'integral', line);
  else if (/^so/.test(keyword)) throw unsupported(keyword, 'algebraic', line);
  else if (/^op/.test(keyword)) noteOptionsFile(symbols.draft, line);
  else
    throw new NotationError(
      msg('xpp.unknownKeyword', 'A line that starts with {keyword, quote} is not understood.', { keyword }),
      line,
    );
}

function noteOptionsFile(draft: Draft, line: number): void {
  draft.notes.push({
    line,
    text: msg('xpp.optionsFile', 'The file of options that this names was not read, and may set another time span.'),
  });
}

function readDefinition(entry: XppLine, found: Statements, symbols: XppSymbolTable): void {
  const { text, line } = entry;
  const sign = text.indexOf('=');
  const [left, formula] = [text.slice(0, Math.max(sign, 0)).replace(/\s/g, ''), text.slice(sign + 1).trim()];
  if (left === '0') throw unsupported('0=', 'algebraic', line);
  const [, name, form] = /^d([a-z_]\w*)(\/dt)$/i.exec(left) ?? /^!?([a-z_]\w*)('|\(.*\)|)$/i.exec(left) ?? [];
  if (!name) throw new NotationError(msg('xpp.notUnderstood', '{text, quote} is not understood.', { text }), line);
  const statement = { ...entry, name, formula };
  if (form === '') found.formulas.push(statement);
  else if (!form.startsWith('(')) found.equations.push(statement);
  else if (form === '(0)') found.starts.push(statement);
  else if (/^\(t\+1\)$/i.test(form)) throw unsupported(left, 'difference', line);
  else if (/\bint *[[{]/i.test(formula)) throw unsupported(left, 'integral', line);
  else {
    const parameters = form.slice(1, -1).toLowerCase().split(',');
    if (!parameters.every((parameter) => /^[a-z_]\w*$/.test(parameter)))
      throw new NotationError(msg('xpp.notUnderstood', '{text, quote} is not understood.', { text: left }), line);
    if (symbols.functions.has(name.toLowerCase()))
      throw new NotationError(msg('xpp.definedTwice', '{name} is defined twice.', { name }), line);
    symbols.functions.set(name.toLowerCase(), { parameters, body: formula, line });
  }
}

export function sortStatements(lines: readonly XppLine[], symbols: XppSymbolTable): Statements {
  const found: Statements = { equations: [], parameters: [], starts: [], formulas: [], options: [], globals: [] };
  for (const entry of lines) {
    const keyword = /^([a-z]+)\s+(?=[^\s='(/])/i.exec(entry.text);
    if (entry.text.startsWith('@'))
      for (const item of entry.text
        .slice(1)
        .split('=')
        .map((part) => part.trim())
        .join('=')
        .split(/[\s,]+/)) {
        const [name, formula] = item.toLowerCase().split('=');
        if (formula) found.options.push({ ...entry, name, formula });
      }
    else if (keyword) readKeyword(entry, keyword[1].toLowerCase(), entry.text.slice(keyword[0].length), found, symbols);
    else readDefinition(entry, found, symbols);
  }
  return found;
}
