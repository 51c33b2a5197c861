// Stress layout by stochastic gradient descent: Zheng, Pawar and Goodman (2019), "Graph drawing by
// stochastic gradient descent". Large graphs keep only their links and the distances to a few pivots.
import { type Random, shuffle } from '../../engine/core/random.ts';
import { indices, length } from '../geometry.ts';
import { STRESS, TINY } from './constants.ts';

export interface DistanceTerm {
  a: number;
  b: number;
  length: number;
}

/** How many pivots a graph of this size can afford. */
export function pivotsFor(nodeCount: number): number {
  return Math.max(STRESS.leastPivots, Math.floor(STRESS.terms / nodeCount));
}

/** Shortest paths by relaxing from a queue, which beats a heap where lengths differ as little as here. */
function distancesFrom(start: number, termsAt: DistanceTerm[][]): Float32Array {
  const far = new Float32Array(termsAt.length).fill(Infinity);
  const waiting = new Uint8Array(termsAt.length);
  const queue = [start];
  far[start] = 0;
  for (const node of queue) {
    waiting[node] = 0;
    for (const term of termsAt[node]) {
      const other = term.a + term.b - node;
      const through = Math.fround(far[node] + term.length);
      if (through >= far[other]) continue;
      far[other] = through;
      if (!waiting[other]) queue.push(other);
      waiting[other] = 1;
    }
  }
  return far;
}

/** Each pivot is the node farthest from those before it. */
function choosePivots(termsAt: DistanceTerm[][], count: number): { node: number; far: Float32Array }[] {
  const toPivots = new Float32Array(termsAt.length).fill(Infinity);
  let next = 0;
  return Array.from({ length: count }, () => {
    const node = next;
    const far = distancesFrom(node, termsAt);
    for (let v = 0; v < far.length; v++) toPivots[v] = Math.min(toPivots[v], far[v]);
    for (let v = 0; v < far.length; v++) if (toPivots[v] > toPivots[next]) next = v;
    return { node, far };
  });
}

/** Moves a, and b by the fraction `back` of that, towards being `wanted` apart. */
function relax(points: Float64Array, a: number, b: number, wanted: number, step: number, back: number): void {
  const dx = points[2 * a] - points[2 * b];
  const dy = points[2 * a + 1] - points[2 * b + 1];
  const now = length(dx, dy) || TINY;
  const move = (Math.min(1, step / (wanted * wanted)) * (now - wanted)) / (2 * now);
  points[2 * a] -= move * dx;
  points[2 * a + 1] -= move * dy;
  points[2 * b] += move * dx * back;
  points[2 * b + 1] += move * dy * back;
}

/** Points for a connected graph whose distances resemble those along its terms. */
export function stressLayout(
  nodeCount: number,
  distanceTerms: DistanceTerm[],
  mostPivots: number,
  random: Random,
): Float64Array {
  const termsAt = Array.from({ length: nodeCount }, (): DistanceTerm[] => []);
  for (const term of distanceTerms) {
    termsAt[term.a].push(term);
    termsAt[term.b].push(term);
  }
  const pivots = choosePivots(termsAt, Math.min(nodeCount, mostPivots));
  const span = pivots[0].far.reduce((most, far) => Math.max(most, far), 1);
  const points = new Float64Array(2 * nodeCount).map(() => random() * span);
  // A pivot stands in for the nodes around it, so it pulls that much harder and hardly gives way.
  const standsFor = nodeCount / pivots.length;
  const firstStep = STRESS.firstStep * span * span;
  const order = indices(nodeCount);
  for (let round = 0; round < STRESS.rounds; round++) {
    const step = firstStep * (STRESS.lastStep / firstStep) ** (round / (STRESS.rounds - 1));
    shuffle(pivots, random);
    shuffle(order, random);
    for (const node of order) {
      const first = Math.floor(random() * pivots.length);
      for (let i = 0; i < pivots.length; i++) {
        const pivot = pivots[(first + i) % pivots.length];
        if (pivot.node === node) continue;
        relax(points, node, pivot.node, pivot.far[node], step * Math.sqrt(standsFor), 1 / standsFor);
      }
    }
    if (standsFor > 1) for (const term of distanceTerms) relax(points, term.a, term.b, term.length, step, 1);
  }
  return points;
}

/** Centres the points and turns their longest direction to the horizontal. */
export function levelOut(points: Float64Array): void {
  const mean = [0, 0];
  for (let i = 0; i < points.length; i++) mean[i & 1] += (2 * points[i]) / points.length;
  for (let i = 0; i < points.length; i++) points[i] -= mean[i & 1];
  let skew = 0;
  let excess = 0;
  for (let i = 0; i < points.length; i += 2) {
    skew += 2 * points[i] * points[i + 1];
    excess += points[i] ** 2 - points[i + 1] ** 2;
  }
  const angle = Math.atan2(skew, excess) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let i = 0; i < points.length; i += 2) {
    const x = points[i];
    points[i] = x * cos + points[i + 1] * sin;
    points[i + 1] = points[i + 1] * cos - x * sin;
  }
}
