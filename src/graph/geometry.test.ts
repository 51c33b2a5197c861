import fc from 'fast-check';
import { expect, it } from 'vitest';
import { distance, nearestPoints, withoutStrays } from './geometry.ts';
import { lattice } from './testing/scenes.ts';

it('finds the nearest point at another place, as comparing all pairs does', () => {
  const coordinate = fc.integer({ min: 0, max: 6 });
  const property = fc.property(fc.array(fc.tuple(coordinate, coordinate), { maxLength: 40 }), (pairs) => {
    const points = pairs.flat();
    const found = Array.from(nearestPoints(points), (other, i) =>
      other < 0 ? Infinity : distance(points, i, other),
    );
    expect(found).toEqual(
      pairs.map((_, i) => Math.min(...pairs.map((_, j) => distance(points, i, j) || Infinity))),
    );
  });
  fc.assert(property, { seed: 1 });
});

it('leaves out strays, but none of a handful', () => {
  expect([...withoutStrays(Float64Array.of(...lattice(25, 5), 90, 90))]).toEqual([...lattice(25, 5)]);
  expect(withoutStrays(Float64Array.of(...lattice(4, 2), 90, 90))).toHaveLength(10);
});
