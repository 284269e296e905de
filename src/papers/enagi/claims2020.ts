import { InputError } from '../../model/errors';
import { allAgree, type Claim, equilibriaOf, holdsIf, type Subject, show } from '../claim';
import { checkBound } from '../commonChecks';

function endemicInBoth(subject: Subject) {
  const equilibrium = equilibriaOf(subject).find(({ of }) => of('I_R') > 0);
  if (!equilibrium)
    throw new InputError(
      'There is no equilibrium with infected rodents, which is the one that these formulas describe.',
    );
  return equilibrium;
}

export const ENAGI_2020_CLAIMS: Claim[] = [
  {
    id: 'bounded',
    says: 'Solutions stay non-negative, and each population stays within its carrying capacity once there.',
    where: 'Theorems 3.1 and 3.2, with the bounds (3.21) and (3.38)',
    formula: 'N_H\\le\\frac{\\Lambda_1}{\\mu_1}+\\left(N_{H0}-\\frac{\\Lambda_1}{\\mu_1}\\right)e^{-\\mu_1t}',
    check(subject) {
      const v = subject.values;
      const bounds = [checkBound(subject, 0, v.Lambda_1, v.mu_1), checkBound(subject, 1, v.Lambda_2, v.nu + v.mu_2)];
      const holds = bounds.every((bound) => bound.holds);
      return {
        verdict: holdsIf(holds),
        rows: bounds.map(({ row }) => row),
        why: `Both totals ${holds ? 'keep to' : 'break'} their bounds along this run, and no compartment goes below zero. Infection only moves individuals between classes or removes them.`,
      };
    },
  },
  {
    id: 'endemic-rodents',
    says: 'The rodents’ endemic state has these sizes.',
    where: '(3.68) and (3.78)',
    formula:
      'S_R=\\frac{\\nu+\\mu_2}{\\lambda},\\quad I_R=\\frac{\\Lambda_2\\lambda-(\\nu+\\mu_2)^2}{\\lambda(\\nu+\\mu_2)}',
    check(subject) {
      const v = subject.values;
      const exit = v.nu + v.mu_2;
      const { of } = endemicInBoth(subject);
      const rows = [
        { label: 'S_R', printed: exit / v.lambda, computed: of('S_R') },
        { label: 'I_R', printed: (v.Lambda_2 * v.lambda - exit ** 2) / (v.lambda * exit), computed: of('I_R') },
      ];
      return {
        verdict: holdsIf(allAgree(rows)),
        rows,
        why: `Solving the equations numerically gives ${allAgree(rows) ? 'the same' : 'other'} sizes. The two rodent equations do not involve people, so they can be solved alone.`,
      };
    },
  },
  {
    id: 'endemic-people',
    says: 'The people’s endemic state has these sizes.',
    where: '(3.70) and (3.83)',
    formula:
      'S_H=\\frac{(\\alpha+\\mu_1)(\\eta+\\phi+\\mu_1)(\\gamma+\\phi+\\mu_1)(\\kappa+\\phi+\\mu_1)}{\\beta\\,Q\\,(\\kappa+\\phi+\\mu_1+\\delta)}',
    reading:
      'Q stands for the paper’s seven-term sum in (3.65). Both formulas are long, and are evaluated as our imperfect scan shows them.',
    check(subject) {
      const { alpha, beta, gamma, delta, eta, kappa, lambda, nu, phi, rho, mu_1, mu_2, Lambda_1, Lambda_2 } =
        subject.values;
      const Q =
        alpha *
        (eta * gamma +
          eta * phi +
          eta * mu_1 -
          eta * rho * phi -
          eta * rho * mu_1 +
          gamma * rho * phi +
          gamma * rho * mu_1);
      const above = (alpha + mu_1) * (eta + phi + mu_1) * (gamma + phi + mu_1) * (kappa + phi + mu_1);
      const below = beta * Q * (kappa + phi + mu_1 + delta);
      const exit = nu + mu_2;
      const exposed =
        (Lambda_1 * lambda * exit * below - above * (beta * (Lambda_2 - exit ** 2) + mu_1 * lambda * exit)) /
        (lambda * exit * (alpha + mu_1) * below);
      const { of } = endemicInBoth(subject);
      const rows = [
        { label: 'S_H', printed: above / below, computed: of('S_H') },
        { label: 'E_H', printed: exposed, computed: of('E_H') },
      ];
      if (allAgree(rows))
        return {
          verdict: 'holds',
          rows,
          why: 'At these values the formulas match the equilibrium. It was found by solving the equations numerically.',
        };
      return {
        verdict: 'fails',
        rows,
        why: `The formulas miss the equilibrium${exposed < 0 ? ', and give a negative number of exposed people' : ''}. (3.70) is derived with no infected rodents, and is then used together with (3.78), which has them.`,
        example: {
          tab: 'equilibria',
          caption: `The equilibrium with infected rodents has S_H = ${show(of('S_H'))}; (3.70) gives ${show(above / below)}.`,
        },
      };
    },
  },
  {
    id: 'third-equilibrium',
    says: 'There can be a third equilibrium: endemic in people, with no infected rodents.',
    where: 'Our addition; the paper gives two',
    check(subject) {
      const third = equilibriaOf(subject).find(({ of }) => of('I_R') === 0 && of('E_H') > 0);
      if (!third)
        return {
          verdict: 'addition',
          rows: [],
          why: 'It does not exist at these values. It needs the number for people to be above 1.',
        };
      return {
        verdict: 'addition',
        rows: ['S_H', 'E_H', 'I_R'].map((name) => ({ label: name, computed: third.of(name) })),
        why: `People alone can sustain the infection at these values. This state is ${third.stability}${third.stability === 'unstable' ? ': one infected rodent would start an epidemic among the rodents' : ''}.`,
      };
    },
  },
];
