import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';
import type { Evidence } from './evidence.ts';

const ROUNDS = 4;

function mix(value: number): number {
  const z = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  return Math.imul(z ^ (z >>> 15), 0x735a2d97) ^ (z >>> 13);
}

/**
 * A hash of each node's surroundings (Weisfeiler–Leman). It orders updates and breaks ties, so that results
 * do not depend on how the nodes are numbered.
 */
export function* nodeSignatures({ network, worth, support }: Evidence): Task<Int32Array> {
  const { nodeCount, linkCount, source, target } = network;
  // Single precision hides the rounding that a change of order or scale leaves.
  const rounded = new Float32Array(linkCount);
  for (let e = 0; e < linkCount; e++) rounded[e] = worth[e] * support[e];
  const linkCode = new Int32Array(rounded.buffer);
  let signature = new Int32Array(nodeCount);
  for (let round = 0; round < ROUNDS; round++) {
    const last = signature;
    const next = last.map(mix);
    const spread = (first: number, end: number): void => {
      for (let e = first; e < end; e++) {
        next[source[e]] += mix(last[target[e]] ^ linkCode[e]);
        next[target[e]] += mix(last[source[e]] ^ linkCode[e]);
      }
    };
    yield* within(inStretches(linkCount, spread), round / ROUNDS, (round + 1) / ROUNDS);
    signature = next;
  }
  return signature;
}
