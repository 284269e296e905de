import { DAYS_A_YEAR } from './calendar';
import { InputError } from './errors';
import { call, type Expr, product, sum } from './expr';
import { msg, sentences } from './message';
import { labelOf, type Model, type Parameter } from './model';
import { varyInTime } from './rewrite';
import type { Run } from './scenario';
import type { SliderSpec } from './sliders';
import { askAboutUnit, daysIn } from './timeUnit';
import { deriveModel } from './variants';

/** Our extension: none of the papers has seasons. */
const SHAPE = {
  size: { label: 'Size of the season', value: 0.6, range: { min: 0, max: 1, log: false }, domain: [0, 1] },
  peak: { label: 'Peak day of the year', value: 30, range: { min: 0, max: DAYS_A_YEAR, log: false }, domain: [0, 366] },
  sharpness: { label: 'Sharpness of the peak', value: 3, range: { min: 0.1, max: 30, log: true }, domain: [0, 30] },
} satisfies Record<string, Pick<SliderSpec, 'label' | 'range' | 'domain'> & { value: number }>;

type Aspect = keyof typeof SHAPE;
const ASPECTS = Object.keys(SHAPE) as Aspect[];
/** Points on half a year. They average the peak to 1e-6 at the greatest sharpness. */
const MEAN_POINTS = 16;

const nameFor = (parameter: string, aspect: Aspect) => `${parameter}_season_${aspect}`;

/** Which part of a season's shape a name is, if any. */
export const seasonAspect = (name: string): Aspect | undefined =>
  ASPECTS.find((aspect) => name.endsWith(nameFor('', aspect)));

/** The parameter whose season has this part of its shape. */
export const seasonalParameter = (name: string, aspect: Aspect): string => name.slice(0, -nameFor('', aspect).length);

export function seasonSliders(parameter: string): SliderSpec[] {
  return ASPECTS.map((aspect) => {
    const { value, ...look } = SHAPE[aspect];
    return { ...look, name: nameFor(parameter, aspect), mark: value, group: 'seasons', isRate: false, roles: [] };
  });
}

/** p × (1 − size + size × peak(t) / its yearly mean), so that p stays the average over a year. t = 0 is 1 January. */
function seasonalForm(parameter: string, unit: Run['unit']): Expr {
  const [size, peak, sharpness] = ASPECTS.map((aspect) => nameFor(parameter, aspect));
  const bump = (fall: Expr) => call('exp', call('*', sharpness, fall));
  const day = daysIn(unit) === 1 ? 't' : call('*', daysIn(unit), 't');
  const now = bump(call('-', call('cos', call('*', (2 * Math.PI) / DAYS_A_YEAR, call('-', day, peak))), 1));
  const total = sum(
    Array.from({ length: MEAN_POINTS }, (_, k) => bump(Math.cos((Math.PI * (k + 0.5)) / MEAN_POINTS) - 1)),
  );
  return call(
    '*',
    parameter,
    call('+', call('-', 1, size), product([call('/', call('*', MEAN_POINTS, size), total), now])),
  );
}

/** The model with the parameters that shape its seasons, which no rate uses yet. */
export function withSeasonShapes({ model, seasonal = [] }: Pick<Run, 'model' | 'seasonal'>): Model {
  if (seasonal.length === 0) return model;
  const shapes = seasonal.flatMap((parameter) =>
    seasonSliders(parameter).map(
      ({ name, mark, range, label }): Parameter => ({
        name,
        value: mark,
        range,
        label: `${label}: ${labelOf(model, parameter)}`,
        roles: [],
      }),
    ),
  );
  const parameters = [
    ...model.parameters,
    ...shapes.filter(({ name }) => !model.parameters.some((parameter) => parameter.name === name)),
  ];
  // A stated period is that of the text's own rates, which the year need not share.
  return deriveModel(model, `shapes of ${seasonal}`, { parameters, period: null });
}

export function withSeasons({
  model,
  seasonal = [],
  unit = model.unit,
}: Pick<Run, 'model' | 'seasonal' | 'unit'>): Model {
  if (seasonal.length === 0) return model;
  if (model.unknownUnit)
    throw new InputError(
      sentences([
        askAboutUnit(model.unknownUnit),
        msg('unit.orNoSeasons', 'Or switch the seasons off, and the model runs as it is.'),
      ]),
      'not-applicable',
    );
  return varyInTime(
    withSeasonShapes({ model, seasonal }),
    new Map(seasonal.map((parameter) => [parameter, seasonalForm(parameter, unit)])),
    `seasons in ${unit}`,
  );
}

/** A scenario's seasons and values with exactly these parameters seasonal. Shapes that stay keep their values. */
export function reseasoned(
  { values, seasonal: before }: Required<Pick<Run, 'values' | 'seasonal'>>,
  seasonal: readonly string[],
) {
  const dropped = before
    .filter((name) => !seasonal.includes(name))
    .flatMap(seasonSliders)
    .map(({ name }) => name);
  const defaults = seasonal.flatMap(seasonSliders).map(({ name, mark }) => [name, mark]);
  return {
    seasonal,
    values: Object.fromEntries([
      ...defaults,
      ...Object.entries(values).filter(([name]) => !dropped.includes(name)),
    ]) as Run['values'],
  };
}
