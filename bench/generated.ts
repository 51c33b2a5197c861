// Seeded lists of links, written straight to a file: the largest would not fit the app's generator.
import { appendFileSync, writeFileSync } from 'node:fs';
import { seededRandom, shuffle } from '../src/engine/core/random.ts';

const GROUP = { least: 15, most: 54 };
const INSIDE_DEGREE = 12;
const OUTSIDE_DEGREE = 2.3;
const BLOCKS = 10;

function writeLines(path: string, lines: Iterable<string>): string {
  writeFileSync(path, '');
  let text = '';
  for (const line of lines) {
    text += `${line}\n`;
    if (text.length < 1e6) continue;
    appendFileSync(path, text);
    text = '';
  }
  appendFileSync(path, text);
  return path;
}

function* groupedLinks(nodes: number): Generator<string> {
  const random = seededRandom(1);
  // Numbers that followed the groups would flatter the processor's cache.
  const name = Int32Array.from({ length: nodes }, (_, v) => v);
  shuffle(name, random);
  for (let first = 0; first < nodes; ) {
    const size = GROUP.least + Math.floor(random() * (GROUP.most - GROUP.least + 1));
    const end = Math.min(nodes, first + size);
    for (let u = first; u < end; u++) {
      for (let v = u + 1; v < end; v++)
        if (random() * (size - 1) < INSIDE_DEGREE) yield `${name[u]} ${name[v]}`;
      for (let left = OUTSIDE_DEGREE / 2 - random(); left > 0; left--) {
        const v = Math.floor(random() * nodes);
        if (v < first || v >= end) yield `${name[u]} ${name[v]}`;
      }
    }
    first = end;
  }
}

/** Groups of 15 to 54 nodes, with about seven links a node. */
export function writeGrouped(path: string, nodes: number): string {
  return writeLines(path, groupedLinks(nodes));
}

function* completeLinks(nodes: number): Generator<string> {
  const random = seededRandom(1);
  for (let u = 0; u < nodes; u++) {
    for (let v = u + 1; v < nodes; v++) {
      const least = u % BLOCKS === v % BLOCKS ? 0.5 : 0.05;
      yield `${u} ${v} ${(least + 0.3 * random()).toFixed(4)}`;
    }
  }
}

/** Every pair is linked, as in a correlation matrix, and the weights mark ten blocks. */
export function writeComplete(path: string, nodes: number): string {
  return writeLines(path, completeLinks(nodes));
}
