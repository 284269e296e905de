import { msg } from '../../model/message';
import { eitherOr, type Lesson } from './lesson';

const OSISIOGU = { paper: 'osisiogu' };

export const ISOLATION: Lesson = {
  id: 'isolation',
  title: 'Isolation against treatment',
  summary: 'Two controls that sound alike, and act in different places.',
  steps: [
    {
      title: 'Treating the isolated',
      source: OSISIOGU,
      preset: 'threshold',
      sliders: ['tau'],
      beside: 'diagram',
      intro: (start) =>
        msg(
          'lesson.isolatedIntro',
          'In the model of Osisiogu, Ezieke and Efor, the infected are first isolated and then treated. With our teaching values, R_eff for people is {people, R}.',
          { people: start.people },
        ),
      question: 'What does doubling the treatment rate do to R_eff?',
      answers: eitherOr('It lowers it', 'Nothing', (now, start) => now.people < start.people * (1 - 1e-9)),
      task: 'Raise treatment to at least double.',
      isDone: (now, start) => now.values.tau >= 2 * start.values.tau,
      solution: { tau: 1.5 },
      explain: (now, start) =>
        msg(
          'lesson.isolatedExplain',
          'R_eff is still {people, R}. Only the isolated are treated, and they already infect nobody. They do leave isolation sooner, and deaths go from {before} to {after}.',
          { people: now.people, before: start.deaths, after: now.deaths },
        ),
    },
    {
      title: 'Isolating sooner',
      source: OSISIOGU,
      preset: 'threshold',
      sliders: ['phi'],
      beside: 'reproduction',
      intro: () =>
        msg(
          'lesson.isolateIntro',
          'Isolation acts one arrow earlier, on the people who are still passing the virus on.',
        ),
      question: 'Can isolation take R_eff for people below 1?',
      answers: eitherOr('Yes', 'No, it levels off above 1', (now) => now.people < 1),
      task: 'Raise isolation to 0.5 or more.',
      isDone: (now) => now.values.phi >= 0.5,
      solution: { phi: 0.5 },
      explain: (now, start) =>
        msg(
          'lesson.isolateExplain',
          'R_eff is {people, R}, and infections fall by {fall, percent}. A control cuts transmission only if it reaches people while they transmit. It is enough here because the rodents’ number is below 1 too, at {rodents, R}.',
          { people: now.people, fall: 1 - now.infections / start.infections, rodents: now.rodents },
        ),
    },
  ],
};
