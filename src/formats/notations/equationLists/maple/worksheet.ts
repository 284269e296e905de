import { LIMITS } from '../../../../model/limits';
import { type Message, msg } from '../../../../model/message';
import { type Draft, NotationError } from '../../draft';
import type { Budget } from '../common/budget';
import type { Token } from '../common/tokens';
import { calledName, isOperator, type Tree } from '../common/tree';
import { addNote } from '../common/values';
import type { Run } from './runs';
import { Session } from './session';
import { assignedNames, parseLoop, parseStatement, splitStatements, withArrow } from './statements';
import { contains, isDerivative, keyOf, numberIn, numberNode, sequenceOf, unknown } from './terms';

const MOST_PASSES = LIMITS.compartments;
const PLOTTING = /plot|^display$|^animate$/i;

/** Follows the statements in order, for the values in force when the equations are solved. */
export class Worksheet {
  session: Session;
  /** Equations that stand alone, assigned to no name. */
  stated: Tree[] = [];
  /** The first statement about derivatives that could not be followed. */
  unread?: NotationError;
  /** Where a name is given a number or a formula. */
  readonly quantities: { name: string; line: number }[] = [];
  private readonly earlierRuns: Run[] = [];
  /** The global names that each procedure can change. */
  private readonly effects = new Map<string, string[]>();
  private readonly freed = new Set<string>();
  private loops = 0;

  constructor(
    private readonly draft: Draft,
    private readonly budget: Budget,
  ) {
    this.session = new Session(budget);
  }

  get runs(): Run[] {
    return [...this.earlierRuns, ...this.session.runs.list];
  }

  follow(tokens: readonly Token[]): void {
    for (const statement of splitStatements(tokens)) {
      const { line } = statement[0];
      this.budget.spend(line, statement.length);
      for (const { text } of statement)
        for (const name of this.effects.get(text) ?? [])
          this.session.assign(
            name,
            unknown(
              msg(
                'maple.changedByProcedure',
                '{name} may be changed here by the procedure {procedure}, which is not run.',
                { name, procedure: text },
              ),
              line,
            ),
            line,
          );
      try {
        this.followOne(withArrow(statement));
      } catch (error) {
        if (!(error instanceof NotationError) || this.budget.isSpent || this.loops > 0) throw error;
        this.passOver(statement, error);
      }
    }
  }

  private skip(tokens: readonly Token[], text: Message): void {
    if (this.loops === 0)
      this.draft.skipped.push({ line: tokens[0].line, lastLine: tokens[tokens.length - 1].line, text });
  }

  private followOne(tokens: readonly Token[]): void {
    const { text: first, line } = tokens[0];
    if (first === 'local' || first === 'unprotect') for (const { text } of tokens) this.freed.add(text);
    if (first === 'restart') {
      this.earlierRuns.push(...this.session.runs.list);
      [this.session, this.stated] = [new Session(this.budget), []];
    } else if (first === 'for') this.loop(tokens);
    else if (first === 'local' && tokens.some(({ text }) => text === ':=')) this.assignment(tokens.slice(1));
    else if (
      ['with', 'local', 'unprotect', 'interface', 'kernelopts', 'assume', 'quit', 'done'].includes(first) &&
      tokens[1]?.text !== ':='
    )
      this.skip(tokens, msg('maple.setUp', 'setting up'));
    else if (first === 'read' && this.session.assigned.size === 0) {
      addNote(
        this.draft,
        line,
        msg('maple.readsFile', 'Another file is read here, and was not seen. Values that it gives are asked for.'),
      );
    } else if (['read', 'alias', 'macro', '$'].includes(first)) {
      this.session.blockingError ??= new NotationError(
        msg('maple.redefines', '{keyword} can change what any name means, and is not followed.', { keyword: first }),
        line,
      );
    } else if (tokens.some(({ text }) => ['proc', 'module', 'if', 'do', 'try', 'use'].includes(text)))
      throw new NotationError(
        msg('maple.controlFlow', 'A procedure, an if or a while here could change the equations, and is not run.'),
        line,
      );
    else this.assignment(tokens);
  }

  private assignment(tokens: readonly Token[]): void {
    const { session } = this;
    const { line } = tokens[0];
    const { targets, items } = parseStatement(tokens);
    const values = session.all(items);
    const keys = targets.map((target) => keyOf(session.target(target)));
    if (keys.length > 1 && keys.length !== values.length)
      throw new NotationError(msg('maple.assignmentCount', 'The names and the values differ in number.'), line);
    for (const [i, key] of keys.entries()) {
      const value = keys.length > 1 ? values[i] : sequenceOf(values, line);
      if (key === undefined)
        throw new NotationError(msg('maple.badTarget', 'What is assigned to here is not a name.'), line);
      if (keyOf(value) !== key && !isOperator(value, '->') && contains(value, (part) => keyOf(part) === key))
        throw new NotationError(msg('maple.selfDefined', '{name} is defined by itself.', { name: key }), line);
      session.assign(key, value, line);
      const held = session.assigned.get(key);
      if (held?.kind === 'named' && this.loops === 0 && !contains(value, isDerivative))
        this.quantities.push({ name: held.text, line });
      if (/^(?:gamma|I|D|Pi)$/.test(key) && !this.freed.has(key))
        addNote(
          this.draft,
          line,
          msg('maple.protectedName', '{name} takes the value given here. Maple allows that only after local {name}.', {
            name: key,
          }),
        );
    }
    session.assigned.set('%', sequenceOf(values, line));
    const command = calledName(items[0]);
    if (targets.length === 0 && values.some((value) => isOperator(value, '=') || value.kind === 'brackets') && !command)
      this.stated.push(...values);
    else if (targets.length === 0 && !/^(?:dsolve|DEplot|assign)/.test(command))
      this.skip(
        tokens,
        PLOTTING.test(command)
          ? msg('script.plotting', 'plotting')
          : msg('maple.shownResult', 'a result that is only shown'),
      );
  }

  private loop(tokens: readonly Token[]): void {
    const { session, budget } = this;
    const { variable, clauses, body } = parseLoop(tokens);
    const { line } = variable;
    const clause = (word: string, otherwise: number) => {
      const node = clauses.get(word);
      return node ? numberIn(session.evaluate(node), budget) : otherwise;
    };
    const [from, by, to] = [clause('from', 1), clause('by', 1), clause('to', Number.NaN)];
    const list = clauses.get('in');
    const passes = Math.max(0, Math.floor((to - from) / by + 1e-9) + 1);
    const at = (pass: number) => numberNode(Number((from + pass * by).toPrecision(12)), line);
    const counted = passes <= MOST_PASSES ? Array.from({ length: passes }, (_, pass) => at(pass)) : undefined;
    const members = list ? session.members(session.evaluate(list), line) : counted;
    const leaves = body.some(({ text }) => ['break', 'next', 'restart', 'return'].includes(text));
    if (!members || members.length > MOST_PASSES || leaves || this.loops > 2)
      throw new NotationError(
        msg('maple.longLoop', 'A loop is followed only if it plainly makes at most {most, plain} passes.', {
          most: MOST_PASSES,
        }),
        line,
      );
    this.loops++;
    try {
      for (const member of members) {
        // A counter is no parameter, so it does not keep its name.
        if (!list && Number.isInteger(from) && Number.isInteger(by)) session.assigned.set(variable.text, member);
        else session.assign(variable.text, member, line);
        this.follow(body);
      }
    } finally {
      this.loops--;
    }
    if (!list) session.assign(variable.text, at(passes), line);
  }

  /** Whatever a statement that is not understood could assign is unknown from here on. */
  private passOver(tokens: readonly Token[], error: NotationError): void {
    const words = tokens.map(({ text }) => text);
    const isProcedure = words[1] === ':=' && ['proc', 'module'].includes(words[2]);
    const targets = assignedNames(tokens);
    const globals = words.includes('global')
      ? [...targets].filter((name) => words.indexOf(name, words.indexOf('global')) >= 0 && name !== words[0])
      : [];
    if (isProcedure)
      this.effects.set(words[0], [
        ...new Set([...globals, ...[...new Set(words)].flatMap((word) => this.effects.get(word) ?? [])]),
      ]);
    for (const name of isProcedure ? [words[0]] : targets)
      this.session.assign(name, unknown(error.reason, error.line), error.line);
    this.session.assigned.set('%', unknown(error.reason, error.line));
    if (words.includes('assign') || (words.includes('||') && !isProcedure)) this.session.blockingError ??= error;
    if (
      words.some((word) => ['dsolve', 'diff', 'D', "'"].includes(word)) &&
      !words.some((word) => PLOTTING.test(word) && !words.includes('dsolve'))
    )
      this.unread ??= error;
    if (words.includes('dsolve')) this.skip(tokens, msg('maple.unreadRun', 'a run that is not understood'));
    else
      this.skip(
        tokens,
        words.some((word) => PLOTTING.test(word))
          ? msg('script.plotting', 'plotting')
          : msg('maple.unusedCode', 'code whose results the equations do not use'),
      );
  }
}
