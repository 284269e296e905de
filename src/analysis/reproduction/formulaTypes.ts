import type { Expr } from '../../model/expr';
import type { Message } from '../../model/message';

/** One quantity, written twice. */
export interface Formula {
  /** With the named sums. */
  short: Expr;
  /** In the parameters alone, and initial values such as `S(0)` where it depends on them. */
  full: Expr;
}

export interface PopulationFormulas {
  name: string;
  infected: string[];
  Reff: Formula | null;
  /** Why `Reff` is null. */
  problem: Message | null;
  /** The infections caused by each compartment, which add up to R_eff. Empty where R_eff is a root. */
  routes: { from: string; formula: Formula }[];
  R0: Formula | null;
  /** For each parameter in R_eff, in the model's order, unless its index is too long to read. */
  sensitivity: { parameter: string; formula: Formula }[];
}

/** Plain data. Every formula in it has been checked against the numerical result. */
export interface Formulas {
  /** Such as k_1 = sigma + mu, or a part R_1 that a root repeats, each after those that it uses. No name is one of the model's. */
  sums: { name: string; expr: Expr }[];
  /** The compartments that are not empty. A population that never settles is given as shares of 1. */
  diseaseFree: { name: string; formula: Formula }[] | null;
  /** At the disease-free state, with the named sums. Rows and columns follow `model.infected`. */
  F: Expr[][] | null;
  V: Expr[][] | null;
  /** In the order of `populationsOf(model)`. */
  populations: PopulationFormulas[];
  /** What the formulas take for granted. Usually none. */
  conditions: Message[];
  /** Why the disease-free state, F or V is null. */
  problem: Message | null;
}
