import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linePath } from '../../src/ui/chart/paths';

const same = (value) => value;
const cornersOf = (path) =>
  path
    .slice(1)
    .split('L')
    .map((point) => point.split(',').map(Number));

function distanceTo([px, py], [ax, ay], [bx, by]) {
  const along = Math.max(
    0,
    Math.min(1, ((px - ax) * (bx - ax) + (py - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1)),
  );
  return Math.hypot(px - ax - along * (bx - ax), py - ay - along * (by - ay));
}

test('a straight run needs two points, and a missing value leaves a gap', () => {
  expect(linePath([0, 1, 2, 3, 4, 5], [0, 2, 4, Number.NaN, 1, 1], same, same)).toBe('M0,0L2,4M4,1L5,1');
});

test('the drawn line passes within half a pixel of every sample, steps and spikes included', () => {
  const moves = fc.array(fc.tuple(fc.constantFrom(0, 0.01, 0.5, 7), fc.constantFrom(0, 0.05, -0.3, 4, -60, 60)), {
    minLength: 2,
    maxLength: 60,
  });
  fc.assert(
    fc.property(moves, (steps) => {
      const points = [[0, 0]];
      for (const [dx, dy] of steps) points.push([points.at(-1)[0] + dx, points.at(-1)[1] + dy]);
      const corners = cornersOf(
        linePath(
          points.map(([x]) => x),
          points.map(([, y]) => y),
          same,
          same,
        ),
      );
      for (const point of points)
        expect(Math.min(...corners.slice(1).map((corner, i) => distanceTo(point, corners[i], corner)))).toBeLessThan(
          0.5,
        );
    }),
    { seed: 1, numRuns: 500 },
  );
});
