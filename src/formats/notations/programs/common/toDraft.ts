import { eventExprs } from '../../../../model/events';
import { call, type Expr, initialName, isCall, substitute } from '../../../../model/expr';
import { msg } from '../../../../model/message';
import { type Draft, emptyDraft, type Remark } from '../../draft';
import type { Machine } from './machine';
import { AUTHORS_NAME, compartmentOfRate, compartmentOfStart, type Quantity } from './quantities';
import type { Run } from './solverRun';

export type System = Extract<Run['outcome'], { kind: 'system' }>;

/** A comment is a label if it is words, and the line names one thing. */
export function labelIn(comment: string | undefined): string | undefined {
  const words = comment?.replace(/^[\s#%'!-]+/, '').trim();
  return words && /^\p{L}/u.test(words) && /\p{L}{3}/u.test(words) && !/=|<-|\/dt|^(noqa|type:|todo)/i.test(words)
    ? words
    : undefined;
}

function compartmentNames({ quantities }: Machine, { states, rates, starts }: System): string[] {
  const nameOf = (expr: Expr | undefined, read: (name: string) => string | undefined) => {
    const quantity = expr === undefined ? undefined : quantities.of(expr);
    return quantity?.nameRank === AUTHORS_NAME ? read(quantity.name) : undefined;
  };
  const fromStarts = starts.map((start) => nameOf(start, compartmentOfStart));
  return states.map((id, i) => {
    const { name, nameRank } = quantities.of(id) as Quantity;
    const isDistinct = fromStarts.filter((other) => other === fromStarts[i]).length === 1;
    return nameRank === AUTHORS_NAME
      ? name
      : (nameOf(rates[i], compartmentOfRate) ?? (isDistinct ? fromStarts[i] : name) ?? name);
  });
}

/** Gives the quantities that a run uses their final names. `time` is what the script's time is in the model's. */
export function toDraft(
  machine: Machine,
  system: System,
  line: number,
  comments: Map<number, string>,
  time: Expr = 't',
): Draft {
  const { quantities } = machine;
  const draft = emptyDraft();
  const notes: Remark[] = [...system.notes];
  const taken = new Set(['t']);
  const claim = (wanted: string) => {
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++) name = `${wanted}_${copy}`;
    taken.add(name);
    return name;
  };
  const label = (name: string, quantity: Quantity | undefined) => {
    const found = quantity?.lines
      .filter((at) => quantities.namesByLine.get(at)?.size === 1)
      .map((at) => labelIn(comments.get(at)))
      .find(Boolean);
    if (found && !draft.labels.has(name)) draft.labels.set(name, found);
  };
  const names = compartmentNames(machine, system).map(claim);
  const meanings = new Map<string, Expr>([['t', time], ...system.states.map((id, i) => [id, names[i]] as const)]);
  const inlined = new Set<string>();
  const assigned = new Set(system.events.flatMap(({ assignments }) => assignments.map(({ name }) => name)));
  const inRates = quantities.reachedFrom(system.rates);
  const starts = system.starts.map((start, i) => {
    const [quantity, rate] = [start === undefined ? undefined : quantities.of(start), quantities.of(system.rates[i])];
    label(names[i], quantities.of(system.states[i]));
    if (
      rate?.expr !== undefined &&
      (rate.nameRank < AUTHORS_NAME ||
        compartmentOfRate(rate.name) ||
        (rate.varies && (/^(d|out|res)/i.test(rate.name) || rate.name === names[i])))
    )
      inlined.add(rate.id);
    const of = rate?.nameRank === AUTHORS_NAME ? compartmentOfRate(rate.name) : undefined;
    if (rate && of && of !== names[i] && rate.name !== names[i] && names.includes(of))
      notes.push({
        line: rate.lines[0],
        text: msg(
          'script.rateOutOfPlace',
          '{rate} is returned in the place of {compartment}, and the solver goes by place, so it is read as the rate of {compartment}.',
          { rate: rate.name, compartment: names[i] },
        ),
      });
    const isOwn =
      quantity &&
      ((quantity.nameRank < AUTHORS_NAME && !inRates.has(quantity)) ||
        [quantity.name, compartmentOfStart(quantity.name)].some(
          (name) => name?.toLowerCase() === names[i].toLowerCase(),
        ));
    if (!isOwn || meanings.has(quantity.id) || assigned.has(quantity.id)) return start;
    meanings.set(quantity.id, initialName(names[i]));
    label(names[i], quantity);
    return quantity.expr;
  });

  const roots = [
    ...system.rates,
    ...starts.map((start) => start ?? 0),
    ...assigned,
    ...system.events.flatMap(eventExprs),
  ];
  const used = [...quantities.reachedFrom(roots, ({ isFixed }) => !isFixed)].filter(({ id }) => !meanings.has(id));

  const final = (expr: Expr) => substitute(expr, (id) => meanings.get(id) ?? id);
  const alike = new Map<string, string>();
  const reserved = new Set(used.map(({ name }) => name));
  // A quantity is made from older ones only.
  for (const quantity of used.sort((a, b) => Number(a.id.slice(1)) - Number(b.id.slice(1)))) {
    const { id, lines } = quantity;
    const expr = quantity.isFixed ? quantity.value : quantity.expr === undefined ? undefined : final(quantity.expr);
    if (expr !== undefined && (quantity.isFixed || (inlined.has(id) && quantities.facts(expr).size < 2000))) {
      meanings.set(id, expr);
      continue;
    }
    const key = JSON.stringify([quantity.name, lines[0], expr ?? id]);
    if (!alike.has(key)) {
      let wanted = quantity.name;
      for (let copy = 2; taken.has(wanted) || (wanted !== quantity.name && reserved.has(wanted)); copy++)
        wanted = `${quantity.name}_${copy}`;
      const name = claim(wanted);
      alike.set(key, name);
      label(name, quantity);
      if (expr !== undefined) draft.values.push({ name, expr, line: lines[0] });
      else if (quantity.whyMissing)
        notes.push({
          line: lines[0],
          text: msg('script.needsValue', '{name} needs a value. {reason}', { name, reason: quantity.whyMissing }),
        });
    }
    meanings.set(id, alike.get(key) as string);
  }
  const lineOf = (expr: Expr) => quantities.of(expr)?.lines[0] || line;
  const earlier = (at: Expr) => (isCall(time) ? machine.apply('-', final(at), system.from) : final(at));
  return {
    ...draft,
    notes,
    equations: system.rates.map((rate, i) => ({ name: names[i], expr: final(rate), line: lineOf(rate) })),
    initials: starts.flatMap((start, i) =>
      start === undefined ? [] : { name: names[i], expr: final(start), line: lineOf(system.starts[i] ?? 0) },
    ),
    events: system.events.map(({ trigger, assignments, ...rest }) => ({
      ...rest,
      assignments: assignments.map(({ name, expr }) => ({ name: final(name) as string, expr: final(expr) })),
      trigger:
        trigger.type === 'at'
          ? { ...trigger, time: earlier(trigger.time) }
          : trigger.type === 'when'
            ? { ...trigger, condition: final(trigger.condition) }
            : {
                ...trigger,
                period: final(trigger.period),
                from: earlier(trigger.from),
                until: trigger.until === null ? null : earlier(trigger.until),
              },
    })),
  };
}

export const shiftedTime = (from: number): Expr => (from === 0 ? 't' : call(from > 0 ? '+' : '-', 't', Math.abs(from)));
