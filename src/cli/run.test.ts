import { once } from 'node:events';
import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { sum } from '../engine/core/numbers.ts';
import { seededRandom } from '../engine/core/random.ts';
import { Pipeline } from '../engine/pipeline.ts';
import { loadSample } from '../engine/testing/samples.ts';
import { writeCxg } from '../formats/cx/index.ts';
import { LIMITS } from '../formats/read.ts';
import { runCommand } from '../formats/write/index.ts';
import { analyse, members, networkFromPairs, PRESETS, readNetwork, strengthsAt } from '../index.ts';
import { installed } from './testing/built.ts';
import { byModule } from './testing/matrices.ts';

const folder = installed();
const RUN = 'moduland run network.net --out out';
const FILES = [
  'links.csv',
  'membership.csv',
  'modules.csv',
  'modules.txt',
  'nodes.csv',
  'recipe.json',
  'summary.json',
];

const table = (text) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;

function strengthsIn(work, out, level, names) {
  const { modules } = work.json(`${out}/summary.json`).levels[level];
  const rows = Array.from({ length: modules }, () => names.map(() => 0));
  for (const row of table(work.text(`${out}/membership.csv`)).filter(
    (each) => each.level === String(level),
  )) {
    rows[row.module][names.indexOf(row.node)] = Number(row.strength);
  }
  return rows;
}

describe('results', () => {
  it('gives the reference figures for network-science', () => {
    const work = folder('network-science');
    expect(work.sh(`${RUN} --preset classic --levels 1`).stdout).toMatch(/^Level 0: 330 modules/);
    const summary = work.json('out/summary.json');
    expect(summary).toMatchObject({
      nodes: 1589,
      links: 2742,
      recipe: { ...PRESETS.classic, levels: 1 },
      chance: { weak: false },
    });
    expect(summary.levels).toEqual([{ nodes: 1589, links: 2742, modules: 330, weak: false }]);
    expect(Object.keys(summary.seconds)).toEqual(['read', 'landscape', 'hills', 'merge', 'levels', 'write']);
    expect(sum(table(work.text('out/links.csv')).map(({ height }) => Number(height)))).toBeCloseTo(
      9646.2531,
      3,
    );
    expect(Math.max(...table(work.text('out/modules.csv')).map(({ size }) => size))).toBeCloseTo(
      4163.7011,
      3,
    );
    expect(work.text('out/modules.txt').split('\n')).toHaveLength(331);
    expect(work.list('out')).toEqual(FILES);
  });

  it("writes the library's strengths to the last digit, at every level, with Auto as the default", async () => {
    const work = folder('football');
    const { network, names } = await loadSample('football');
    const result = await analyse(network);
    expect(work.sh(RUN).stderr).not.toMatch(/warning/);
    expect(work.json('out/recipe.json')).toEqual(PRESETS.auto);
    expect(result.levels.length).toBeGreaterThan(1);
    for (const level of result.levels.keys()) {
      expect(strengthsIn(work, 'out', level, names)).toEqual(byModule(strengthsAt(result, level)));
    }
    const lists = members(result.levels[0].strengths, PRESETS.auto.cutoff);
    expect(work.text('out/modules.txt')).toBe(
      lists.map((nodes) => `${nodes.map((v) => names[v]).join('\t')}\n`).join(''),
    );
  });

  it('gives the same files for any number of workers', () => {
    const work = folder('power-grid');
    // A landscape that is slow enough for workers to join.
    const slow =
      'moduland run network.net --preset classic --emphasis 0.2 --landscape perturland --x 0.15 --levels 1';
    work.sh(`${slow} --workers 1 --out one && ${slow} --workers 3 --out three`);
    work.sh('cmp one/links.csv three/links.csv && cmp one/membership.csv three/membership.csv');
  });

  it('writes further files on request', () => {
    const work = folder('karate');
    work.sh(
      `${RUN} --preset classic --merge -1 --export gexf,graphml,pajek,paj --export gmt,matrix,merges,methods`,
    );
    expect(work.list('out')).toHaveLength(FILES.length + 8);
    expect(work.text('out/merges.txt')).toBe('0 1 2\n');
    expect(JSON.parse(work.sh('moduland info out/network.gexf --json').stdout)).toMatchObject({
      nodes: 34,
      totalWeight: 231,
    });
  });

  it.each(['auto', 'classic'])('copes with a network without links (%s)', (preset) => {
    const work = folder();
    const network = networkFromPairs(3, []);
    work.write('network.net', writeCxg({ network, names: ['a', 'b', 'c'], positions: null, attributes: [] }));
    expect(work.sh(`${RUN} --preset ${preset} --export gexf,pajek,matrix`).stderr).toMatch(/no links/);
    expect(work.json('out/summary.json').levels).toEqual([{ nodes: 3, links: 0, modules: 0, weak: false }]);
  });
});

describe('the recipe', () => {
  it('comes from the preset, then the file, then the flags', () => {
    const work = folder('karate');
    work.write('mine.json', '{"hills": "gradient", "norm": "W", "levels": 1}');
    work.sh(`${RUN} --norm 1 --levels all --recipe mine.json --preset classic`);
    expect(work.json('out/recipe.json')).toEqual({ ...PRESETS.classic, hills: 'gradient', norm: '1' });
    work.sh('moduland run network.net --out again --recipe out/recipe.json');
    expect(work.text('again/membership.csv')).toBe(work.text('out/membership.csv'));
  });

  it('can be the frozen file of version 1, which keeps single linkage and the published levels', () => {
    const work = folder('karate');
    const frozen = readFileSync(new URL('fixtures/recipe-version-1.json', import.meta.url), 'utf8');
    work.write('frozen.json', frozen);
    work.sh(`${RUN} --recipe frozen.json`);
    expect(work.json('out/recipe.json')).toEqual({
      ...JSON.parse(frozen),
      version: 2,
      weights: 'given',
      overlap: 'strict',
      zoneLimit: null,
      cores: false,
      linkage: 'single',
      hierarchy: 'published',
    });
  });

  const everyField = {
    ...{
      emphasis: 1.5,
      landscape: 'perturland',
      x: 0.2,
      hills: 'total',
      norm: '1',
      refine: false,
      detail: -0.5,
    },
    ...{ correlation: 'pearson', merge: 0.35, threshold: 2.5, levels: 2, cutoff: 0.5 },
  };
  const everyOption = {
    ...{
      encoding: 'utf-8',
      separator: 'semicolon',
      decimal: 'comma',
      header: false,
      skip: 1,
      table: 'links',
    },
    ...{
      sourceColumn: 3,
      targetColumn: 2,
      weightColumn: 1,
      directed: true,
      absolute: true,
      largestComponent: true,
      minWeight: 1.6,
    },
  };

  it.each([
    [{ ...PRESETS.classic, ...everyField }, everyOption],
    [
      { ...PRESETS.auto, refine: false, detail: 0.5 },
      { ...everyOption, directed: false, largestComponent: false },
    ],
  ])("is reproduced by the app's equivalent command (%#)", async (recipe, options) => {
    const work = folder();
    const { source, target, weight } = (await loadSample('les-miserables')).network;
    const rows = Array.from(weight, (w, e) => `${e % 5 ? '' : '-'}${w},5;n${source[e]};n${target[e]}\n`);
    const name = `-it's $HOME & "my" \`net\`.csv`;
    work.write(name, `A title\n${rows.join('')}`);
    work.sh(runCommand(name, recipe, options));
    const { network, names } = (await readNetwork(work.bytes(name), name, options)).dataset;
    const { levels } = await new Pipeline(network).analyse(recipe);
    expect(work.json('results/summary.json')).toMatchObject({ recipe, readOptions: options });
    expect(strengthsIn(work, 'results', 0, names)).toEqual(byModule(levels[0].strengths));
  });

  it('passes on the choice of network and relations in a project', () => {
    const work = folder();
    const second = '*Vertices 4\n*Edges :1 "a"\n1 2\n*Edges :2 "b"\n2 3\n*Edges :3 "c"\n3 4\n';
    work.write('two.paj', `*Network one\n*Vertices 2\n*Edges\n1 2\n*Network two\n${second}`);
    work.sh(runCommand('two.paj', PRESETS.classic, { part: 2, relations: [1, 3] }));
    expect(work.json('results/summary.json')).toMatchObject({ nodes: 4, links: 2 });
  });
});

describe('advice', () => {
  it('warns of a random network', () => {
    const work = folder();
    const random = seededRandom(1);
    const end = () => Math.floor(300 * random());
    work.write('network.net', Array.from({ length: 1500 }, () => `${end()} ${end()}\n`).join(''));
    expect(work.sh(RUN).stderr).toMatch(/^warning: .*no stronger than .* a random network/m);
    expect(work.json('out/summary.json').chance.weak).toBe(true);
    expect(work.sh(`${RUN} --preset classic`).stderr).toMatch(/^warning: /m);
    expect(work.sh(`${RUN} --no-chance`).stderr).not.toMatch(/warning/);
  });

  it('says why Classic gives one module, and that a flag has no effect', async () => {
    const work = folder();
    const { source, target } = (await loadSample('karate')).network;
    work.write('network.net', Array.from(source, (u, e) => `${u} ${target[e]}\n`).join(''));
    expect(work.sh(`${RUN} --preset classic --x 0.3`).stderr).toMatch(
      /one module, because.*--preset auto.*--x has no effect/s,
    );
  });

  it('passes on what was left out or respelled', () => {
    const work = folder();
    work.write('network.net', 'source,target\n=1+1,007\n007,7\n7,7\n');
    expect(work.sh(RUN).stderr).toMatch(/loop.*"=1\+1".*apostrophe/s);
    expect(table(work.text('out/nodes.csv')).map(({ node }) => node)).toEqual(["'=1+1", '007', '7']);
  });
});

describe('failure', () => {
  it('names the cause and leaves nothing', () => {
    const work = folder('karate');
    work.write('bad.net', '*Vertices 2\n*Edges\n1 2\n1 x\n');
    work.write('new.json', '{"version": 3}');
    work.write('links.csv', 'a,b\nb,c\n');
    work.refuses('moduland run bad.net --out out', /bad\.net: Line 4/);
    work.write('empty.net', '');
    work.refuses('moduland run empty.net --out out', /empty\.net: .*empty/);
    work.write('photo.net', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'));
    work.refuses('moduland run photo.net --out out', /photo\.net: .*(picture|image)/);
    work.refuses('moduland run absent.net --out out', /Cannot read absent\.net: there is no such file/);
    work.refuses('moduland run network.net', /--out/);
    work.write('huge.net', '');
    truncateSync(join(work.cwd, 'huge.net'), LIMITS.bytes + 1);
    work.refuses('moduland run huge.net --out out', /huge\.net: .*larger than the limit/);
    work.refuses('moduland run network.net --out bad.net', /Cannot write bad\.net/);
    work.refuses('moduland run links.csv --out .', /links\.csv: it is also an input/);
    work.refuses(`${RUN} --hills steep`, /proportional, gradient or total/);
    work.refuses(`${RUN} --x 2`, /from 0 to 1/);
    work.refuses(`${RUN} --merge high`, /a number, or auto or off/);
    work.refuses(`${RUN} --recipe new.json`, /new\.json: .*newer/);
    work.refuses(`${RUN} --recipe bad.net`, /must be JSON/);
  });

  it('names the flag that settles an ambiguous file', () => {
    const work = folder();
    work.write('table.tsv', 'source\ttarget\tweight\na\tb\t1,250\nb\tc\t2,500\n');
    work.refuses('moduland run table.tsv --out out', /Line 2: .*Settle it with --decimal <point\|comma>/);
    expect(JSON.parse(work.sh('moduland info table.tsv --json --decimal comma').stdout).totalWeight).toBe(
      3.75,
    );
  });

  it('replaces all its own files or none, and no others', () => {
    const work = folder('karate');
    work.sh(`${RUN} --preset classic; echo mine > out/notes.txt; rm out/nodes.csv; mkdir out/nodes.csv`);
    const before = work.text('out/links.csv');
    work.refuses(RUN, /nodes\.csv: it is a folder/);
    expect(work.text('out/links.csv')).toBe(before);
    work.sh(`rmdir out/nodes.csv; ${RUN}`);
    expect(work.text('out/links.csv')).not.toBe(before);
    expect(work.list('out')).toEqual([...FILES, 'notes.txt'].sort());
  });

  it('leaves nothing when interrupted while writing', async () => {
    const work = folder('karate');
    // Nobody reads this pipe, so the command waits there with its first drafts written.
    work.sh('mkdir out; mkfifo out/nodes.csv');
    const command = work.start('run', 'network.net', '--out', 'out');
    await expect.poll(() => work.list('out').length, { timeout: 60_000 }).toBeGreaterThan(3);
    command.kill('SIGINT');
    expect(await once(command, 'exit')).toEqual([null, 'SIGINT']);
    expect(work.list('out')).toEqual(['nodes.csv']);
  });
});
