import { expect, it } from 'vitest';
import { seededRandom, shuffle } from '../core/random.ts';
import { createExactSums, digit, placesFor, roundExactSums } from './exact-sums.ts';

function exactSum(terms: Float64Array): number {
  const places = placesFor(terms);
  const exactSums = createExactSums(places.length, 1);
  for (let rest of terms) {
    places.forEach((place, p) => {
      exactSums[p][0] += digit(rest, place);
      rest -= digit(rest, place);
    });
    expect(rest).toBe(0);
  }
  return roundExactSums(exactSums)[0];
}

it('needs one place for whole numbers', () => {
  expect(placesFor(Float64Array.of(1, 5, 1000, 3))).toHaveLength(1);
});

it('keeps terms that plain addition would lose', () => {
  expect(exactSum(Float64Array.of(2 ** 53, 1, 1, 1, 1))).toBe(2 ** 53 + 4);
  expect(exactSum(Float64Array.of(Number.MIN_VALUE, Number.MIN_VALUE))).toBe(2 * Number.MIN_VALUE);
});

it.each([1, 20, 600])('gives one sum in any order, for terms over %d powers of ten', (span) => {
  const random = seededRandom(span);
  const terms = Float64Array.from({ length: 300 }, () => 10 ** (span * (random() - 0.5)));
  const first = exactSum(terms);
  for (let i = 0; i < 5; i++) {
    shuffle(terms, random);
    expect(exactSum(terms)).toBe(first);
  }
});
