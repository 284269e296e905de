import { type ComponentType, lazy } from 'react';

/** A named export that is loaded when it is first rendered, which keeps it out of the way of the first curve. */
export function onDemand<Name extends string, Props extends object>(
  load: () => Promise<Record<Name, ComponentType<Props>>>,
  name: Name,
) {
  return lazy(async () => ({ default: (await load())[name] }));
}
