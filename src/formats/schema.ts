import * as v from 'valibot';
import { LIMITS } from '../model/limits';
import { MOST_COST, MOST_PLAN_STEPS, MOST_POPULATION, MOST_SEED } from '../model/scenario';
import { parseTimeUnit } from '../model/timeUnit';
import { METHODS } from '../solver/system';
import { type Counts, LONGEST_REMARK, MOST_RANKED, MOST_REMARKS, MOST_SHARED_ROWS } from './keptFit';
import {
  CHECK_TABS,
  COMPARE_TABS,
  DATA_TABS,
  MOST_CHOSEN_CHARTS,
  MOST_COLUMNS,
  MOST_INTERVENTIONS,
  MOST_PINNED,
  MOST_SEASONAL,
  MOST_UNCERTAIN,
  SWEEP_KINDS,
  VIEWS,
  type Workspace,
} from './workspace';

const number = v.pipe(v.number(), v.finite());
const time = v.pipe(number, v.minValue(0));
const index = v.pipe(time, v.integer());
const text = (most: number) => v.pipe(v.string(), v.maxLength(most));
const name = text(300);
const list = <T extends v.GenericSchema>(item: T, most: number) => v.pipe(v.array(item), v.maxLength(most));
const stretch = <T extends v.GenericSchema<number>>(end: T) =>
  v.pipe(
    v.strictTuple([end, end]),
    v.check(([from, to]) => (from as number) < (to as number), 'It must start before it ends'),
  );

/** Valibot's own record drops keys such as `constructor`, which are fair names for a parameter. */
const record = <T>(isValue: (value: unknown) => boolean, what: string) =>
  v.custom<Record<string, T>>(
    (input) =>
      typeof input === 'object' && input !== null && !Array.isArray(input) && Object.values(input).every(isValue),
    `Each entry must be ${what}`,
  );

const source = v.union([v.strictObject({ paper: name }), v.strictObject({ text: text(LIMITS.characters) })]);

const cost = v.pipe(time, v.maxValue(MOST_COST));

const plan = v.pipe(
  v.object({
    times: list(time, MOST_PLAN_STEPS + 1),
    controls: list(v.object({ name, min: number, max: number, values: list(number, MOST_PLAN_STEPS) }), 50),
  }),
  v.check(
    ({ times, controls }) =>
      times.length > 1 &&
      times.every((t, i) => (i === 0 ? t === 0 : t > times[i - 1])) &&
      new Set(controls.map((control) => control.name)).size === controls.length &&
      controls.every(
        ({ min, max, values }) =>
          values.length === times.length - 1 && values.every((value) => value >= min && value <= max),
      ),
    'Its times must rise from 0, and each control needs one value in its range for each step',
  ),
);

const scenario = v.object({
  source,
  preset: name,
  values: record<number>(Number.isFinite, 'a number'),
  until: v.pipe(number, v.gtValue(0), v.maxValue(LIMITS.span)),
  interventions: list(
    v.object({ parameter: name, value: number, from: time, until: v.nullable(time) }),
    MOST_INTERVENTIONS,
  ),
  seasonal: list(name, MOST_SEASONAL),
  method: v.picklist(METHODS),
  plan: v.optional(plan),
  costs: v.optional(
    v.object({
      perCase: v.optional(cost),
      perDeath: v.optional(cost),
      controls: record<number>((value) => v.is(cost, value), 'a cost, 0 or more'),
    }),
  ),
  chance: v.optional(
    v.object({
      seed: v.pipe(index, v.maxValue(MOST_SEED)),
      population: v.optional(v.pipe(index, v.minValue(1), v.maxValue(MOST_POPULATION))),
    }),
  ),
});

const flag = v.optional(v.boolean());
const remark = text(LONGEST_REMARK);
const remarks = list(remark, MOST_REMARKS);
/** JSON writes null for a result that is not finite. */
const measured = v.pipe(
  v.nullable(number),
  v.transform((value) => value ?? Number.NaN),
);
/** Dates are days since 1970, and a calendar has its ends. */
const isDay = (day: number) => Math.abs(day) < 1e6;
const fraction = v.pipe(time, v.maxValue(1e6));

const fitSetup = {
  observed: remark,
  likelihood: v.picklist(['negative-binomial', 'poisson', 'least-squares']),
  reporting: fraction,
  free: list(v.object({ name, range: v.object({ min: number, max: number, log: v.boolean() }) }), MOST_REMARKS),
  from: v.nullish(number),
  to: v.nullish(number),
  fitsDeaths: flag,
  deathReporting: v.nullish(fraction),
  origin: v.nullish(v.pipe(number, v.check(isDay))),
};

const interval = {
  value: measured,
  low: measured,
  high: measured,
  isAssumed: flag,
  undetermined: v.optional(list(v.picklist(['low', 'high']), 2)),
};
const reproduction = v.nullable(v.object(interval));

const fit = v.object({
  setup: v.optional(v.object({ ...fitSetup, source, setting: remark, own: v.optional(scenario) })),
  result: v.optional(
    v.object({
      id: name,
      scenario,
      setup: v.object(fitSetup),
      summary: v.object({
        estimates: list(v.object({ ...interval, name, label: remark, atBound: v.boolean() }), MOST_REMARKS),
        aic: measured,
        devianceExplained: measured,
        spread: v.nullable(number),
        observations: index,
        starts: v.object({ tried: index, agreeing: index }),
        warnings: remarks,
        reproduction: v.optional(
          v.object({
            periodic: v.boolean(),
            populations: list(v.object({ name: remark, R0: reproduction, Reff: reproduction }), MOST_REMARKS),
            problem: v.nullable(remark),
          }),
        ),
      }),
    }),
  ),
  ranking: v.optional(
    v.object({
      id: name,
      terms: name,
      rows: list(
        v.object({
          name,
          aic: measured,
          deltaAic: measured,
          weight: measured,
          fitted: index,
          logLikelihood: measured,
          devianceExplained: measured,
          isDoubtful: v.boolean(),
        }),
        MOST_RANKED,
      ),
      leftOut: remarks,
    }),
  ),
});

const column = list(v.nullable(number), MOST_SHARED_ROWS);
const counted = { name: remark, values: column, since: v.optional(column) };
const rows = { expected: column, residuals: column, band: v.optional(v.object({ low: column, high: column })) };

const counts = v.pipe(
  v.object({
    series: v.object({
      ...counted,
      kind: v.picklist(['date', 'number']),
      unit: v.nullable(v.pipe(name, v.transform(parseTimeUnit))),
      marksEnd: v.boolean(),
      times: list(number, MOST_SHARED_ROWS),
      namesPeriods: flag,
      deaths: v.optional(v.object(counted)),
    }),
    isSynthetic: v.boolean(),
    made: list(name, 2),
    curves: v.nullable(v.object({ ...rows, id: name, deaths: v.optional(v.object(rows)) })),
  }),
  v.check(
    ({ series: { times, kind, values, since, deaths }, curves }) =>
      times.length > 0 &&
      times.every((t, i) => (i === 0 || t > times[i - 1]) && (kind === 'number' || isDay(t))) &&
      [values, since, deaths?.values, deaths?.since, curves?.expected, curves?.deaths?.expected].every(
        (each) => !each || each.length === times.length,
      ),
    'Its times must rise, with one count for each',
  ),
);

/** Format version 1. What it accepts may grow, but it must go on reading every version 1 file as it does now. */
export const VERSION_1: v.GenericSchema<unknown, Workspace & { counts?: Counts }> = v.object({
  view: v.picklist(VIEWS),
  scenario,
  display: v.object({
    hidden: list(text(600), 2000),
    logScale: record<boolean>((value) => typeof value === 'boolean', 'true or false'),
    window: v.nullable(stretch(time)),
    plot: v.nullable(name),
    caption: v.nullable(text(1000)),
    charts: v.optional(list(name, MOST_CHOSEN_CHARTS)),
    beside: v.optional(name),
  }),
  checkTab: v.picklist(CHECK_TABS),
  sweep: v.object({
    kind: v.picklist(SWEEP_KINDS),
    parameter: name,
    range: v.nullable(stretch(number)),
    second: name,
    quantity: name,
    population: text(1000),
  }),
  pinned: list(v.object({ name, caption: text(1000), scenario }), MOST_PINNED),
  dataTab: v.picklist(DATA_TABS),
  fit: v.optional(fit),
  counts: v.optional(counts),
  uncertainty: v.object({
    ranges: v.nullable(list(v.object({ name, min: number, max: number }), MOST_UNCERTAIN)),
    draws: number,
    seed: number,
  }),
  lesson: v.nullable(v.object({ id: name, step: index, guess: v.nullable(index) })),
  presenting: v.boolean(),
  stageSliders: list(name, 500),
  draft: v.nullable(text(LIMITS.characters)),
  baseline: v.nullable(name),
  compare: v.object({
    columns: list(v.object({ name: v.nullable(name), scenario }), MOST_COLUMNS),
    layout: v.picklist(['overlay', 'panels']),
    perCapita: v.boolean(),
    tab: v.picklist(COMPARE_TABS),
  }),
});
