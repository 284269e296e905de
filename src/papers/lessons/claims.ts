import { msg } from '../../model/message';
import { eitherOr, type Lesson } from './lesson';

const ELI = { paper: 'eli-2022' };

export const CLAIMS: Lesson = {
  id: 'claims',
  title: 'Condoms, pesticide and a paper’s claim',
  summary: 'Two controls for two routes, and how to test what a paper says.',
  steps: [
    {
      title: 'Condoms',
      source: ELI,
      preset: 'threshold',
      sliders: ['tau'],
      beside: 'diagram',
      intro: (start) =>
        msg(
          'lesson.condomsIntro',
          'Eli and Abanum model sexual transmission. Their paper gives no values, so these are ours: R_eff is {people, R} for people and {rodents, R} for rodents.',
          { people: start.people, rodents: start.rodents },
        ),
      question: 'Whose R_eff do condoms lower?',
      answers: eitherOr('People’s and rodents’', 'Only people’s', (now, start) => now.rodents < start.rodents),
      task: 'Raise condom use until R_eff for people is below 1.',
      isDone: (now) => now.people < 1,
      solution: { tau: 0.5 },
      explain: (now, start) =>
        msg(
          'lesson.condomsExplain',
          'With condoms used {share, percent} of the time, infections fall by {fall, percent}. The rodents’ R_eff stays at {rodents, R}.',
          { share: now.values.tau, fall: 1 - now.infections / start.infections, rodents: now.rodents },
        ),
    },
    {
      title: 'Pesticide',
      source: ELI,
      preset: 'threshold',
      values: { tau: 0.5 },
      sliders: ['delta_2'],
      beside: 'host1',
      intro: () =>
        msg(
          'lesson.pesticideIntro',
          'In this model every rodent carries the virus, so the rodents’ R_eff is simply births divided by deaths.',
        ),
      question: 'Once their R_eff is below 1, what happens to the rodents?',
      answers: eitherOr(
        'They dwindle away',
        'They settle at a lower level',
        (now) => now.values.beta_V < now.values.mu_2 + now.values.delta_2,
      ),
      task: 'Raise pesticide until the rodents’ R_eff is below 1.',
      isDone: (now) => now.rodents < 1,
      solution: { delta_2: 0.0015 },
      explain: (now) =>
        msg(
          'lesson.pesticideExplain',
          'At {rodents, R} the rodents die faster than they breed, and nothing in this model makes up the loss. A model’s answer depends on what it assumes: Enagi’s rodents are born at a fixed rate, and settle.',
          { rodents: now.rodents },
        ),
    },
    {
      title: 'Checking a claim',
      source: ELI,
      values: { tau: 0.6 },
      sliders: ['tau'],
      beside: 'reproduction',
      intro: (start) =>
        msg(
          'lesson.claimIntro',
          'The paper concludes that the disease dies out. At these values it does: R_eff is {people, R} for people and {rodents, R} for rodents, and both are below 1. One run in which it spreads would show that it does not always die out.',
          { people: start.people, rodents: start.rodents },
        ),
      question: 'Does the disease die out however little condoms are used?',
      answers: eitherOr('Yes', 'No', (now) => now.people < 1),
      task: 'Lower condom use to 0.2 or less.',
      isDone: (now) => now.values.tau <= 0.2,
      solution: { tau: 0.1 },
      explain: (now, start) =>
        msg(
          'lesson.claimExplain',
          'R_eff for people is {people, R}, and the peak goes from {before} to {after}. So the disease dies out only while R_eff is below 1 for people and for rodents. One run can refute a general statement, though no number of runs can prove one.',
          { people: now.people, before: start.peak, after: now.peak },
        ),
      leadsToClaims: true,
    },
  ],
};
