import { msg } from '../../model/message';
import { eitherOr, type Lesson } from './lesson';

const ENAGI = { paper: 'enagi-2019' };

export const TREATMENT: Lesson = {
  id: 'treatment',
  title: 'What treatment can and cannot do',
  summary: 'It saves lives. Does it end Lassa fever?',
  steps: [
    {
      title: 'What it can do',
      source: ENAGI,
      preset: 'field',
      sliders: ['eta', 'gamma'],
      beside: 'diagram',
      intro: (start) =>
        msg(
          'lesson.treatIntro',
          'This is Enagi and Muhammed’s model, with our field-informed values. In two years it gives {infections} infections and {deaths} deaths.',
          { infections: start.infections, deaths: start.deaths },
        ),
      question: 'If cases are treated much sooner, which falls more?',
      answers: eitherOr(
        'Infections',
        'Deaths',
        (now, start) => now.infections / start.infections < now.deaths / start.deaths,
      ),
      isListedBackwards: true,
      task: 'Raise treatment until deaths fall by a third.',
      isDone: (now, start) => now.deaths <= (2 / 3) * start.deaths,
      solution: { eta: 0.3, gamma: 0.5 },
      explain: (now, start) =>
        msg(
          'lesson.treatExplain',
          'Deaths fall by {deaths, percent}, but infections by only {infections, percent}. Most people catch the virus from rodents, and treating patients does nothing about that.',
          { deaths: 1 - now.deaths / start.deaths, infections: 1 - now.infections / start.infections },
        ),
    },
    {
      title: 'What it cannot do',
      source: ENAGI,
      sliders: ['eta', 'gamma'],
      beside: 'host1',
      intro: (start) =>
        msg(
          'lesson.eradicateIntro',
          'Now the paper’s own values, where R_eff for people is {people, R}. The paper concludes that high treatment rates can eradicate the virus.',
          { people: start.people },
        ),
      question: 'With both treatment rates at their highest, does the infection die out?',
      answers: eitherOr('Yes', 'No', (now) => Math.max(now.people, now.rodents) < 1),
      isListedBackwards: true,
      task: 'Drag both sliders all the way to the right.',
      isDone: (now) => Math.min(now.values.eta, now.values.gamma) >= 9,
      solution: { eta: 10, gamma: 10 },
      explain: (now) =>
        msg(
          'lesson.eradicateExplain',
          '{infectious} people are still infectious at the end. Those in treatment go on infecting others, so their R_eff is still {people, R}; and the rodents’ has not moved from {rodents, R}.',
          { infectious: now.infectiousAtEnd, people: now.people, rodents: now.rodents },
        ),
      leadsToClaims: true,
    },
  ],
};
