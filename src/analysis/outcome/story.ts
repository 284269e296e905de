import { hasPeople, targetCompartments, targetHosts } from '../../model/hosts';
import type { Model } from '../../model/model';
import { formatNumber, formatReproduction, listOf } from '../../model/numbers';
import { capitalise, uncapitalise } from '../../model/symbols';
import type { Values } from '../../model/values';
import { nextGeneration } from '../reproduction/nextGeneration';
import { type Numbers, numbersAt, populationsOf } from '../reproduction/numbers';
import type { Totals } from '../simulation/totals';
import type { Course } from './course';

export interface Story {
  /** `mixed` is where the run and the threshold point different ways. */
  tone: 'persists' | 'fades' | 'threshold' | 'mixed' | 'unknown';
  text: string;
}

/** A run, with the values in force at its end and the numbers for those. */
export interface Telling {
  model: Model;
  values: Values;
  numbers: Numbers;
  course: Course;
  totals: Totals;
  /** What makes the rates differ from one time to another. */
  varies: 'events' | 'timed changes' | 'seasons' | null;
}

const isOne = (value: number) => Math.abs(value - 1) < 1e-9;
const nobody = (model: Model) =>
  hasPeople(model) ? 'Nobody' : targetHosts(model)[0].species === 'rodents' ? 'No rodent' : 'No animal';
const targetsOf = (model: Model) =>
  listOf(targetHosts(model).map(({ name }, i) => (i === 0 ? name : uncapitalise(name))));
const count = (value: number | null) => formatNumber(value ?? Number.NaN);

/** One plain sentence on what happens, and why. The numbers give the reason only where the run bears them out. */
export function tellStory(telling: Telling): Story {
  const { numbers, course } = telling;
  if (numbers.overall === null)
    return { tone: 'unknown', text: 'The curves show what happens: there is no reproduction number to tell it by.' };
  if (telling.varies === 'events') return tellRunAlone(telling.model, telling.totals, 'the events');
  if (course.people === 'never') return withNobodyIll(telling, numbers.overall);
  const surprise = outbreakBelowOne(telling);
  if (surprise) return surprise;
  const story = isOne(numbers.overall)
    ? onThreshold(telling)
    : numbers.overall < 1
      ? belowOne(telling)
      : (keptByReservoir(telling) ?? aboveOne(telling, numbers.overall));
  return telling.varies === 'timed changes'
    ? { ...story, text: `After the timed changes, ${uncapitalise(story.text)}` }
    : story;
}

/** No reproduction number takes in single events or a plan, so the run alone is told. */
export function tellRunAlone(model: Model, { peak, infectiousAtEnd }: Totals, cause: string): Story {
  if (!peak || !(peak.value > 0))
    return { tone: 'mixed', text: `${nobody(model)} is infectious at any time in this run.` };
  const [most, last] = [count(peak.value), count(infectiousAtEnd)];
  const course =
    most === last
      ? `the infectious are at their most at the end: ${last}`
      : `the infectious ${peak.time === 0 ? 'start at' : 'reach'} ${most}${peak.time === 0 ? ', their most,' : ' at most,'} and end at ${last}`;
  return { tone: 'mixed', text: `With ${cause}, ${course}.` };
}

function groupsOf({ model, numbers }: Telling) {
  const groups = populationsOf(model).map((info, index) => ({ ...info, index, number: numbers.each[index] as number }));
  return {
    all: groups,
    people: groups.filter(({ role }) => role === 'target').sort((a, b) => b.number - a.number)[0] as
      | (typeof groups)[0]
      | undefined,
    reservoir: groups.find(({ role, number }) => role === 'reservoir' && number > 1),
  };
}

const isThere = (ending: Course['people']) => ending === 'lasting' || ending === 'falling';

function withNobodyIll(telling: Telling, overall: number): Story {
  const { reservoir } = groupsOf(telling);
  if (reservoir && isThere(telling.course.reservoir) && !telling.totals.infections)
    return {
      tone: 'persists',
      text: `The infection persists in ${uncapitalise(reservoir.name)}, who at these values pass none of it on.`,
    };
  const risk =
    overall > 1 && !isOne(overall) && telling.course.reservoir === 'never'
      ? ', but the infection could take hold if it were brought in'
      : '';
  return { tone: 'mixed', text: `${nobody(telling.model)} is infectious at any time in this run${risk}.` };
}

/** R_eff is taken where the population settles, which may be far from where it starts. */
function outbreakBelowOne(telling: Telling): Story | null {
  const { course, totals, varies } = telling;
  const { people } = groupsOf(telling);
  if (!people || people.number >= 1 || !course.rises || varies === 'timed changes') return null;
  const highest = course.highest[people.index];
  if (!(highest > 1)) return null;
  if (varies === 'seasons' && course.people === 'gone' && (telling.numbers.overall as number) < 1)
    return {
      tone: 'mixed',
      text: `The infection rises at times, but dies out after ${count(totals.infections)} infections: in the long run, each case leads to fewer than one more.`,
    };
  const cause = varies === 'seasons' ? 'at times' : 'with the susceptibles of this run';
  return {
    tone: 'persists',
    text: `There is an outbreak, with ${count(totals.infections)} infections: R_eff is below 1, but ${cause} R(t) is above 1.`,
  };
}

function onThreshold(telling: Telling): Story {
  const { all } = groupsOf(telling);
  const among = all.length > 1 ? `among ${uncapitalise(all.find(({ number }) => isOne(number))?.name ?? '')}, ` : '';
  return { tone: 'threshold', text: `On the threshold: ${among}each case is replaced by exactly one more.` };
}

function belowOne(telling: Telling): Story {
  const { course, totals } = telling;
  const reason = `${groupsOf(telling).all.length > 1 ? 'in every population, ' : ''}each case leads to fewer than one more`;
  if (course.people === 'gone') return { tone: 'fades', text: `The infection dies out: ${reason}.` };
  const left = `${count(totals.infectiousAtEnd)} are infectious at the end`;
  return course.people === 'falling'
    ? { tone: 'mixed', text: 'The infection is falling, with R_eff below 1, but has not gone by the end.' }
    : { tone: 'mixed', text: `R_eff is below 1, yet the infection is not falling in this run: ${left}.` };
}

function keptByReservoir(telling: Telling): Story | null {
  const { model, values, numbers, course } = telling;
  const { people, reservoir } = groupsOf(telling);
  if (!reservoir || !isThere(course.reservoir)) return null;
  const source = uncapitalise(reservoir.name);
  const { populations, size } = nextGeneration(model);
  const isPeople = (i: number) => targetCompartments(model).includes(model.infected[i].name);
  const spills = !numbers.at
    ? Boolean(telling.totals.spilled)
    : populations[reservoir.index].reaches.some(
        (from) =>
          !isPeople(from) &&
          model.infected.some((_, to) => isPeople(to) && (numbers.at?.matrices[to * size + from] ?? 0) > 0),
      );
  if (!spills || !course.spillsAtEnd)
    return { tone: 'persists', text: `The infection persists in ${source}, who at these values pass none of it on.` };
  if (people && people.number < 1)
    return {
      tone: 'persists',
      text: `Spread between ${uncapitalise(people.name)} would die out, but ${source} keep the virus going and go on infecting them.`,
    };
  const control = controlOfPeople(model, values, reservoir.index);
  return {
    tone: 'persists',
    text: control
      ? `${capitalise(control)} cannot end this: ${source} keep the virus going.`
      : `${capitalise(source)} keep the virus going, and pass it on.`,
  };
}

function aboveOne(telling: Telling, overall: number): Story {
  const { model, course, totals } = telling;
  const { all, people, reservoir } = groupsOf(telling);
  const trend = { never: '', gone: 'dies down', falling: 'is falling', lasting: 'lasts' }[course.people];
  if (reservoir && !(people && people.number > 1)) {
    const few = course.reservoir === 'never' ? 'none is infected in this run' : 'they have all but lost it in this run';
    return {
      tone: 'mixed',
      text: `The infection ${trend} in ${uncapitalise(targetsOf(model))}. ${capitalise(reservoir.name)} could keep it going, but ${few}.`,
    };
  }
  const each = `one case among the susceptible leads to ${formatReproduction(people && people.number > 1 ? people.number : overall)} more`;
  if (course.people === 'gone' && course.rises && (course.canReturn || telling.numbers.at?.basis === 'steady'))
    return {
      tone: 'persists',
      text: `The infection spreads, as ${each}. It is low at the end, after ${count(totals.infections)} infections, but can come back.`,
    };
  if (course.people === 'gone')
    return course.rises
      ? {
          tone: 'persists',
          text: `An outbreak grows, as ${each}, and dies down after ${count(totals.infections)} infections.`,
        }
      : { tone: 'mixed', text: `The infection dies down in this run, although ${each}.` };
  const isAlone =
    people && people.number > 1 && all.some(({ role }) => role !== 'target') && !isThere(course.reservoir);
  return {
    tone: 'persists',
    text: isAlone ? `${targetsOf(model)} alone keep this going: ${each}.` : `The infection can spread: ${each}.`,
  };
}

/** The role of the first control that leaves the reservoir's number where it is. */
function controlOfPeople(model: Model, values: Values, reservoir: number): string | undefined {
  const number = numbersAt(model, values).each[reservoir];
  if (number === null) return undefined;
  const candidates = model.parameters.filter(({ name, roles }) => model.controls.includes(name) && roles.length > 0);
  const isPowerless = ({ name, value, range }: Model['parameters'][number]) =>
    [0, range?.max ?? 2 * value + 1].every(
      (other) =>
        Math.abs((numbersAt(model, { ...values, [name]: other }).each[reservoir] ?? 0) - number) <= 1e-9 * number,
    );
  const treatmentFirst = candidates.toSorted(
    (a, b) => Number(b.roles[0] === 'treatment') - Number(a.roles[0] === 'treatment'),
  );
  return treatmentFirst.find(isPowerless)?.roles[0];
}
