import type { Cover } from './nmi.ts';

/** Pairs that overlap no more than this are not matched. */
const LEAST_OVERLAP = 0.2;

/** For each known group, the found groups that overlap it enough, with |A ∩ B|² / (|A| |B|). */
function overlapScores(known: Cover, found: Cover): [number, number][][] {
  const groupsAt = new Map<number, number[]>();
  found.forEach((group, index) => {
    for (const node of group) groupsAt.set(node, [...(groupsAt.get(node) ?? []), index]);
  });
  return known.map((group) => {
    const shared = new Map<number, number>();
    for (const other of group.flatMap((node) => groupsAt.get(node) ?? []))
      shared.set(other, (shared.get(other) ?? 0) + 1);
    return [...shared]
      .map(([other, count]): [number, number] => [other, count ** 2 / (group.length * found[other].length)])
      .filter(([, score]) => score > LEAST_OVERLAP);
  });
}

/**
 * The maximum matching ratio (Nepusz, Yu and Paccanaro 2012): the best total overlap of a one-to-one matching,
 * over the number of known groups. Found groups of under three nodes are left out.
 */
export function matchingRatio(all: Cover, known: Cover): number {
  const found = all.filter((group) => group.length >= 3);
  const scores = overlapScores(known, found);
  // An auction (Bertsekas), whose total is within `step` a group of the best.
  const step = 1e-5;
  const price = new Float64Array(found.length);
  const won = new Float64Array(found.length);
  const holder = new Int32Array(found.length).fill(-1);
  const waiting = [...known.keys()];
  for (let bidder = waiting.pop(); bidder !== undefined; bidder = waiting.pop()) {
    let [best, bestScore, first, second] = [-1, 0, 0, 0];
    for (const [other, score] of scores[bidder]) {
      const value = score - price[other];
      if (value > first) [best, bestScore, first, second] = [other, score, value, first];
      else second = Math.max(second, value);
    }
    if (best < 0) continue;
    if (holder[best] >= 0) waiting.push(holder[best]);
    holder[best] = bidder;
    won[best] = bestScore;
    price[best] += first - second + step;
  }
  return known.length === 0 ? 0 : won.reduce((total, score) => total + score, 0) / known.length;
}
