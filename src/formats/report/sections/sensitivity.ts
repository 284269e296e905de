import { populationsOf } from '../../../analysis/reproduction/numbers';
import { namesIn } from '../../../model/expr';
import type { Model } from '../../../model/model';
import { nameToTex } from '../../../model/text/tex';
import { applies } from '../../../scenario/applicability';
import { steadySensitivity } from '../../../scenario/check';
import { figureOf, formulas, named, numeric, prose, say, table } from '../blocks';
import type { Block } from '../document';
import { equation } from '../formula';
import type { Subject } from './subject';

export function indexTable(model: Model, number: string, population: string, indices: (number | null)[]): Block[] {
  const all = model.parameters.map(({ name }, i) => ({ name, index: indices[i] }));
  const ranked = all
    .flatMap(({ name, index }) => (index ? [{ name, index }] : []))
    .sort((a, b) => Number(Math.abs(b.index).toPrecision(6)) - Number(Math.abs(a.index).toPrecision(6)));
  return [
    ...say(ranked.length === 0 && `${population}: at these values each index is 0, or has no value.`),
    ...table(
      [
        ...prose(`Sensitivity indices of ${number}: `),
        population,
        `. Any other parameter’s is 0${all.some(({ index }) => index === null) ? ' or has no value' : ''}.`,
      ],
      [{ head: 'Parameter', width: 6 }, numeric('Index')],
      ranked.map(({ name, index }) => [named(model, name), `${index > 0 ? '+' : ''}${figureOf(index, 4)}`]),
    ),
  ];
}

export function sensitivityBlocks({ scenario, run, model, period }: Subject): Block[] {
  if (!applies('reproduction', scenario)) return [];
  const { indices, formulas: algebra } = steadySensitivity(run);
  if (indices.flat().every((index) => index === null)) return [];
  const populations = populationsOf(model);
  return [
    ...say(
      period !== null &&
        'These indices are for the model without its seasons and events; those of the periodic number are given above.',
      'The index of a parameter is the percentage by which R_eff changes for each 1% rise in it:',
    ),
    ...formulas([
      ['\\Upsilon_{p} = \\dfrac{p}{R_{\\mathrm{eff}}}\\,\\dfrac{\\partial R_{\\mathrm{eff}}}{\\partial p}'],
    ]),
    ...populations.flatMap(({ name: population }, p) => {
      const written = algebra.populations[p].sensitivity.filter(({ formula }) => namesIn(formula.short).size > 0);
      return [
        ...indexTable(model, 'R_eff', population, indices[p]),
        ...say(
          written.length > 0 && `${population}: of the indices that depend on the values, these have short formulas.`,
        ),
        ...formulas(
          written.map(({ parameter, formula }) => equation(`\\Upsilon_{${nameToTex(parameter)}}`, formula.short)),
        ),
      ];
    }),
  ];
}
