import type { Dependencies } from '../dependencies';
import type { ModelEvent } from '../events';
import { balance, type Expr, isCall } from '../expr';
import { WrittenTerms } from '../flows/asWritten';
import { Expander } from '../flows/expander';
import { Ledger } from '../flows/ledger';
import type { Monomial } from '../flows/monomials';
import { TermReader } from '../flows/terms';
import type { Compartment, CompartmentRole, Definition, FlowKind, Model, Parameter, Remainder } from '../model';
import { eventMoves, type Move } from './eventMoves';
import type { Reason } from './reasons';

export interface WrittenFlow {
  from: string | null;
  to: string | null;
  rate: Expr;
}

/** What the text says, before anything is inferred. */
export interface Stated {
  parameters: Parameter[];
  definitions: Definition[];
  compartments: Omit<Compartment, keyof CompartmentRole>[];
  flows: WrittenFlow[];
  events: ModelEvent[];
  infected: string[];
  newInfections: ReadonlyMap<string, Expr>;
  hosts: { name: string; compartments: string[] }[];
  environment: string[];
  counters: string[];
  measures: Partial<Model['measures']>;
  until: number;
}

export interface Label {
  kind: FlowKind;
  why: Reason;
}

export type Topic = 'shedding' | 'stage' | 'births' | 'growth';

/** A gain that some papers would count as new infections, and others not. */
export interface Doubt {
  topic: Topic;
  into: string;
  monomials: Monomial[];
  isCounted: boolean;
}

/** The text's equations multiplied out, and what has been found in them so far. */
export class Evidence {
  readonly names: string[];
  readonly reader: TermReader;
  readonly expander: Expander;
  readonly written: WrittenTerms;
  /** Each equation; of a compartment written as flows, the births and deaths. */
  readonly gross = new Map<string, Monomial[]>();
  readonly ledger: Ledger<Label>;
  /** Compartments that no rate depends on. */
  readonly sinks: ReadonlySet<string>;
  /** The members of each total, such as N, that counts some who are not infected. */
  readonly headCounts: string[][];
  readonly moves: Move[];
  readonly remainders: Remainder[] = [];
  readonly doubts: Doubt[] = [];
  private readonly infected: ReadonlySet<string>;
  private readonly equations: ReadonlySet<string>;

  constructor(
    readonly stated: Stated,
    readonly dependencies: Dependencies,
    readonly atStart: (name: string) => number,
  ) {
    const { compartments, flows } = stated;
    const equations = compartments.filter(({ writtenAs }) => writtenAs === 'equation');
    this.names = compartments.map(({ name }) => name);
    this.infected = new Set(stated.infected);
    this.equations = new Set(equations.map(({ name }) => name));
    this.reader = new TermReader(dependencies, atStart);
    this.expander = new Expander(dependencies, atStart, stated.until);
    const ratesOf = (from: string | null, to: string | null) =>
      flows.filter((flow) => flow.from === from && flow.to === to).map(({ rate }) => rate);
    for (const { name, rate } of compartments)
      this.gross.set(
        name,
        this.expander.gross(this.isEquation(name) ? rate : balance(ratesOf(null, name), ratesOf(name, null))),
      );
    this.written = new WrittenTerms(equations, this.reader, this.expander);
    this.ledger = new Ledger(this.gross);
    for (const { from, to, rate } of flows)
      if (from && to)
        this.ledger.entries.push({
          from,
          to,
          label: this.transfer(from, to, 'written'),
          monomials: this.expander.net(rate),
        });

    const used = new Set(compartments.flatMap(({ rate }) => dependencies.compartmentsIn(rate)));
    const isLeft = (name: string) =>
      flows.some(({ from }) => from === name) ||
      this.ledger.parts(name).some(({ value }) => value < 0 && !this.ledger.gains(name)[0]);
    this.sinks = new Set(this.names.filter((name) => !used.has(name) && !isLeft(name)));
    this.moves = eventMoves(stated, stated.counters);
    this.headCounts = this.findHeadCounts();
  }

  readonly isInfected = (name: string | null): boolean => this.infected.has(name ?? '');
  readonly isEquation = (name: string | null): boolean => this.equations.has(name ?? '');

  get uninfected(): string[] {
    return this.names.filter((name) => !this.isInfected(name) && !this.sinks.has(name));
  }

  termsOf(name: string): Monomial[] {
    return this.gross.get(name) ?? [];
  }

  statedHostOf(name: string): Stated['hosts'][number] | undefined {
    return this.stated.hosts.find(({ compartments }) => compartments.includes(name));
  }

  transfer(from: string, to: string, why: Reason): Label {
    return { kind: this.isInfected(to) && !this.isInfected(from) ? 'infection' : 'progress', why };
  }

  /** The losses per head of the uninfected that nothing has claimed, as positive rates. */
  naturalDeaths(): Monomial[] {
    return this.uninfected.flatMap((name) =>
      this.ledger
        .left(name)
        .filter((monomial) => monomial.value < 0 && monomial.linearIn === name)
        .map((monomial) => monomial.scaled(-1)),
    );
  }

  /** Only a total that divides something is sure to count one population: g·(I + R) need not. */
  private findHeadCounts(): string[][] {
    const found = new Map<string, string[]>();
    const visit = (expr: Expr): void => {
      if (!isCall(expr)) return;
      if (expr.op === '/') consider(expr.args[1]);
      expr.args.forEach(visit);
    };
    const consider = (expr: Expr): void => {
      const members = this.dependencies.isTotal(expr) ? this.dependencies.compartmentsIn(expr).sort() : [];
      if (members.some((name) => !this.isInfected(name))) found.set(String(members), members);
    };
    for (const { rate } of this.stated.compartments) visit(rate);
    for (const { expr } of this.stated.definitions) visit(expr);
    return [...found.values()];
  }
}
