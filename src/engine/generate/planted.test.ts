import { expect, test } from 'vitest';
import { planted } from '../testing/auto.ts';
import { range, total } from '../testing/matrices.ts';
import { pairsOf } from '../testing/networks.ts';

test('degree, sizes, mixing, overlap and weights are as asked', () => {
  const asked = { degree: 16, minSize: 20, maxSize: 60, mixing: 0.3, overlap: 0.2, memberships: 3 };
  const { network, groups } = planted({ nodes: 1500, weighted: true, ...asked });
  const groupsAt = range(1500).map((v) => groups.filter((group) => group.includes(v)));
  const weights = (isInside: boolean) =>
    pairsOf(network)
      .filter(([u, v]) => groupsAt[u].some((group) => groupsAt[v].includes(group)) === isInside)
      .map(([, , weight = 1]) => weight);
  const [inside, outside] = [weights(true), weights(false)];
  expect((2 * network.linkCount) / 1500 / 16).toBeCloseTo(1, 1);
  expect(groups.filter((group) => group.length < 20 || group.length > 60)).toEqual([]);
  expect(Math.abs(outside.length / network.linkCount - 0.3)).toBeLessThan(0.015);
  expect([1, 3].map((count) => groupsAt.filter((own) => own.length === count).length)).toEqual([1200, 300]);
  expect(total(inside) / inside.length / (total(outside) / outside.length)).toBeCloseTo(2, 1);
});

test('the seed settles the network', () => {
  expect(planted({ seed: 5 })).toEqual(planted({ seed: 5 }));
  expect(planted({ seed: 6 }).groups).not.toEqual(planted({ seed: 5 }).groups);
});

test('more memberships than groups still gives a network', () => {
  const { groups } = planted({
    nodes: 20,
    degree: 5,
    minSize: 20,
    maxSize: 20,
    overlap: 0.1,
    memberships: 5,
  });
  expect(new Set(groups.flat()).size).toBe(20);
});

test.each([
  [{ mixing: 1.5 }, 'mixing must be a number from 0 to 1, not 1.5.'],
  [{ nodes: 10.5 }, 'nodes must be a whole number'],
  [{ maxSize: 3 }, 'maxSize must be a whole number from 15'],
])('%o is refused', (options, message) => {
  expect(() => planted(options)).toThrow(message);
});
