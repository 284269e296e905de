import { msg } from '../../model/message';
import sir from '../templates/sir.model?raw';
import { eitherOr, type Lesson } from './lesson';

const SIR = { text: sir };

export const COMPARTMENTS: Lesson = {
  id: 'compartments',
  title: 'Compartments and R₀',
  summary: 'Boxes, arrows, and the one number that says whether an outbreak grows.',
  steps: [
    {
      title: 'Boxes and arrows',
      source: SIR,
      values: { tau: 0, beta: 0.2 },
      sliders: ['beta'],
      beside: 'diagram',
      intro: (start) =>
        msg(
          'lesson.boxesIntro',
          'A model sorts people into compartments, and says how fast they move between them. Here one infectious person among {susceptible} susceptible starts an outbreak, which peaks at {peak} on day {day}.',
          { susceptible: start.values['S(0)'], peak: start.peak, day: Math.round(start.peakTime) },
        ),
      question: 'If the virus passed on twice as easily, when would the peak come?',
      answers: eitherOr('Sooner', 'Later, as the outbreak is bigger', (now, start) => now.peakTime < start.peakTime),
      task: 'Raise transmission to at least double.',
      isDone: (now, start) => now.values.beta >= 2 * start.values.beta,
      solution: { beta: 0.4 },
      explain: (now) =>
        msg(
          'lesson.boxesExplain',
          'The peak is now {peak}, on day {day}. Faster spread uses up the susceptible sooner, so the outbreak is taller and shorter.',
          { peak: now.peak, day: Math.round(now.peakTime) },
        ),
    },
    {
      title: 'The threshold at 1',
      source: SIR,
      values: { tau: 0, beta: 0.2 },
      sliders: ['beta', 'gamma'],
      beside: 'host0',
      intro: (start) =>
        msg(
          'lesson.thresholdIntro',
          'R₀, the basic reproduction number, counts the people that one case infects when everyone is susceptible. Here it is transmission divided by recovery: {R0, R}.',
          { R0: start.R0 },
        ),
      question: 'Must transmission stop altogether to prevent an outbreak?',
      answers: eitherOr('Yes', 'No, it is enough to slow it', (now) => now.infections > 100),
      task: 'Bring R₀ below 1, with either slider.',
      isDone: (now) => now.R0 < 1,
      solution: { beta: 0.08 },
      explain: (now, start) =>
        msg(
          'lesson.thresholdExplain',
          'At R₀ = {R0, R} each case is replaced by fewer than one, so the chain runs out. Infections fall from {before} to {after}.',
          { R0: now.R0, before: start.infections, after: now.infections },
        ),
    },
    {
      title: 'R₀ and R_eff',
      source: SIR,
      values: { tau: 0, beta: 0.2 },
      sliders: ['tau'],
      beside: 'reproduction',
      intro: () =>
        msg(
          'lesson.controlsIntro',
          'Treatment shortens the time for which a case is infectious. R_eff, the effective reproduction number, counts the people that one case infects with such controls in place.',
        ),
      question: 'Which number does treatment lower?',
      answers: eitherOr('Both R₀ and R_eff', 'Only R_eff', (now, start) => now.R0 < start.R0),
      task: 'Raise treatment until R_eff is below 1.',
      isDone: (now) => now.people < 1,
      solution: { tau: 0.15 },
      explain: (now) =>
        msg(
          'lesson.controlsExplain',
          'R₀ is still {R0, R}: it describes the disease left alone. R_eff is {Reff, R}, and it is R_eff that decides what happens.',
          { R0: now.R0, Reff: now.people },
        ),
    },
  ],
};
