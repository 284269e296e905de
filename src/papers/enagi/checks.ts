import { growthOfInfection, holdsIf, numbersOf, settledAt, valueOfFormula } from '../../analysis/claims/commonChecks';
import { type ClaimContext, type Finding, numerical, withNotes } from '../../analysis/claims/finding';
import { showWorking } from '../../analysis/reproduction/working';
import { solve } from '../../analysis/simulation/trajectory';
import { type Message, msg, sentences, verbatim } from '../../model/message';
import { PAPER } from './paper';

const UNLIMITED = { eta: 1e12, gamma: 1e12 };
const VERY_HIGH = { eta: 10, gamma: 10 };

/** Sets each term of a sum beside the infections that its compartment causes. */
export const withRoutes =
  (terms: Record<string, string>) =>
  (context: ClaimContext, [found]: Finding[]): Finding => {
    if (found.verdict === 'unchecked') return found;
    const routes = showWorking(context.model, context.values)?.populations.flatMap((each) => each.routes) ?? [];
    const rows = Object.entries(terms).map(([name, term]) => ({
      label: msg('enagi.from', 'From {name}', { name }),
      printed: valueOfFormula(context, term),
      computed: routes.find(({ from }) => from === name)?.contribution ?? 0,
    }));
    const printed = rows.reduce((total, row) => total + row.printed, 0);
    return {
      ...found,
      rows: [...rows, { label: msg('enagi.inAll', 'In all'), printed, computed: numbersOf(context).people }],
    };
  };

/** Says when β can hardly matter in Figure 1, because next to nobody is left to infect. */
export function withSaturation({ model, values, until }: ClaimContext, [found]: Finding[]): Finding {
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
  return withNotes(
    found,
    msg(
      'enagi.saturated',
      'The curves end only {gap, percent} apart, because over 99% of the susceptible are gone by t = {time, 5} even at the lowest β.',
      { gap, time: end / 100 },
    ),
  );
}

function conditionHere({ number, growth }: { number: number; growth: number }): Message {
  if (number < 1) return msg('enagi.met', 'It is a condition, and these values meet it.');
  return growth > 1e-12
    ? msg(
        'enagi.unstable',
        'It is a condition, and these values do not meet it: here the disease-free state is unstable.',
      )
    : msg('enagi.notMet', 'It is a condition, and these values do not meet it.');
}

/** Local stability, which is weaker than dying out from any start. */
export function stableBelowOne(context: ClaimContext): Finding {
  const method = numerical(msg('enagi.stableMethod', 'The eigenvalues of F − V, at two sets of values.'));
  const { people, rodents } = numbersOf(context);
  const cases = [1, 0.9 / Math.max(people, rodents, 1e-300)].map((factor) => {
    const changes = { beta: context.values.beta * factor, lambda: context.values.lambda * factor };
    return { number: factor * Math.max(people, rodents), growth: growthOfInfection(context, changes) };
  });
  const holds = cases.every(({ number, growth }) => number >= 1 - 1e-9 || growth < 0);
  return {
    verdict: holdsIf(holds),
    method,
    rows: cases.map(({ number, growth }, i) => ({
      label:
        i === 0
          ? msg('enagi.growthHere', 'Growth rate of a small outbreak here, at R₀ = {number, R}', { number })
          : msg('enagi.growthRescaled', 'Growth rate of a small outbreak with β and λ rescaled, at R₀ = {number, R}', {
              number,
            }),
      computed: growth,
    })),
    why: sentences([
      holds
        ? msg('enagi.shrinks', 'With R₀ below 1 a small outbreak shrinks, as the paper says.')
        : msg('enagi.stillGrows', 'With R₀ below 1 a small outbreak still grows.'),
      conditionHere(cases[0]),
    ]),
  };
}

/** A limit in two parameters, with the others as they are. */
export function treatmentEradicates(context: ClaimContext): Finding {
  const method = numerical(
    msg(
      'enagi.treatmentMethod',
      'Both numbers at η = γ = 10¹², and the stable equilibrium at η = γ = 10, with the other values as set.',
    ),
  );
  const { people, rodents } = numbersOf(context, UNLIMITED);
  const inTreatment = settledAt(context, VERY_HIGH, 'T_H');
  const v = context.values;
  const rows = [
    { label: msg('enagi.peopleTreated', 'People’s R_eff with unlimited treatment'), computed: people },
    { label: msg('enagi.rodentsTreated', 'Rodents’ R_eff with unlimited treatment'), computed: rodents },
    {
      label: msg('enagi.inTreatment', 'In treatment in the long run, η = γ = 10'),
      printed: verbatim('0'),
      computed: inTreatment,
    },
  ];
  if (Math.max(people, rodents) < 1)
    return {
      verdict: 'holds',
      method,
      rows,
      why: msg(
        'enagi.treatmentSuffices',
        'At these values, with enough treatment the number for people is below 1. The rodents’ number is below 1 already, which is not treatment’s doing.',
      ),
    };
  const forPeople =
    people < 1
      ? msg('enagi.peopleBelowOne', 'With enough treatment the number for people is below 1.')
      : msg(
          'enagi.treatedStillInfect',
          'People in treatment still infect others, so their number never falls below {people, 5}.',
          { people },
        );
  const forRodents =
    rodents < 1
      ? msg('enagi.rodentsBelowOne', 'The rodents are not the obstacle here.')
      : msg(
          'enagi.needsHunting',
          'Treatment does nothing to the rodents’ number, which needs hunting at ν above {rate, 5}.',
          { rate: Math.sqrt(v.lambda * v.Lambda_2) - v.mu_2 },
        );
  return {
    verdict: 'fails',
    method,
    rows,
    why: sentences([forPeople, forRodents]),
    example: {
      values: VERY_HIGH,
      plot: 'T_H',
      caption: msg(
        'enagi.treatmentCaption',
        'Both treatment rates are at 10, yet in the long run the number in treatment settles at {inTreatment, 5}, not 0.',
        { inTreatment },
      ),
    },
  };
}
