import type { Network } from '../../engine/core/network.ts';
import { counted } from '../../engine/core/numbers.ts';
import { ReadError } from '../dataset.ts';
import { crc32 } from './crc32.ts';

/** Checksums of a network's links and of their weights. Names play no part, as no result depends on them. */
export type Fingerprint = readonly [links: number, weights: number];

/** Which network a cx* file belongs to. */
export interface Identity {
  nodeCount: number;
  linkCount: number;
  fingerprint: Fingerprint;
  /** For a higher level's network, that of the level below, so that a projection can check its chain. */
  below: Fingerprint | null;
}

export function identify(network: Network, below: Fingerprint | null = null): Identity {
  const { nodeCount, linkCount, source, target, weight, arcs } = network;
  const weights = arcs ? [weight, arcs.forward, arcs.backward] : [weight];
  const fingerprint = [crc32(Int32Array.of(nodeCount), source, target), crc32(...weights)] as const;
  return { nodeCount, linkCount, fingerprint, below };
}

export function sameFingerprint(a: Fingerprint, b: Fingerprint): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

function size({ nodeCount, linkCount }: Identity): string {
  return `${counted(nodeCount, 'node')} and ${counted(linkCount, 'link')}`;
}

export function checkIdentity(found: Identity, wanted: Identity): void {
  const sameSize = size(found) === size(wanted);
  if (sameSize && sameFingerprint(found.fingerprint, wanted.fingerprint)) return;
  let difference = `with ${size(found)}, not ${size(wanted)}`;
  if (sameSize) {
    const sameLinks = found.fingerprint[0] === wanted.fingerprint[0];
    difference = sameLinks
      ? 'with the same links but other weights'
      : 'of the same size but with other links';
  }
  throw new ReadError(`The file belongs to another network, one ${difference}.`);
}
