interface Entry {
  /** Every way in which the term is written, in any case. */
  forms: string[];
  meaning: string;
}

const GLOSSARY: Entry[] = [
  {
    forms: ['R₀'],
    meaning:
      'The basic reproduction number: how many new infections one case causes in a disease-free population with no controls. Above 1, an outbreak can grow.',
  },
  {
    forms: ['R_eff'],
    meaning:
      'The effective reproduction number: how many new infections one case causes in a disease-free population, with the controls as they are set. Below 1, that population cannot sustain the infection by itself.',
  },
  {
    forms: ['R(t)'],
    meaning: 'How many new infections one case causes at a given time, with only those who are still susceptible then.',
  },
  { forms: ['endemic'], meaning: 'Present for good, at a steady level.' },
  { forms: ['disease-free'], meaning: 'The state in which nobody is infected.' },
  { forms: ['equilibrium'], meaning: 'A state in which every compartment stays the same size.' },
  {
    forms: ['eigenvalue', 'eigenvalues'],
    meaning:
      'A rate at which a small disturbance grows (positive) or fades (negative). For the next-generation matrix, it is the growth from one generation of cases to the next.',
  },
  {
    forms: ['next-generation matrix'],
    meaning: 'A table of how many new infections of each kind one case of each kind causes.',
  },
  {
    forms: ['compartment', 'compartments'],
    meaning: 'One of the groups that a model sorts individuals into, such as the susceptible.',
  },
  { forms: ['susceptible'], meaning: 'Not infected, and able to catch the infection.' },
  { forms: ['spillover'], meaning: 'Infection passing from animals to people.' },
  { forms: ['reservoir'], meaning: 'The animal population in which a virus persists.' },
  { forms: ['incidence'], meaning: 'The rate of new infections, and how a model works it out.' },
  {
    forms: ['AIC'],
    meaning:
      'Akaike’s information criterion: how well a model fits, with a penalty for each fitted parameter. Only differences matter; about 10 is decisive.',
  },
  {
    forms: ['deviance'],
    meaning:
      'How far counts lie from what is expected. Explaining 0% is no better than a flat average; 100% is a perfect match.',
  },
  {
    forms: ['partial rank correlation', 'partial rank correlations'],
    meaning: 'The PRCC, from −1 to 1: how steadily a result rises with one parameter, once the others are allowed for.',
  },
];

const BY_FORM = new Map(GLOSSARY.flatMap(({ forms, meaning }) => forms.map((form) => [form.toLowerCase(), meaning])));

/** A form is not found inside a longer word. */
const patternOf = (form: string) =>
  form
    .replace(/[^\p{L}\d_ -]/gu, '[$&]')
    .replace(/^(?=\w)/, '\\b')
    .replace(/\w$/, '$&\\b');

const ANY_TERM = new RegExp(`(${[...BY_FORM.keys()].map(patternOf).join('|')})`, 'i');

/** A text in pieces. The first use of each term, in any of its forms, has its meaning. */
export function glossed(text: string): { text: string; meaning?: string }[] {
  const explained = new Set<string>();
  return text.split(ANY_TERM).map((piece) => {
    const meaning = BY_FORM.get(piece.toLowerCase());
    if (!meaning || explained.has(meaning)) return { text: piece };
    explained.add(meaning);
    return { text: piece, meaning };
  });
}
