import { cpSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { installed } from './testing/built.ts';

const folder = installed();
const RUN = 'moduland run network.net --out out --no-chance';
const rowsOf = (text) => Papa.parse(text.trim(), { header: true }).data;
const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);

it('writes enrichment.csv for every level, with the counts that the test used', () => {
  const at = folder('les-miserables');
  const students = [
    'Enjolras',
    'Combeferre',
    'Prouvaire',
    'Feuilly',
    'Courfeyrac',
    'Bahorel',
    'Bossuet',
    'Joly',
  ];
  at.write('a.gmt', `S:1\tfriends, of the ABC\t${students.join('\t')}\tNobody\nS:2\t\tValjean\tMyriel\n`);
  at.write('b.csv', 'node,age\nValjean,50\nMyriel,75\n');
  at.write('list.txt', 'Enjolras\nJoly\nNobody\n');
  const { stderr } = at.sh(`${RUN} --preset classic --sets a.gmt --sets b.csv --list list.txt`);
  expect(stderr).toMatch(/background is the network's 77 nodes, of which 10 matched/);
  expect(stderr).toMatch(/2 names matched\. Not in the network: .Nobody/);
  const text = at.text('out/enrichment.csv');
  expect(text.split('\n')[0]).toBe('level,module,set,name,hits,module_size,set_size,universe,p,q,members');
  const rows = rowsOf(text);
  expect(new Set(rows.map(({ level }) => level)).size).toBe(at.json('out/summary.json').levels.length);
  const modules = at
    .text('out/modules.txt')
    .split('\n')
    .map((line) => line.split('\t'));
  const own = rows.filter(({ level, set }) => level === '0' && set === 'S:1');
  expect(own.length).toBeGreaterThan(0);
  for (const row of own) {
    const { length } = modules[row.module];
    const hits = modules[row.module].filter((name) => students.includes(name));
    expect(row).toMatchObject({
      name: 'friends, of the ABC',
      hits: `${hits.length}`,
      module_size: `${length}`,
      set_size: '8',
      universe: '77',
      members: hits.join('|'),
    });
    let p = 0;
    for (let k = hits.length; k <= Math.min(8, length); k++)
      p += (choose(8, k) * choose(69, length - k)) / choose(77, length);
    expect(row.p / p).toBeCloseTo(1, 10);
  }
  expect(at.list('out')).toEqual(
    expect.arrayContaining(['means.csv', 'list-modules.csv', 'list-candidates.csv']),
  );
  expect(at.text('out/nodes.csv').split('\n')[0]).toMatch(/bridgeness,(?:x,y,)?betweenness$/);
});

it('knows the shipped sets by name', () => {
  const at = folder();
  cpSync('public/sets', at.packageAt('dist/app/sets'), { recursive: true });
  at.write('network.net', 'TSG101 VPS28\nVPS28 VPS37A\nVPS37A TSG101\nTP53 MDM2\nMDM2 ATM\nATM TP53\n');
  expect(at.sh(`${RUN} --sets go-human --sets-on core`).stderr).toMatch(/Gene Ontology Consortium/);
  expect(at.text('out/enrichment.csv')).toMatch(/^0,\d,GO:0000813,ESCRT I complex,3,3,3,6,0\.0[45]/m);
});

it('refuses sets that it cannot use before any work', () => {
  const at = folder('karate');
  at.write('genes.gmt', 'A\t\tTP53\tATM\n');
  at.refuses(`${RUN} --sets genes.gmt`, /genes\.gmt: None of the file's names/);
  at.refuses(`${RUN} --sets gone.gmt`, /Cannot read gone\.gmt/);
  at.refuses(`${RUN} --sets attribute:club`, /has no attribute:club/);
  at.refuses(`${RUN} --sets-on core`, /needs --sets/);
});
