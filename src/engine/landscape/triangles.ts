import type { Network } from '../core/network.ts';
import { type Task, within } from '../core/task.ts';
import { eachStart } from './summation.ts';
import { upwardLinks } from './upward-links.ts';

/** Emphasis and refinement both need the counts. They depend on the links alone, whatever the weights. */
const known = new WeakMap<Int32Array, Int32Array>();

/** For each link, the number of neighbours that its ends have in common. */
export function* commonNeighbours(network: Network): Task<Int32Array> {
  // From a density of a tenth, comparing 32 nodes at a time beats walking the triangles.
  const isDense = 20 * network.linkCount > network.nodeCount ** 2;
  const counts = known.get(network.neighbour) ?? (yield* (isDense ? byBits : byWalking)(network));
  known.set(network.neighbour, counts);
  return counts;
}

function* byBits({ nodeCount, linkCount, source, target }: Network): Task<Int32Array> {
  const words = (nodeCount + 31) >>> 5;
  const bits = new Int32Array(nodeCount * words);
  for (let e = 0; e < linkCount; e++) {
    bits[source[e] * words + (target[e] >>> 5)] |= 1 << target[e];
    bits[target[e] * words + (source[e] >>> 5)] |= 1 << source[e];
  }
  const counts = new Int32Array(linkCount);
  yield* eachStart(0, linkCount, (e) => {
    let count = 0;
    for (let i = source[e] * words, j = target[e] * words, end = i + words; i < end; i++, j++) {
      let both = bits[i] & bits[j];
      both = (both - ((both >>> 1) & 0x55555555)) | 0;
      both = (both & 0x33333333) + ((both >>> 2) & 0x33333333);
      count += Math.imul((both + (both >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
    }
    counts[e] = count;
    return words;
  });
  return counts;
}

/** Finds each triangle once, by following links only towards the end of higher degree, so hubs cost nothing. */
function* byWalking(network: Network): Task<Int32Array> {
  const { nodeCount, linkCount } = network;
  const { offset: first, upper, linkAt: upperLink } = yield* within(upwardLinks(network), 0, 0.2);
  const triangles = new Int32Array(linkCount);
  // One more than the position of the link from the current node to each of its upper neighbours.
  const slot = new Int32Array(nodeCount);
  const count = (u: number): number => {
    const from = first[u];
    const to = first[u + 1];
    let work = 0;
    for (let i = from; i < to; i++) slot[upper[i]] = i + 1;
    for (let i = from; i < to; i++) {
      const v = upper[i];
      const end = first[v + 1];
      let found = 0;
      for (let j = first[v]; j < end; j++) {
        const closing = slot[upper[j]];
        if (closing <= from) continue;
        triangles[closing - 1]++;
        triangles[j]++;
        found++;
      }
      triangles[i] += found;
      work += end - first[v];
    }
    return work;
  };
  yield* within(eachStart(0, nodeCount, count), 0.2, 1);
  return byLink(triangles, upperLink);
}

function byLink(values: Int32Array, linkOf: Int32Array): Int32Array {
  const ordered = new Int32Array(values.length);
  for (let i = 0; i < values.length; i++) ordered[linkOf[i]] = values[i];
  return ordered;
}
