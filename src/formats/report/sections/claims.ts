import { type Example, formatRow, type Verdict } from '../../../analysis/claims/finding';
import { formatMessage, t } from '../../../model/message';
import { formatTyped } from '../../../model/numbers';
import { type CheckedClaim, checkClaims } from '../../../scenario/claims';
import { shorten } from '../../diagram/geometry';
import { bold, figureOf, formulas, heading, numeric, paragraph, prose, say, table } from '../blocks';
import type { Block } from '../document';
import { brokenTex } from '../formula';
import type { Subject } from './subject';

const VERDICTS: Record<Verdict, string> = {
  holds: 'Holds',
  'only-if': 'Holds only under a condition',
  fails: 'Does not hold',
  addition: 'Not in the paper',
  unchecked: 'Not checked',
};
const METHODS = { exact: 'Exact algebra.', numerical: 'Numerical, not a proof.' };

const cell = (value: number | string | undefined) =>
  typeof value === 'number' ? figureOf(value) : prose(shorten(value ?? '', 300));

function howToSee({ values = {}, until }: Example): Block[] {
  const changes = Object.entries(values).map(([name, value]) => `${name} = ${formatTyped(value, 10)}`);
  if (changes.length === 0) return [];
  const steps = until
    ? t('claim.setAndRun', 'set {changes, semicolons}, and run to time {until}.', { changes, until: figureOf(until) })
    : t('claim.set', 'set {changes, semicolons}.', { changes });
  return [paragraph([{ text: 'To see it,', style: 'italic' }], ` ${steps}`)];
}

function oneClaim(claim: CheckedClaim, i: number): Block[] {
  const { where, says, formula, reading, verdict, why, example, method, line, printedBy } = claim;
  const rows = claim.rows.map(formatRow);
  const printed = rows.some((row) => row.printed !== undefined)
    ? [printedBy ?? (line ? 'As claimed' : 'By the paper')]
    : [];
  return [
    heading(t('claim.heading', 'Claim {number, plain}: {where}', { number: i + 1, where: shorten(where, 200) })),
    ...say(formatMessage(says), formula && printedBy && `${printedBy}:`),
    ...formulas(formula ? brokenTex(formula) : []),
    ...say(reading),
    paragraph([bold(`${VERDICTS[verdict]}.`)], ' ', prose(formatMessage(why))),
    ...table(
      null,
      [{ head: 'Quantity', width: 4 }, ...[...printed, 'Computed'].map((head) => numeric(head, 2.5))],
      rows.map((row) => [row.label, ...printed.map(() => row.printed), row.computed].map(cell)),
    ),
    ...(example ? howToSee(example) : []),
    ...(method
      ? [
          paragraph(
            [{ text: 'Method:', style: 'italic' }],
            ` ${METHODS[method.kind]} `,
            prose(formatMessage(method.detail)),
          ),
        ]
      : []),
  ];
}

export function claimBlocks({ scenario }: Subject): Block[] {
  const claims = checkClaims(scenario);
  if (claims.length === 0) return [];
  return [
    ...say('A verdict is from a numerical check, and is no proof, unless its method is given as exact algebra.'),
    ...table(
      'The claims and their verdicts.',
      [
        { head: '', width: 0.7 },
        { head: 'Where', width: 3 },
        { head: 'Claim', width: 6.5 },
        { head: 'Verdict', width: 2.3 },
      ],
      claims.map(({ where, says, verdict }, i) => [
        String(i + 1),
        shorten(where, 200),
        cell(formatMessage(says)),
        VERDICTS[verdict],
      ]),
    ),
    ...claims.flatMap(oneClaim),
  ];
}
