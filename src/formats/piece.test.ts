import fc from 'fast-check';
import { expect, it } from 'vitest';
import { joined, readPiece, writePiece } from './piece.ts';

const again = (tree) => readPiece(joined(writePiece(tree)), 'test');

it('gives back any JSON, typed arrays and numbers that JSON lacks', () => {
  const tree = {
    part: Float64Array.of(1, NaN, 0.1, -2).subarray(1, 3),
    odd: Uint8Array.of(10, 0, 255),
    after: Int32Array.of(-1, 2 ** 31 - 1),
    empty: new Float32Array(),
    numbers: [NaN, Infinity, -Infinity],
    $f64: { $number: 'a user’s key', $$u8: 'line\nbreak', '': {} },
  };
  expect(again(tree)).toEqual(tree);
  fc.assert(
    fc.property(
      fc.json(),
      (text) => JSON.stringify(again(JSON.parse(text))) === JSON.stringify(JSON.parse(text)),
    ),
    { seed: 1 },
  );
});

it('refuses a piece that is cut short', () => {
  const bytes = joined(writePiece({ values: Float64Array.of(1, 2) }));
  for (const end of [0, 5, bytes.length - 1])
    expect(() => readPiece(bytes.subarray(0, end), 'test')).toThrow('"test"');
});
