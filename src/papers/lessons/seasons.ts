import { type Message, msg, sentences } from '../../model/message';
import { eitherOr, type Facts, type Lesson } from './lesson';

const MCKENDRICK = { paper: 'mckendrick-2023' };
const YEAR = 365;

const MONTHS = [
  msg('month.january', 'January'),
  msg('month.february', 'February'),
  msg('month.march', 'March'),
  msg('month.april', 'April'),
  msg('month.may', 'May'),
  msg('month.june', 'June'),
  msg('month.july', 'July'),
  msg('month.august', 'August'),
  msg('month.september', 'September'),
  msg('month.october', 'October'),
  msg('month.november', 'November'),
  msg('month.december', 'December'),
];

const monthOf = (day: number): Message => MONTHS[new Date(Date.UTC(2018, 0, 1 + (day % YEAR))).getUTCMonth()];
/** As the model's `dry` has it. */
const isDry = (day: number) => day % YEAR <= 90 || day % YEAR > 305;
/** Births peak half a year from their lowest. */
const birthDay = ({ values }: Facts) => (values.phi + 0.5) * YEAR;
const weeksAfterBirths = (facts: Facts) => Math.round(((facts.peakTime - birthDay(facts) + 2 * YEAR) % YEAR) / 7);
const daysApart = (a: number, b: number) => Math.min(Math.abs(a - b), YEAR - Math.abs(a - b));

export const SEASONS: Lesson = {
  id: 'seasons',
  title: 'The dry season',
  summary: 'Why cases peak then, and when control works best.',
  steps: [
    {
      title: 'More than the weather',
      source: MCKENDRICK,
      sliders: ['d_mult'],
      beside: 'host1',
      intro: (start) =>
        msg(
          'lesson.dryIntro',
          'This is McKendrick, Tennant and Tildesley’s model of Nigeria. Cases are highest in {month}, in the dry season, when each infected rodent causes {factor} times as much spillover.',
          { month: monthOf(start.peakTime), factor: start.values.d_mult },
        ),
      question: 'If a rodent were as dangerous all year, would the yearly peaks go?',
      answers: eitherOr('Yes', 'No', (now) => now.peak < 2 * now.infectiousAtEnd),
      task: 'Lower the dry-season factor to 1.',
      isDone: (now) => now.values.d_mult <= 1.06,
      solution: { d_mult: 1 },
      explain: (now, start) =>
        msg(
          'lesson.dryExplain',
          'The highest peak falls by {fall, percent}, but {peak} people are still infectious in {month}, against {atEnd} at the end of the run. Each peak follows a wave of infected rodents.',
          { fall: 1 - now.peak / start.peak, peak: now.peak, month: monthOf(now.peakTime), atEnd: now.infectiousAtEnd },
        ),
    },
    {
      title: 'A wave of young rodents',
      source: MCKENDRICK,
      values: { d_mult: 1 },
      sliders: ['phi'],
      beside: 'host1',
      intro: (start) =>
        msg(
          'lesson.birthsIntro',
          {
            one: 'Now only the rodents’ births have a season. They peak in {births}, and cases {count} week later.',
            other: 'Now only the rodents’ births have a season. They peak in {births}, and cases {count} weeks later.',
          },
          { births: monthOf(birthDay(start)), count: weeksAfterBirths(start) },
        ),
      question: 'If the young were born months earlier, when would cases peak?',
      answers: eitherOr('Still in the dry season', 'Earlier too, before it', (now) => isDry(now.peakTime)),
      isListedBackwards: true,
      task: 'Move the births earlier, to 0.15 or less.',
      isDone: (now) => now.values.phi <= 0.15,
      solution: { phi: 0.1 },
      explain: (now) =>
        sentences([
          msg(
            'lesson.birthsPeak',
            {
              one: 'Births now peak in {births}, and cases in {cases}, {count} week later.',
              other: 'Births now peak in {births}, and cases in {cases}, {count} weeks later.',
            },
            { births: monthOf(birthDay(now)), cases: monthOf(now.peakTime), count: weeksAfterBirths(now) },
          ),
          msg(
            'lesson.birthsExplain',
            'The young are all susceptible, so the virus sweeps through them and spills over. In this model, breeding sets the time of the peak.',
          ),
        ]),
    },
    {
      title: 'When to act',
      source: { paper: 'schreiner-2020' },
      values: { tv: 0, start: YEAR },
      until: 10 * YEAR,
      sliders: ['tv'],
      beside: 'infections',
      intro: (start) =>
        msg(
          'lesson.baitsIntro',
          'Schreiner, Nuismer and Basinski’s rodents breed for the first {breeding} days of each year. We lay {baits} vaccine baits once a year, from the second year. Laid on day {day}, they leave {infections} infections in ten years.',
          { breeding: start.values.tb, baits: start.values.Nv, day: start.values.tv, infections: start.infections },
        ),
      question: 'When do the same baits prevent more infections?',
      answers: eitherOr(
        'As breeding starts, ahead of the wave',
        'As breeding ends',
        ({ values: { tv, tb } }) => daysApart(tv, 0) < daysApart(tv, tb),
      ),
      task: 'Move the day until infections fall by 15%.',
      isDone: (now, start) => now.infections <= 0.85 * start.infections,
      solution: { tv: 120 },
      explain: (now, start) =>
        msg(
          'lesson.baitsExplain',
          'On day {day}, the same baits leave {fall, percent} fewer infections. Laid early, they miss the young that are not yet born. Laid late, they come after much of the wave.',
          { day: now.values.tv, fall: 1 - now.infections / start.infections },
        ),
      leadsToClaims: true,
    },
  ],
};
