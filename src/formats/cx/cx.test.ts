import { crc32 as zlibCrc32 } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createNetwork, networkFromPairs } from '../../engine/core/network.ts';
import { finish } from '../../engine/core/task.ts';
import { ReadError } from '../dataset.ts';
import { pack } from './container.ts';
import { readCxlPart } from './cxl.ts';
import {
  cxKind,
  identify,
  readCxb,
  readCxg,
  readCxl,
  readCxp,
  writeCxb,
  writeCxg,
  writeCxl,
  writeCxp,
} from './index.ts';
import { jsonSection } from './sections.ts';
import { EXAMPLE, frozen } from './testing/example.ts';
import { collectZones, zoneAt } from './zones.ts';

const CODECS = {
  cxg: [writeCxg, readCxg],
  cxl: [writeCxl, readCxlPart],
  cxb: [writeCxb, readCxb],
  cxp: [writeCxp, readCxp],
};
const KINDS = Object.keys(CODECS);

const amount = fc.double({ min: 1e-300, max: 1e300, noNaN: true });
const text = fc.string({ unit: 'binary', maxLength: 5 });
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const amounts = (length) => list(amount, length).map((values) => Float64Array.from(values));
const subset = (count) => fc.subarray([...Array(count).keys()]);

const networks = fc
  .integer({ min: 1, max: 8 })
  .chain((n) =>
    fc.array(fc.tuple(fc.nat(n - 1), fc.nat(n - 1), amount)).map((pairs) => networkFromPairs(n, pairs)),
  )
  .chain((network) =>
    fc
      .option(fc.record({ forward: amounts(network.linkCount), backward: amounts(network.linkCount) }))
      .map((arcs) => createNetwork(network.nodeCount, { ...network, arcs })),
  );

const matrix = (rowCount, columnCount) =>
  list(subset(columnCount), rowCount).chain((rows) =>
    amounts(rows.flat().length).map((value) => ({
      rowCount,
      columnCount,
      offset: Int32Array.from({ length: rowCount + 1 }, (_, row) => rows.slice(0, row).flat().length),
      column: Int32Array.from(rows.flat()),
      value,
    })),
  );

const attribute = (n) =>
  fc.oneof(
    fc.record({
      name: text,
      kind: fc.constant('number'),
      values: fc.float64Array({ minLength: n, maxLength: n }),
    }),
    fc.record({ name: text, kind: fc.constant('text'), values: list(fc.option(text), n) }),
    fc.record({
      name: text,
      kind: fc.constant('groups'),
      labels: list(text, 2),
      members: list(subset(n), 2),
    }),
  );

const CONTENTS = {
  cxg: ({ nodeCount: n }, network) => ({
    network: fc.constant(network),
    names: fc.uniqueArray(text.filter(Boolean), { minLength: n, maxLength: n }),
    positions: fc.option(fc.float32Array({ minLength: 2 * n, maxLength: 2 * n })),
    attributes: fc.array(attribute(n), { maxLength: 4 }),
  }),
  cxl: (identity) => {
    const range = { first: 1, end: identity.nodeCount };
    return {
      identity: fc.constant(identity),
      method: fc.constantFrom('nodeland', 'perturland'),
      x: fc.double({ min: 0, max: 1, noNaN: true }),
      higher: fc.boolean(),
      emphasis: fc.nat(4),
      heights: amounts(identity.linkCount),
      range: fc.constant(range),
      zones: fc.option(
        list(subset(range.end), range.end).map((zones) =>
          finish(collectZones((v) => Int32Array.from(zones[v]), range)),
        ),
        { nil: undefined },
      ),
    };
  },
  cxb: (identity) => ({
    identity: fc.constant({ ...identity, below: [7, 0xffffffff] }),
    method: fc.constantFrom('proportional', 'gradient', 'total'),
    norm: fc.constantFrom('H', 'W', '1'),
    strengths: matrix(identity.nodeCount, identity.nodeCount),
    links: fc.option(matrix(identity.linkCount, identity.nodeCount), { nil: undefined }),
  }),
  cxp: (identity) => ({
    identity: fc.constant(identity),
    level: fc.nat(9),
    strengths: matrix(identity.nodeCount, identity.nodeCount - 1),
  }),
};

/** Mends both checksums after a change, as another program that wrote such a file would. */
function resealed(bytes, change) {
  const copy = Buffer.from(bytes);
  change(copy);
  copy.writeUInt32LE(zlibCrc32(copy.subarray(56)), 48);
  copy.writeUInt32LE(zlibCrc32(copy.subarray(0, 52)), 52);
  return new Uint8Array(copy);
}

describe.each(KINDS)('%s', (kind) => {
  const [write, read] = CODECS[kind];
  const bytes = frozen(kind);

  it('survives a round trip', () => {
    const contents = networks.chain((network) => fc.record(CONTENTS[kind](identify(network), network)));
    fc.assert(
      fc.property(contents, (content) => {
        expect(read(write(content))).toEqual(content);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it('reads the frozen file of version 1, and still writes the same bytes', () => {
    expect(cxKind(bytes)).toBe(kind);
    expect(read(bytes)).toEqual(EXAMPLE[kind]);
    expect(write(EXAMPLE[kind])).toEqual(bytes);
  });

  it('is read from any place in a buffer', () => {
    expect(read(Uint8Array.of(0, ...bytes).subarray(1))).toEqual(EXAMPLE[kind]);
  });

  it('is called truncated wherever it is cut', () => {
    for (let length = 0; length < bytes.length; length++) {
      expect(() => read(bytes.slice(0, length))).toThrow(/is truncated/);
    }
  });

  it('is called damaged whichever byte changes', () => {
    for (let at = 0; at < bytes.length; at++) {
      expect(() => read(bytes.with(at, bytes[at] ^ 0x10)), `byte ${at}`).toThrow(/is damaged/);
    }
    expect(() => read(Uint8Array.of(...bytes, 0))).toThrow(/damaged: it has 1 byte past its end/);
    expect(() => read(bytes.filter((byte) => byte !== 0x0d))).toThrow(/damaged: .* copied as text/);
  });

  it('is called newer with a later version', () => {
    expect(() => read(resealed(bytes, (copy) => copy.writeUInt32LE(2, 8)))).toThrow(
      /newer format, version 2\./,
    );
  });

  it('is told from a file of the original programs', () => {
    expect(() => read(new Uint8Array(200).fill(3))).toThrow(
      /original ModuLand programs.*cannot be read.*Pajek/,
    );
  });

  it('is told from the other kinds', () => {
    for (const other of KINDS.filter((each) => each !== kind)) {
      expect(() => read(frozen(other))).toThrow(new RegExp(`holds .*\\(${other}\\), not .*\\(${kind}\\)`));
    }
  });

  it('reads or refuses in words, but never crashes on, nonsense under sound checksums', () => {
    let refused = 0;
    for (let at = 8; at < bytes.length; at++) {
      try {
        read(resealed(bytes, (copy) => copy.writeUInt8(copy[at] ^ 0x7f, at)));
      } catch (error) {
        expect(error, `byte ${at}`).toBeInstanceOf(ReadError);
        refused++;
      }
    }
    expect(refused).toBeGreaterThan(bytes.length / 3);
  });
});

it('says how the network of a mismatched file differs', () => {
  const { network } = EXAMPLE.cxg;
  const others = [
    [networkFromPairs(3, [[0, 1]]), /with 5 nodes and 4 links, not 3 nodes and 1 link/],
    [{ ...network, weight: network.weight.map((w) => 2 * w) }, /same links but other weights/],
    [{ ...network, arcs: null }, /same links but other weights/],
    [{ ...network, target: network.target.with(3, 4) }, /same size but with other links/],
  ];
  for (const kind of ['cxl', 'cxb', 'cxp']) {
    const [, read] = CODECS[kind];
    expect(read(frozen(kind), identify(network))).toEqual(EXAMPLE[kind]);
    for (const [other, message] of others) expect(() => read(frozen(kind), identify(other))).toThrow(message);
  }
});

it('refuses a part where a whole landscape is needed', () => {
  expect(() => readCxl(frozen('cxl'))).toThrow(/only a part .* 3 of its 4 starts.*landscape_union/);
});

it('skips sections it does not know', () => {
  const { identity, strengths } = EXAMPLE.cxp;
  const { offset: NOFF, column: NCOL, value: NVAL } = strengths;
  const sections = {
    XTRA: Uint8Array.of(1, 2, 3),
    INFO: jsonSection({ modules: 1, level: 1 }),
    NOFF,
    NCOL,
    NVAL,
  };
  expect(readCxp(pack('cxp', identity, sections))).toEqual(EXAMPLE.cxp);
});

it('keeps each distinct zone once', () => {
  const lists = [[0, 1], [2], [0, 1], [], [2]];
  const zones = finish(collectZones((start) => Int32Array.from(lists[start]), { first: 0, end: 5 }));
  expect([...zones.node]).toEqual([0, 1, 2]);
  expect(lists.map((_, start) => [...zoneAt(zones, start)])).toEqual(lists);
});

it('lies in the file as docs/formats.md says', () => {
  const file = Buffer.from(frozen('cxg'));
  const sections = new Map();
  for (let at = 56; at < file.length; at += 8 + 8 * Math.ceil(file.readUInt32LE(at + 4) / 8)) {
    sections.set(
      file.toString('ascii', at, at + 4),
      file.subarray(at + 8, at + 8 + file.readUInt32LE(at + 4)),
    );
  }
  const checksum = (...parts) => zlibCrc32(Buffer.concat(parts.map((part) => sections.get(part) ?? part)));
  expect([...sections.keys()]).toEqual(['INFO', 'SRCE', 'TRGT', 'WGHT', 'FORW', 'BACK', 'POSN', 'NUMS']);
  expect(file.toString('hex', 0, 8)).toBe('894d4c43580d0a1a');
  expect(file.toString('ascii', 12, 16)).toBe('cxg ');
  expect([8, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52].map((at) => file.readUInt32LE(at))).toEqual([
    ...[1, file.length, 0, 5, 4],
    ...[checksum(file.subarray(24, 28), 'SRCE', 'TRGT'), checksum('WGHT', 'FORW', 'BACK'), 0, 0],
    ...[checksum(file.subarray(56)), checksum(file.subarray(0, 52))],
  ]);
  expect(sections.get('WGHT').readDoubleLE(8)).toBe(2.5);
});
