import { beforeAll, describe, expect, it } from 'vitest';
import { sum } from '../engine/core/numbers.ts';
import { columnSums } from '../engine/core/sparse.ts';
import { readCxb, readCxg, readCxl } from '../formats/cx/index.ts';
import { hasTool, installed } from './testing/built.ts';
import { expectClose, parseMatrix } from './testing/matrices.ts';

const folder = installed();
let work: ReturnType<typeof folder>;

beforeAll(() => {
  work = folder('karate');
  work.write('other.txt', '1 2\n2 3\n');
  work.sh(`moduland pajek_conv network.net g.cxg; moduland pajek_conv other.txt other.cxg
    moduland linkland g.cxg l.cxl; moduland prop g.cxg l.cxl b.cxb H`);
});

describe('the program', () => {
  const NAMES =
    `info run edge2net.sh pajek_conv nodeland linkland perturland landscape_union edgeweight prop total_lowmem
    cpxext_cat mm.sh mm_proj.sh scor.sh dohist.sh spearmerge.py modmerge newlevel projector`.split(/\s+/);

  it('lists every command, and has help for each without its ending too', () => {
    const { stdout } = work.sh('moduland --help');
    for (const name of NAMES) {
      expect(stdout).toContain(`\n  ${name} `);
      expect(work.sh(`moduland ${name.split('.')[0]} --help`).stdout).toContain(`Usage: moduland ${name}`);
    }
  });

  it('helps with a mistyped command or a missing argument', () => {
    work.refuses('moduland linklnd', /unknown command.*linkland/s);
    work.refuses('moduland prop g.cxg', /missing required argument.*Usage: moduland prop/s);
  });

  it('takes a closed pipe for no error', () => {
    const big = folder('power-grid');
    const { stdout, stderr } = big.sh(
      'moduland pajek_conv network.net g.cxg; moduland cpxext_cat g.cxg | head -n 2',
    );
    expect({ stdout, stderr }).toEqual({ stdout: 'kind: cxg\nnodes: 4941\n', stderr: '' });
    expect(big.sh('moduland pajek_conv network.net /dev/stdout | head -c 1').stderr).toBe('');
  });

  it.skipIf(!hasTool('script', '--version'))('shows a progress bar on a terminal, and only there', () => {
    const command = 'moduland nodeland g.cxg shown.cxl';
    expect(work.sh(`TERM=xterm script -qec '${command}' /dev/null`).stdout).toMatch(
      /landscape +\[[#-]+\] \d+%/,
    );
    expect(work.sh(command).stderr).toBe('');
  });
});

describe('converting', () => {
  it('reports on a file', () => {
    const facts = { format: 'pajek', nodes: 34, links: 78, totalWeight: 231, notices: [] };
    expect(JSON.parse(work.sh('moduland info network.net --json').stdout)).toEqual({
      ...facts,
      description: 'Read as a Pajek network.',
      columns: { source: null, target: null, weight: null },
      attributes: [],
      kinds: [],
      options: {},
    });
    expect(work.sh('moduland info g.cxg').stdout).toContain('34 nodes, 78 links, total weight 231');
  });

  it.each([0, 1])('reads an edge list counted from %i', (base) => {
    work.write('edges', `# a comment\r\n${base} ${base + 1}\r\n\r\n${base + 3}\t${base + 1}\t2.5\r\n`);
    expect(work.sh('moduland edge2net edges e.net; moduland pajek_conv e.net e.cxg').stderr).toMatch(
      /skips 1 of/,
    );
    const { names, network } = readCxg(work.bytes('e.cxg'));
    expect(names).toEqual([0, 1, 2, 3].map((v) => String(v + base)));
    expect([[...network.source], [...network.target], [...network.weight]]).toEqual([
      [0, 1],
      [1, 3],
      [1, 2.5],
    ]);
  });

  it('refuses other edge lists, and to overwrite its input', () => {
    work.write('words', '1 2\nAnn Bob\n');
    work.write('huge', '1 2000000000\n');
    work.refuses('moduland edge2net.sh words x.net', /words: Line 2: "Ann Bob" is not two node numbers/);
    work.refuses('moduland edge2net.sh huge x.net', /Line 1: .*past the limit/);
    work.refuses('moduland pajek_conv network.net ./network.net', /also an input/);
    work.refuses(
      'moduland pajek_conv network.net absent/g.cxg',
      /Cannot write absent\/g\.cxg: there is no such/,
    );
  });
});

describe('landscapes', () => {
  it('stores zones unless told not to, and they give the heights', () => {
    work.sh('moduland nodeland g.cxg n.cxl; moduland nodeland -0 g.cxg n0.cxl');
    const { source, target, weight } = readCxg(work.bytes('g.cxg')).network;
    const [, listed] = /\[zones\]\n(.*)\[end\]/s.exec(work.sh('moduland cpxext_cat n.cxl').stdout);
    const zones = parseMatrix(listed, '\t').map((row) => row.slice(1));
    const heights = weight.map(
      (w, e) => w * zones.filter((zone) => zone.includes(source[e]) && zone.includes(target[e])).length,
    );
    expect(readCxl(work.bytes('n0.cxl'))).toMatchObject({ heights });
    expect(readCxl(work.bytes('n0.cxl')).zones).toBeUndefined();
    expect(sum(heights)).toBe(2330);
  });

  it.each([
    ['linkland', 77],
    ['nodeland', 33],
  ])('joins parts of %s, zones and all', (method, last) => {
    work.sh(`moduland ${method} g.cxg whole.cxl; moduland ${method} g.cxg p.cxl 0 9; moduland ${method} g.cxg q.cxl 10 ${last}
      moduland landscape_union g.cxg joined.cxl q.cxl p.cxl`);
    expect(work.bytes('joined.cxl')).toEqual(work.bytes('whole.cxl'));
  });

  it('refuses gaps, overlaps and foreign parts', () => {
    const part = (name, x, range) => `moduland perturland g.cxg ${x} 0 ${name} 0 ${range}\n`;
    work.sh(
      part('low', 0.1, '0 9') +
        part('high', 0.1, '10 33') +
        part('mid', 0.1, '12 20') +
        part('far', 0.2, '10 33'),
    );
    const union = 'moduland landscape_union g.cxg x.cxl';
    work.refuses(`${union} low mid`, /gap: none holds starts 10 to 11, or starts 21 to 33/);
    work.refuses(`${union} low high mid`, /overlap: high and mid both hold starts 12 to 20/);
    work.refuses(`${union} low far`, /different recipes: low is perturland with X = 0.1, but far .* 0.2/);
    work.refuses('moduland landscape_union other.cxg x.cxl low high', /low: .*another network/);
    work.refuses('moduland prop g.cxg low x.cxb H', /only a part/);
  });

  it('refuses a range or setting that makes no sense', () => {
    work.refuses('moduland nodeland g.cxg x.cxl 0 34', /0 to 33/);
    work.refuses('moduland nodeland g.cxg x.cxl 5', /both FIRST and LAST/);
    work.refuses('moduland linkland g.cxg x.cxl --part 5/4', /like 3\/16/);
    work.refuses('moduland perturland g.cxg 1.5 0 x.cxl 0', /from 0 to 1/);
  });

  it('ignores X in the higher-level mode', () => {
    work.sh('moduland perturland g.cxg 0.1 1 h1.cxl 0; moduland perturland g.cxg 0.9 1 h2.cxl 0');
    expect(readCxl(work.bytes('h1.cxl')).heights).toEqual(readCxl(work.bytes('h2.cxl')).heights);
  });
});

describe('hills', () => {
  it.each([
    ['prop g.cxg l.cxl h.cxb H', 19146.625, true],
    ['prop g.cxg l.cxl h.cxb H noedge', 19146.625, false],
    ['prop g.cxg l.cxl h.cxb H --noEdgeBelong --gradientMethod', 19208, false],
    ['total_lowmem --no-edge-belong -m 50 g.cxg l.cxl h.cxb', 22125.207, false],
  ])('%s gives the reference figure', (command, size, withLinks) => {
    work.sh(`moduland ${command}`);
    const { strengths, links } = readCxb(work.bytes('h.cxb'));
    expect(Math.max(...columnSums(strengths))).toBeCloseTo(size, 2);
    expect(links?.rowCount).toBe(withLinks ? 78 : undefined);
  });

  it.each([
    ['W', 2 * 231],
    ['1', 2 * 78],
  ])('normalises by %s', (norm, total) => {
    work.sh(`moduland prop g.cxg l.cxl h.cxb ${norm}`);
    expect(sum(readCxb(work.bytes('h.cxb')).strengths.value)).toBeCloseTo(total, 8);
  });

  it('says which file is wrong, and how', () => {
    work.write('cut.cxl', work.bytes('l.cxl').slice(0, 300));
    work.write('old.cxg', new Uint8Array(300));
    work.refuses('moduland prop g.cxg cut.cxl x.cxb H', /cut\.cxl: .*truncated/);
    work.refuses('moduland prop other.cxg l.cxl x.cxb H', /l\.cxl: .*another network/);
    work.refuses('moduland prop l.cxl g.cxg x.cxb H', /l\.cxl: .*holds a landscape/);
    work.refuses('moduland cpxext_cat old.cxg', /old\.cxg: .*original ModuLand programs/);
    work.refuses('moduland linkland network.net x.cxl', /not one of our cx\* files.*pajek_conv/);
    work.refuses('moduland info old.cxg', /original ModuLand programs/);
  });
});

describe('matrices and merging', () => {
  it('gives the number of modules within six lines', () => {
    expect(work.sh('moduland cpxext_cat b.cxb | head -n 6').stdout).toMatch(/^modules: 3$/m);
  });

  it('makes no matrix of text that is cut short or of another kind', () => {
    work.refuses('moduland cpxext_cat b.cxb | head -n 20 | moduland mm', /cut short/);
    work.refuses('moduland cpxext_cat g.cxg | moduland mm_proj', /not the text .* for a cxb or cxp/);
  });

  it('correlates ranks, with ties sharing theirs and a constant row giving 0', () => {
    // The ranks of the second row are 1.5, 1.5, 3 and 4, so it correlates with the first by 4.5 / √(5 × 4.5).
    work.write('mat.tmp', '1,2,3,40\n0,0,5,6\n2,2,2,2\n');
    work.sh('moduland scor');
    expectClose(parseMatrix(work.text('scor.mat'), ' '), [
      [1, 0.9 ** 0.5, 0],
      [0.9 ** 0.5, 1, 0],
      [0, 0, 0],
    ]);
  });

  it('joins chains of pairs strictly above the threshold', () => {
    work.write('chain.mat', '1 0.5 0.9 -0.2\n0.5 1 0 0\n0.9 0 1 0.8\n-0.2 0 0.8 1\n');
    expect(work.sh('moduland spearmerge.py chain.mat 0.5').stdout).toBe('0 2 3\n');
    expect(work.sh('moduland spearmerge.py chain.mat 0.8 full').stdout).toBe('0 2\n1\n3\n');
    expect(work.sh('moduland spearmerge.py chain.mat -0.1').stdout).toBe('0 1 2 3\n');
  });

  it('keeps the modules that a list leaves out', () => {
    work.sh('echo 2 0 > list; moduland modmerge b.cxb list m.cxb');
    const [a, b, c] = columnSums(readCxb(work.bytes('b.cxb')).strengths);
    expectClose([columnSums(readCxb(work.bytes('m.cxb')).strengths)], [[a + c, b]]);
  });

  it.each([
    ['scor bad x', '1,2\n3\n', /bad: Line 2: The row has 1 value, but the first has 2/],
    ['scor bad x', '1,,2\n', /Line 1: "" in column 2 is not a strength/],
    ['dohist bad x', '1 0\n', /square/],
    ['dohist absent x', '', /Cannot read absent/],
    ['spearmerge bad 0.5', '1 7\n7 1\n', /"7" in column 2 is not a correlation/],
    ['modmerge b.cxb bad x', '0 3\n', /Line 1: "3" is not a module number from 0 to 2/],
    ['modmerge b.cxb bad x', '0 1\n1 2\n', /Line 2: Module 1 is already in the group on line 1/],
  ])('%s refuses %j', (command, content, message) => {
    work.write('bad', content);
    work.refuses(`moduland ${command}`, message);
  });
});

describe('levels', () => {
  it('applies the threshold, and says when no link is left', () => {
    expect(work.sh('moduland newlevel --threshold 60 g.cxg l.cxl b.cxb top.cxg').stderr).toMatch(/no links/);
    expect(readCxg(work.bytes('top.cxg')).network).toMatchObject({ nodeCount: 3, linkCount: 0 });
  });

  it('projects only a chain of levels', () => {
    work.sh(`moduland newlevel g.cxg l.cxl b.cxb g1.cxg; moduland edgeweight --in g1.cxg --out l1.cxl
      moduland prop g1.cxg l1.cxl b1.cxb H
      moduland projector b.cxb b1.cxb p.cxp`);
    work.refuses(
      'moduland projector b1.cxb b.cxb x.cxp',
      /b\.cxb is not the level above b1\.cxb: it has 34 nodes/,
    );
    work.refuses('moduland projector b.cxb b1.cxb', /and then the cxp to write/);
    work.write('three.txt', '1 2\n3 4\n5 6\n');
    work.sh(
      'moduland pajek_conv three.txt t.cxg; moduland linkland t.cxg t.cxl; moduland prop t.cxg t.cxl t.cxb H',
    );
    work.refuses('moduland projector t.cxb b1.cxb x.cxp', /built on another network/);
  });
});
