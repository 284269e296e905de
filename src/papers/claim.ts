import type { ClaimContext, Finding, Verdict } from '../analysis/claims/finding';

/** What is said of a claim before it is checked. */
export interface ClaimText {
  id: string;
  /** In our words. */
  says: string;
  where: string;
  /** TeX. */
  formula?: string;
  /** What we had to decide in reading our scan of the paper. */
  reading?: string;
  /** Whose the formula is, when it is not the paper's as printed. */
  printedBy?: string;
}

export interface PaperClaim extends ClaimText {
  /** In the syntax of a `claim` line, after its colon. The claim holds if they all do. A label names a part. */
  states?: string[];
  /** A trend among the curves of one of the paper's figures, stated for each compartment that it draws. */
  trend?: { figure: number; direction: 'rises' | 'falls' };
  /** Added to the computed reason. Each must be true at any values that give its verdict. */
  remarks?: Partial<Record<Verdict, string>>;
  /** For what no general form can say. It is given what was found for each statement. */
  check?(context: ClaimContext, found: Finding[]): Finding;
}

export const figureClaim = (figure: number, direction: 'rises' | 'falls', says: string): PaperClaim => ({
  id: `figure-${figure}`,
  says,
  where: `Figure ${figure}`,
  reading: 'Our scan has no figure images, so the values compared and the time span are ours.',
  trend: { figure, direction },
});
