import { growthOfInfection, holdsIf, numbersOf, settledAt, valueOfFormula } from '../../analysis/claims/commonChecks';
import { type Finding, numerical, type Subject, show } from '../../analysis/claims/finding';
import { showWorking } from '../../analysis/reproduction/working';
import { solve } from '../../analysis/simulation/trajectory';
import { formatPercent, formatReproduction } from '../../model/numbers';
import { PAPER } from './paper';

const UNLIMITED = { eta: 1e12, gamma: 1e12 };
const VERY_HIGH = { eta: 10, gamma: 10 };

/** Sets each term of a sum beside the infections that its compartment causes. */
export const withRoutes =
  (terms: Record<string, string>) =>
  (subject: Subject, [found]: Finding[]): Finding => {
    if (found.verdict === 'unchecked') return found;
    const routes = showWorking(subject.model, subject.values)?.populations.flatMap((each) => each.routes) ?? [];
    const rows = Object.entries(terms).map(([name, term]) => ({
      label: `From ${name}`,
      printed: valueOfFormula(subject, term),
      computed: routes.find(({ from }) => from === name)?.contribution ?? 0,
    }));
    const printed = rows.reduce((total, row) => total + row.printed, 0);
    return { ...found, rows: [...rows, { label: 'In all', printed, computed: numbersOf(subject).people }] };
  };

/** Says when β can hardly matter in Figure 1, because next to nobody is left to infect. */
export function withSaturation({ model, values, until }: Subject, [found]: Finding[]): Finding {
  const { span, factors } = PAPER.figures[0];
  const end = until * span;
  const [slow, fast] = [1, factors[factors.length - 1]].map((factor) =>
    solve({ model, values: { ...values, beta: factor * values.beta }, until: end, rtol: 1e-9 }).sample(
      ['S_H', 'A_H'],
      [end / 100, end],
    ),
  );
  const gap = fast[1][1] / slow[1][1] - 1;
  if (!(found.verdict === 'holds' && gap > 0 && gap < 0.01 && slow[0][0] < 0.01 * values['S_H(0)'])) return found;
  return {
    ...found,
    why: `${found.why} The curves end only ${formatPercent(gap)} apart, because over 99% of the susceptible are gone by t = ${show(end / 100)} even at the lowest β.`,
  };
}

/** Local stability, which is weaker than dying out from any start. */
export function stableBelowOne(subject: Subject): Finding {
  const method = numerical('The eigenvalues of F − V, at two sets of values.');
  const { people, rodents } = numbersOf(subject);
  const cases = [1, 0.9 / Math.max(people, rodents, 1e-300)].map((factor) => {
    const changes = { beta: subject.values.beta * factor, lambda: subject.values.lambda * factor };
    return { number: factor * Math.max(people, rodents), growth: growthOfInfection(subject, changes) };
  });
  const holds = cases.every(({ number, growth }) => number >= 1 - 1e-9 || growth < 0);
  return {
    verdict: holdsIf(holds),
    method,
    rows: cases.map(({ number, growth }, i) => ({
      label: `Growth rate of a small outbreak ${i === 0 ? 'here' : 'with β and λ rescaled'}, at R₀ = ${formatReproduction(number)}`,
      computed: growth,
    })),
    why: `With R₀ below 1 a small outbreak ${holds ? 'shrinks, as the paper says' : 'still grows'}. It is a condition, and these values ${cases[0].number < 1 ? 'meet it' : `do not meet it${cases[0].growth > 1e-12 ? ': here the disease-free state is unstable' : ''}`}.`,
  };
}

/** A limit in two parameters, with the others as they are. */
export function treatmentEradicates(subject: Subject): Finding {
  const method = numerical(
    'Both numbers at η = γ = 10¹², and the stable equilibrium at η = γ = 10, with the other values as set.',
  );
  const { people, rodents } = numbersOf(subject, UNLIMITED);
  const v = subject.values;
  const rows = [
    { label: 'People’s R_eff with unlimited treatment', computed: people },
    { label: 'Rodents’ R_eff with unlimited treatment', computed: rodents },
    {
      label: 'In treatment in the long run, η = γ = 10',
      printed: '0',
      computed: settledAt(subject, VERY_HIGH, 'T_H'),
    },
  ];
  if (Math.max(people, rodents) < 1)
    return {
      verdict: 'holds',
      method,
      rows,
      why: 'At these values, with enough treatment the number for people is below 1. The rodents’ number is below 1 already, which is not treatment’s doing.',
    };
  const forPeople =
    people < 1
      ? 'With enough treatment the number for people is below 1.'
      : `People in treatment still infect others, so their number never falls below ${show(people)}.`;
  const forRodents =
    rodents < 1
      ? 'The rodents are not the obstacle here.'
      : `Treatment does nothing to the rodents’ number, which needs hunting at ν above ${show(Math.sqrt(v.lambda * v.Lambda_2) - v.mu_2)}.`;
  return {
    verdict: 'fails',
    method,
    rows,
    why: `${forPeople} ${forRodents}`,
    example: {
      values: VERY_HIGH,
      plot: 'T_H',
      caption: `Both treatment rates are at 10, yet in the long run the number in treatment settles at ${show(rows[2].computed)}, not 0.`,
    },
  };
}
