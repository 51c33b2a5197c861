import { describe, expect, it } from 'vitest';
import { readNetwork } from '../read.ts';
import { bytesOf, links, linksOf, read } from './testing/read-text.ts';

describe('SIF', () => {
  it.each([
    ['spaces', 'a pp b\nb pd c', 'a-b b-c'],
    [
      'tabs and spaces in names',
      'gene a\tbinds to\tgene b\ngene b\tbinds to\tgene c',
      'gene a-gene b gene b-gene c',
    ],
    ['several partners and a lone node', 'e\na likes b c d\nb likes c', 'a-b a-c a-d b-c'],
    ['numbered nodes', '1 pp 2\n2 pp 3', '1-2 2-3'],
    ['many kinds of interaction', 'a x b\nb y c\nc x a\nc y d', 'a-b a-c b-c c-d'],
    ['arrows', 'a -> b\nc -> d', 'a-b c-d'],
  ])('is recognised with %s', async (_, text, expected) => {
    expect(await links(text)).toBe(expected);
    expect((await read(text)).format).toBe('sif');
  });

  it('is settled by the name where the content leaves a doubt', async () => {
    const { dataset } = await readNetwork(bytesOf('a foo b\nc bar d'), 'net.SIF');
    expect(linksOf(dataset)).toBe('a-b c-d');
  });

  it('is not assumed of a star with weights', async () => {
    expect(await links('a hub 1\nb hub 2\nc hub 3')).toBe('a-hub b-hub:2 c-hub:3');
  });

  it('names a line that lacks its partner', async () => {
    await expect(read('a pp b\nb pp c\nc pp d\nd pp e\ne pp f\nf pp')).rejects.toThrow(/^Line 6/);
  });
});
