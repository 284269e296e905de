const KEPT = 48;

/** Remembers the results for the keys used most recently. */
export function recentCache<T>(): (key: string, make: () => T) => T {
  const kept = new Map<string, T>();
  return (key, make) => {
    const value = kept.has(key) ? (kept.get(key) as T) : make();
    kept.delete(key);
    kept.set(key, value);
    if (kept.size > KEPT) kept.delete(kept.keys().next().value as string);
    return value;
  };
}

/** Does `make` once for each model, whichever copy of the model is passed. */
export function perModel<M extends { key: string }, T>(make: (model: M) => T): (model: M) => T {
  const cached = recentCache<T>();
  return (model) => cached(model.key, () => make(model));
}
