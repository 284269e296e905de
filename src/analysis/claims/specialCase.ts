import { type Message, msg } from '../../model/message';
import { plainSymbol } from '../../model/symbols';
import { agree } from './finding';
import { settingOf } from './notation';
import type { ParameterPoint } from './parameterPoint';
import type { Axis, ParameterSpace } from './parameterSpace';

const MOST_RELATED = 8;

interface Relation {
  left: Axis;
  right: Axis[];
  equation: string;
  value(...right: number[]): number;
}

function relationsAmong(axes: Axis[]): Relation[] {
  return axes.flatMap((left, i) =>
    axes.flatMap((b, j): Relation[] => {
      if (i === j) return [];
      const withThird = axes.slice(j + 1).filter((c) => c !== left);
      const [x, y] = [b, left].map(({ name }) => plainSymbol(name));
      return [
        { left, right: [b], equation: `${y} = ${x}`, value: (p) => p },
        { left, right: [b], equation: `${y} = 1 − ${x}`, value: (p) => 1 - p },
        { left, right: [b], equation: `${y} = 1/${x}`, value: (p) => 1 / p },
        ...withThird.flatMap((c): Relation[] => [
          { left, right: [b, c], equation: `${y} = ${x}·${plainSymbol(c.name)}`, value: (p, q) => p * q },
          { left, right: [b, c], equation: `${y} = ${x} + ${plainSymbol(c.name)}`, value: (p, q) => p + q },
        ]),
      ];
    }),
  );
}

/** What is special about the values checked, at which a formula agrees that does not at `failing`. */
export function findSpecialCase(
  space: ParameterSpace,
  failing: ParameterPoint,
  agreesAt: (point: ParameterPoint) => boolean | null,
): { condition: Message; why: Message } {
  const breaks = (point: ParameterPoint | null) => point !== null && agreesAt(point) === false;
  const alone = space.axes.filter((axis) => breaks(space.nudged(axis)));
  const jointly = alone.length > 0 ? [] : space.changedIn(space.simplest(failing, breaks)).map(([name]) => name);
  const responsible = alone.length > 0 ? alone : space.axes.filter(({ name }) => jointly.includes(name));
  const candidates = responsible.filter(({ value }) => value !== 0).slice(0, MOST_RELATED);
  const kept: Relation[] = [];
  const isExplained = (axis: Axis) => kept.some(({ left, right }) => left === axis || right.includes(axis));
  for (const relation of relationsAmong(candidates).sort((a, b) => a.right.length - b.right.length)) {
    const { left, right, value } = relation;
    if (isExplained(left) || !agree(left.value, value(...right.map((axis) => axis.value)), 1e-9)) continue;
    const moved = right.map((axis, i) => axis.value * (0.8 - 0.1 * i));
    const point = space.at({
      ...Object.fromEntries(right.map(({ name }, i) => [name, moved[i]])),
      [left.name]: value(...moved),
    });
    if (point && agreesAt(point)) kept.push(relation);
  }
  // A formula that gives one branch of a maximum is right over a stretch of values, not at one.
  const hasLeeway = ({ name, value }: Axis) =>
    value !== 0 &&
    [0.97, 1.03].some((factor) => {
      const point = space.at({ [name]: value * factor });
      return point && agreesAt(point);
    });
  const fixed = responsible
    .filter((axis) => !isExplained(axis))
    .map((axis) => {
      const { name, value } = axis;
      return hasLeeway(axis)
        ? msg('claim.isNear', '{name, symbol} is near {value, 5}', { name, value })
        : settingOf({ [name]: value });
    });
  const conditions = [...kept.map(({ equation }) => equation), ...fixed];
  if (conditions.length === 0)
    return {
      condition: msg('claim.onlyHere', 'It holds only at these values.'),
      why: msg('claim.agreesOnlyHere', 'It agrees here, but only at these values.'),
    };
  return alone.length > 0
    ? {
        condition: msg('claim.onlyWhileAll', 'It holds only while {conditions}.', { conditions }),
        why: msg('claim.agreesWhileAll', 'It agrees here, but only while {conditions}.', { conditions }),
      }
    : {
        condition: msg('claim.onlyWhileAny', 'It holds only while {conditions, or}.', { conditions }),
        why: msg('claim.agreesWhileAny', 'It agrees here, but only while {conditions, or}.', { conditions }),
      };
}
