import { sum } from '../expr';
import type { Flow, Host, Model } from '../model';
import { numberedHost } from '../reading/species';
import { printExpression } from './printExpression';
import { quoteLabel } from './printModel';
import { readStatements, type Statement } from './statements';

const HEADS: readonly Statement['type'][] = [
  'title',
  'time',
  'period',
  'infected',
  'controls',
  'minimize',
  'host',
  'environment',
  'counters',
  'infections',
  'disease-free',
];

const lastLineOf = (statement: Statement) =>
  ('body' in statement ? statement.body.at(-1)?.line : undefined) ?? statement.place.line;

/** The text with `lines` in place of the statements that they outdate, or else after its headings. Comments stay. */
function restate(text: string, isOutdated: (statement: Statement) => boolean, lines: readonly string[]): string {
  const statements = readStatements(text);
  const outdated = statements.filter(isOutdated);
  const headings = statements.filter(({ type }) => HEADS.includes(type));
  const after = outdated.length > 0 ? outdated[0].place.line - 1 : Math.max(0, ...headings.map(lastLineOf));
  const kept = text.split(/\r\n|[\r\n\u2028\u2029]/).map((source, i) => {
    const statement = outdated.find((each) => each.place.line <= i + 1 && i + 1 <= lastLineOf(each));
    return statement ? (/#.*/.exec(source.replace(/"(?:[^"\\]|\\.)*"/g, '')) ?? []) : [source];
  });
  return [...kept.slice(0, after), lines, ...kept.slice(after)].flat().join('\n');
}

const subjectOf = (statement: Statement) =>
  `${statement.type} ${statement.type === 'infections' ? statement.name.text : ''}`;

/** Each line replaces whatever the text says on the same subject. */
export function withLines(text: string, lines: readonly string[]): string {
  const subjects = readStatements(lines.join('\n')).map(subjectOf);
  return restate(text, (statement) => subjects.includes(subjectOf(statement)), lines);
}

export const withoutDiseaseFree = (text: string): string => restate(text, ({ type }) => type === 'disease-free', []);

export function withInfection(model: Model, name: string, isInfected: boolean): string {
  const names = model.compartments
    .map((compartment) => compartment.name)
    .filter((other) => (other === name ? isInfected : model.infected.some((infected) => infected.name === other)));
  return restate(
    model.text,
    (statement) => statement.type === 'infected' || subjectOf(statement) === `infections ${name}`,
    names.length > 0 ? [`infected: ${names.join(', ')}`] : [],
  );
}

/** Counts the flow as a new infection if it is not one now, and the other way about. */
export function withFlowRecounted(model: Model, flow: Flow): string {
  const counted = model.flows.filter((other) => other.to === flow.to && other.isInfection !== (other === flow));
  return withLines(model.text, [
    `new infections into ${flow.to}: ${printExpression(sum(counted.map(({ rate }) => rate)))}`,
  ]);
}

export type Place = 'environment' | 'counter' | { host: string };

/** All the hosts are stated at once, since the order of their lines says which are the people. */
function withHosts(
  model: Model,
  hosts: readonly { name: string; compartments: string[] }[],
  moved?: [string, Place],
): string {
  const [name, place] = moved ?? [];
  const listed = (role: Place) =>
    model.compartments
      .filter((each) => (each.name === name ? place === role : each.role === role && each.why === 'stated'))
      .map((each) => each.name);
  const lists: [string, string[]][] = [
    ...hosts.map((host): [string, string[]] => [`host ${quoteLabel(host.name)}`, host.compartments]),
    ['environment', listed('environment')],
    ['counters', listed('counter')],
  ];
  return restate(
    model.text,
    ({ type }) => type === 'host' || type === 'environment' || type === 'counters',
    lists.filter(([, names]) => names.length > 0).map(([heading, names]) => `${heading}: ${names.join(', ')}`),
  );
}

/** The text with this host named as the people. One that had that name, or was only inferred to be the people, gives it up. */
export function withPeople(model: Model, chosen: Host): string {
  const name = chosen.why === 'stated' ? `People (${chosen.name})` : 'People';
  const others = model.hosts.filter((host) => host !== chosen);
  const spare = numberedHost(others.map((host) => host.name));
  return withHosts(model, [
    { ...chosen, name },
    ...others.map((host) =>
      host.name === name || (host.role === 'target' && host.why !== 'stated') ? { ...host, name: spare } : host,
    ),
  ]);
}

export function withPlace(model: Model, name: string, place: Place): string {
  const target = typeof place === 'string' ? null : place.host;
  const hosts = model.hosts
    .filter(({ why }) => target !== null || why === 'stated')
    .map((host) => ({ name: host.name, compartments: host.compartments.filter((other) => other !== name) }));
  if (target !== null && !hosts.some((host) => host.name === target)) hosts.push({ name: target, compartments: [] });
  hosts.find((host) => host.name === target)?.compartments.push(name);
  return withHosts(model, hosts, [name, place]);
}

/** The text with `names` as its infected. It need not load as a model. */
export const withInfected = (text: string, names: readonly string[]): string =>
  restate(text, ({ type }) => type === 'infected', names.length > 0 ? [`infected: ${names.join(', ')}`] : []);

/** The text with one more claim, after everything else. */
export function withClaim(text: string, line: string): string {
  const followsClaim = readStatements(text).at(-1)?.type === 'claim';
  return `${text.trimEnd()}\n${followsClaim ? '' : '\n'}${line.trim()}\n`;
}

/** `index` is the claim's place in `model.claims`. */
export function withoutClaim(text: string, index: number): string {
  const line = readStatements(text).filter(({ type }) => type === 'claim')[index]?.place.line;
  return restate(text, ({ type, place }) => type === 'claim' && place.line === line, []);
}
