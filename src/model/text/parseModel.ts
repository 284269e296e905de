import { dependenciesOf } from '../dependencies';
import { ModelError, type Place } from '../errors';
import { balance, type Expr } from '../expr';
import { DEFAULT_SPAN, LIMITS } from '../limits';
import { msg } from '../message';
import type { Model } from '../model';
import type { Stated, WrittenFlow } from '../reading/evidence';
import { readModel } from '../reading/readModel';
import { usualKind } from '../roles';
import { startValues } from '../values';
import { keyOfText } from '../variants';
import { type Declarations, readDeclarations } from './declarations';
import { parseExpression } from './expression';
import { refuseMisreadings } from './misreadings';
import { readClaim } from './readClaim';
import { readEvents } from './readEvent';
import { readPeriod } from './readPeriod';
import { readSides } from './readReaction';
import { readTimeLine } from './readTimeLine';
import { listedNames, requireName } from './requireName';
import { readStatements, type Statement } from './statements';
import { isSymbol, splitAtCommas, type Token } from './tokens';

export interface ParsedModel {
  model: Model;
  /** Where each name is declared; `dS/dt` gives the place of S's equation or first flow, and `time:` that line's. */
  places: Map<string, Place>;
}

/** Throws ModelError, which says where the fault is. */
export const parseModel = (text: string): Model => parseWithPlaces(text).model;

export function parseWithPlaces(text: string): ParsedModel {
  const statements = readStatements(text);
  refuseMisreadings(statements, text);
  const reader = new ModelReader(statements);
  const read = reader.read();
  const lines = text.split(/\r\n|[\r\n\u2028\u2029]/);
  const claims = statements
    .filter((statement) => statement.type === 'claim')
    .map((statement, i) => {
      if (i >= LIMITS.claims)
        throw new ModelError(
          msg('text.claims', 'A model has at most {most, plain} claims.', { most: LIMITS.claims }),
          statement.place,
        );
      return readClaim(read, statement, lines);
    });
  return { model: { key: keyOfText(text), text, ...read, claims }, places: reader.declared.places };
}

type Of<T extends Statement['type']> = Statement & { type: T };

class ModelReader {
  readonly declared: Declarations;

  constructor(private readonly statements: Statement[]) {
    this.declared = readDeclarations(statements);
  }

  read(): Omit<Model, 'key' | 'text' | 'claims'> {
    const { parameters, definitions, known } = this.declared;
    const infectedNames = listedNames(this.only('infected'), known.compartments, 'compartment');
    const written = this.all('flow').map((flow) => this.readFlow(flow));
    const compartments = this.readCompartments(written, infectedNames);
    const dependencies = dependenciesOf(this.declared);
    const time = this.readTime();
    const free = new Set(known.compartments);
    const events = readEvents(this.all('event'), this.declared, dependencies);
    const stated: Stated = {
      parameters,
      definitions,
      events,
      compartments,
      flows: written,
      infected: infectedNames,
      newInfections: this.readStatedInfections(infectedNames),
      hosts: this.readHosts(free),
      environment: this.takeNames(this.only('environment'), free),
      counters: this.takeNames(this.only('counters'), free),
      measures: Object.fromEntries(
        this.distinct('measure', ({ measure }) => measure).map((statement) => [
          statement.measure,
          this.expression(statement),
        ]),
      ),
      until: time.until,
    };
    for (const counter of stated.counters) {
      const user = compartments.find(({ rate }) => dependencies.of(rate).has(counter));
      if (user)
        throw new ModelError(
          msg('text.counter', '{counter} cannot be a counter, as the rate of change of {name} depends on it.', {
            counter,
            name: user.name,
          }),
          (this.only('counters') as Statement).place,
        );
    }
    const reading = readModel(stated, dependencies, startValues(this.declared, {}));
    return {
      title: this.only('title')?.text || 'Untitled model',
      ...time,
      period: this.readPeriod(time),
      parameters,
      definitions,
      ...reading,
      ...this.readReactions(),
      events,
      controls: listedNames(this.only('controls'), new Set(parameters.map(({ name }) => name)), 'parameter'),
      minimize: this.readCost(),
      diseaseFree: this.readDiseaseFree(infectedNames),
      dependsOnTime: compartments.some(({ rate }) => dependencies.of(rate).has('t')),
    };
  }

  private all<T extends Statement['type']>(type: T): Of<T>[] {
    return this.statements.filter((statement): statement is Of<T> => statement.type === type);
  }

  private distinct<T extends Statement['type']>(type: T, keyOf: (statement: Of<T>) => string): Of<T>[] {
    const seen = new Map<string, Of<T>>();
    for (const statement of this.all(type)) {
      const earlier = seen.get(keyOf(statement));
      if (earlier)
        throw new ModelError(
          msg('text.given', 'This is already given on line {line, plain}.', { line: earlier.place.line }),
          statement.place,
        );
      seen.set(keyOf(statement), statement);
    }
    return [...seen.values()];
  }

  private only<T extends Statement['type']>(type: T): Of<T> | undefined {
    return this.distinct(type, () => type)[0];
  }

  private expression({ body, place }: { body: Token[]; place: Place }): Expr {
    const expr = parseExpression(body, this.declared.known, place);
    this.declared.checkSize(expr, place);
    return expr;
  }

  private readFlow(flow: Of<'flow'>): WrittenFlow {
    if (flow.from?.text === flow.to?.text)
      throw new ModelError(msg('text.selfFlow', 'A flow from a compartment to itself changes nothing.'), flow.place);
    return { from: flow.from?.text ?? null, to: flow.to?.text ?? null, rate: this.expression(flow) };
  }

  private readReactions(): Pick<Model, 'reactions' | 'individuals'> {
    const { names, compartments } = this.declared.known;
    const compartment = (token: Token) => requireName(token, compartments, 'compartment');
    return {
      reactions: this.all('reaction').map(({ name, body, place }) => {
        const [takes, gives] = readSides(body, place, { compartment, expression: (part) => this.expression(part) });
        return { rate: requireName(name, names, 'named'), takes, gives };
      }),
      individuals: this.distinct('individuals', ({ name }) => name.text).map((statement) => ({
        name: compartment(statement.name),
        count: this.expression(statement),
      })),
    };
  }

  private readCompartments(flows: WrittenFlow[], infected: string[]): Stated['compartments'] {
    const equations = this.distinct('equation', ({ name }) => name.text);
    const flowStatements = this.all('flow');
    return this.declared.compartments.map((compartment) => {
      const { name } = compartment;
      const equation = equations.find((statement) => statement.name.text === name);
      const flow = flowStatements.find(({ from, to }) => from?.text === name || to?.text === name);
      if (equation && flow)
        throw new ModelError(
          msg('text.both', '{name} has both an equation (line {line, plain}) and a flow. Use one or the other.', {
            name,
            line: equation.place.line,
          }),
          flow.place,
        );
      const source = equation ?? flow;
      if (source) this.declared.places.set(`d${name}/dt`, source.place);
      const ratesWhere = (end: 'from' | 'to') =>
        flows.filter((candidate) => candidate[end] === name).map(({ rate }) => rate);
      return {
        ...compartment,
        kind: compartment.kind ?? usualKind(name, infected.includes(name)),
        rate: equation ? this.expression(equation) : balance(ratesWhere('to'), ratesWhere('from')),
        writtenAs: equation ? 'equation' : 'flows',
      };
    });
  }

  private readStatedInfections(infected: string[]): Map<string, Expr> {
    const statements = this.distinct('infections', ({ name }) => name.text);
    return new Map(
      statements.map((statement) => [
        requireName(statement.name, new Set(infected), 'infected'),
        this.expression(statement),
      ]),
    );
  }

  /** A compartment is on one line at most, of those for hosts, the environment and counters. */
  private takeNames(statement: { body: Token[] } | undefined, free: Set<string>): string[] {
    const names = listedNames(statement, this.declared.known.compartments, 'compartment');
    const taken = statement?.body.find(({ text }) => names.includes(text) && !free.has(text));
    if (taken)
      throw new ModelError(
        msg('text.listed', '{text} is already listed under a host, the environment or the counters.', {
          text: taken.text,
        }),
        taken,
      );
    for (const name of names) free.delete(name);
    return names;
  }

  private readHosts(free: Set<string>): Stated['hosts'] {
    return this.distinct('host', ({ name }) => name).map((statement) => {
      const compartments = this.takeNames(statement, free);
      if (compartments.length === 0)
        throw new ModelError(msg('text.emptyHost', 'List the compartments of this host.'), statement.place);
      return { name: statement.name, compartments };
    });
  }

  private readTime(): Pick<Model, 'until' | 'unit' | 'unknownUnit'> {
    const statement = this.only('time');
    if (!statement) return { until: DEFAULT_SPAN, unit: null, unknownUnit: null };
    this.declared.places.set('time:', statement.place);
    return readTimeLine(statement);
  }

  private readPeriod(time: Pick<Model, 'unit' | 'unknownUnit'>): Model['period'] {
    const statement = this.only('period');
    return statement ? readPeriod(statement, time, this.declared) : null;
  }

  private readCost(): Model['minimize'] {
    const statement = this.only('minimize');
    return statement ? this.expression(statement) : null;
  }

  private readDiseaseFree(infected: string[]): Model['diseaseFree'] {
    const statement = this.only('disease-free');
    if (!statement) return null;
    const uninfected = new Set([...this.declared.known.compartments].filter((name) => !infected.includes(name)));
    return splitAtCommas(statement.body).flatMap(([name, equals, ...body]) => {
      if (!isSymbol(equals, '='))
        throw new ModelError(
          msg('text.diseaseFree', 'State the disease-free values as S = 1000, R = 0.'),
          name ?? statement.place,
        );
      const expr = this.expression({ body, place: equals });
      if (expr === 0 && infected.includes(name.text)) return [];
      return { name: requireName(name, uninfected, 'uninfected'), expr };
    });
  }
}
