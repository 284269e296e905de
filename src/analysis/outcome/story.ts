import { hasPeople, targetHosts } from '../../model/hosts';
import { type Message, msg } from '../../model/message';
import type { Model } from '../../model/model';
import { formatNumber } from '../../model/numbers';
import type { Totals } from '../simulation/totals';
import { count, groupsOf, isThere, type RunSummary, type Story } from './runSummary';
import { aboveOne, keptByReservoir, onlyInReservoir } from './storyAboveOne';

const isOne = (value: number) => Math.abs(value - 1) < 1e-9;

function nobodyInfectious(model: Model): Message {
  if (hasPeople(model)) return msg('story.nobody', 'Nobody is infectious at any time in this run');
  return targetHosts(model)[0].species === 'rodents'
    ? msg('story.noRodent', 'No rodent is infectious at any time in this run')
    : msg('story.noAnimal', 'No animal is infectious at any time in this run');
}

export const afterTimedChanges = ({ tone, text }: Story): Story => ({
  tone,
  text: msg('story.afterChanges', 'After the timed changes, {text, lower}', { text }),
});

/** One plain sentence on what happens, and why. The numbers give the reason only where the run bears them out. */
export function tellStory(summary: RunSummary): Story {
  const { numbers, course } = summary;
  if (numbers.overall === null)
    return {
      tone: 'unknown',
      text: msg('story.noNumber', 'The curves show what happens: there is no reproduction number to tell it by.'),
    };
  if (summary.varies === 'events') return tellRunAlone(summary.model, summary.totals, 'events');
  if (course.people === 'never') return withNobodyIll(summary, numbers.overall);
  const surprise = outbreakBelowOne(summary);
  if (surprise) return surprise;
  const story = isOne(numbers.overall)
    ? onThreshold(summary)
    : numbers.overall < 1
      ? belowOne(summary)
      : (keptByReservoir(summary) ?? aboveOne(summary, numbers.overall));
  return summary.varies === 'timed changes' ? afterTimedChanges(story) : story;
}

/** No reproduction number takes in single events or a plan, so the run alone is told. */
export function tellRunAlone(model: Model, { peak, infectiousAtEnd }: Totals, cause: 'events' | 'plan'): Story {
  if (!peak || !(peak.value > 0))
    return { tone: 'mixed', text: msg('story.statement', '{statement}.', { statement: nobodyInfectious(model) }) };
  const [most, last] = [peak.value, count(infectiousAtEnd)];
  const course =
    formatNumber(most) === formatNumber(last)
      ? msg('story.mostAtEnd', 'the infectious are at their most at the end: {last}', { last })
      : peak.time === 0
        ? msg('story.mostAtStart', 'the infectious start at {most}, their most, and end at {last}', { most, last })
        : msg('story.mostBetween', 'the infectious reach {most} at most, and end at {last}', { most, last });
  return {
    tone: 'mixed',
    text:
      cause === 'plan'
        ? msg('story.withPlan', 'With the plan, {course}.', { course })
        : msg('story.withEvents', 'With the events, {course}.', { course }),
  };
}

function withNobodyIll(summary: RunSummary, overall: number): Story {
  const { model, course, totals } = summary;
  const { reservoir } = groupsOf(summary);
  if (reservoir && isThere(course.reservoir) && !totals.infections) return onlyInReservoir(reservoir.name);
  const nobody = nobodyInfectious(model);
  return {
    tone: 'mixed',
    text:
      overall > 1 && !isOne(overall) && course.reservoir === 'never'
        ? msg('story.couldTakeHold', '{nobody}, but the infection could take hold if it were brought in.', { nobody })
        : msg('story.statement', '{statement}.', { statement: nobody }),
  };
}

/** R_eff is taken where the population settles, which may be far from where it starts. */
function outbreakBelowOne(summary: RunSummary): Story | null {
  const { course, totals, varies } = summary;
  const { people } = groupsOf(summary);
  if (!people || people.number >= 1 || !course.rises || varies === 'timed changes') return null;
  const highest = course.highest[people.index];
  if (!(highest > 1)) return null;
  const infections = count(totals.infections);
  if (varies === 'seasons' && course.people === 'gone' && (summary.numbers.overall as number) < 1)
    return {
      tone: 'mixed',
      text: msg(
        'story.risesAtTimes',
        'The infection rises at times, but dies out after {infections} infections: in the long run, each case leads to fewer than one more.',
        { infections },
      ),
    };
  return {
    tone: 'persists',
    text:
      varies === 'seasons'
        ? msg(
            'story.seasonalOutbreak',
            'There is an outbreak, with {infections} infections: R_eff is below 1, but at times R(t) is above 1.',
            { infections },
          )
        : msg(
            'story.outbreakBelowOne',
            'There is an outbreak, with {infections} infections: R_eff is below 1, but with the susceptibles of this run R(t) is above 1.',
            { infections },
          ),
  };
}

function onThreshold(summary: RunSummary): Story {
  const { all } = groupsOf(summary);
  const name = all.length > 1 && all.find(({ number }) => isOne(number))?.name;
  return {
    tone: 'threshold',
    text: name
      ? msg(
          'story.thresholdAmong',
          'On the threshold: among {name, lower}, each case is replaced by exactly one more.',
          { name },
        )
      : msg('story.threshold', 'On the threshold: each case is replaced by exactly one more.'),
  };
}

function belowOne(summary: RunSummary): Story {
  const { course, totals } = summary;
  if (course.people === 'gone')
    return {
      tone: 'fades',
      text:
        groupsOf(summary).all.length > 1
          ? msg(
              'story.diesOutInAll',
              'The infection dies out: in every population, each case leads to fewer than one more.',
            )
          : msg('story.diesOut', 'The infection dies out: each case leads to fewer than one more.'),
    };
  return {
    tone: 'mixed',
    text:
      course.people === 'falling'
        ? msg('story.falling', 'The infection is falling, with R_eff below 1, but has not gone by the end.')
        : msg(
            'story.notFalling',
            'R_eff is below 1, yet the infection is not falling in this run: {left} are infectious at the end.',
            { left: count(totals.infectiousAtEnd) },
          ),
  };
}
