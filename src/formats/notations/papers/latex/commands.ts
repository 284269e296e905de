import { GREEK_BY_NAME } from '../../../../model/symbols';

const byCommand = (meanings: Record<string, string>) =>
  new Map<string, string>(
    Object.entries(meanings).flatMap(([meaning, commands]) =>
      commands.split(' ').map((command) => [`\\${command}`, meaning] as const),
    ),
  );
const commandSet = (commands: string) => new Set(commands.split(' ').map((command) => `\\${command}`));

export const SYMBOLS = byCommand({
  '*': 'cdot times ast centerdot bullet',
  '/': 'div slash',
  '<': 'lt',
  '>': 'gt',
  '<=': 'le leq leqslant leqq ll',
  '>=': 'ge geq geqslant geqq gg',
  '!=': 'ne neq notin',
  '=': 'equiv coloneqq triangleq doteq',
  '≈': 'approx simeq cong',
  '~': 'sim propto',
  '∈': 'in',
  '±': 'pm',
  '%': '% percent',
  '‰': 'textperthousand permil permille',
  '(': '{ lbrace',
  ')': '} rbrace',
  '[': 'lbrack',
  ']': 'rbrack',
  '|': 'vert lvert rvert mid',
  '∫': 'int iint oint',
  '∑': 'sum',
  '∏': 'prod',
  '∂': 'partial',
  '∇': 'nabla triangle',
  '¨': 'ddot',
  '…': 'dots ldots cdots vdots',
  '⇒': 'Rightarrow implies iff Leftrightarrow Longrightarrow therefore forall',
  '→': 'to rightarrow',
  '-': 'textendash textminus',
});

/** They change how a formula looks, and nothing else. */
export const IGNORED = commandSet(
  ', ; : ! > / displaystyle textstyle scriptstyle nonumber notag limits nolimits big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr ' +
    'bf it cal sf tt boldmath small footnotesize scriptsize tiny large Large normalsize hfill hline thinspace medspace enspace allowdisplaybreaks ' +
    'displaybreak relax protect strut mathstrut smallskip medskip bigskip noindent centering xspace IEEEyesnumber IEEEnonumber IEEEyessubnumber nobreak',
);
export const IGNORED_WITH_ARGUMENT = commandSet(
  'label tag vspace hspace phantom vphantom hphantom color noalign cite citep citet ref eqref footnote mspace rule setlength cline cmidrule rowcolor cellcolor ' +
    'includegraphics url href autoref cref Cref pageref bibliography bibliographystyle usepackage documentclass input include author address affiliation email thanks parencite textcite citealp citeauthor tnote',
);
/** Their argument is mathematics as usual. */
export const WRAPPERS = commandSet(
  'mathbf boldsymbol bm pmb mathcal mathscr mathbb mathfrak mathnormal ensuremath boxed mathop mathord smash lefteqn mathlarger underbrace overbrace shoveleft shoveright',
);
/** Their argument is upright: one name, a unit, or words. */
export const UPRIGHT = commandSet(
  'text textrm mathrm mathit mathsf mathtt textit textbf textsf texttt textnormal textup mbox hbox operatorname emph',
);
export const SCRIPTS = commandSet('mathcal mathscr mathbb mathfrak');
/** Keeps a script letter apart from the plain one. Model text drops it, and numbers the name if both are used. */
export const SCRIPT_MARK = '\u0332';
export const FRACTIONS = commandSet('frac dfrac tfrac cfrac nicefrac sfrac');
export const ACCENTS = byCommand({
  bar: 'bar overline',
  hat: 'hat widehat',
  tilde: 'tilde widetilde',
  check: 'check',
  under: 'underline',
  vec: 'vec',
});

const VARIANTS = { epsilon: ['ϵ', 'ε'], phi: ['ϕ', 'φ'], theta: ['ϑ', 'θ'], rho: ['ϱ', 'ρ'], sigma: ['ς', 'σ'] };

/** \varphi is φ, unless the source has \phi beside it. */
export function greekLetters(hasCommand: (command: string) => boolean): Map<string, string> {
  const letters = new Map<string, string>(
    [...GREEK_BY_NAME].flatMap(([name, letter]) =>
      ['', 'up', 'var', 'text'].map((kind) => [`\\${kind}${name}`, letter] as const),
    ),
  );
  for (const [name, [variant]] of Object.entries(VARIANTS))
    if (hasCommand(`\\${name}`)) letters.set(`\\var${name}`, variant);
  if (hasCommand('\\pi')) letters.set('\\varpi', 'varpi');
  if (hasCommand('\\kappa')) letters.set('\\varkappa', 'varkappa');
  // Many authors type a wedge for Λ.
  for (const command of ['\\wedge', '\\bigwedge', '\\land']) letters.set(command, 'Λ');
  return letters.set('\\ell', 'ell');
}
