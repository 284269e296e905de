import { initialName } from '../../../../model/expr';
import { msg } from '../../../../model/message';
import type { FormulaContext } from './formulaContext';
import type { Given } from './givens';
import { whatIs } from './questions';
import { is, isName, isNumeric, printTokens } from './tokens';

interface StatedValues {
  context: FormulaContext;
  givensFor(name: string): Given[];
  numbersFor(name: string): Given[];
}

/** The ways that a paper writes S_h(0) as a name. */
export function startNames(compartment: string): string[] {
  const [base, script] = compartment.split('_');
  return script
    ? [`${compartment}0`, `${base}_0${script}`, `${compartment}^0`, `${compartment}_0`]
    : [`${base}_0`, `${base}0`, `${base}^0`];
}

/** Everything that the paper says which could be the initial value of a compartment. */
export function startsFor(compartment: string, paper: StatedValues): Given[] {
  const { names, ask, hasValue } = paper.context;
  // S(0) = S_0 says nothing until S_0 has a value.
  const stated = paper
    .givensFor(initialName(compartment))
    .filter(
      ({ tokens }) =>
        !(
          tokens.length === 1 &&
          isName(tokens[0]) &&
          (!hasValue(tokens[0].text) || tokens[0].superscript || startNames(compartment).includes(tokens[0].text))
        ),
    );
  const plain = paper.numbersFor(compartment).filter(({ clause }) => !clause || clause.isInitial);
  const isFirm = ({ clause, name: written }: Given) =>
    !clause || (clause.section === 'body' && !written.includes('^')) || clause.isInitial;
  const named = startNames(compartment)
    .flatMap((start) => (names.compartments.has(start) ? [] : paper.givensFor(start)))
    .filter(isFirm);
  const isCount = ({ tokens }: Given) =>
    isNumeric(tokens) || (tokens.some((token) => is(token, '-')) && !tokens.some((token) => is(token, '/')));
  const firm = [...stated, ...plain];
  if (compartment !== 'R') return [...firm, ...named.filter(isCount)];
  if (firm.length > 0) return firm;
  const [first] = named.filter(({ tokens }) => isNumeric(tokens));
  const zeros = named.filter(({ tokens }) => tokens.length === 1 && Number(tokens[0].text) === 0);
  if (
    zeros.length > 0 ||
    !first ||
    ![...names.compartments].some((other) => other !== 'R' && paper.numbersFor(`${other}_0`).length > 0)
  )
    return zeros;
  const question = whatIs(`${first.name} = ${printTokens(first.tokens, 30)}`);
  return ask({
    id: 'start-R',
    line: first.line,
    question,
    readings: [msg('paper.startOfR', 'the start of R'), msg('paper.reproductionNumber', 'the reproduction number')],
  }) === 0
    ? [first]
    : [];
}
