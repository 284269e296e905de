import { balance, type Expr, evaluate, sum } from '../expr';
import type { Flow } from '../model';
import { type Factor, type Term, type TermReader, termToExpr } from './terms';

type PlainFlow = Omit<Flow, 'isInfection'>;

interface Entry {
  compartment: string;
  term: Term;
}

const isGain = ({ term }: Entry) => term.coefficient > 0;

/** Reads flows out of equations: a term that one compartment loses and another gains is a flow between them. */
export function deriveFlows(equations: readonly { name: string; rate: Expr }[], reader: TermReader): PlainFlow[] {
  const flows: PlainFlow[] = [];
  const asWritten = equations.flatMap(({ name, rate }) =>
    reader.expand(rate, false).map((term) => ({ compartment: name, term })),
  );
  const inlined = pairEqualTerms(asWritten, reader, flows).flatMap(({ compartment, term }) => {
    const sign = Math.sign(term.coefficient);
    return reader
      .expand(termToExpr(term), true, sign)
      .map((part) => ({ compartment, term: { ...part, coefficient: sign * part.coefficient } }));
  });
  for (const entry of pairShares(pairEqualTerms(inlined, reader, flows), reader, flows)) {
    const rate = termToExpr(entry.term);
    flows.push(
      isGain(entry) ? { from: null, to: entry.compartment, rate } : { from: entry.compartment, to: null, rate },
    );
  }
  return [...groupBy(flows, ({ from, to }) => `${from}>${to}`).values()].map((same) => ({
    ...same[0],
    rate: sum(same.map(({ rate }) => rate)),
  }));
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Adds a flow for each loss with an equal gain elsewhere, and returns what is left. */
function pairEqualTerms(entries: Entry[], reader: TermReader, flows: PlainFlow[]): Entry[] {
  const left = new Set(entries);
  for (const same of groupBy(entries, ({ term }) => reader.key(term)).values()) {
    const gains = same.filter(isGain);
    const drawsOnItself = ({ compartment, term }: Entry) =>
      Number(term.factors.some(({ expr }) => expr === compartment));
    for (const loss of same.filter((entry) => !isGain(entry)).sort((a, b) => drawsOnItself(b) - drawsOnItself(a))) {
      const gain = gains.find((entry) => left.has(entry) && entry.compartment !== loss.compartment);
      if (!gain) continue;
      left.delete(loss);
      left.delete(gain);
      flows.push({ from: loss.compartment, to: gain.compartment, rate: termToExpr(gain.term) });
    }
  }
  return [...left];
}

/** Matches αE lost with ραE and (1 − ρ)αE gained, or the other way about. What no share takes stays unmatched. */
function pairShares(entries: Entry[], reader: TermReader, flows: PlainFlow[]): Entry[] {
  const left = new Set(entries);
  const constants = new Map(
    entries.map((entry) => [entry, entry.term.factors.filter(({ expr }) => !reader.varies(expr))]),
  );
  const varyingKey = (entry: Entry) =>
    reader.key({
      coefficient: 1,
      factors: entry.term.factors.filter((factor) => !constants.get(entry)?.includes(factor)),
    });
  for (const alike of groupBy(entries, varyingKey).values()) {
    if (alike.length > 200 || constants.get(alike[0])?.length === alike[0].term.factors.length) continue;
    // The most specific whole goes first, so that a bare E does not claim the shares of αE.
    for (const whole of [...alike].sort(
      (a, b) => Number(isGain(a)) - Number(isGain(b)) || b.term.factors.length - a.term.factors.length,
    )) {
      if (!left.has(whole)) continue;
      const shares = alike.flatMap((entry) => {
        if (!left.has(entry) || isGain(entry) === isGain(whole) || entry.compartment === whole.compartment) return [];
        const extra = without(constants.get(entry) ?? [], constants.get(whole) ?? [], reader);
        return extra
          ? [
              {
                entry,
                share: termToExpr({ coefficient: entry.term.coefficient / whole.term.coefficient, factors: extra }),
              },
            ]
          : [];
      });
      const total = sum(shares.map(({ share }) => share));
      const isComplete = Math.abs(evaluate(total, reader.probe) - 1) < 1e-9;
      if (shares.length === 0 || !(isComplete || (!isGain(whole) && reader.valueAtStart(total) <= 1 + 1e-9))) continue;
      left.delete(whole);
      for (const { entry } of shares) {
        left.delete(entry);
        const [from, to] = isGain(whole) ? [entry, whole] : [whole, entry];
        flows.push({ from: from.compartment, to: to.compartment, rate: termToExpr(entry.term) });
      }
      if (!isComplete)
        flows.push({
          from: whole.compartment,
          to: null,
          rate: balance(
            [termToExpr(whole.term)],
            shares.map(({ entry }) => termToExpr(entry.term)),
          ),
        });
    }
  }
  return [...left];
}

/** The factors that remain once those of `part` are taken out, or null if some are missing. */
function without(factors: Factor[], part: Factor[], reader: TermReader): Factor[] | null {
  const rest = [...factors];
  for (const factor of part) {
    const at = rest.findIndex((candidate) => reader.factorKey(candidate) === reader.factorKey(factor));
    if (at < 0) return null;
    rest.splice(at, 1);
  }
  return rest;
}
