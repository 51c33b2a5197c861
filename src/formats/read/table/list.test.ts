import { describe, expect, it } from 'vitest';
import { links, read, refusal } from '../testing/read-text.ts';

describe('an adjacency list', () => {
  it.each([
    ['Gephi', 'a;b;c;d\nb;c\ne', 'a-b a-c a-d b-c'],
    ['NetworkX', '#script.py\n# GMT Mon Jan  1 2024\n# \n0 1 2 3\n1 2\n2\n3', '0-1 0-2 0-3 1-2'],
    ['NetworkX, with few neighbours', '0 1 2\n1 2\n2 3\n3', '0-1 0-2 1-2 2-3'],
    ['NetworkX, with names', 'Ann Bob Cy\nBob Cy\nCy', 'Ann-Bob Ann-Cy Bob-Cy'],
    ['a spreadsheet', 'a,b,c,d\nb,c,,\ne,,,', 'a-b a-c a-d b-c'],
    ['a ring, in which all rows are as long', 'a b d\nb a c\nc b d\nd a c', 'a-b a-d b-c c-d'],
    ['Python', '1: [2, 3]\n2: [3]\n3: []', '1-2 1-3 2-3'],
    ['Hadoop', '1\t2,3,4\n2\t3,4\n5\t1,2,3', '1-2 1-3 1-4 1-5 2-3 2-4 2-5 3-5'],
    [
      'a survey',
      'name,friends\nAnn,"Bob, Cy"\nBob,"Cy, Dee"\nCy,Dee\nDee,',
      'Ann-Bob Ann-Cy Bob-Cy Bob-Dee Cy-Dee',
    ],
    ['a textbook', 'a: b, c\nb: c\nc:', 'a-b a-c b-c'],
    ['a textbook, with spaces', '1: 2 3\n2: 3', '1-2 1-3 2-3'],
  ])('is read as written by %s', async (_, text, expected) => {
    expect(await links(text)).toBe(expected);
    expect((await read(text)).preview.settings.table).toBe('list');
  });

  it('is not assumed of links of which only some have a weight', async () => {
    expect(await links('1 2 3\n2 3\n3 1 2')).toBe('1-2:3 1-3:2 2-3');
  });

  it('is asked about when nodes start several rows of many lengths', async () => {
    expect((await refusal('1 2 3 4 5\n1 6\n2 7 8\n3 4 5 6')).details.option).toBe('table');
  });
});
