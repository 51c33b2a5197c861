import { describe, expect, it } from 'vitest';
import { links, refusal } from './testing/read-text.ts';

const file = (kind: string, body: string) => `%%MatrixMarket matrix ${kind}\n${body}`;

describe('Matrix Market', () => {
  it.each([
    ['coordinate pattern general', '3 3 3\n1 2\n2 1\n2 3', '1-2:2 2-3'],
    ['coordinate real skew-symmetric', '2 2 1\n2 1 -4', '1-2:4'],
    ['coordinate integer general', '1 2 2\n1 1 3\n1 2 1', 'Column 1-Row 1:3 Column 2-Row 1'],
    ['coordinate pattern symmetric', '% 3 3 2\n2 1\n3 2', '1-2 2-3'],
    ['array real general', '2 3\n1\n0\n0\n0\n0\n5', 'Column 1-Row 1 Column 3-Row 2:5'],
    ['array real symmetric', '3 3\n0\n2\n0\n0\n3\n0', '1-2:2 2-3:3'],
    ['array real skew-symmetric', '3 3\n2\n0\n3', '1-2:2 2-3:3'],
  ])('reads a %s matrix', async (kind, body, expected) => {
    expect(await links(file(kind, body))).toBe(expected);
  });

  it.each([
    ['coordinate real general', '3 3 2\n1 2 1', /^Line 2: .*2 entries, but the file has 1/],
    ['coordinate real general', '3 3 1\n1 4 1', /^Line 3: There is no column “4”/],
    ['coordinate real general', '2000000000 2000000000 1\n1 2 1', /^Line 2: .*limit/],
    ['coordinate real general', '1', /^Line 2: The numbers of rows/],
    ['coordinate complex general', '2 2 1\n1 2 1 1', /complex/],
  ])('refuses file %#', async (kind, body, message) => {
    expect((await refusal(file(kind, body))).message).toMatch(message);
  });
});
