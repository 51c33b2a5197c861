// What the writers give must open again.
import { describe, expect, it } from 'vitest';
import { networkFromPairs } from '../../engine/core/network.ts';
import { looksLikeAttributes, readAttributes } from '../read.ts';
import {
  gexf,
  gmt,
  graphml,
  linksCsv,
  membershipCsv,
  modulesTxt,
  nodesCsv,
  pajek,
  pajekProject,
  type Results,
} from '../write/index.ts';
import { bytesOf, linksOf, read } from './testing/read-text.ts';

const names = [
  '#hash',
  '<img src=x onerror=alert(1)>',
  '=1+1',
  '__proto__',
  '007',
  '7',
  'C#',
  'Doe, J',
  '% off',
  '-x',
];
const network = networkFromPairs(
  names.length,
  names.map((_, v) => [v, (v + 1) % names.length, 1.234 * (v + 1)]),
);
const results: Results = {
  dataset: { network, names, positions: Float32Array.from({ length: 20 }, (_, i) => i), attributes: [] },
  level: 0,
  heights: network.weight.map((weight) => 3 * weight),
  strengths: {
    rowCount: 10,
    columnCount: 2,
    offset: Int32Array.from({ length: 11 }, (_, v) => v),
    column: Int32Array.from(names, (_, v) => (v < 4 ? 0 : 1)),
    value: new Float64Array(10).fill(1),
  },
  moduleNames: ['first', 'second'],
  cutoff: 0.3,
};
const written = (pieces: Iterable<string | Uint8Array>) =>
  Buffer.concat(Array.from(pieces, (piece) => Buffer.from(piece))).toString();

describe('our own exports', () => {
  it.each(Object.entries({ linksCsv, gexf, graphml, pajek, pajekProject }))(
    'open again from %s',
    async (format, write) => {
      const text = written(write(results));
      const { dataset } = await read(text);
      expect(linksOf(dataset)).toBe(linksOf(results.dataset));
      expect(await looksLikeAttributes(bytesOf(text), 'file', dataset)).toBe(false);
      if (format !== 'linksCsv') expect(dataset.positions?.[3]).toBeGreaterThan(dataset.positions?.[1] ?? 0);
    },
  );

  it.each(Object.entries({ nodesCsv, modulesTxt, gmt }))(
    'add attributes to every node from %s',
    async (_, write) => {
      const bytes = bytesOf(written(write(results)));
      expect(await looksLikeAttributes(bytes, 'file', results.dataset)).toBe(true);
      expect(await readAttributes(bytes, 'file', results.dataset)).toMatchObject({ matched: 10, total: 10 });
    },
  );

  it('add modules from membership.csv', async () => {
    const bytes = bytesOf(written(membershipCsv([results])));
    expect(await looksLikeAttributes(bytes, 'file', results.dataset)).toBe(true);
    expect(
      (await readAttributes(bytes, 'file', results.dataset)).attributes.map(({ name }) => name),
    ).toContain('module');
  });
});
