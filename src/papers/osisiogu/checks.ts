import { numbersOf, settledAt, valueOfFormula } from '../../analysis/claims/commonChecks';
import { type Finding, numerical, type Subject, show } from '../../analysis/claims/finding';
import { together } from '../../analysis/claims/together';
import { formatNumber, roundTo } from '../../model/numbers';
import { plainSymbol } from '../../model/symbols';
import { membersOf } from '../figures';
import { PAPER } from './paper';

export const FORMULA_47 = 'beta_2*alpha*pi_H/(mu_H*(mu_H + alpha)*(mu_H + delta + phi))';

/** Puts the plainest counter-example, where there is one, in place of the search's: only β₂ is changed. */
export function withOnlyBeta2Lowered(subject: Subject, [found]: Finding[]): Finding {
  if (found.verdict !== 'fails') return found;
  const { people, rodents } = numbersOf(subject);
  const present = subject.values.beta_2;
  const beta_2 = people < 1 ? present : roundTo(10 ** Math.floor(Math.log10((0.9 * present) / people)), 1);
  const lowered = numbersOf(subject, { beta_2 }).people;
  const infected = settledAt(subject, { beta_2 }, 'I_H');
  const rows = [
    {
      label: `(47) at β₂ = ${formatNumber(beta_2)}`,
      printed: valueOfFormula({ ...subject, values: { ...subject.values, beta_2 } }, FORMULA_47),
      computed: lowered,
    },
    { label: 'Rodents’ R_eff', computed: rodents },
    { label: 'I_H in the long run', printed: '0', computed: infected },
  ];
  if (infected === 0 && rodents > 1) return found;
  if (infected === 0)
    return {
      ...found,
      verdict: 'only-if',
      condition: 'if the rodents’ number is below 1 too',
      rows,
      why: `With (47) below 1 and the other values as set, I_H does settle at 0. That is not so at all values, since (47) leaves out the rodents’ number.`,
    };
  return {
    verdict: 'fails',
    rows,
    why: 'With (47) below 1, spread between people cannot sustain itself. But the rodents stay infected, and go on infecting people for ever.',
    method: numerical(
      'One counter-example is enough: the stable equilibrium at this β₂, with the other values as set.',
    ),
    example: {
      values: { beta_2, ...(subject.values['I_R(0)'] > 0 ? {} : { 'I_R(0)': 1 }) },
      caption: `At β₂ = ${formatNumber(beta_2)} the paper’s number is below 1, yet the infection stays: in the long run I_H is ${show(infected)}.`,
    },
  };
}

/** “Infected people” in Figure 3 may be either of two classes. */
export function eitherClass(subject: Subject, [atLarge, isolated]: Finding[]): Finding {
  const members = membersOf(PAPER.figures[1], subject.values);
  const ends = [members[0], members[members.length - 1]];
  if (isolated.verdict === 'unchecked') return isolated;
  const rows = ['J_H', 'I_H'].flatMap((name) =>
    ends.map((values) => ({
      label: `${name} in the long run, ${plainSymbol('tau')} = ${formatNumber(values.tau)}`,
      computed: settledAt(subject, values, name),
    })),
  );
  if (isolated.verdict !== 'holds' || atLarge.verdict === 'holds' || atLarge.verdict === 'unchecked')
    return { ...together([isolated, atLarge]), rows };
  const [before, after] = rows.slice(2).map(({ computed }) => computed);
  const inTheEnd =
    after > before * (1 + 1e-4)
      ? `In the long run it rises from ${show(before)} to ${show(after)}, as the treated become susceptible again.`
      : atLarge.why;
  return {
    ...atLarge,
    verdict: 'only-if',
    condition: 'for the isolated',
    rows,
    why: `It holds if “infected” means the isolated, J_H, but not throughout if it means those at large, I_H. ${inTheEnd}`,
  };
}

/** Says which of the two eigenvalues is the dominant one here. */
export function withDominant(subject: Subject, [found]: Finding[]): Finding {
  const { people, rodents } = numbersOf(subject);
  return {
    ...found,
    rows: [
      ...found.rows,
      {
        label: 'The dominant eigenvalue',
        printed: valueOfFormula(subject, FORMULA_47),
        computed: Math.max(people, rodents),
      },
    ],
    why: `${found.why} At the sliders’ values the dominant one is ${rodents > people ? 'the rodents’, not (47)' : '(47), as the paper takes it'}.`,
  };
}
