import { expect, it } from 'vitest';
import { seededRandom } from '../../engine/core/random.ts';
import { NUMBER_BYTES, putNumber } from './decimal.ts';

const buffer = Buffer.alloc(NUMBER_BYTES);
const view = new DataView(buffer.buffer, buffer.byteOffset, NUMBER_BYTES);
const misspelled = (values) =>
  values.filter((value) => buffer.toString('latin1', 0, putNumber(view, 0, value)) !== String(value));
const withNeighbours = (value) => [1 - 2 ** -52, 1 - 2 ** -53, 1, 1 + 2 ** -52].map((near) => value * near);

it('spells edge cases as String does', () => {
  const powers = Array.from({ length: 2098 }, (_, i) => 2 ** (i - 1074));
  const tens = Array.from({ length: 630 }, (_, i) => Number(`1e${i - 322}`));
  const odd = [
    0,
    -0,
    Number.NaN,
    Infinity,
    -Infinity,
    0.1 + 0.2,
    1 / 3,
    999_999_999.5,
    1.5e-7,
    100.5,
    2 ** 31,
  ];
  const all = [...powers, ...tens, ...odd].flatMap(withNeighbours);
  expect(misspelled([...all, ...all.map((value) => -value)])).toEqual([]);
});

it('spells numbers of any size and length as String does', () => {
  const random = seededRandom(1);
  const any = (decades) => (random() + random() / 2 ** 32) * 10 ** (10 - decades * random());
  const values = Array.from({ length: 20_000 }, (_, i) => [
    any(20),
    any(320),
    Math.fround(any(20)),
    Math.floor(any(10)),
    ...withNeighbours(Number(any(20).toPrecision(1 + (i % 17)))),
  ]);
  expect(misspelled(values.flat())).toEqual([]);
});
