import { gzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { LIMITS } from './limits.ts';
import { bytesOf, links, read, refusal } from './testing/read-text.ts';

const PAIR = bytesOf('a b\n');
const CHAIN = bytesOf(Array.from({ length: 5000 }, (_, i) => `${i} ${i + 1}\n`).join(''));

/** A zip whose directory claims another unpacked size for its only member. */
function zipClaiming(size: number, content: Uint8Array): Uint8Array {
  const zip = Buffer.from(zipSync({ a: content }));
  zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02') + 24);
  return zip;
}

describe('archives', () => {
  const files = {
    'README.txt': CHAIN,
    '__MACOSX/._x.net': PAIR,
    'x.net': bytesOf('*Edges\n1 2'),
    'y.txt': PAIR,
  };

  it.each([
    ['zip', zipSync(files)],
    ['stored zip', zipSync(files, { level: 0 })],
  ])('opens the likeliest member of a %s, and offers the others', async (_, bytes) => {
    expect((await read(bytes)).preview).toMatchObject({
      parts: ['README.txt', 'x.net', 'y.txt'],
      settings: { part: 2 },
    });
    expect([await links(bytes), await links(bytes, { part: 3 })]).toEqual(['1-2', 'a-b']);
  });

  it('reads every member of a gzip file that was joined from several', async () => {
    expect(
      await links(Buffer.concat([gzipSync(PAIR), gzipSync(bytesOf('b c\n')), gzipSync(bytesOf(''))])),
    ).toBe('a-b b-c');
  });

  it.each([
    ['gzip', gzipSync(CHAIN)],
    ['zip', zipSync({ a: CHAIN })],
    ['stored zip', zipSync({ a: CHAIN }, { level: 0 })],
  ])('refuses a %s that was cut short or changed', async (_, bytes) => {
    for (const kept of [10, 100, 999, bytes.length >> 1, bytes.length - 9, bytes.length - 1]) {
      expect((await refusal(bytes.subarray(0, kept))).message).toMatch(/damaged or cut short/);
    }
    expect((await refusal(bytes.map((byte, i) => (i === 2000 ? byte ^ 1 : byte)))).message).toMatch(
      /damaged/,
    );
  });

  it('refuses by the declared size, and does not trust a smaller one', async () => {
    expect((await refusal(zipClaiming(3e9, PAIR))).message).toMatch(/unpacks to more than the limit/);
    expect((await refusal(zipClaiming(8, CHAIN))).message).toMatch(/damaged/);
  });

  it('stops unpacking a gzip file at the limit', async () => {
    const member = gzipSync(new Uint8Array(8e6));
    const bytes = Buffer.concat(Array.from({ length: (3 * LIMITS.unpackedBytes) / 8e6 }, () => member));
    expect((await refusal(bytes)).message).toMatch(/unpacks to more than the limit/);
  });

  it('refuses archives within archives past the limit, an empty one, and one with a password', async () => {
    expect((await refusal(gzipSync(gzipSync(gzipSync(gzipSync(PAIR)))))).message).toMatch(/nested deeper/);
    expect((await refusal(zipSync({}))).message).toMatch(/empty/);
    const locked = Buffer.from(zipSync({ a: PAIR }));
    locked[locked.lastIndexOf('PK\x01\x02') + 8] |= 1;
    expect((await refusal(locked)).message).toMatch(/password/);
  });
});

it('refuses a file past the limit on bytes', async () => {
  expect((await refusal(new Uint8Array(LIMITS.bytes + 1))).message).toMatch(
    /larger than the limit of 400 MB/,
  );
});
