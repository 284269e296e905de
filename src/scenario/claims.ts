import { checkClaim } from '../analysis/claims/checkClaim';
import { combineFindings } from '../analysis/claims/combineFindings';
import { crossingOf, visibleExample } from '../analysis/claims/counterExamples';
import { describeClaim } from '../analysis/claims/describeClaim';
import { type ClaimContext, type Finding, unchecked, withNotes } from '../analysis/claims/finding';
import type { Progress } from '../analysis/sweeps/sweeps';
import type { Claim } from '../model/claims';
import { describeError, InputError } from '../model/errors';
import { type Message, msg, verbatim } from '../model/message';
import { roundTo } from '../model/numbers';
import type { Scenario } from '../model/scenario';
import { parseClaim } from '../model/text/readClaim';
import type { ClaimText, PaperClaim } from '../papers/claim';
import { claimsOf } from '../papers/claimsOf';
import { type Figure, membersOf } from '../papers/figures';
import { modelOf, paperOf, unitOf } from './scenario';

/** `line` is the claim as the model's text has it. A paper's claims have none. */
type DescribedClaim = Omit<ClaimText, 'says'> & { says: Message; line?: string };

export type CheckedClaim = DescribedClaim & Finding;

function checkWithExample(context: ClaimContext, claim: Claim): Finding {
  const finding = checkClaim(context, claim);
  try {
    return { ...finding, example: visibleExample(context, claim.statement, finding) };
  } catch (error) {
    // A verdict stands even if a second run for its chart fails.
    if (error instanceof InputError) return finding;
    throw error;
  }
}

/** A label after the statement names it among a claim's parts. */
function checkStatement(context: ClaimContext, statement: string): Finding {
  const claim = parseClaim(context.model, `claim "the paper": ${statement}`);
  const finding = checkWithExample(context, claim);
  if (!claim.says) return finding;
  const values = { part: claim.says, why: finding.why };
  // The reason for a trend can begin with a symbol, which keeps its case.
  const why =
    claim.statement.form === 'trend'
      ? msg('claim.partWithSymbol', '{part}: {why}', values)
      : msg('claim.part', '{part}: {why, lower}', values);
  return { ...finding, why };
}

/** One finding for each compartment drawn, over the values and the time span that the Figures tab shows. */
function checkFigure(whole: ClaimContext, figure: Figure, direction: 'rises' | 'falls'): Finding[] {
  const context = { ...whole, until: roundTo(whole.until * figure.span, 6) };
  const members = membersOf(figure, context.values);
  const [first, last] = [members[0], members[members.length - 1]];
  const varied = figure.parameters.filter((name) => first[name] < last[name]);
  if (varied.length === 0)
    throw new InputError(msg('claim.curvesCoincide', 'The curves of this figure coincide.'), 'not-applicable');
  return figure.compartments.map((quantity) => {
    const finding = combineFindings(
      varied.map((name) =>
        checkStatement(context, `${quantity} ${direction} as ${name} rises from ${first[name]} to ${last[name]}`),
      ),
    );
    // A figure is read at every time, so curves that cross on the way qualify it.
    const example = finding.verdict === 'holds' && crossingOf(context, quantity, direction, members);
    if (!example) return finding;
    const condition = msg('claim.onlyUncrossed', 'It holds only at times when its curves have not crossed.');
    return { ...withNotes(finding, example.caption), verdict: 'only-if', condition, example };
  });
}

function checkPaperClaim(context: ClaimContext, figures: readonly Figure[], claim: PaperClaim): Finding {
  const { states = [], trend, remarks, check } = claim;
  const found = [
    ...states.map((statement) => checkStatement(context, statement)),
    ...figures.flatMap((figure) =>
      figure.number === trend?.figure ? checkFigure(context, figure, trend.direction) : [],
    ),
  ];
  const finding = check ? check(context, found) : combineFindings(found);
  const remark = remarks?.[finding.verdict];
  return remark ? withNotes(finding, verbatim(remark)) : finding;
}

function orUnchecked(check: () => Finding): Finding {
  try {
    return check();
  } catch (error) {
    return unchecked(describeError(error));
  }
}

/** The claims of a built-in paper, if there is one, and then those in the model's text. */
export function checkClaims(scenario: Scenario, progress?: Progress): CheckedClaim[] {
  const { source, values, until } = scenario;
  const paper = paperOf(source);
  // A paper's claims are about the paper's model, which lacks our seasons.
  const context = {
    model: modelOf(source),
    values,
    until,
    seasonal: paper ? [] : scenario.seasonal,
    unit: unitOf(scenario),
  };
  const figures = paper?.figures ?? [];
  const jobs: [DescribedClaim, () => Finding][] = [
    ...claimsOf(paper?.id ?? null).map((claim): (typeof jobs)[number] => {
      const { states, trend, remarks, check, ...text } = claim;
      return [{ ...text, says: verbatim(claim.says) }, () => checkPaperClaim(context, figures, claim)];
    }),
    ...context.model.claims.map((claim, i): (typeof jobs)[number] => [
      { id: `claim-${i + 1}`, where: claim.where, line: claim.text, ...describeClaim(context.model, claim) },
      () => checkWithExample(context, claim),
    ]),
  ];
  return jobs.map(([text, check], i) => {
    progress?.(i / jobs.length);
    return { ...text, ...orUnchecked(check) };
  });
}
