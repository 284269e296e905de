import type { Values } from '../model/values';

/** A paper's figure, recomputed. The scans carry no images, so the swept values and the time span are ours. */
export interface Figure {
  number: number;
  title: string;
  compartments: string[];
  /** Scaled together by each factor. */
  parameters: string[];
  factors: number[];
  /** As a share of the scenario's time span. */
  span: number;
}

export const ENAGI_FIGURES: Figure[] = [
  {
    number: 1,
    title: 'as transmission rises',
    compartments: ['A_H'],
    parameters: ['beta'],
    factors: [1, 2, 4],
    span: 0.1,
  },
  {
    number: 2,
    title: 'as recovery speeds up',
    compartments: ['T_H'],
    parameters: ['kappa'],
    factors: [0.5, 1, 2],
    span: 0.1,
  },
  {
    number: 3,
    title: 'as incubation shortens',
    compartments: ['I_H'],
    parameters: ['alpha'],
    factors: [1, 2, 4],
    span: 0.1,
  },
  {
    number: 4,
    title: 'as treatment rises',
    compartments: ['R_H'],
    parameters: ['eta', 'gamma'],
    factors: [0.25, 0.5, 1],
    span: 0.1,
  },
];

export const OSISIOGU_FIGURES: Figure[] = [
  {
    number: 2,
    title: 'as isolation rises',
    compartments: ['I_H'],
    parameters: ['phi'],
    factors: [1, 2, 4],
    span: 100 / 365,
  },
  {
    number: 3,
    title: 'as treatment rises',
    compartments: ['I_H', 'J_H'],
    parameters: ['tau'],
    factors: [1 / 3, 2 / 3, 1],
    span: 100 / 365,
  },
  {
    number: 4,
    title: 'as treatment rises',
    compartments: ['T_H'],
    parameters: ['tau'],
    factors: [1 / 3, 2 / 3, 1],
    span: 100 / 365,
  },
];

/** The changed values of each of the figure's curves. */
export const membersOf = ({ parameters, factors }: Figure, values: Values): Values[] =>
  factors.map((factor) =>
    Object.fromEntries(parameters.map((name) => [name, Number((values[name] * factor).toPrecision(12))])),
  );
