import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { ReadError, type ReadOptions } from '../dataset.ts';
import { looksLikeAttributes, readAttributes } from '../read.ts';
import { FORMS } from './testing/forms.ts';
import { makeWorkbook } from './testing/make-workbook.ts';
import { bytesOf, read } from './testing/read-text.ts';

const PIECES = [
  ...'\n\n\t ,;"\'#%*[]{}<>&:|\\-.01é',
  ...[
    '',
    '""',
    '99999999999',
    '1e999',
    'NaN',
    '__proto__',
    '*Vertices',
    '*Matrix',
    '*Arcslist',
    'source',
    '1,5',
    'null',
  ],
];
/** Faults of a file as a whole, which have no line. */
const UNLOCATED =
  /no links|no network|empty|not a network|cannot be read|JSON|number \d|A node has no id|lacks|weight|too large|limit/i;

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...PIECES)), {
  minLength: 1,
  maxLength: 5,
});
const options: fc.Arbitrary<ReadOptions> = fc.record(
  {
    separator: fc.constantFrom('whitespace', 'tab', 'comma', 'semicolon'),
    table: fc.constantFrom('links', 'matrix', 'list'),
    header: fc.boolean(),
    skip: fc.nat(4),
    sourceColumn: fc.integer({ min: 1, max: 4 }),
    weightColumn: fc.nat(4),
    largestComponent: fc.boolean(),
  },
  { requiredKeys: [] },
);
const runs = (numRuns: number) => ({ seed: 4, numRuns });

function edited(text: string, changes: [number, number, string][]): string {
  return changes.reduce((now, [place, cut, piece]) => {
    const at = place % (now.length + 1);
    return now.slice(0, at) + piece + now.slice(at + cut);
  }, text);
}

function onlyReadErrors(error: unknown): ReadError {
  if (error instanceof ReadError) return error;
  throw error;
}

async function expectNetworkOrError(content: string | Uint8Array, given: ReadOptions = {}): Promise<void> {
  const outcome = await read(content, given).catch(onlyReadErrors);
  if (outcome instanceof ReadError) {
    const { line, option } = outcome.details;
    if (typeof content !== 'string') return;
    if (line === undefined && option === undefined) expect(outcome.message).toMatch(UNLOCATED);
    expect(line ?? 1).toBeLessThanOrEqual(content.split('\n').length);
    return;
  }
  const { network, names } = outcome.dataset;
  expect(new Set(names.filter(Boolean)).size).toBe(network.nodeCount);
  expect(
    network.source.every((u, e) => u >= 0 && u < network.target[e] && network.target[e] < names.length),
  ).toBe(true);
  expect(network.weight.every((weight) => weight > 0 && weight < Infinity)).toBe(true);
  expect(outcome.notices.join()).not.toMatch(/undefined/);
}

it.each(Object.entries(FORMS))('gives a network or a located error for a damaged %s', async (_, text) => {
  await fc.assert(
    fc.asyncProperty(edits, (changes) => expectNetworkOrError(edited(text, changes))),
    runs(200),
  );
});

const tables = fc
  .tuple(
    fc.array(
      fc.array(
        fc.constantFrom('', '0', '1', '2', '1,5', 'a', 'b', 'pp', 'to', 'from', '"', '#', '{}', 'a:'),
        { maxLength: 5 },
      ),
      { maxLength: 6 },
    ),
    fc.constantFrom(...' \t,;'),
  )
  .map(([rows, separator]) => rows.map((row) => row.join(separator)).join('\n'));

it('gives a network or a located error for any table, with or without options', async () => {
  await fc.assert(
    fc.asyncProperty(tables, (text) => expectNetworkOrError(text)),
    runs(1000),
  );
  await fc.assert(fc.asyncProperty(tables, options, expectNetworkOrError), runs(1000));
});

it('gives attributes or an error for any table', async () => {
  const { dataset } = await read('a b\nb 1\n1 2');
  const check = async (text: string): Promise<void> => {
    await looksLikeAttributes(bytesOf(text), 'file', dataset);
    const outcome = await readAttributes(bytesOf(text), 'file', dataset).catch(onlyReadErrors);
    if (!(outcome instanceof ReadError))
      expect(outcome.matched).toBeLessThanOrEqual(Math.min(4, outcome.total));
  };
  await fc.assert(fc.asyncProperty(tables, check), runs(500));
});

it('gives a network or an error for a damaged archive or workbook', async () => {
  const text = bytesOf(FORMS['links.csv']);
  const archives = fc.constantFrom(
    gzipSync(text),
    zipSync({ a: text }),
    makeWorkbook({ S: [['a', 'b', 1]] }),
  );
  const damage = (bytes: Uint8Array, place: number, byte: number) =>
    expectNetworkOrError(bytes.map((old, i) => (i === place % bytes.length ? byte : old)));
  await fc.assert(fc.asyncProperty(archives, fc.nat(), fc.nat(255), damage), runs(500));
});
