import { checkClaim } from '../analysis/claims/checkClaim';
import { crossingOf, visibleExample } from '../analysis/claims/counterExamples';
import { describeClaim } from '../analysis/claims/describeClaim';
import { type Finding, type Subject, unchecked, withNotes } from '../analysis/claims/finding';
import { together } from '../analysis/claims/together';
import type { Progress } from '../analysis/sweeps/sweeps';
import type { Claim } from '../model/claims';
import { describeError, InputError } from '../model/errors';
import { type Message, msg, verbatim } from '../model/message';
import { roundTo } from '../model/numbers';
import type { Scenario } from '../model/scenario';
import { parseClaim } from '../model/text/readClaim';
import type { PaperClaim, Wording } from '../papers/claim';
import { claimsOf } from '../papers/claimsOf';
import { type Figure, membersOf } from '../papers/figures';
import { modelOf, paperOf, unitOf } from './scenario';

/** `line` is the claim as the model's text has it. A paper's claims have none. */
type DescribedClaim = Omit<Wording, 'says'> & { says: Message; line?: string };

export type CheckedClaim = DescribedClaim & Finding;

function checkVisibly(subject: Subject, claim: Claim): Finding {
  const finding = checkClaim(subject, claim);
  try {
    return { ...finding, example: visibleExample(subject, claim.statement, finding) };
  } catch (error) {
    // A verdict stands even if a second run for its chart fails.
    if (error instanceof InputError) return finding;
    throw error;
  }
}

/** A label after the statement names it among a claim's parts. */
function checkStatement(subject: Subject, statement: string): Finding {
  const claim = parseClaim(subject.model, `claim "the paper": ${statement}`);
  const finding = checkVisibly(subject, claim);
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
function checkFigure(whole: Subject, figure: Figure, direction: 'rises' | 'falls'): Finding[] {
  const subject = { ...whole, until: roundTo(whole.until * figure.span, 6) };
  const members = membersOf(figure, subject.values);
  const [first, last] = [members[0], members[members.length - 1]];
  const varied = figure.parameters.filter((name) => first[name] < last[name]);
  if (varied.length === 0)
    throw new InputError(msg('claim.curvesCoincide', 'The curves of this figure coincide.'), 'not-applicable');
  return figure.compartments.map((quantity) => {
    const finding = together(
      varied.map((name) =>
        checkStatement(subject, `${quantity} ${direction} as ${name} rises from ${first[name]} to ${last[name]}`),
      ),
    );
    // A figure is read at every time, so curves that cross on the way qualify it.
    const example = finding.verdict === 'holds' && crossingOf(subject, quantity, direction, members);
    if (!example) return finding;
    const condition = msg('claim.onlyUncrossed', 'It holds only at times when its curves have not crossed.');
    return { ...withNotes(finding, example.caption), verdict: 'only-if', condition, example };
  });
}

function checkPaperClaim(subject: Subject, figures: readonly Figure[], claim: PaperClaim): Finding {
  const { states = [], trend, remarks, check } = claim;
  const found = [
    ...states.map((statement) => checkStatement(subject, statement)),
    ...figures.flatMap((figure) =>
      figure.number === trend?.figure ? checkFigure(subject, figure, trend.direction) : [],
    ),
  ];
  const finding = check ? check(subject, found) : together(found);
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
  const subject = {
    model: modelOf(source),
    values,
    until,
    seasonal: paper ? [] : scenario.seasonal,
    unit: unitOf(scenario),
  };
  const figures = paper?.figures ?? [];
  const jobs: [DescribedClaim, () => Finding][] = [
    ...claimsOf(paper?.id ?? null).map((claim): (typeof jobs)[number] => {
      const { states, trend, remarks, check, ...wording } = claim;
      return [{ ...wording, says: verbatim(claim.says) }, () => checkPaperClaim(subject, figures, claim)];
    }),
    ...subject.model.claims.map((claim, i): (typeof jobs)[number] => [
      { id: `claim-${i + 1}`, where: claim.where, line: claim.text, ...describeClaim(subject.model, claim) },
      () => checkVisibly(subject, claim),
    ]),
  ];
  return jobs.map(([wording, check], i) => {
    progress?.(i / jobs.length);
    return { ...wording, ...orUnchecked(check) };
  });
}
