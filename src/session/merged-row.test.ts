import { expect, test } from 'vitest';
import { seededRandom } from '../engine/core/random.ts';
import { columnSums } from '../engine/core/sparse.ts';
import { members } from '../engine/measures/members.ts';
import { groupsFromLists, mergeStrengths } from '../engine/merge/index.ts';
import { expectClose, range, toSparse } from '../engine/testing/matrices.ts';
import { SLICES } from '../graph/scene.ts';
import { summariseModules } from './module-summary.ts';

test.each([0, 0.001, 0.3, 1])(
  'long and short rows are summarised as the merged matrix is, at cut-off %d',
  (cutoff) => {
    const random = seededRandom(5);
    const rows = range(60).map((v) => range(81).map(() => (v % 3 || random() < 0.1 ? random() ** 12 : 0)));
    const grouping = groupsFromLists(
      81,
      range(12).map((k) => [k, 20 + 2 * k, 79 - k]),
    );
    const merged = mergeStrengths(toSparse(rows), grouping);
    const sums = rows.map((row) =>
      range(grouping.groupCount).map((group) =>
        row.reduce((all, x, k) => all + (grouping.groupOf[k] === group ? x : 0), 0),
      ),
    );
    const { pies, size, centre, memberCount } = summariseModules(toSparse(rows), grouping, cutoff);
    expect([...memberCount]).toEqual(members(merged, cutoff).map(({ length }) => length));
    expect([...centre]).toEqual(
      sums[0].map((_, k) => range(60).reduce((a, b) => (sums[b][k] > sums[a][k] ? b : a))),
    );
    expectClose([size], [[...columnSums(merged)]]);
    sums.forEach((row, v) => {
      const top = [...row.keys()]
        .filter((k) => row[k] > 0)
        .sort((a, b) => row[b] - row[a])
        .slice(0, SLICES);
      expect([...pies.module.subarray(v * SLICES, v * SLICES + top.length)]).toEqual(top);
    });
  },
);
