import { msg, sentences } from '../../model/message';
import sir from '../templates/sir.model?raw';
import { eitherOr, type Facts, type Lesson } from './lesson';

const VILLAGE = {
  source: { text: sir },
  values: { tau: 0, beta: 0.2 },
  chance: { seed: 1 },
  beside: 'diagram',
} as const;

const firstCases = ({ values }: Facts) => Math.round(values['I(0)']);
/** The branching process of the SIR model: each first case's chain ends early with chance 1/R_eff. */
const takesHold = (facts: Facts) => 1 - Math.min(1, 1 / facts.people) ** firstCases(facts);
const timesInHundred = (facts: Facts) => Math.round(100 * takesHold(facts));
const isNearlyCertain = (facts: Facts) => timesInHundred(facts) === 100;

export const CHANCE: Lesson = {
  id: 'chance',
  title: 'Will one case start an outbreak?',
  summary: 'People come in whole numbers, and many chains of infection end by luck.',
  steps: [
    {
      ...VILLAGE,
      title: 'One case, many futures',
      sliders: ['beta'],
      intro: (start) =>
        msg(
          'lesson.luckIntro',
          'With R₀ = {R0, R}, the smooth curve always gives {infections} infections. But a real first case may recover before infecting anyone. Each thin line is the same village, with different luck.',
          { R0: start.R0, infections: start.infections },
        ),
      question: 'If the virus passed on twice as easily, would a large outbreak be certain?',
      answers: eitherOr('Yes', 'No, some chains would still end early', (now) => takesHold(now) > 0.99),
      task: 'Raise transmission to at least double.',
      isDone: (now, start) => now.values.beta >= 2 * start.values.beta,
      solution: { beta: 0.4 },
      explain: (now) =>
        sentences([
          msg('lesson.chainEnds', 'In this model one case’s chain ends early with a chance of 1/R₀.'),
          isNearlyCertain(now)
            ? msg('lesson.luckCertain', 'At R₀ = {R0, R}, theory expects a large outbreak more than 99 times in 100.', {
                R0: now.R0,
              })
            : msg('lesson.luckChance', 'At R₀ = {R0, R}, theory expects a large outbreak about {times} times in 100.', {
                R0: now.R0,
                times: timesInHundred(now),
              }),
          msg('lesson.pressAgain', 'Press Again to see how much the runs’ own count varies.'),
        ]),
    },
    {
      ...VILLAGE,
      title: 'Tipping the odds',
      sliders: ['tau'],
      intro: (start) =>
        msg(
          'lesson.oddsIntro',
          'Treatment shortens each case. Without it, theory expects a large outbreak about {times} times in 100.',
          { times: timesInHundred(start) },
        ),
      question: 'Can treatment prevent outbreaks while R_eff is still above 1?',
      answers: eitherOr(
        'Yes, some of them',
        'No, it only makes them smaller',
        (now, start) => takesHold(now) < takesHold(start),
      ),
      task: 'Raise treatment until R_eff is between 1.2 and 1.6.',
      isDone: (now) => now.people >= 1.2 && now.people <= 1.6,
      solution: { tau: 0.03 },
      explain: (now) =>
        msg(
          'lesson.oddsExplain',
          'At R_eff = {Reff, R} the smooth curve still shows an outbreak, but theory expects one only about {times} times in 100. A control need not reach the threshold to spare a village.',
          { Reff: now.people, times: timesInHundred(now) },
        ),
    },
    {
      ...VILLAGE,
      title: 'More sparks',
      sliders: ['I(0)'],
      intro: () =>
        msg(
          'lesson.sparksIntro',
          'Lassa fever reaches people from rodents again and again, so a village seldom has just one first case.',
        ),
      question: 'With five first cases, how often does the village escape a large outbreak?',
      answers: eitherOr('About as often as with one', 'Seldom', (now) => takesHold(now) < 0.9),
      task: 'Raise the infectious at the start to 5 or more.',
      isDone: (now) => now.values['I(0)'] >= 5,
      solution: { 'I(0)': 5 },
      explain: (now) =>
        sentences([
          isNearlyCertain(now)
            ? msg(
                'lesson.sparksCertain',
                'All {cases} chains must end early, so theory expects a large outbreak more than 99 times in 100.',
                { cases: firstCases(now) },
              )
            : msg(
                'lesson.sparksChance',
                'All {cases} chains must end early, so theory expects a large outbreak about {times} times in 100.',
                { cases: firstCases(now), times: timesInHundred(now) },
              ),
          msg('lesson.manyCases', 'The more cases there are, the better the smooth curve describes them.'),
        ]),
    },
  ],
};
