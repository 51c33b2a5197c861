import { describe, expect, it } from 'vitest';
import { links, read, refusal } from './testing/read-text.ts';

describe('UCINET DL', () => {
  it.each([
    ['a bare matrix', 'dl n=3\ndata:\n0 2 0\n2 0 3\n0 3 0', '1-2:2 2-3:3'],
    ['a list of labels', 'DL N = 3\nlabels:\na,"b b"\nc\nData:\n0 2 0 2 0 3 0 3 0', 'a-b b:2 b b-c:3'],
    ['labels in the matrix', 'dl n=2\nlabels embedded\ndata:\n a b\nb 2 0\na 0 2', 'a-b:2'],
    ['a lower half', 'dl n=3 format=lowerhalf diagonal=absent\ndata:\n2\n0 3', '1-2:2 2-3:3'],
    ['an upper half', 'dl n=3, format=uh\ndata:\n0 2 0\n0 3\n0', '1-2:2 2-3:3'],
    ['numbered links', 'dl\nformat = edgelist1\nn = 3\nlabels:\na,b,c\ndata:\n1 2 2\n2 3', 'a-b:2 b-c'],
    ['named links', 'dl n=3 format=edgelist1\nlabels embedded:\ndata:\nAnn Bob 2\nbob 7', '7-Bob Ann-Bob:2'],
    ['neighbours', 'dl n=4 format=nodelist1\ndata:\n1 2 3\n2 3\n4', '1-2 1-3 2-3'],
    ['two modes', 'dl nr=1, nc=2\nrow labels:\na\ncol labels:\nx y\ndata:\n1 2', 'a-x a-y:2'],
    ['links of two modes', 'dl nr=2 nc=2 format=edgelist2\ndata:\n1 1\n2 1', 'Column 1-Row 1 Column 1-Row 2'],
  ])('is read with %s', async (_, text, expected) => {
    expect(await links(text)).toBe(expected);
  });

  it.each([
    'dl n=3 nm=2\nlevel labels:\nwork\nplay\ndata:\n0 1 0\n0 0 0\n0 0 0\n0 0 0\n0 0 1\n0 0 0',
    'dl n=3 nm=2 format=edgelist1\nmatrix labels:\nwork,play\ndata:\n1 2\n!\n2 3',
  ])('offers several matrices as relations', async (text) => {
    expect((await read(text)).preview.relations.map(({ name }) => name)).toEqual(['work', 'play']);
    expect([await links(text), await links(text, { relations: [2] })]).toEqual(['1-2 2-3', '2-3']);
  });

  it.each([
    ['dl n=2000000000\ndata:\n1', /^Line 1: .*limit/],
    ['dl n=2\ndata:\n0 1\n1', /^Line 4: The matrix ends too early/],
    ['dl n=2\ndata:\n0 1\n1 0\n1 1', /^Line 5: The matrix has more values/],
    ['dl n=2 format=edgelist1\ndata:\n1 3', /^Line 3: There is no node “3”/],
    ['dl n=2 format=blockmatrix\ndata:\nrows 1', /“blockmatrix” cannot be read/],
  ])('refuses %j', async (text, message) => {
    expect((await refusal(text)).message).toMatch(message);
  });
});
