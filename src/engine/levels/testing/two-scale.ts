import { type Network, networkFromPairs, type Pair } from '../../core/network.ts';
import { seededRandom } from '../../core/random.ts';
import { range } from '../../testing/matrices.ts';

interface Shape {
  parents: number;
  children: number;
  seed: number;
  /** The links that each node starts: in its fine group, to its siblings' nodes, and to any other. */
  links?: [number, number, number];
}

/** Fine groups of 12 to 35 nodes inside coarse ones. */
export function twoScaleNetwork({ parents, children, seed, links = [5, 1.5, 0.7] }: Shape): {
  network: Network;
  fine: number[][];
  coarse: number[][];
} {
  const random = seededRandom(seed);
  let count = 0;
  const fine = range(parents * children).map(() => range(12 + Math.floor(24 * random())).map(() => count++));
  const coarse = range(parents).map((p) => fine.slice(p * children, (p + 1) * children).flat());
  const all = range(count);
  const pairs = new Map<number, Pair>();
  fine.forEach((group, k) => {
    [group, coarse[Math.floor(k / children)], all].forEach((among, scale) => {
      for (const u of group) {
        for (let left = Math.floor(links[scale] + random()); left > 0; left--) {
          const v = among[Math.floor(random() * among.length)];
          pairs.set(Math.min(u, v) * count + Math.max(u, v), [u, v]);
        }
      }
    });
  });
  return { network: networkFromPairs(count, pairs.values()), fine, coarse };
}
