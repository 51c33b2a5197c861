import { describe, expect, it } from 'vitest';
import { links, read, refusal } from './testing/read-text.ts';

describe('GML', () => {
  it('takes brackets, marks, escapes and line ends inside strings', async () => {
    const labels = ['a [b] #c', 'x &amp; &#233; \\"y\\" z', 'two\nlines', 'C:\\'];
    const nodes = labels.map((label, i) => `node[id "${i}" label "${label}"]`).join('');
    const { dataset } = await read(`graph[${nodes} edge[source 0 target 1]]`);
    expect(dataset.names).toEqual(['a [b] #c', 'x & é "y" z', 'two\nlines', 'C:\\']);
  });

  it("takes igraph's names and directions", async () => {
    const text =
      'Creator "igraph"\nVersion 1\ngraph\n[\ndirected 1\nnode [ id 0 name "a" ]\nnode [ id 1 name "b" ]\nedge [ source 1 target 0 ]\n]';
    const { dataset } = await read(text);
    expect(dataset.names).toEqual(['a', 'b']);
    expect([...(dataset.network.arcs?.backward ?? [])]).toEqual([1]);
  });

  it('offers each of several graphs', async () => {
    expect(
      await links('graph [ edge [ source 1 target 2 ] ]\ngraph [ edge [ source 3 target 4 ] ]', { part: 2 }),
    ).toBe('3-4');
  });

  it.each([
    ['graph [\nnode [ id 1 ]\nedge [ source 1', /^Line 3: .*never closed/],
    ['graph [\nnode [ id 1 label "a ]\n]', /^Line 2: A quote/],
    ['graph [\nnode [ id ]\n]', /^Line 2: The key “id” has no value/],
    ['graph [\n]\n]', /^Line 3: A key was expected/],
    [`graph [ ${'a [ '.repeat(100_000)}`, /nested deeper/],
  ])('refuses file %#', async (text, message) => {
    expect((await refusal(text)).message).toMatch(message);
  });
});
