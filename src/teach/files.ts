// What the sandbox and the generator hand to the workbench: ordinary files, which it reads like any other.
import type { Sketch } from './answers/sketch.ts';
import type { Trial } from './answers/trial.ts';
import { letter } from './words.ts';

function textFile(name: string, lines: string[]): File {
  return new File([`${lines.join('\n')}\n`], name, { type: 'text/plain' });
}

/** Pajek, because a list of links would lose the nodes that have none. */
function pajekFile(name: string, vertices: string[], links: number[][]): File {
  return textFile(name, [
    `*Vertices ${vertices.length}`,
    ...vertices.map((vertex, v) => `${v + 1} ${vertex}`),
    '*Edges',
    ...links.map(([u, v, weight]) => `${u + 1} ${v + 1} ${weight}`),
  ]);
}

export function sketchFile({ nodes, links }: Sketch): File {
  const ids = nodes.map(({ id }) => id);
  const side = Math.max(1, ...nodes.flatMap(({ x, y }) => [x, y]));
  return pajekFile(
    'sandbox.net',
    nodes.map(({ id, x, y }) => `"${id}" ${(x / side).toFixed(4)} ${(y / side).toFixed(4)}`),
    links.map(({ a, b, weight }) => [ids.indexOf(a), ids.indexOf(b), weight]),
  );
}

export function trialFiles({ network, truth }: Pick<Trial, 'network' | 'truth'>): File[] {
  const { nodeCount, source, target, weight } = network;
  const rows = truth.members.flatMap((nodes, k) => nodes.map((v) => `${v + 1}\t${letter(truth.slots[k])}`));
  return [
    pajekFile(
      'planted.net',
      Array.from({ length: nodeCount }, (_, v) => `"${v + 1}"`),
      Array.from(weight, (w, e) => [source[e], target[e], w]),
    ),
    textFile('planted.groups.tsv', ['node\tgroup', ...rows]),
  ];
}
