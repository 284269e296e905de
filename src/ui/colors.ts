import type { Model } from '../model/model';

export const INK = 'var(--ink)';
export const HOST_COLORS = [INK, 'var(--rodents)', 'var(--isolated)', 'var(--recovered)'];
export const COLUMN_COLORS = [INK, 'var(--column-b)', 'var(--column-c)', 'var(--column-d)'];

/** By kind. A second compartment of one kind in a host, such as infected women beside men, takes the other shade. */
export function colorOf(model: Model, name: string): string {
  const kindOf = (other: string) => model.compartments.find((compartment) => compartment.name === other)?.kind;
  const kind = kindOf(name);
  if (!kind) return INK;
  const alike =
    model.hosts
      .find(({ compartments }) => compartments.includes(name))
      ?.compartments.filter((other) => kindOf(other) === kind) ?? [];
  return `var(--${kind}${alike.indexOf(name) % 2 === 1 ? '-alt' : ''})`;
}
