// How reading grows with size, and how it compares with filling a graphology graph line by line.
// Run with `npx tsx bench/reading.ts`. Times are CPU seconds, the median of several runs.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import Graph from 'graphology';
import { seededRandom } from '../src/engine/core/random.ts';
import { sharedPath } from '../src/engine/testing/shared-data.ts';
import { readNetwork } from '../src/formats/read.ts';

const SIZES = [50_000, 500_000];

type Link = [from: number, to: number, weight: number];
type Writer = (nodes: number[], links: Link[]) => string;

function lines<T>(items: T[], line: (item: T) => string): string {
  return `${items.map(line).join('\n')}\n`;
}

const WRITERS: Record<string, Writer> = {
  'Numbered links': (_, links) => lines(links, ([u, v]) => `${u} ${v}`),
  'CSV with names and weights': (_, links) =>
    `source,target,weight\n${lines(links, ([u, v, w]) => `gene ${u},gene ${v},${w}`)}`,
  Pajek: (nodes, links) =>
    `*Vertices ${nodes.length}\n${lines(nodes, (v) => `${v} "gene ${v}"`)}*Edges\n${lines(links, (link) => link.join(' '))}`,
  GML: (nodes, links) =>
    `graph [\n${lines(nodes, (v) => `node [ id ${v} ]`)}${lines(links, ([u, v, w]) => `edge [ source ${u} target ${v} weight ${w} ]`)}]`,
  GEXF: (nodes, links) =>
    `<gexf><graph><nodes>${lines(nodes, (v) => `<node id="${v}"/>`)}</nodes><edges>` +
    `${lines(links, ([u, v, w]) => `<edge source="${u}" target="${v}" weight="${w}"/>`)}</edges></graph></gexf>`,
};

function randomFile(write: Writer, linkCount: number): Uint8Array {
  const random = seededRandom(1);
  const nodes = Array.from({ length: linkCount / 5 }, (_, v) => v + 1);
  const pick = (): number => nodes[Math.floor(random() * nodes.length)];
  const links = Array.from(
    { length: linkCount },
    (): Link => [pick(), pick(), Math.ceil(random() * 999) / 10],
  );
  return Buffer.from(write(nodes, links));
}

async function seconds(work: () => unknown, repeats = 1): Promise<number> {
  const start = process.cpuUsage();
  for (let i = 0; i < repeats; i++) await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6 / repeats;
}

/** The measures take turns, so that a change in the machine's load falls on all of them. */
async function medians(runs: number, measures: (() => Promise<number>)[]): Promise<number[]> {
  const times = measures.map((): number[] => []);
  for (let run = 0; run < runs; run++)
    for (const [i, measure] of measures.entries()) times[i].push(await measure());
  return times.map((own) => own.sort((a, b) => a - b)[runs >> 1]);
}

function intoGraphology(bytes: Uint8Array): Graph {
  const graph = new Graph({ type: 'undirected' });
  for (const line of new TextDecoder().decode(bytes).split('\n')) {
    if (line === '' || line[0] === '#') continue;
    const [source, target] = line.split('\t');
    graph.mergeEdge(source, target);
  }
  return graph;
}

function row(...cells: (string | number)[]): void {
  console.log(
    `| ${cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(cell < 0.2 ? 3 : 2) : cell)).join(' | ')} |`,
  );
}

row('Format', ...SIZES.map((size) => `${size.toLocaleString('en-US')} links (s)`), 'Growth');
row('---', '--:', '--:', '--:');
for (const [name, write] of Object.entries(WRITERS)) {
  const files = SIZES.map((size) => randomFile(write, size));
  // The small file is read ten times, so that both sizes pay for collecting their garbage.
  const [small, large] = await medians(
    5,
    files.map((file, i) => () => seconds(() => readNetwork(file, 'file'), SIZES[1] / SIZES[i])),
  );
  row(name, small, large, `${(large / small).toFixed(1)}×`);
}

const dblp = sharedPath('networks/dblp.txt.gz');
if (dblp) {
  const packed = readFileSync(dblp);
  const plain = gunzipSync(packed);
  const inputs: [name: string, bytes: Uint8Array, unpack: (bytes: Uint8Array) => Uint8Array][] = [
    ['dblp as text', plain, (bytes) => bytes],
    ['dblp as .gz', packed, gunzipSync],
  ];
  console.log();
  row('File', 'ModuLand (s)', 'Lines into graphology (s)', 'Speed-up');
  row('---', '--:', '--:', '--:');
  // Ours come first, as they would otherwise pay for clearing graphology's graphs away.
  const ours = await medians(
    3,
    inputs.map(
      ([, bytes]) =>
        () =>
          seconds(() => readNetwork(bytes, 'dblp')),
    ),
  );
  const theirs = await medians(
    3,
    inputs.map(
      ([, bytes, unpack]) =>
        () =>
          seconds(() => intoGraphology(unpack(bytes))),
    ),
  );
  for (const [i, [name]] of inputs.entries())
    row(name, ours[i], theirs[i], `${(theirs[i] / ours[i]).toFixed(1)}×`);
}
