import { describe, expect, it } from 'vitest';
import { readFiles } from '../read.ts';
import { sortFile } from './sort-file.ts';
import { bytesOf, links, linksOf, read, refusal, valuesOf } from './testing/read-text.ts';

const file = (name, text) => ({ name, bytes: bytesOf(text) });
const LINKS = file('b.csv', 'Source,Target\n1,2\n2,3\n3,1');
const NODES = file('a.csv', 'Id,Label,town\n1,Ann,Oslo\n2,Bob,Oslo\n3,Cy,Rome\n4,Loner,Rome');
const GENES = file(
  'c.csv',
  `gene,change,p\n${Array.from({ length: 40 }, (_, i) => `g${i},${i / 7},0.5`).join('\n')}`,
);
const SIF = file('d.txt', 'g1 pp g2\ng2 pp g3');

describe('several files', () => {
  it('give names, unlinked nodes and attributes in either order', async () => {
    for (const files of [
      [LINKS, NODES],
      [NODES, LINKS],
    ]) {
      const { dataset, files: uses, settled } = await readFiles(files);
      expect(dataset.names).toEqual(['Ann', 'Bob', 'Cy', 'Loner']);
      expect(valuesOf(dataset)).toMatchObject({
        town: ['Oslo', 'Oslo', 'Rome', 'Rome'],
        id: ['1', '2', '3', '4'],
      });
      expect(uses.map(({ role }) => role)).toEqual(files.map((one) => (one === LINKS ? 'links' : 'nodes')));
      expect(settled).toMatchObject({ file: 'b.csv', label: 'Label' });
    }
  });

  it('take from a larger table of measurements only what concerns the network', async () => {
    const { dataset } = await readFiles([GENES, SIF]);
    expect([dataset.names, valuesOf(dataset).change]).toEqual([
      ['g1', 'g2', 'g3'],
      [1 / 7, 2 / 7, 3 / 7],
    ]);
    expect(await sortFile(GENES, (await read(SIF.bytes)).dataset)).toBe('attributes');
  });

  it('keep a second network and a stray file out of the first, and say so', async () => {
    const files = [
      file('less.csv', 'Source,Target\n1,2'),
      LINKS,
      file('x.png', Uint8Array.of(0x89, 0x50, 0x4e, 0x47)),
    ];
    const { dataset, files: uses } = await readFiles(files);
    expect([linksOf(dataset), dataset.attributes]).toEqual(['1-2 1-3 2-3', []]);
    expect(uses).toMatchObject([
      { role: 'second' },
      { role: 'links' },
      { role: 'unused', message: expect.stringContaining('picture') },
    ]);
    expect(linksOf((await readFiles(files, { file: 'less.csv' })).dataset)).toBe('1-2');
  });

  it('name the file that is at fault', async () => {
    const broken = file('links.csv', 'source,target,weight\n1,2,1\n2,3,heavy');
    await expect(readFiles([NODES, broken])).rejects.toMatchObject({
      details: { file: 'links.csv', line: 3 },
    });
  });
});

it('names the nodes by any attribute, and keeps them distinct', async () => {
  const names = async (label) => (await readFiles([LINKS, NODES], { label })).dataset.names;
  expect(await names('town')).toEqual(['Oslo (1)', 'Oslo (2)', 'Rome (3)', 'Rome (4)']);
  expect(await names('none')).toEqual(['1', '2', '3', '4']);
  await expect(names('age')).rejects.toMatchObject({ details: { option: 'label' } });
});

describe('two kinds of node', () => {
  const RATINGS = 'userId,movieId,rating\n1,1,5\n1,2,3\n2,1,4\n2,2,1\n3,2,2';

  it('stay apart where their ids agree, and take names from a table of one kind', async () => {
    const { dataset } = await readFiles([
      file('r.csv', RATINGS),
      file('m.csv', 'movieId,title\n1,Up\n2,Heat'),
    ]);
    expect(dataset.names).toEqual(['user 1', 'Up', 'Heat', 'user 2', 'user 3']);
    expect([dataset.kinds.names, [...dataset.kinds.of]]).toEqual([
      ['user', 'movie'],
      [0, 1, 1, 0, 0],
    ]);
    expect(await links(RATINGS, { twoMode: false })).toBe('1-2:7 2-3:2');
  });

  it('are projected onto either kind by shared neighbours', async () => {
    expect(await links(RATINGS, { project: 'first' })).toBe('user 1-user 2:2 user 1-user 3 user 2-user 3');
    expect(await links(RATINGS, { project: 'second' })).toBe('movie 1-movie 2:2');
    expect((await refusal('a b\nb c\nc a', { project: 'first' })).details.option).toBe('twoMode');
  });

  it('are known by the attribute that NetworkX gives them', async () => {
    const nodes = [...'abx'].map((id) => ({ id, bipartite: Number(id === 'x') }));
    const text = JSON.stringify({ nodes, links: [...'ab'].map((source) => ({ source, target: 'x' })) });
    expect(await links(text, { project: 'first' })).toBe('a-b');
  });
});
