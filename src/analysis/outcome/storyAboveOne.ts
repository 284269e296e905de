import { targetCompartments, targetHosts } from '../../model/hosts';
import { type Message, msg, sentences } from '../../model/message';
import type { Model } from '../../model/model';
import { uncapitalise } from '../../model/symbols';
import type { Values } from '../../model/values';
import { nextGeneration } from '../reproduction/nextGeneration';
import { numbersAt } from '../reproduction/numbers';
import type { Course } from './course';
import { count, groupsOf, isThere, type RunSummary, type Story } from './runSummary';

const persists = (text: Message): Story => ({ tone: 'persists', text });

export const onlyInReservoir = (source: string): Story =>
  persists(
    msg('story.onlyInReservoir', 'The infection persists in {source, lower}, who at these values pass none of it on.', {
      source,
    }),
  );

export function keptByReservoir(summary: RunSummary): Story | null {
  const { model, values, numbers, course } = summary;
  const { people, reservoir } = groupsOf(summary);
  if (!reservoir || !isThere(course.reservoir)) return null;
  const source = reservoir.name;
  const { populations, size } = nextGeneration(model);
  const isPeople = (i: number) => targetCompartments(model).includes(model.infected[i].name);
  const spills = !numbers.at
    ? Boolean(summary.totals.spilled)
    : populations[reservoir.index].reaches.some(
        (from) =>
          !isPeople(from) &&
          model.infected.some((_, to) => isPeople(to) && (numbers.at?.matrices[to * size + from] ?? 0) > 0),
      );
  if (!spills || !course.spillsAtEnd) return onlyInReservoir(source);
  if (people && people.number < 1)
    return persists(
      msg(
        'story.keptBySpillover',
        'Spread between {people, lower} would die out, but {source, lower} keep the virus going and go on infecting them.',
        { people: people.name, source },
      ),
    );
  const control = controlOfPeople(model, values, reservoir.index);
  return persists(
    control
      ? msg('story.beyondControl', '{control, upper} cannot end this: {source, lower} keep the virus going.', {
          control,
          source,
        })
      : msg('story.keptByReservoir', '{source, upper} keep the virus going, and pass it on.', { source }),
  );
}

function trendIn(targets: string[], { people }: Course): Message {
  if (people === 'falling') return msg('story.fallingIn', 'The infection is falling in {targets, lower}.', { targets });
  return people === 'lasting'
    ? msg('story.lastsIn', 'The infection lasts in {targets, lower}.', { targets })
    : msg('story.diesDownIn', 'The infection dies down in {targets, lower}.', { targets });
}

export function aboveOne(summary: RunSummary, overall: number): Story {
  const { model, course, totals } = summary;
  const { all, people, reservoir } = groupsOf(summary);
  const targets = targetHosts(model).map(({ name }, i) => (i === 0 ? name : uncapitalise(name)));
  if (reservoir && !(people && people.number > 1)) {
    const { name } = reservoir;
    const couldKeep =
      course.reservoir === 'never'
        ? msg('story.reservoirUninfected', '{name, upper} could keep it going, but none is infected in this run.', {
            name,
          })
        : msg(
            'story.reservoirCleared',
            '{name, upper} could keep it going, but they have all but lost it in this run.',
            { name },
          );
    return { tone: 'mixed', text: sentences([trendIn(targets, course), couldKeep]) };
  }
  const reason = msg('story.oneCase', 'one case among the susceptible leads to {number, R} more', {
    number: people && people.number > 1 ? people.number : overall,
  });
  const infections = count(totals.infections);
  if (course.people === 'gone' && course.rises && (course.canReturn || summary.numbers.at?.basis === 'steady'))
    return persists(
      msg(
        'story.canReturn',
        'The infection spreads, as {reason}. It is low at the end, after {infections} infections, but can come back.',
        { reason, infections },
      ),
    );
  if (course.people === 'gone')
    return course.rises
      ? persists(
          msg('story.outbreak', 'An outbreak grows, as {reason}, and dies down after {infections} infections.', {
            reason,
            infections,
          }),
        )
      : {
          tone: 'mixed',
          text: msg('story.diesDown', 'The infection dies down in this run, although {reason}.', { reason }),
        };
  const isAlone =
    people && people.number > 1 && all.some(({ role }) => role !== 'target') && !isThere(course.reservoir);
  return persists(
    isAlone
      ? msg('story.alone', '{targets} alone keep this going: {reason}.', { targets, reason })
      : msg('story.canSpread', 'The infection can spread: {reason}.', { reason }),
  );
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
