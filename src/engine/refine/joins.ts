import { risingOrder } from '../core/order.ts';
import { inStretches } from '../core/stretches.ts';
import type { Task } from '../core/task.ts';
import { JOINS, LEAST_CANDIDATE } from './constants.ts';
import type { ModuleGraph } from './graph.ts';
import { quickLog } from './quick-log.ts';

export interface Joins {
  /** For each module, the one that it becomes part of, or itself. */
  into: Int32Array;
  count: number;
}

export interface Prices {
  mixing: number;
  /** What naming a node's module costs, in units of its entropy. */
  label: number;
  /** How many times over a loss of density counts. */
  resolution: number;
  /** The evidence of an average link. */
  link: number;
}

/** The log-likelihood that a module gains because a pair has at most one link: nothing if sparse, much for a clique. */
function fullness(links: number, size: number): number {
  const pairs = (size * (size - 1)) / 2;
  if (links >= pairs) return pairs;
  return links + (pairs - links) * quickLog(1 - links / pairs);
}

/** From the smallest up, each module that has not just grown joins the neighbour that saves most, if any does. */
export function* chooseJoins(modules: ModuleGraph, prices: Prices): Task<Joins> {
  const { nodeCount, offset, neighbour, evidence, totalVolume } = modules;
  const { mixing, label, resolution, link } = prices;
  const [volume, size, inside] = [modules.volume, modules.size, modules.inside].map((values) =>
    values.slice(),
  );
  const into = new Int32Array(nodeCount);
  for (let a = 0; a < nodeCount; a++) into[a] = a;
  const hasGrown = new Uint8Array(nodeCount);
  const between = new Float64Array(nodeCount);
  const touched = new Int32Array(nodeCount);
  const scale = ((1 - mixing) / mixing) * totalVolume;
  /** Per module, the log of how many times likelier than by chance a link is inside it; and its other terms. */
  const [lift, labels, full] = [0, 1, 2].map(() => new Float64Array(nodeCount));
  const price = (a: number): void => {
    lift[a] = quickLog(1 + scale / volume[a]);
    labels[a] = size[a] * quickLog(size[a]);
    full[a] = fullness(inside[a] / link, size[a]);
  };
  for (let a = 0; a < nodeCount; a++) price(a);
  let count = 0;

  /** The nats by which a join shortens the description of the network; 0 unless that is over `toBeat`. */
  const saving = (a: number, b: number, links: number, toBeat: number): number => {
    const nodes = size[a] + size[b];
    const all = inside[a] + inside[b] + links;
    const joint = quickLog(1 + scale / (volume[a] + volume[b]));
    const dilution = inside[a] * (lift[a] - joint) + inside[b] * (lift[b] - joint);
    const names = nodes * quickLog(nodes) - labels[a] - labels[b];
    const loss = resolution * (dilution + full[a] + full[b] - fullness(all / link, nodes));
    const saved = links * joint + label * names - loss;
    if (saved <= toBeat) return 0;
    // The larger the network, the more any link between two modules surprises. So the pair is also judged on its
    // own, with a rate of its own for those links, which is what removes the resolution limit.
    const expected = (2 * all * volume[a] * volume[b]) / (volume[a] + volume[b]) ** 2;
    const pairs = Math.max(1, (size[a] * (size[a] - 1) + size[b] * (size[b] - 1)) / 2);
    const discount = JOINS.cliqueDiscount * Math.min(1, (inside[a] + inside[b]) / link / pairs);
    const asTwo = loss - (1 - discount) * names - links * (quickLog(expected / links) + 1);
    return asTwo < Math.min(JOINS.apart, JOINS.apartPerLink * links) ? saved : 0;
  };
  const join = (a: number): void => {
    let partners = 0;
    let most = 0;
    for (let i = offset[a], end = offset[a + 1]; i < end; i++) {
      const b = into[neighbour[i]];
      if (between[b] === 0) touched[partners++] = b;
      between[b] += evidence[i];
      if (between[b] > most) most = between[b];
    }
    let best = -1;
    let bestSaving = 0;
    let bestLinks = 0;
    for (let i = 0; i < partners; i++) {
      const b = touched[i];
      const links = between[b];
      between[b] = 0;
      if (links < LEAST_CANDIDATE * most || links * totalVolume <= volume[a] * volume[b] * (1 + 1e-6))
        continue;
      const saved = saving(a, b, links, bestSaving);
      if (saved <= bestSaving) continue;
      best = b;
      bestSaving = saved;
      bestLinks = links;
    }
    if (best < 0) return;
    into[a] = best;
    hasGrown[best] = 1;
    volume[best] += volume[a];
    size[best] += size[a];
    inside[best] += inside[a] + bestLinks;
    price(best);
    count++;
  };
  const order = risingOrder(modules.volume);
  yield* inStretches(nodeCount, (first, end) => {
    for (let i = first; i < end; i++) if (!hasGrown[order[i]]) join(order[i]);
  });
  return { into, count };
}
