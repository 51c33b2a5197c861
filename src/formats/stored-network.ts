import { createNetwork, type Links, type Network } from '../engine/core/network.ts';
import { isIndex, isObject, orNull, shaped } from './saved-part.ts';

/** A network without the rows of neighbours, which follow from its links. */
export interface StoredNetwork extends Links {
  nodeCount: number;
}

export function packNetwork({ nodeCount, source, target, weight, arcs }: Network): StoredNetwork {
  return { nodeCount, source, target, weight, arcs };
}

export function unpackNetwork(stored: StoredNetwork): Network {
  return createNetwork(stored.nodeCount, stored);
}

export const numbers =
  (length: number) =>
  (value: unknown): boolean =>
    value instanceof Float64Array && value.length === length;

export function isStoredNetwork(value: unknown): value is StoredNetwork {
  if (!isObject(value)) return false;
  const { nodeCount, source, target } = value;
  if (!isIndex(nodeCount) || !(source instanceof Int32Array) || !(target instanceof Int32Array)) return false;
  const perLink = numbers(source.length);
  const follows = (u: number, e: number): boolean =>
    e === 0 || u > source[e - 1] || (u === source[e - 1] && target[e] > target[e - 1]);
  return (
    shaped({ weight: perLink, arcs: orNull(shaped({ forward: perLink, backward: perLink })) })(value) &&
    target.length === source.length &&
    source.every((u, e) => u >= 0 && u < target[e] && target[e] < nodeCount && follows(u, e))
  );
}
