import type { Host, Species } from '../model';
import type { Stated } from './evidence';
import { speciesNamedBy } from './speciesWords';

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
  { name: 'Mosquitoes', species: 'vectors', subscript: /^(mos|mosquito(es)?)$/i, words: /\bmosquito/i },
  { name: 'Vectors', species: 'vectors', subscript: /^(v|vec|vectors?)$/i, words: /\bvectors?\b/i },
] as const;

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
    const votes = labelsOf(stated, group).map((label) => speciesNamedBy(label).species);
    const agreed = votes.find(
      (species) => species !== 'unknown' && 2 * votes.filter((other) => other === species).length >= group.length,
    );
    return (
      agreed ??
      (isUsualPair ? [people, rodents].find(({ subscript }) => mostHave(group, subscript))?.species : undefined) ??
      'unknown'
    );
  };
  const hasAllPeople = hosts.some((host) => host.why === 'stated' && namesAllPeople(host));
  return hosts.map((host) => {
    const species = host.species === 'unknown' ? suggested(host.compartments) : host.species;
    // A line that names the people overrules a label or subscript elsewhere.
    return species === 'people' && hasAllPeople ? host : { ...host, species };
  });
}

const namesAllPeople = ({ name, species }: Group) => species === 'people' && !speciesNamedBy(name).isSubgroup;

/**
 * The totals are over every host that is people. Until some host is all the people, the first that could be the subject of
 * the model is guessed to be among them: “Adults” beside “Children”.
 */
export function withRoles<T extends Group & Pick<Host, 'why'>>(hosts: T[]): (T & Pick<Host, 'role' | 'mayBePeople'>)[] {
  const people = hosts.filter(({ species }) => species === 'people');
  const possible = hosts.find(({ species }) => species === 'people' || species === 'unknown');
  const first = hosts[0].species === 'other' ? hosts[0] : (possible ?? hosts[0]);
  const isGuessed = people.length === 0 || (first.species === 'unknown' && !people.some(namesAllPeople));
  const targets = isGuessed ? [first, ...people] : people;
  const others = hosts.filter((host) => !targets.includes(host));
  const reservoir = others.find(({ species }) => species === 'rodents') ?? others[0];
  // A name of the user's own is taken to set a host apart, unless it was listed first or no people are counted.
  const isInDoubt = (host: T) =>
    host.why !== 'stated'
      ? host.species === 'unknown'
      : speciesNamedBy(host.name).species === 'unknown' &&
        (host === hosts[0] || (isGuessed && first.species === 'other'));
  return hosts.map((host) => ({
    ...host,
    role: targets.includes(host) ? 'target' : host === reservoir ? 'reservoir' : 'other',
    mayBePeople: others.includes(host) && isInDoubt(host),
  }));
}
