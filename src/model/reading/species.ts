import type { Host, Species } from '../model';
import type { Stated } from './evidence';

/** Those that get a name of their own, with the subscripts and words that suggest each. The people come first. */
const NAMED = [
  {
    name: 'People',
    species: 'people',
    subscript: /^(h|hum|humans?|people)$/i,
    words: /\b(people|persons?|humans?)\b/i,
  },
  {
    name: 'Rodents',
    species: 'rodents',
    subscript: /^(r|rod|rodents?|rats?)$/i,
    words: /\b(rodents?|rats?|mice|mastomys)\b/i,
  },
  { name: 'Mosquitoes', species: 'other', subscript: /^(mos|mosquito(es)?)$/i, words: /\bmosquito/i },
  { name: 'Vectors', species: 'other', subscript: /^(v|vec|vectors?)$/i, words: /\bvectors?\b/i },
] as const;

/** Not “males” or “adults”, which any species has. */
const WORDS: readonly { species: Species; words: RegExp }[] = [
  ...NAMED,
  { species: 'people', words: /\b(men|women|children|patients|workers|humains?|personnes)\b/i },
  { species: 'rodents', words: /\b(mouse|rongeurs?|souris)\b/i },
  { species: 'other', words: /\b(animals|wildlife|livestock|cattle|pigs|dogs|bats|birds|ticks|fleas|flies|snails)\b/i },
];

/** By the first word that names one, so that “people bitten by rats” are people. */
export function speciesNamedBy(text: string): Species {
  const found = WORDS.filter(({ words }) => words.test(text));
  return found.sort((a, b) => text.search(a.words) - text.search(b.words))[0]?.species ?? 'unknown';
}

const subscriptOf = (name: string) => /^(?:[^_]+_|[A-Z])([A-Za-z]+)/.exec(name)?.[1] ?? '';

const mostHave = (group: readonly string[], subscript: RegExp) =>
  2 * group.filter((member) => subscript.test(subscriptOf(member))).length > group.length;

const labelsOf = ({ compartments }: Stated, group: readonly string[]) =>
  compartments.filter(({ name }) => group.includes(name)).map(({ label }) => label ?? '');

type Group = Pick<Host, 'name' | 'species' | 'compartments'>;

/** A name for a host of which nothing is known. */
export function numberedHost(taken: readonly string[]): string {
  let number = taken.length + 1;
  while (taken.includes(`Population ${number}`)) number++;
  return `Population ${number}`;
}

/** Plain names for the groups that no `host` line lists, from their labels and subscripts. */
export function nameHosts(stated: Stated, groups: string[][]): Group[] {
  if (stated.hosts.length === 0 && groups.length === 1)
    return [{ name: 'Population', species: 'unknown', compartments: groups[0] }];
  const left = [...groups];
  const taken = stated.hosts.map(({ name }) => name);
  const named = NAMED.flatMap(({ name, species, subscript, words }): Group[] => {
    const at = left.findIndex(
      (group) => labelsOf(stated, group).some((label) => words.test(label)) || mostHave(group, subscript),
    );
    return at < 0 || taken.includes(name) ? [] : [{ name, species, compartments: left.splice(at, 1)[0] }];
  });
  // A guess, so its species stays unknown.
  if (stated.hosts.length === 0 && named[0]?.species !== 'people' && left.length > 0)
    named.unshift({ name: 'People', species: 'unknown', compartments: left.shift() as string[] });
  for (const compartments of left)
    named.push({ name: numberedHost([...taken, ...named.map(({ name }) => name)]), species: 'unknown', compartments });
  return named;
}

/** Fills in what the hosts' names left unknown, from labels and then from a usual pair of subscripts. */
export function withSpecies<T extends Group & Pick<Host, 'why'>>(stated: Stated, hosts: T[]): T[] {
  const [people, rodents] = NAMED;
  const isUsualPair =
    hosts.some(({ compartments }) => mostHave(compartments, people.subscript)) &&
    hosts.some(({ compartments }) => mostHave(compartments, /^[rvm]$/i));
  const suggested = (group: string[]): Species => {
    const votes = labelsOf(stated, group).map(speciesNamedBy);
    const agreed = votes.find(
      (species) => species !== 'unknown' && 2 * votes.filter((other) => other === species).length >= group.length,
    );
    return (
      agreed ??
      (isUsualPair ? [people, rodents].find(({ subscript }) => mostHave(group, subscript))?.species : undefined) ??
      'unknown'
    );
  };
  // A line that names the people overrules a label or subscript elsewhere.
  const arePeopleStated = hosts.some(({ species, why }) => species === 'people' && why === 'stated');
  return hosts.map((host) => {
    const species = host.species === 'unknown' ? suggested(host.compartments) : host.species;
    return species === 'people' && arePeopleStated ? host : { ...host, species };
  });
}

/** The totals are over every host that is people, or else over the first that may be, or else over the first. */
export function withRoles<T extends Group>(hosts: T[]): (T & Pick<Host, 'role'>)[] {
  const of = (wanted: Species, among = hosts) => among.filter(({ species }) => species === wanted);
  const targets = of('people').length > 0 ? of('people') : [of('unknown')[0] ?? hosts[0]];
  const others = hosts.filter((host) => !targets.includes(host));
  const reservoir = of('rodents', others)[0] ?? others[0];
  return hosts.map((host) => ({
    ...host,
    role: targets.includes(host) ? 'target' : host === reservoir ? 'reservoir' : 'other',
  }));
}
