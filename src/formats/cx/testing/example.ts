// What the frozen files in ../fixtures hold. Between them they use every section of version 1.
import { readFileSync } from 'node:fs';
import { createNetwork } from '../../../engine/core/network.ts';
import { identify } from '../identity.ts';

const ints = (...values) => Int32Array.from(values);
const doubles = (...values) => Float64Array.from(values);

const network = createNetwork(5, {
  source: ints(0, 0, 1, 2),
  target: ints(1, 2, 2, 3),
  weight: doubles(1, 2.5, 3, 0.25),
  arcs: { forward: doubles(1, 2, 0, 0.25), backward: doubles(0, 0.5, 3, 0) },
});
const identity = identify(network);

export const EXAMPLE = {
  cxg: {
    network,
    names: ['a', 'Kovács', '=1+1', '007', 'alone'],
    positions: Float32Array.of(0, 0, 1, 0, 0.5, 1, 2, 2, -1, -1),
    attributes: [
      { name: 'age', kind: 'number', values: doubles(1, 2, Number.NaN, -4, 5.5) },
      { name: 'town', kind: 'text', values: ['Pécs', null, '', 'x', 'y'] },
      { name: 'clubs', kind: 'groups', labels: ['p', 'q'], members: [[0, 1, 2], [2]] },
    ],
  },
  cxl: {
    identity,
    method: 'linkland',
    x: 0.05,
    higher: false,
    emphasis: 2,
    heights: doubles(5.5, 13.75, 16.5, 0),
    range: { first: 1, end: 4 },
    zones: { zoneOfStart: ints(0, 0, 1), offset: ints(0, 3, 5), node: ints(0, 1, 2, 2, 3) },
  },
  cxb: {
    identity: { ...identity, below: [1, 2] },
    method: 'gradient',
    norm: 'W',
    strengths: {
      rowCount: 5,
      columnCount: 2,
      offset: ints(0, 1, 2, 4, 5, 5),
      column: ints(0, 0, 0, 1, 1),
      value: doubles(3.5, 4, 5.5, 0.25, 0.25),
    },
    links: {
      rowCount: 4,
      columnCount: 2,
      offset: ints(0, 1, 2, 3, 4),
      column: ints(0, 0, 0, 1),
      value: network.weight,
    },
  },
  cxp: {
    identity,
    level: 1,
    strengths: {
      rowCount: 5,
      columnCount: 1,
      offset: ints(0, 1, 2, 3, 4, 4),
      column: ints(0, 0, 0, 0),
      value: doubles(3.5, 4, 5.75, 0.25),
    },
  },
};

export function frozen(kind) {
  return new Uint8Array(readFileSync(new URL(`../fixtures/version-1.${kind}`, import.meta.url)));
}
