import { expect, test } from 'vitest';
import { blobOf } from './blob.ts';

test('chunks of any size arrive whole and in order', async () => {
  const large = Uint32Array.from({ length: 2 ** 23 + 3 }, (_, i) => i);
  const chunks = [Uint8Array.of(1, 2), new Uint8Array(large.buffer, 4), new Uint8Array(), Uint8Array.of(3)];
  const blob = await blobOf(chunks);
  expect(Buffer.from(await blob.arrayBuffer()).equals(Buffer.concat(chunks))).toBe(true);
});
