import { describe, expect, it } from 'vitest';
import { links, read } from './testing/read-text.ts';

describe('METIS', () => {
  it.each([
    ['an empty line for a lone node', '% a path\n4 2\n2\n1 4\n\n2\n', '1-2 2-4'],
    ['weights', '3 2 1\n2 5\n1 5 3 6\n2 6', '1-2:5 2-3:6'],
    ['weights on the nodes too', '3 2 011 2\n7 7 2 5\n7 7 1 5 3 6\n7 7 2 6', '1-2:5 2-3:6'],
  ])('is read with %s', async (_, text, expected) => {
    expect([(await read(text)).format, await links(text)]).toEqual(['metis', expected]);
  });

  it.each(['3 3\n1 2\n2 3\n3 1', '4 4\n2 3\n3 4\n4 1\n1 2'])(
    'is not assumed of a ring below its counts',
    async (text) => {
      expect((await read(text)).format).toBe('table');
    },
  );
});
