import { expect, test } from 'vitest';
import { degree, type Network } from '../core/network.ts';
import { seededRandom } from '../core/random.ts';
import { planted } from '../testing/auto.ts';
import { range } from '../testing/matrices.ts';
import { twinMaker } from './random-twin.ts';

const { network } = planted({ nodes: 2000, weighted: true });
const degrees = (of: Network) => Int32Array.from(range(of.nodeCount), (v) => degree(of, v)).sort();

test('a twin has the same degrees and weights on other links', () => {
  const twin = twinMaker(network, Infinity).make(seededRandom(1));
  expect(degrees(twin)).toEqual(degrees(network));
  expect(twin.weight.toSorted()).toEqual(network.weight.toSorted());
  expect(twin.target).not.toEqual(network.target);
});

test('a smaller twin has about the links asked for, and the same mean degree', () => {
  const twin = twinMaker(network, 2000).make(seededRandom(1));
  expect(twin.linkCount / 2000).toBeCloseTo(1, 1);
  expect(twin.linkCount / twin.nodeCount / (network.linkCount / 2000)).toBeCloseTo(1, 1);
});
