import type { Species } from '../model';

interface Noun {
  species: Species;
  /** It names only some of the people, so another host may be more of them. */
  isSubgroup?: boolean;
}

/** Not “males” or “adults”, which any species has. */
const ENGLISH: [RegExp, Noun][] = [
  [/^(people|persons?|humans?)$/, { species: 'people' }],
  [
    /^(men|women|children|patients|workers|staff|farmers|villagers|residents)$/,
    { species: 'people', isSubgroup: true },
  ],
  [/^(rodents?|rats?|mice|mouse|mastomys|natalensis)$/, { species: 'rodents' }],
  [/^(vectors?|mosquito(e?s)?|ticks|fleas|(sand)?flies|midges|snails)$/, { species: 'vectors' }],
  [/^(animals|wildlife|livestock|cattle|pigs|dogs|bats|birds|primates)$/, { species: 'other' }],
];

/** French, Spanish and Portuguese, where the noun comes first. */
const ROMANCE: [RegExp, Noun][] = [
  [/^(humaine?s?|personnes|humanos|personas|pessoas)$/, { species: 'people' }],
  [/^(hommes|femmes|enfants|hombres|mujeres|homens|mulheres)$/, { species: 'people', isSubgroup: true }],
  [/^(rongeurs?|souris|roedores|ratas|ratos)$/, { species: 'rodents' }],
  [/^(vecteurs|moustiques|vectores|vetores)$/, { species: 'vectors' }],
];

/** Where what is said about the noun begins: “people bitten by rats”, “People (rural)”. */
const QUALIFIER = /[(,:;]| (in|on|at|of|near|with|without|from|who|that|under|over|aged|\w+ (by|to)) /;
/** Last words that say nothing of the species: “Human population 2”. */
const GENERIC = /^(populations?|hosts?|groups?|reservoir|class|infected|infectious|susceptible|recovered|.|\d+)$/;

/** By the head noun alone, so that “rat catchers” and “non-human primates” are not what their first word suggests. */
export function speciesNamedBy(text: string): Noun {
  const words: string[] =
    text
      .toLowerCase()
      .replace(/\bnon /g, 'non-')
      .split(QUALIFIER)[0]
      .match(/[\p{L}\d-]+/gu) ?? [];
  const among = (nouns: [RegExp, Noun][], word = '') => nouns.find(([pattern]) => pattern.test(word))?.[1];
  const head = words.findLast((word) => !GENERIC.test(word));
  return among(ENGLISH, head) ?? among(ROMANCE, words[0]) ?? among(ROMANCE, head) ?? { species: 'unknown' };
}
