import { combineFindings } from '../../analysis/claims/combineFindings';
import { numbersOf, settledAt, valueOfFormula } from '../../analysis/claims/commonChecks';
import { type ClaimContext, type Finding, numerical, withNotes } from '../../analysis/claims/finding';
import { msg, sentences, verbatim } from '../../model/message';
import { roundTo } from '../../model/numbers';
import { membersOf } from '../figures';
import { PAPER } from './paper';

export const FORMULA_47 = 'beta_2*alpha*pi_H/(mu_H*(mu_H + alpha)*(mu_H + delta + phi))';

/** Puts the plainest counter-example, where there is one, in place of the search's: only β₂ is changed. */
export function withOnlyBeta2Lowered(context: ClaimContext, [found]: Finding[]): Finding {
  if (found.verdict !== 'fails') return found;
  const { people, rodents } = numbersOf(context);
  const present = context.values.beta_2;
  const beta_2 = people < 1 ? present : roundTo(10 ** Math.floor(Math.log10((0.9 * present) / people)), 1);
  const lowered = numbersOf(context, { beta_2 }).people;
  const infected = settledAt(context, { beta_2 }, 'I_H');
  const rows = [
    {
      label: msg('osisiogu.formulaRow', '(47) at β₂ = {beta_2}', { beta_2 }),
      printed: valueOfFormula({ ...context, values: { ...context.values, beta_2 } }, FORMULA_47),
      computed: lowered,
    },
    { label: msg('claim.rodentNumber', 'Rodents’ R_eff'), computed: rodents },
    { label: msg('osisiogu.infectedRow', 'I_H in the long run'), printed: verbatim('0'), computed: infected },
  ];
  if (infected === 0 && rodents > 1) return found;
  if (infected === 0)
    return {
      ...found,
      verdict: 'only-if',
      condition: msg('osisiogu.onlyRodentsBelowOne', 'It holds only if the rodents’ number is below 1 too.'),
      rows,
      why: msg(
        'osisiogu.diesOutHere',
        'With (47) below 1 and the other values as set, I_H does settle at 0. That is not so at all values, since (47) leaves out the rodents’ number.',
      ),
    };
  return {
    verdict: 'fails',
    rows,
    why: msg(
      'osisiogu.rodentsSustain',
      'With (47) below 1, spread between people cannot sustain itself. But the rodents stay infected, and go on infecting people for ever.',
    ),
    method: numerical(
      msg(
        'osisiogu.exampleMethod',
        'One counter-example is enough: the stable equilibrium at this β₂, with the other values as set.',
      ),
    ),
    example: {
      values: { beta_2, ...(context.values['I_R(0)'] > 0 ? {} : { 'I_R(0)': 1 }) },
      caption: msg(
        'osisiogu.infectionStays',
        'At β₂ = {beta_2} the paper’s number is below 1, yet the infection stays: in the long run I_H is {infected, 5}.',
        { beta_2, infected },
      ),
    },
  };
}

/** “Infected people” in Figure 3 may be either of two classes. */
export function eitherClass(context: ClaimContext, [atLarge, isolated]: Finding[]): Finding {
  const members = membersOf(PAPER.figures[1], context.values);
  const ends = [members[0], members[members.length - 1]];
  if (isolated.verdict === 'unchecked') return isolated;
  const rows = ['J_H', 'I_H'].flatMap((name) =>
    ends.map((values) => ({
      label: msg('osisiogu.longRunRow', '{name} in the long run, τ = {tau}', { name, tau: values.tau }),
      computed: settledAt(context, values, name),
    })),
  );
  if (isolated.verdict !== 'holds' || atLarge.verdict === 'holds' || atLarge.verdict === 'unchecked')
    return { ...combineFindings([isolated, atLarge]), rows };
  const [before, after] = rows.slice(2).map(({ computed }) => computed);
  const inTheEnd =
    after > before * (1 + 1e-4)
      ? msg(
          'osisiogu.risesInTheEnd',
          'In the long run it rises from {before, 5} to {after, 5}, as the treated become susceptible again.',
          { before, after },
        )
      : atLarge.why;
  return {
    ...atLarge,
    verdict: 'only-if',
    condition: msg('osisiogu.onlyIsolated', 'It holds only for the isolated.'),
    rows,
    why: sentences([
      msg(
        'osisiogu.eitherClass',
        'It holds if “infected” means the isolated, J_H, but not throughout if it means those at large, I_H.',
      ),
      inTheEnd,
    ]),
  };
}

/** Says which of the two eigenvalues is the dominant one here. */
export function withDominant(context: ClaimContext, [found]: Finding[]): Finding {
  const { people, rodents } = numbersOf(context);
  const dominant =
    rodents > people
      ? msg('osisiogu.rodentsDominant', 'At the sliders’ values the dominant one is the rodents’, not (47).')
      : msg('osisiogu.peopleDominant', 'At the sliders’ values the dominant one is (47), as the paper takes it.');
  return {
    ...withNotes(found, dominant),
    rows: [
      ...found.rows,
      {
        label: msg('osisiogu.dominantRow', 'The dominant eigenvalue'),
        printed: valueOfFormula(context, FORMULA_47),
        computed: Math.max(people, rodents),
      },
    ],
  };
}
