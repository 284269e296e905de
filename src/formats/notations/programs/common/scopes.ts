import { type Cell, type Frame, type LexicalScope, type List, scalar, tick, type Value } from './values';

export function newScope(parent?: LexicalScope, frame?: Frame): LexicalScope {
  const createdAt = tick();
  const flag = (): Cell => ({ kind: 'cell', createdAt, value: scalar(0) });
  return {
    cells: new Map(),
    createdAt,
    parent,
    frame: frame ?? { function: flag(), loop: flag(), turn: flag(), result: { kind: 'cell', createdAt } },
  };
}

export function ownCell(scope: LexicalScope, name: string): Cell {
  const cell = scope.cells.get(name) ?? { kind: 'cell', createdAt: scope.createdAt, name, outerScope: scope.parent };
  scope.cells.set(name, cell);
  return cell;
}

export function definingScope(from: LexicalScope | undefined, name: string): LexicalScope | undefined {
  let scope = from;
  while (scope && !scope.cells.get(name)?.value) scope = scope.parent;
  return scope;
}

export function lookUp(from: LexicalScope | undefined, name: string, fits = (_: Value) => true): Value | undefined {
  for (let scope = from; scope; scope = scope.parent) {
    const value = scope.cells.get(name)?.value ?? scope.lazy?.get(name)?.();
    if (value && fits(value)) return value;
  }
  return undefined;
}

/** What can be written to: a variable, or one of Python's containers. */
export type Place = Cell | List;

export const contentsOf = (place: Place): Value | undefined =>
  place.kind === 'cell' ? place.value : (place.invalidatedBy ?? { ...place });

function put(place: Place, value: Value | undefined): void {
  if (place.kind === 'cell') place.value = value;
  else if (value?.kind === 'list')
    Object.assign(place, { items: value.items, names: value.names, invalidatedBy: undefined });
  else if (value?.kind === 'opaque')
    Object.assign(place, { items: place.items.map(() => value), invalidatedBy: value });
}

/** Every write goes through here, so that both sides of a condition can be followed. */
export class Journal {
  private open?: { since: number; before: Map<Place, Value | undefined> };

  write(place: Place, value: Value | undefined): void {
    const { open } = this;
    if (open && place.createdAt < open.since && !open.before.has(place)) open.before.set(place, contentsOf(place));
    put(place, value);
  }

  /** Does something, undoes it, and says what it wrote. */
  trial(action: () => Value): { value: Value; writes: Map<Place, Value | undefined> } {
    const outer = this.open;
    const before = new Map<Place, Value | undefined>();
    this.open = { since: tick(), before };
    try {
      const value = action();
      return { value, writes: new Map([...before.keys()].map((place) => [place, contentsOf(place)])) };
    } finally {
      for (const [place, value] of before) put(place, value);
      this.open = outer;
    }
  }
}
