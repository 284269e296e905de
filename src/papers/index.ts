import eliModel from './eli/eli.model?raw';
import { ELI_PRESETS } from './eli/presets';
import enagiModel from './enagi/enagi.model?raw';
import { ENAGI_PRESETS } from './enagi/presets';
import { ENAGI_FIGURES, OSISIOGU_FIGURES } from './figures';
import osisioguModel from './osisiogu/osisiogu.model?raw';
import { OSISIOGU_PRESETS } from './osisiogu/presets';
import type { Paper } from './paper';

export const PAPERS: readonly Paper[] = [
  {
    id: 'enagi-2019',
    name: 'Enagi and Muhammed 2019',
    title: 'Spread and treatment',
    citation:
      'Enagi, A. I. and Muhammed, I. (2019). Mathematical Modelling of the Spread and Treatment of Lassa Fever. Book of Proceedings, Harvard Research and Publications International, 7(2), Abuja.',
    summary:
      'Six classes of people and two of rodents. People catch the virus from rodents or from each other, incubate it, carry it with or without symptoms, and recover for good through treatment. The paper derives a reproduction number for each population, shows the disease-free state to be stable below 1, and concludes from simulations that high treatment rates can eradicate the virus.',
    concludes:
      'The disease-free state is stable below the threshold, and high treatment rates can eradicate the virus.',
    naming: 'What we call R_eff, with treatment and hunting as set, this paper calls R₀.',
    modelText: enagiModel,
    presets: ENAGI_PRESETS,
    figures: ENAGI_FIGURES,
  },
  {
    id: 'enagi-2020',
    name: 'Enagi, Ibrahim and Muhammed 2020',
    title: 'A recipe for control',
    citation:
      'Enagi, A. I., Ibrahim, M. O. and Muhammed, I. (2020). Mathematical Recipe for Controlling the Spread of Lassa Fever. Mediterranean Publication and Research International, 11(9).',
    summary:
      'The equations of the 2019 paper, with no values of its own. It shows that solutions stay positive and bounded, and gives formulas for the disease-free and endemic equilibria, concluding that eradication is possible.',
    concludes: 'Solutions are bounded and both a disease-free and an endemic state exist, so eradication is possible.',
    naming: 'What we call R_eff, with treatment and hunting as set, its authors’ 2019 paper calls R₀.',
    modelText: enagiModel,
    presets: ENAGI_PRESETS,
    figures: [],
  },
  {
    id: 'osisiogu',
    name: 'Osisiogu, Ezieke and Efor',
    title: 'Isolation and treatment',
    citation:
      'Osisiogu, U. A., Ezieke, N. N. and Efor, T. E. (our copy shows no year). Mathematical Model for Controllability of Lassa Fever using Isolation and Treatment Measures.',
    summary:
      'Five classes of people and two of rodents. The infected are isolated, the isolated are treated, and the treated become susceptible again. The paper derives an effective reproduction number and concludes that isolation and treatment can eradicate the disease.',
    concludes: 'Isolation and treatment are the surest way to eradicate Lassa fever.',
    naming: 'This paper’s R_eff is our R_eff for people alone.',
    modelText: osisioguModel,
    presets: OSISIOGU_PRESETS,
    figures: OSISIOGU_FIGURES,
  },
  {
    id: 'eli-2022',
    name: 'Eli and Abanum 2022',
    title: 'Sexual transmission and condom use',
    citation:
      'Eli, I. C. and Abanum, G. C. (2022). Stabilizing the Steady State Solution of Lasser Fever: Problems and Prospect. International Journal of Multidisciplinary Research and Analysis, 5(1), 32–43. doi:10.47191/ijmra/v5-i1-05.',
    summary:
      'Men and women, each susceptible or infected, and rodents that are dormant or active carriers. The virus passes by sexual contact, which condoms reduce, and from rodents, which pesticide kills. The paper finds equilibria and eigenvalues by hand and concludes that the disease dies out.',
    concludes: 'The disease-free state is stable, so the disease dies out in the long run.',
    naming: 'This paper gives no values and no reproduction number: both are ours.',
    modelText: eliModel,
    presets: ELI_PRESETS,
    figures: [],
  },
];

export const findPaper = (id: string): Paper | undefined => PAPERS.find((paper) => paper.id === id);
