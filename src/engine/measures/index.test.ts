import { expect, test } from 'vitest';
import { seededRandom } from '../core/random.ts';
import { finish } from '../core/task.ts';
import { columnOf, expectClose, randomMatrix, range, toSparse, total } from '../testing/matrices.ts';
import { naiveBridgeness, naiveEffective, naiveNextLinks } from '../testing/naive-modules.ts';
import { path, randomNetwork } from '../testing/networks.ts';
import { effectiveNumber, moduleCore, moduleMeasures, nodeMeasures } from './index.ts';

test('the effective number counts equal values, and is 0 for none', () => {
  expect(effectiveNumber([5, 0, 5, 5])).toBeCloseTo(3, 12);
  expect(effectiveNumber([2, 1, 1])).toBeCloseTo(Math.sqrt(8), 12);
  expect([effectiveNumber([]), effectiveNumber([0])]).toEqual([0, 0]);
});

test.each([
  [40, 14, [0.12]],
  [300, 37, [0.9, 0.05]],
])('measures of %d nodes in %d modules agree with the definitions', (nodes, modules, fills) => {
  for (let seed = 0; seed < 4; seed++) {
    const random = seededRandom(seed);
    const network = randomNetwork(random, nodes, nodes);
    const heights = network.weight.map(random);
    const matrix = randomMatrix(random, nodes, modules, fills);
    const strengths = toSparse(matrix);
    const around = (values: Float64Array) =>
      range(nodes).map((v) =>
        [...values].filter((_, e) => network.source[e] === v || network.target[e] === v),
      );
    const { centrality, overlap, bridgeness, effectiveDegree } = finish(
      nodeMeasures(network, heights, strengths),
    );
    expectClose(
      [centrality, overlap, bridgeness, effectiveDegree],
      [
        around(heights).map(total),
        matrix.map(naiveEffective),
        naiveBridgeness(matrix),
        around(network.weight).map(naiveEffective),
      ],
    );
    expect(total([...bridgeness])).toBeCloseTo(2 * naiveNextLinks(matrix, 0).length, 8);

    const columns = range(modules).map((k) => columnOf(matrix, k));
    const cores = columns.map((column) =>
      range(nodes)
        .filter((v) => column[v])
        .sort((u, v) => column[v] - column[u])
        .slice(0, 10),
    );
    const { size, effectiveSize, centre, effectiveCount } = moduleMeasures(strengths);
    expectClose(
      [size, effectiveSize, [effectiveCount]],
      [columns.map(total), columns.map(naiveEffective), [naiveEffective(columns.map(total))]],
    );
    expect([...centre]).toEqual(cores.map((core) => core[0] ?? -1));
    expect(range(modules).map((k) => moduleCore(strengths, k))).toEqual(cores);
  }
});

test('bridgeness stays finite where overlaps are nearly too small to represent', () => {
  const network = path(range(39).map(() => 1));
  const strengths = toSparse(range(40).map(() => range(16).map((k) => (k === 0 ? 1 : 1e-320))));
  expect(finish(nodeMeasures(network, network.weight, strengths)).bridgeness.every(Number.isFinite)).toBe(
    true,
  );
});
