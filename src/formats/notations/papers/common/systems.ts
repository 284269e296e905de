import { initialName } from '../../../../model/expr';
import { LIMITS } from '../../../../model/limits';
import { msg } from '../../../../model/message';
import { type Ask, NotationError } from '../../draft';
import { TOO_LARGE } from '../../tooLarge';
import type { Clause } from './clauses';
import { type Equation, equationOf } from './equations';
import { type Given, isSumOfNames, targetOf } from './givens';
import { KnownNames, separateNames } from './names';
import { isName, isNumeric, type Token } from './tokens';
import { unsupportedIn } from './unsupported';

export type System = Equation[];

/** In words of prose. */
const SAME_DISPLAY = 2;
const SAME_PASSAGE = 250;
const MOST_SYSTEMS = 60;
const MOST_READINGS = 8;

const gap = (before: System, after: System) => after[0].clause.at - before[before.length - 1].clause.at;
const signature = (system: System) =>
  system
    .map(({ name, right, unsupported }) =>
      `${name}${unsupported?.code}=${right.map(({ text, superscript }) => text + (superscript ?? '')).join('')}`.replace(
        /\(t\)|[{}*]/g,
        '',
      ),
    )
    .sort()
    .join(';');

/** Equations that stand together, each of a different name. */
function blocksOf(equations: readonly Equation[]): System[] {
  const blocks: System[] = [];
  let names = new Set<string>();
  for (const equation of equations) {
    const block = blocks.at(-1);
    if (block && !names.has(equation.name) && gap(block, [equation]) <= SAME_DISPLAY) block.push(equation);
    else {
      blocks.push([equation]);
      names = new Set();
    }
    if (names.add(equation.name).size > LIMITS.compartments)
      throw new NotationError(TOO_LARGE.compartments, equation.clause.line);
  }
  return blocks;
}

/** Every differential equation that could belong to a model: not dN/dt = dS/dt + …, and not dS/dt = 0 in a proof. */
export function findEquations(clauses: readonly Clause[]): Equation[] {
  const find = (acceptsBare: (name: string) => boolean) =>
    clauses.flatMap((clause) => equationOf(clause, acceptsBare) ?? []);
  const marked = find(() => false);
  const started = new Set(clauses.flatMap(({ sides }) => sides.map((side) => targetOf(side)?.name)));
  const isZero = (side: Token[]) => side.length === 1 && side[0].text === '0';
  return (marked.length > 0 ? marked : find((name) => started.has(initialName(name)) || /^[A-Z]/.test(name))).filter(
    ({ clause: { sides } }) => {
      const isIdentity =
        sides.slice(1).every((side) => side.some(({ type }) => type === 'derivative')) &&
        sides[1].every((token) => !isName(token));
      return !isIdentity && !(sides.length > 2 && sides.some(isZero));
    },
  );
}

/** The systems in a paper, likeliest first. */
export function findSystems(
  equations: readonly Equation[],
  givens: readonly Given[],
  known: readonly string[],
): System[] {
  const blocks = blocksOf(equations).filter((block) =>
    block.some(({ right }) => right.length !== 1 || right[0].text !== '0'),
  );
  if (blocks.length > 20 * MOST_SYSTEMS)
    throw new NotationError(
      msg('paper.manySystems', 'There are too many systems of equations. Paste only the model.'),
      blocks[20 * MOST_SYSTEMS][0].clause.line,
    );
  const knownNames = new KnownNames(new Set(equations.map(({ name }) => name)), known);
  const namesOf = (tokens: readonly Token[]) =>
    separateNames(tokens.filter(({ text }) => text.length <= 40).slice(0, 2000), knownNames, () => 0)
      .filter((token) => isName(token))
      .map(({ text }) => text);
  // A formula says more than a number about what a name leads to.
  const stated = new Map<string, Given>();
  for (const given of givens.filter(({ clause }) => clause?.section !== 'proof')) {
    const earlier = stated.get(given.name);
    if (!earlier || (isNumeric(earlier.tokens) && !isNumeric(given.tokens))) stated.set(given.name, given);
  }
  const totals = new Set(givens.filter(({ tokens }) => isSumOfNames(tokens)).map(({ name }) => name));
  const direct = new Map(equations.map((equation) => [equation, namesOf(equation.right)]));
  const inDefinition = new Map<string, string[]>();
  const uses = (system: System) => {
    const used = new Set(system.flatMap((equation) => direct.get(equation) ?? []));
    const own = new Set(system.map(({ name }) => name));
    for (const name of [...used].filter(
      (name) => !own.has(name) && stated.get(name)?.clause?.section === system[0].clause.section,
    )) {
      if (!inDefinition.has(name)) inDefinition.set(name, namesOf(stated.get(name)?.tokens ?? []));
      for (const inner of inDefinition.get(name) ?? []) used.add(inner);
    }
    return used;
  };
  const belongs = (system: System, block: System) => {
    const own = new Set(system.map(({ name }) => name));
    if (block.some(({ name, clause }) => own.has(name) || clause.section === 'proof')) return false;
    const isNear = gap(system, block) <= SAME_PASSAGE && block[0].clause.section === system[0].clause.section;
    const used = uses(system);
    if (block.some(({ name, fault }) => used.has(name) && (isNear || (!fault && !stated.has(name))))) return true;
    const isOfTotal =
      block.length === 1 &&
      (/^N/.test(block[0].name) ||
        stated.has(block[0].name) ||
        block[0].clause.section !== 'body' ||
        block[0].clause.sides[0].length > 1);
    const isAdjoint = block.every(({ name }) => /^[λξψφζ]|^p_/.test(name));
    return isNear && !isOfTotal && !isAdjoint && [...uses(block)].some((name) => own.has(name));
  };
  const systems: System[] = [];
  for (const written of blocks) {
    const block = written.length > 1 ? written : written.filter(({ name }) => !totals.has(name));
    if (block.length === 0) continue;
    // A lone equation for a total may stand between the people's equations and the vectors'.
    const open = [systems.findLast((system) => system.length > 1), systems.at(-1)];
    const whole = open.find((system) => system && system.length <= LIMITS.compartments && belongs(system, block));
    if (whole) whole.push(...block);
    else systems.push([...block]);
  }
  if (systems.length === 0 && blocks.length > 0) return [blocks[0]];
  const hasSeveral = systems.some((system) => system.length > 1 && system[0].clause.section === 'body');
  const whole = systems.filter((system) => !hasSeveral || (system.length > 1 && system[0].clause.section !== 'proof'));
  const signatures = new Set<string>();
  const distinct = whole
    .filter((system) => signatures.size < signatures.add(signature(system)).size)
    .slice(0, MOST_SYSTEMS);
  // A system that leans on another's compartments is a part of it, or its adjoint.
  const compartments = new Set(distinct.flatMap((system) => (system.length > 1 ? system.map(({ name }) => name) : [])));
  const isClosed = (system: System) =>
    [...uses(system)].every(
      (name) =>
        !compartments.has(name) ||
        system.some((equation) => equation.name === name) ||
        (stated.has(name) && stated.get(name)?.clause?.section !== 'analysis'),
    );
  const [first, ...rest] = distinct;
  const closed = rest.filter(isClosed);
  return first ? [first, ...closed] : [];
}

const unsupportedFeatureOf = (system: System) => {
  const names = new Set(system.map(({ name }) => name));
  return system.map(({ unsupported, right }) => unsupported ?? unsupportedIn(right, names)?.feature).find(Boolean);
};

export function chooseSystem(systems: readonly System[], ask: Ask): System {
  const [first] = systems;
  const offered = systems.slice(0, MOST_READINGS);
  if (offered.length === 1) return first;
  const lettersOf = (system: System) =>
    new Set(system.flatMap(({ right }) => right.filter((token) => isName(token)).map(({ text }) => text)));
  const inFirst = lettersOf(first);
  const readings = offered.map((system) => {
    const names = [...system.slice(0, 12).map(({ name }) => name), ...(system.length > 12 ? ['…'] : [])];
    const place = { names, line: system[0].clause.line, lastLine: system[system.length - 1].clause.lastLine };
    const unsupported = unsupportedFeatureOf(system);
    const added = unsupported ? [unsupported] : [...lettersOf(system)].filter((name) => !inFirst.has(name)).slice(0, 4);
    return added.length > 0
      ? msg('paper.systemWith', '{names, commas} on lines {line, plain}–{lastLine, plain}, with {added, commas}', {
          ...place,
          added,
        })
      : msg('paper.system', '{names, commas} on lines {line, plain}–{lastLine, plain}', place);
  });
  // A paper that goes on to a larger system, or one of another kind, may only have been recalling the first.
  const hasDefault =
    first[0].clause.section === 'body' &&
    offered.every(
      (system) =>
        (system.length <= first.length || system[0].clause.section !== 'body') && !unsupportedFeatureOf(system),
    );
  const question = msg('paper.whichSystem', 'There are several systems of equations. Which is the model?');
  return offered[ask({ id: 'system', line: first[0].clause.line, question, readings, hasDefault })] ?? first;
}
