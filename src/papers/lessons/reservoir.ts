import { msg } from '../../model/message';
import { eitherOr, type Lesson } from './lesson';

const ENAGI = { paper: 'enagi-2019' };

export const RESERVOIR: Lesson = {
  id: 'reservoir',
  title: 'The rodent reservoir',
  summary: 'Why a number below 1 in people is not the end.',
  steps: [
    {
      title: 'Below 1, and still there',
      source: ENAGI,
      preset: 'threshold',
      sliders: ['eta'],
      beside: 'host1',
      intro: (start) =>
        msg(
          'lesson.reservoirIntro',
          'Lassa virus lives in rodents, and each population has its own R_eff: here {people, R} for people and {rodents, R} for rodents.',
          { people: start.people, rodents: start.rodents },
        ),
      question: 'If treatment takes the number for people below 1, do cases stop?',
      answers: eitherOr('Yes, in time', 'No', (now) => now.infectiousAtEnd < 1),
      isListedBackwards: true,
      task: 'Raise treatment until R_eff for people is below 1.',
      isDone: (now) => now.people < 1,
      solution: { eta: 1.5 },
      explain: (now) =>
        msg(
          'lesson.reservoirExplain',
          'Each chain of infection among people now ends, but rodents keep starting new ones. This spillover leaves {infectious} people infectious at the end, and the rodents’ number is still {rodents, R}.',
          { infectious: now.infectiousAtEnd, rodents: now.rodents },
        ),
    },
    {
      title: 'Going to the source',
      source: ENAGI,
      preset: 'threshold',
      values: { eta: 1.5 },
      sliders: ['nu'],
      beside: 'host1',
      intro: (start) =>
        msg(
          'lesson.huntIntro',
          'Treatment stays high, with R_eff for people at {people, R}. Hunting acts on the reservoir itself.',
          { people: start.people },
        ),
      question: 'Must nearly all the rodents be killed to end the infection?',
      answers: eitherOr(
        'Yes',
        'No, more than half can remain',
        (now) => now.values.mu_2 / (now.values.mu_2 + now.values.nu) <= 0.5,
      ),
      task: 'Raise hunting until the rodents’ R_eff is between 0.6 and 1.',
      isDone: (now) => now.rodents < 1 && now.rodents > 0.6,
      solution: { nu: 0.05 },
      explain: (now, start) =>
        msg(
          'lesson.huntExplain',
          'The rodents settle at {share, percent} of their number without hunting, too few and too short-lived to sustain the virus. With R_eff below 1 for people and for rodents, infectious people at the end fall from {before} to {after}.',
          {
            share: now.values.mu_2 / (now.values.mu_2 + now.values.nu),
            before: start.infectiousAtEnd,
            after: now.infectiousAtEnd,
          },
        ),
    },
  ],
};
