import { evenlySpaced } from '../solver/search';
import { InputError } from './errors';
import { initialName } from './expr';
import { LIMITS } from './limits';
import { msg } from './message';
import type { Model, Range } from './model';
import { roundTo } from './numbers';
import { ROLES, type RoleName, type SliderGroup } from './roles';
import { own, startValues, type Values } from './values';

/** A slider is data: the page, the lessons and the tests all work from this. */
export interface SliderSpec {
  /** Its key in `Values`. */
  name: string;
  label: string;
  group: SliderGroup | 'parameters' | 'initial' | 'seasons' | 'time';
  range: Range;
  /** The preset's value. */
  mark: number;
  /** What a typed value must lie within. It is wider than the range, which only bounds the drag. */
  domain: [number, number];
  isRate: boolean;
  roles: RoleName[];
}

export const SLIDER_STEPS = 200;

function roundUp(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(value));
  return roundTo(unit * ([1, 2, 5].find((step) => step * unit >= value) ?? 10), 1);
}

function guessRange(value: number): Range {
  if (value === 0) return { min: 0, max: 1, log: false };
  const reach = roundUp(3 * Math.abs(value));
  return { min: value < 0 ? -reach : 0, max: value < 1 && value > 0 ? Math.min(1, reach) : reach, log: false };
}

const spansDecades = ({ min, max }: Range, mark: number) =>
  min > 0 ? max / min >= 1000 : min === 0 && mark > 0 && max / mark >= 100;

export function slidersOf(
  model: Model,
  presetValues: Values = {},
  presetRanges: Readonly<Record<string, Range>> = {},
): SliderSpec[] {
  const atStart = startValues(model, presetValues);
  // Only in an epidemic model, or under a stated range, is a negative value sure to be a slip.
  const isRanged = (name: string) =>
    [...model.parameters, ...model.compartments].some(
      (item) => item.range && (item.name === name || initialName(item.name) === name),
    );
  const scale = (name: string, stated: Range | null) => {
    const mark = atStart(name);
    const range = own(presetRanges, name) ?? stated ?? guessRange(Number.isFinite(mark) ? mark : 0);
    return {
      name,
      mark,
      range: { ...range, log: range.log || spansDecades(range, mark) },
      floor: range.min < 0 || (model.infected.length === 0 && !isRanged(name)) ? Number.NEGATIVE_INFINITY : 0,
    };
  };
  const perHead = new Set(
    model.flows.flatMap(({ from, rate }) =>
      typeof rate === 'object' && rate.op === '*' && rate.args[1] === from ? [rate.args[0]] : [],
    ),
  );
  const parameters = model.parameters.map(({ name, label, range: stated, roles }): SliderSpec => {
    const { floor, ...common } = scale(name, stated);
    const role = roles.length > 0 ? ROLES[roles[0]] : undefined;
    return {
      ...common,
      label: label ?? name,
      group: model.controls.includes(name) ? 'interventions' : (role?.group ?? 'parameters'),
      domain: [floor, role?.measure === 'share' ? Math.max(1, common.range.max) : Number.POSITIVE_INFINITY],
      isRate: role ? role.measure === 'rate' : perHead.has(name),
      roles,
    };
  });
  const largest = Math.max(1, ...model.compartments.map(({ name }) => atStart(name) || 0));
  const initial = model.compartments.map(({ name, label, range: stated }): SliderSpec => {
    const { floor, ...common } = scale(
      initialName(name),
      stated ?? (atStart(name) < 0 ? null : { min: 0, max: roundUp(2 * largest), log: false }),
    );
    return {
      ...common,
      label: label ?? name,
      group: 'initial',
      domain: [floor, Number.POSITIVE_INFINITY],
      isRate: false,
      roles: [],
    };
  });
  const controls = model.controls.flatMap((name) => parameters.filter((slider) => slider.name === name));
  return [...controls, ...parameters.filter(({ name }) => !model.controls.includes(name)), ...initial];
}

export function spanSlider(mark: number): SliderSpec {
  return {
    name: 't',
    label: 'Time span',
    group: 'time',
    mark,
    range: { min: roundTo(mark / 100, 1), max: Math.min(LIMITS.span, roundUp(10 * mark)), log: true },
    domain: [1e-9, LIMITS.span],
    isRate: false,
    roles: [],
  };
}

export function requireInDomain({ domain: [least, most] }: Pick<SliderSpec, 'domain'>, value: number): void {
  if (value < least)
    throw new InputError(
      least === 0
        ? msg('value.negative', 'This cannot be negative, as {value, typed} is.', { value })
        : msg('value.least', 'This must be at least {least, typed}, not {value, typed}.', { least, value }),
    );
  if (value > most)
    throw new InputError(msg('value.most', 'This can be at most {most, typed}, not {value, typed}.', { most, value }));
}

/** The smallest value above 0 on a logarithmic slider, whose first notch is 0 itself. */
function logFloor({ range, mark, group }: SliderSpec): number {
  if (range.min > 0) return range.min;
  if (group === 'initial' && range.max >= 1000) return Math.min(1, mark || 1);
  // Mass-action rates sit many decades above their thresholds.
  return Math.min(range.max / (group === 'transmission' ? 1e7 : 1e3), (mark || range.max) / 10);
}

/** `position` runs from 0 to 1. */
export function valueAtPosition(slider: SliderSpec, position: number): number {
  const { min, max, log } = slider.range;
  if (position <= 0 || position >= 1) return position <= 0 ? min : max;
  const floor = logFloor(slider);
  return log ? roundTo(floor * (max / floor) ** position, 3) : roundTo(min + position * (max - min), 6);
}

export function positionOfValue(slider: SliderSpec, value: number): number {
  const { min, max, log } = slider.range;
  const floor = logFloor(slider);
  const position = log ? Math.log(Math.max(value, floor) / floor) / Math.log(max / floor) : (value - min) / (max - min);
  return Math.min(1, Math.max(0, position || 0));
}

/** The slider's range as an axis, which cannot show 0 when it is logarithmic. */
export const sweepRange = (slider: SliderSpec): Range =>
  slider.range.log ? { ...slider.range, min: roundTo(logFloor(slider), 3) } : slider.range;

export function valuesAcross({ min, max, log }: Range, count: number): number[] {
  return log ? evenlySpaced(0, 1, count).map((share) => min * (max / min) ** share) : evenlySpaced(min, max, count);
}
