import { expect, it } from 'vitest';
import { IdIndex } from './id-index.ts';

it('finds every id that was added, and no other', () => {
  // The first two have the same hash.
  const ids = ['costarring', 'liquid', '', '7', '007', '8388607', '8388608', '__proto__'];
  for (let i = 0; i < 5000; i++) ids.push(`gene ${i}`, String(100 + 37 * i));
  const index = new IdIndex(ids);
  const before = ids.map((id, node) => {
    const found = index.find(id);
    index.add(node);
    return found;
  });
  expect(new Set(before)).toEqual(new Set([-1]));
  expect(ids.map((id) => index.find(id))).toEqual([...ids.keys()]);
});
