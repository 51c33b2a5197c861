import { createNetwork, type Network } from '../../engine/core/network.ts';
import type { Attribute, Dataset } from '../dataset.ts';
import { type Container, pack, unpack } from './container.ts';
import { type Fingerprint, identify, sameFingerprint } from './identity.ts';
import { check, isCount, jsonSection, readAmounts, readArray, readIndices, readJson } from './sections.ts';

/** `below` is the fingerprint of the level below, for a network whose nodes are modules. */
export function writeCxg(dataset: Dataset, below: Fingerprint | null = null): Uint8Array<ArrayBuffer> {
  const { network, names, positions, attributes } = dataset;
  // Numbers go in a section of their own, since JSON has no NaN or infinity.
  const columns = attributes.filter((attribute) => attribute.kind === 'number');
  const numbers = new Float64Array(columns.length * network.nodeCount);
  for (const [i, { values }] of columns.entries()) numbers.set(values, i * network.nodeCount);
  const described = attributes.map((a) => (a.kind === 'number' ? { name: a.name, kind: a.kind } : a));
  return pack('cxg', identify(network, below), {
    INFO: jsonSection({ names, attributes: described }),
    SRCE: network.source,
    TRGT: network.target,
    WGHT: network.weight,
    FORW: network.arcs?.forward,
    BACK: network.arcs?.backward,
    POSN: positions,
    NUMS: columns.length > 0 ? numbers : null,
  });
}

export function readCxg(bytes: Uint8Array): Dataset {
  const container = unpack(bytes, 'cxg');
  const { nodeCount } = container.identity;
  const { names, attributes } = readJson(container, 'INFO');
  check(isList(names, isText) && names.length === nodeCount && Array.isArray(attributes), 'INFO');
  check(new Set(names).size === nodeCount && !names.includes(''), 'INFO');
  return {
    network: readLinks(container),
    names,
    positions: container.sections.has('POSN')
      ? readArray(container, 'POSN', Float32Array, 2 * nodeCount)
      : null,
    attributes: readAttributes(container, attributes),
  };
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}

function isList<T>(value: unknown, isItem: (item: unknown) => item is T): value is T[] {
  return Array.isArray(value) && value.every(isItem);
}

function readLinks(container: Container): Network {
  const { nodeCount, linkCount, fingerprint } = container.identity;
  const source = readIndices(container, 'SRCE', linkCount, nodeCount);
  const target = readIndices(container, 'TRGT', linkCount, nodeCount);
  const key = (e: number): number => source[e] * nodeCount + target[e];
  check(
    source.every((u, e) => u < target[e] && (e === 0 || key(e - 1) < key(e))),
    'TRGT',
  );
  const amounts = (tag: string): Float64Array => readAmounts(container, tag, linkCount);
  const weight = amounts('WGHT');
  const arcs = container.sections.has('FORW')
    ? { forward: amounts('FORW'), backward: amounts('BACK') }
    : null;
  const network = createNetwork(nodeCount, { source, target, weight, arcs });
  check(!weight.includes(0) && sameFingerprint(identify(network).fingerprint, fingerprint), 'WGHT');
  return network;
}

function readAttributes(container: Container, described: (Record<string, unknown> | null)[]): Attribute[] {
  const { nodeCount } = container.identity;
  const columns = described.filter((attribute) => attribute?.kind === 'number').length;
  const numbers = columns > 0 ? readArray(container, 'NUMS', Float64Array, columns * nodeCount) : [];
  const isCell = (value: unknown): value is string | null => value === null || isText(value);
  const isNode = (value: unknown): value is number => isCount(value) && value < nodeCount;
  const isGroup = (value: unknown): value is number[] => isList(value, isNode);
  let taken = 0;
  return described.map((attribute) => {
    const { name, kind, values, labels, members } = attribute ?? {};
    check(isText(name), 'INFO');
    if (kind === 'number') {
      taken += nodeCount;
      return { name, kind, values: Float64Array.from(numbers.slice(taken - nodeCount, taken)) };
    }
    if (kind === 'text') {
      check(isList(values, isCell) && values.length === nodeCount, 'INFO');
      return { name, kind, values };
    }
    check(kind === 'groups' && isList(labels, isText) && isList(members, isGroup), 'INFO');
    check(labels.length === members.length, 'INFO');
    return { name, kind, labels, members };
  });
}
