import type { Formulas } from '../../../analysis/reproduction/formulas';
import type { Reproduction } from '../../../analysis/reproduction/reproduction';
import type { Working } from '../../../analysis/reproduction/working';
import { type Message, msg, t } from '../../../model/message';
import type { Model } from '../../../model/model';
import { formatPercent, formatReproduction, listOf } from '../../../model/numbers';
import { RULE_TEXT } from '../../../model/reading/diseaseFree';
import { nameToTex } from '../../../model/text/tex';
import { applies } from '../../../scenario/applicability';
import { steadyWorking } from '../../../scenario/check';
import { figureOf, formulas, heading, named, numeric, paragraph, prose, say, symbol, table } from '../blocks';
import type { Block } from '../document';
import { equation, matrix, numberTex, rounded } from '../formula';
import { leftOutOf, type Subject } from './subject';

const MOST_TYPESET = 14;
const R_EFF = 'R_{\\mathrm{eff}}';

/** Six digits, or more if it takes them to show which side of 1 it is on. */
export const numberOf = (value: number | null) =>
  value !== null && rounded(value) === 1 ? formatReproduction(value) : figureOf(value);

type Pair = Pick<Reproduction, 'R0' | 'Reff'>;

export const numbersTable = (caption: string, numbers: Pair & { populations: (Pair & { name: string })[] }): Block[] =>
  table(
    caption,
    [{ head: 'Population', width: 5 }, numeric('R₀'), numeric(prose('R_eff'))],
    [...numbers.populations, ...(numbers.populations.length > 1 ? [{ ...numbers, name: 'The whole model' }] : [])]
      .filter(({ R0, Reff }) => R0 !== null || Reff !== null)
      .map(({ name, R0, Reff }) => [name, numberOf(R0), numberOf(Reff)]),
  );

export const readingsTable = (readings: (Pair & { why: Message })[]): Block[] =>
  table(
    'The equations can be read in other ways, which give other numbers.',
    [{ head: 'Reading', width: 7 }, numeric('R₀'), numeric(prose('R_eff'))],
    readings.map(({ why, R0, Reff }) => [prose(t('report.if', 'If {why}', { why })), numberOf(R0), numberOf(Reff)]),
  );

function diseaseFreeBlocks(model: Model, { state, rule }: Working, algebra: Formulas): Block[] {
  const lines = model.compartments.flatMap(({ name }, i) => {
    const formula = algebra.diseaseFree?.find((each) => each.name === name)?.formula.short;
    if (formula === undefined || typeof formula === 'number')
      return state[i] === 0 ? [] : [[`${nameToTex(name)} = ${numberTex(state[i])}`]];
    return [equation(nameToTex(name), formula, '=', state[i])];
  });
  return [
    heading('The disease-free state'),
    ...say(msg('working.state', 'This is {state}. Compartments not listed are empty.', { state: RULE_TEXT[rule] })),
    ...formulas(lines),
    ...say(algebra.sums.length > 0 && 'For short, here and in the sensitivity indices,'),
    ...formulas(algebra.sums.map(({ name, expr }) => equation(nameToTex(name), expr))),
  ];
}

function matrixBlocks(model: Model, working: Working, algebra: Formulas): Block[] {
  const names = model.infected.map(({ name }) => name);
  const inNumbers = (name: string, rows: number[][]) =>
    matrix(
      name,
      rows.map((row) => row.map(rounded)),
      names,
    );
  const symbolic = algebra.F && algebra.V ? { F: algebra.F, V: algebra.V } : working.formulas;
  const infections = [
    heading('The next-generation matrix'),
    ...say('These rates count as new infections. Every other flow of the infected is a transition.'),
    ...formulas(
      model.infected
        .filter(({ newInfections }) => newInfections !== 0)
        .map(({ name, newInfections }) => equation(`\\text{into } ${nameToTex(name)}`, newInfections, ':')),
    ),
  ];
  if (names.length > MOST_TYPESET)
    return [
      ...infections,
      ...say(
        `With ${names.length} infected compartments, F and V are too large to print. The command lassa-lab analyze gives them.`,
      ),
    ];
  return [
    ...infections,
    paragraph(
      'F holds the derivatives of the new infections, and V those of the transitions, at the disease-free state. Rows and columns are in the order ',
      names.flatMap((name, i) => [...symbol(name), i < names.length - 1 ? ', ' : '.']),
    ),
    ...formulas(symbolic ? [...matrix('F', symbolic.F, names), ...matrix('V', symbolic.V, names)] : []),
    ...say(symbolic && 'At the values of this report,'),
    ...formulas([
      ...inNumbers('F', working.F),
      ...inNumbers('V', working.V),
      ...(working.K ? inNumbers('(FV^{-1})', working.K) : []),
    ]),
    ...say(
      working.K
        ? 'A population’s R_eff is the largest eigenvalue of its own block of the last matrix.'
        : 'V has no inverse: some infected compartment has no way out.',
    ),
  ];
}

function populationBlocks(model: Model, numbers: Reproduction, working: Working, algebra: Formulas): Block[] {
  return numbers.populations.flatMap(({ name, R0, Reff }, p) => {
    if (Reff === null) return [];
    const found = algebra.populations[p];
    const routes = found.routes.length > 1 ? found.routes : [];
    const shares = working.populations[p].routes;
    const isSame = JSON.stringify(found.R0?.short) === JSON.stringify(found.Reff?.short);
    return [
      heading(numbers.populations.length > 1 ? `${name}: the number and its routes` : 'The number and its routes'),
      ...say(found.Reff ? 'The formula, checked against the numerical result, is' : found.problem),
      ...formulas([
        ...(found.Reff ? [equation(R_EFF, found.Reff.short, '=', Reff)] : []),
        ...(found.R0 && R0 !== null
          ? [isSame ? [`R_0 = ${numberTex(R0)}`] : equation('R_0', found.R0.short, '=', R0)]
          : []),
      ]),
      ...say(routes.length > 0 && 'R_eff is the sum of the infections that each compartment causes:'),
      ...formulas(routes.map(({ from, formula }) => equation(`\\text{by } ${nameToTex(from)}`, formula.short, ':'))),
      ...table(
        [...prose('What each route contributes to R_eff: '), name, '.'],
        [{ head: 'Infections caused by', width: 5 }, numeric('Contribution'), numeric('Share')],
        (shares.length > 1 ? shares : []).map(({ from, contribution }) => [
          named(model, from),
          figureOf(contribution),
          formatPercent(contribution / Reff, 3),
        ]),
      ),
    ];
  });
}

export function reproductionBlocks(subject: Subject): Block[] {
  const { model } = subject;
  if (!applies('reproduction', subject.scenario))
    return say(
      'The model’s text does not say which compartments are infected, so it has no reproduction number. A line such as “infected: E, I” says so.',
    );
  const { reproduction: numbers, working, formulas: algebra } = steadyWorking(subject.run);
  if (!working && subject.period !== null) return [];
  const leftOut = leftOutOf(subject);
  const { controls } = model;
  const basic =
    controls.length > 0
      ? msg(
          'report.basic',
          'R₀ is for a population with no infection, with {controls, symbol} at 0. R_eff is for the values of this report.',
          { controls },
        )
      : msg(
          'report.basicNoControls',
          'R₀ is for a population with no infection, which here has no controls. R_eff is for the values of this report.',
        );
  const summary = [
    ...say(
      numbers.problem,
      working && basic,
      numbers.hasImmunity && 'R_eff also counts those who are immune or protected at the start, and R₀ does not.',
      working && leftOut.length > 0 && `Both leave out ${listOf(leftOut)}.`,
      subject.period !== null && 'So neither is the threshold of the periodic model, which is given above.',
      numbers.caution,
    ),
    ...numbersTable('Reproduction numbers.', numbers),
    ...readingsTable(numbers.otherReadings),
  ];
  if (!working) return summary;
  return [
    ...summary,
    ...say(...algebra.conditions),
    ...diseaseFreeBlocks(model, working, algebra),
    ...matrixBlocks(model, working, algebra),
    ...populationBlocks(model, numbers, working, algebra),
  ];
}
