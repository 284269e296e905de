import { InputError } from '../../model/errors';
import type { Expr } from '../../model/expr';
import { type Message, msg } from '../../model/message';
import type { StatedReaction } from '../../model/model';
import { claimName } from '../../model/rewrite';
import { FUNCTION_NAMES } from '../../model/text/explicit';
import { idOf } from './attributes';
import type { Resolve } from './readMath';
import { type Element, nameOf } from './xml';

const RESERVED = ['t', 'and', 'or', 'not', ...FUNCTION_NAMES];

export interface Quantity {
  name: string;
  label: string | null;
  /** A fixed value, a first value when there is a `rate`, or a formula that holds throughout. */
  value: Expr | undefined;
  isFormula?: boolean;
  rate?: Expr;
  /** Of a concentration, the name of its compartment. */
  size?: string;
  /** Of a species that reactions change, the quantity that holds its state. */
  changedAs?: string;
}

/** What a file declares, by SBML id, each under a name that the model text allows. */
export class Quantities {
  private readonly quantities = new Map<string, Quantity>();
  private readonly taken: Set<string>;
  /** Compartment sizes and stoichiometries, under the name of the feature that a changing one would be. */
  readonly mustBeConstant = new Map<string, Message>();
  /** With every species that they list, whether or not they change it. */
  readonly reactions: StatedReaction[] = [];

  constructor(declared: Element[]) {
    this.taken = new Set([...RESERVED, ...declared.map(idOf)]);
    for (const element of declared) {
      const id = idOf(element);
      if (!/^[A-Za-z_]\w*$/.test(id) || this.quantities.has(id))
        throw new InputError(
          msg('sbml.badId', 'The id “{id}” of a {element} is missing, malformed or used twice.', {
            id: id.slice(0, 60),
            element: nameOf(element),
          }),
          'invalid-model',
        );
      const label = element.getAttribute('name')?.trim().slice(0, 80) || id;
      this.quantities.set(id, {
        name: RESERVED.includes(id) ? claimName(id, this.taken) : id,
        label: label === id ? null : label,
        value: undefined,
      });
    }
  }

  all(): Quantity[] {
    return [...this.quantities.values()];
  }

  get(id: string): Quantity {
    const quantity = this.quantities.get(id);
    if (!quantity)
      throw new InputError(
        msg('sbml.undeclared', 'This file uses “{id}” without declaring it.', { id: id.slice(0, 60) }),
        'invalid-model',
      );
    return quantity;
  }

  readonly resolve: Resolve = (id) => this.get(id).name;

  named(name: string): Quantity | undefined {
    return this.quantities.get(name) ?? this.all().find((quantity) => quantity.name === name);
  }

  add(wanted: string, value: Expr | undefined): string {
    const name = claimName(wanted.replace(/\W/g, '_'), this.taken);
    this.quantities.set(name, { name, label: null, value });
    return name;
  }

  claim(wanted: string): string {
    return claimName(wanted, this.taken);
  }
}
