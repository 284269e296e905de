import { STABILITY_NAMES } from '../../../analysis/equilibria/names';
import { formatMessage, isSameMessage, msg } from '../../../model/message';
import { formatNumber, listOf } from '../../../model/numbers';
import { plainSymbol } from '../../../model/symbols';
import { applies } from '../../../scenario/applicability';
import { steadyBifurcation, steadyEquilibria } from '../../../scenario/check';
import type { Complex } from '../../../solver/eigenvalues';
import { bold, figureOf, heading, inGroupsOf, named, numeric, prose, say, table } from '../blocks';
import type { Block } from '../document';
import { chart, type Series } from '../figures/chart';
import { KIND_COLORS } from '../figures/palette';
import { leftOutOf, orWhyNot, type Subject } from './subject';

const SIDE_BY_SIDE = 3;

/** Parts that are only rounding error show as 0. */
function spelled(spectrum: readonly Complex[]): string[] {
  const blur = 1e-14 * Math.max(...spectrum.map((value) => Math.hypot(...value)));
  return spectrum.map((value) => {
    const [real, imaginary] = value.map((part) => (Math.abs(part) <= blur ? 0 : part));
    const turning = imaginary === 0 ? '' : ` ${imaginary > 0 ? '+' : '−'} ${formatNumber(Math.abs(imaginary), 4)}i`;
    return formatNumber(real, 4) + turning;
  });
}

function eigenvalueTable(states: { name: string; eigenvalues: Complex[] }[]): Block[] {
  const columns = states.map(({ eigenvalues }) => spelled(eigenvalues));
  return table(
    'Eigenvalues of the Jacobian, largest real part first.',
    [{ head: '', width: 1 }, ...states.map(({ name }) => numeric(prose(name), 4))],
    columns[0].map((_, i) => [String(i + 1), ...columns.map((column) => column[i] ?? '')]),
  );
}

function bifurcationBlocks({ run }: Subject): Block[] {
  const { summary, scaled, branch } = steadyBifurcation(run).bifurcation;
  const at = Object.entries(scaled).map(([name, value]) => `${plainSymbol(name)} = ${figureOf(value)}`);
  const words = say(summary, at.length > 0 && `R_eff is 1 at ${listOf(at)}.`);
  if (branch.length < 2) return words;
  const isUnstable = (i: number) => branch[i]?.stability === 'unstable';
  const isJudged = branch[0].stability !== null;
  const part = (label: string, dash: Series['dash'], isIn: (i: number) => boolean): Series[] =>
    branch.some((_, i) => isIn(i))
      ? [
          {
            label,
            dash,
            color: KIND_COLORS.infectious,
            x: branch.map(({ number }) => number),
            y: branch.map(({ infected }, i) => (isIn(i) || isIn(i + 1) ? infected : Number.NaN)),
          },
        ]
      : [];
  const drawing = chart(
    prose('R_eff'),
    'infected at equilibrium',
    [
      ...part('not unstable', undefined, (i) => i < branch.length && !isUnstable(i)),
      ...part('unstable', 'dashed', isUnstable),
    ].map((series) => ({ ...series, label: null })),
  );
  const key = isJudged
    ? 'The branch is dashed where it is unstable.'
    : 'The model is too large to judge their stability.';
  return [...words, { type: 'figure', drawing, caption: `The endemic states as transmission is scaled. ${key}` }];
}

export function equilibriumBlocks(subject: Subject): Block[] {
  const { model, run } = subject;
  const { found, diseaseFree, conserved, leftOut, problem } = steadyEquilibria(run);
  if (problem) return say(problem);
  const states = found.map((state) => {
    const alike = found.filter(({ name }) => isSameMessage(name, state.name));
    const name = formatMessage(state.name);
    return { ...state, name: alike.length > 1 ? `${name} ${alike.indexOf(state) + 1}` : name };
  });
  const ignored = leftOutOf(subject);
  const kept = [...model.compartments.entries()].filter(([, { name }]) => !leftOut.includes(name));
  return [
    ...say(
      found.length > 0
        ? msg(
            'report.equilibria',
            {
              one: 'A numerical search found {count} isolated equilibrium. Stability is local, and judged by the eigenvalues of the Jacobian.',
              other:
                'A numerical search found {count} isolated equilibria. Stability is local, and judged by the eigenvalues of the Jacobian.',
            },
            { count: found.length },
          )
        : 'A numerical search found no isolated equilibrium at these values: either the population never settles, or a whole range of states are steady.',
      found.some(({ stability }) => stability === 'marginal') && 'A marginal one is too close to call.',
      found.length > 0 &&
        conserved > 0 &&
        'The model conserves a total, which is held at its initial value; the eigenvalue of 0 that it brings is left out of the verdict.',
      leftOut.length > 0 &&
        `Left out, as nothing depends on them and they only fill: ${listOf(leftOut.map(plainSymbol))}.`,
      ignored.length > 0 && `This section leaves out ${listOf(ignored)}.`,
    ),
    ...inGroupsOf(SIDE_BY_SIDE, states).flatMap((group) => [
      ...table(
        'Equilibria.',
        [{ head: 'Compartment', width: 4 }, ...group.map(({ name }) => numeric(prose(name), 2.5))],
        [
          ...kept.map(([i, { name }]) => [named(model, name), ...group.map(({ state }) => figureOf(state[i]))]),
          [[bold('Stability')], ...group.map(({ stability }) => [bold(formatMessage(STABILITY_NAMES[stability]))])],
        ],
      ),
      ...eigenvalueTable(group),
    ]),
    ...(found.length === 0 && diseaseFree ? eigenvalueTable([{ ...diseaseFree, name: 'Disease-free state' }]) : []),
    ...(applies('reproduction', subject.scenario)
      ? [heading('The direction of the bifurcation'), ...orWhyNot(() => bifurcationBlocks(subject))]
      : []),
  ];
}
