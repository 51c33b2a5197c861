import type { Network } from '../core/network.ts';
import type { Task } from '../core/task.ts';
import { SIGNATURE_ROUNDS } from './constants.ts';

function mix(value: number): number {
  const z = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  return Math.imul(z ^ (z >>> 15), 0x735a2d97) ^ (z >>> 13);
}

function spread({ linkCount, source, target }: Network, linkCode: Int32Array, last: Int32Array): Int32Array {
  const next = new Int32Array(last.length);
  for (let v = 0; v < last.length; v++) next[v] = mix(last[v]);
  for (let e = 0; e < linkCount; e++) {
    next[source[e]] += mix(last[target[e]] ^ linkCode[e]);
    next[target[e]] += mix(last[source[e]] ^ linkCode[e]);
  }
  return next;
}

/**
 * A hash of each node's surroundings (Weisfeiler–Leman). It orders the nodes and breaks ties, so that results
 * do not depend on how they were numbered.
 */
export function* nodeSignatures(network: Network, bond: Float32Array): Task<Int32Array> {
  const linkCode = new Int32Array(bond.buffer);
  let signature: Int32Array = new Int32Array(network.nodeCount);
  for (let round = 1; round <= SIGNATURE_ROUNDS; round++) {
    signature = spread(network, linkCode, signature);
    yield round / SIGNATURE_ROUNDS;
  }
  return signature;
}
