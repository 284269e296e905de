import { allAgree, growthOfInfection, numbersOf } from '../../analysis/claims/commonChecks';
import { agree, type ClaimContext, type Finding, numerical } from '../../analysis/claims/finding';
import { findEquilibria } from '../../analysis/equilibria/equilibria';
import { solve } from '../../analysis/simulation/trajectory';
import { InputError } from '../../model/errors';
import { type Message, msg, verbatim } from '../../model/message';
import type { Values } from '../../model/values';

/** The paper's six, in its order, with the shares of men and women taken as θ and 1 − θ. */
function printedEigenvalues(v: Values): number[] {
  const A1 = v.mu_1 + v.delta_1 + v.gamma;
  const A2 = v.sigma + v.mu_2 + v.delta_2;
  const pq = v.c_1 * v.c_2 * v.alpha_1 * v.alpha_2 * (1 - v.epsilon * v.tau) ** 2;
  return [-v.mu_1, -A1, -v.mu_1, -A1 + (pq * v.theta * (1 - v.theta)) / A1, -A2, -A2 * (v.mu_2 + v.delta_2)];
}

const NO_INFECTION = { 'I_M(0)': 0, 'I_F(0)': 0, 'D_V(0)': 0, 'A_V(0)': 0 };

/** The formula has N_H on both sides, so it is tried by starting there. */
export function diseaseFree({ model, values: v, until }: ClaimContext): Finding {
  const method = numerical(msg('eli.freeMethod', 'One run from that state, at these values.'));
  const people = v['S_M(0)'] + v['S_F(0)'];
  const start = {
    ...NO_INFECTION,
    'S_M(0)': (v.beta_H * v.theta * people) / v.mu_1,
    'S_F(0)': (v.beta_H * (1 - v.theta) * people) / v.mu_1,
  };
  const [[before, after]] = solve({ model, values: { ...v, ...start }, until }).sample(['N_H'], [0, until]);
  const rows = [
    {
      label: msg('eli.susceptibleRow', 'S_M + S_F when N_H is {people, 5}', { people }),
      printed: before,
      computed: people,
    },
    {
      label: msg('eli.peopleRow', 'People by t = {until, 5}, starting there', { until }),
      printed: before,
      computed: after,
    },
  ];
  if (allAgree(rows))
    return {
      verdict: 'holds',
      method,
      rows,
      why: msg(
        'eli.freeHolds',
        'Births equal deaths at these values, so the state stays put. Any total with this share of men is such an equilibrium.',
      ),
    };
  return {
    verdict: 'only-if',
    condition: msg('eli.onlyBalanced', 'It holds only if births equal deaths, β_H = μ₁.'),
    method,
    rows,
    why: msg(
      'eli.freeOnlyIf',
      'Births are in proportion to N_H, so this is a steady state only if β_H = μ₁. Otherwise the population keeps growing or shrinking, and only its share of men settles.',
    ),
    example: {
      values: start,
      plot: 'N_H',
      caption:
        after > before
          ? msg(
              'eli.grows',
              'Started at the state in (3.12), with no infection, the population grows from {before, 5} to {after, 5}.',
              { before, after },
            )
          : msg(
              'eli.shrinks',
              'Started at the state in (3.12), with no infection, the population shrinks from {before, 5} to {after, 5}.',
              { before, after },
            ),
    },
  };
}

const RANKS = [
  msg('eli.largest', 'Largest'),
  msg('eli.second', '2nd'),
  msg('eli.third', '3rd'),
  msg('eli.fourth', '4th'),
  msg('eli.fifth', '5th'),
  msg('eli.smallest', 'Smallest'),
];

export function sixEigenvalues({ model, values }: ClaimContext): Finding {
  const method = numerical(msg('eli.eigenvaluesMethod', 'The eigenvalues of the full Jacobian, at these values.'));
  const computed = findEquilibria(model, values, 0).diseaseFree?.eigenvalues;
  if (!computed)
    throw new InputError(
      msg('eli.noJacobian', 'The Jacobian has no value at the disease-free state.'),
      'not-applicable',
    );
  const rows = printedEigenvalues(values)
    .sort((a, b) => b - a)
    .map((printed, i) => ({
      label: RANKS[i],
      printed,
      computed: computed[i][0],
    }));
  if (allAgree(rows))
    return {
      verdict: 'holds',
      method,
      rows,
      why: msg(
        'eli.eigenvaluesMatch',
        'At these values the two lists match. That is a coincidence of the values, as row reduction does not keep eigenvalues.',
      ),
    };
  return {
    verdict: 'fails',
    method,
    rows,
    why: msg(
      'eli.rowReduction',
      'Row reduction changes a matrix’s eigenvalues, and the paper’s Jacobian also holds N_H and N_V constant. Those of the full Jacobian are −μ₁, β_H − μ₁, β_V − μ₂ − δ₂, −A₂ and −A₁ ± √(pqθ(1 − θ)).',
    ),
    example: {
      tab: 'equilibria',
      caption: msg(
        'eli.eigenvaluesCaption',
        'These are the eigenvalues of the full Jacobian at the disease-free state.',
      ),
    },
  };
}

function stabilityHere(growth: number, smallerNumber: number): Message {
  if (growth < -1e-12) return msg('eli.neitherAboveOne', 'Here both are, and a small outbreak shrinks');
  if (!(growth > 1e-12)) return msg('eli.exactlyOne', 'Here the larger is exactly 1');
  return smallerNumber > 1 + 1e-9
    ? msg('eli.bothAboveOne', 'Here both are above 1, and the infection invades')
    : msg('eli.oneAboveOne', 'Here one is above 1, and the infection invades');
}

export function diesOut(context: ClaimContext): Finding {
  const method = numerical(
    msg('eli.diesOutMethod', 'The eigenvalues of F − V, at these values and at those of the example.'),
  );
  const v = context.values;
  const { people, rodents } = numbersOf(context);
  const growth = growthOfInfection(context);
  const rows = [
    { label: msg('claim.peopleNumber', 'People’s R_eff'), computed: people },
    { label: msg('claim.rodentNumber', 'Rodents’ R_eff'), computed: rodents },
    {
      label: msg('eli.ownEigenvalue', 'The paper’s own λ₄'),
      printed: printedEigenvalues(v)[3],
      computed: verbatim(''),
    },
    {
      label: msg('eli.growthRate', 'Growth rate of a small outbreak'),
      printed: msg('eli.belowZero', 'below 0'),
      computed: growth,
    },
  ];
  const example: Values = {
    ...(growth > 1e-12 ? {} : { c_1: 1, c_2: 1, tau: 0, beta_V: 1.2 * (v.mu_2 + v.delta_2) }),
    'I_M(0)': v['I_M(0)'] || 10,
    'A_V(0)': v['A_V(0)'] || 10,
  };
  const there = numbersOf(context, example);
  const invades = growthOfInfection(context, example) > 0;
  return {
    verdict: invades ? 'only-if' : 'holds',
    condition: msg('eli.onlyBothBelowOne', 'It holds only if the numbers for people and for rodents are both below 1.'),
    method,
    rows,
    why: msg(
      'eli.diesOut',
      'The eigenvalues of the infection are all negative only if the numbers for people and for rodents are both below 1. {here}; the paper’s own λ₄ turns positive when the number for people passes 1.',
      { here: stabilityHere(growth, Math.min(people, rodents)) },
    ),
    example: {
      values: example,
      ...(there.people > 1 ? {} : { plot: 'N_V' }),
      caption:
        there.people > 1
          ? msg(
              'eli.invades',
              'R_eff is {people, R} for people and {rodents, R} for rodents, so the infection can invade.',
              there,
            )
          : msg(
              'eli.invadesByRodents',
              'R_eff is {people, R} for people and {rodents, R} for rodents, so the infection can invade through the rodents, all of which carry it.',
              there,
            ),
    },
  };
}

export function endemicRodents({ values: v }: ClaimContext): Finding {
  const method = numerical(msg('eli.endemicMethod', 'The two relations were evaluated at these values.'));
  const rodents = v['D_V(0)'] + v['A_V(0)'];
  const exit = v.mu_2 + v.delta_2;
  const dormant = (v.beta_V * rodents) / (v.sigma + exit);
  const rows = [
    {
      label: msg('eli.rodentsRow', 'D_V + A_V when N_V is {rodents, 5}', { rodents }),
      printed: dormant + (v.sigma * dormant) / exit,
      computed: rodents,
    },
  ];
  if (rodents === 0)
    throw new InputError(msg('eli.noRodents', 'There are no rodents to test the relations on.'), 'not-applicable');
  if (agree(rows[0].printed, rodents))
    return {
      verdict: 'holds',
      method,
      rows,
      why: msg(
        'eli.endemicHolds',
        'Rodent births equal their deaths here, so the two relations are consistent. Any number of rodents is then steady.',
      ),
    };
  return {
    verdict: 'only-if',
    condition: msg('eli.onlyRodentsBalanced', 'It holds only if the rodents’ births equal their deaths.'),
    method,
    rows,
    why: msg(
      'eli.endemicOnlyIf',
      'The two classes add up to N_V only if β_V = μ₂ + δ₂ exactly. At any other values the rodents grow without end or dwindle to none, so there is no steady state with rodents.',
    ),
    example: {
      plot: 'N_V',
      caption:
        v.beta_V > exit
          ? msg('eli.rodentsGrow', 'The rodents’ births are above their deaths, so their number grows without end.')
          : msg(
              'eli.rodentsDwindle',
              'The rodents’ births are below their deaths, so their number dwindles towards 0.',
            ),
    },
  };
}
