// METIS, in which the DIMACS collections come: "nodes links", then a line of neighbours for each node.
import type { Draft } from './draft.ts';
import { checkLimit } from './limits.ts';
import { Lines } from './lines.ts';
import { isWhole } from './numerals.ts';

type Visit = (from: number, to: number, weight: number) => void;

function scrambled(node: number): number {
  return Math.imul(node ^ (node << 13), 0x9e3779b1) ^ node;
}

/** Returns the number of nodes, or 0 as soon as the text departs from the format. */
function walk(text: string, visit?: Visit): number {
  const lines = new Lines(text, 1, '%');
  const counts = /^(\d+)\s+(\d+)(?:\s+([01]{1,3})(?:\s+(\d+))?)?$/.exec(lines.nextContent() ?? '');
  if (!counts) return 0;
  const [nodes, links] = [Number(counts[1]), Number(counts[2])];
  const [sized, nodesWeighted, weighted] = [...(counts[3] ?? '').padStart(3, '0')].map(Number);
  const lead = sized + nodesWeighted * Number(counts[4] ?? 1);
  let [node, ends, balance] = [0, 0, 0];
  // An empty line is a node without links.
  for (let line = lines.next(); line !== null; line = lines.next()) {
    if (line[0] === '%') continue;
    const words = line.match(/\S+/g) ?? [];
    if (++node > nodes && words.length > 0) return 0;
    for (let i = lead; i < words.length; i += 1 + weighted, ends++) {
      const other = Number(words[i]);
      const weight = weighted ? Number(words[i + 1]) : 1;
      if (!isWhole(words[i]) || other === node || other < 1 || other > nodes || !Number.isFinite(weight))
        return 0;
      balance = (balance + Math.sign(other - node) * Math.imul(scrambled(node), scrambled(other))) | 0;
      if (other > node) visit?.(node - 1, other - 1, weight);
    }
  }
  // Each link stands at both its ends, and so cancels out of the balance.
  return node >= nodes - 1 && nodes > 2 && ends === 2 * links && balance === 0 ? nodes : 0;
}

/** It has no mark, so the whole file must agree with its first line. Other files fail within a few rows. */
export function isMetis(text: string): boolean {
  return walk(text) > 0;
}

export function readMetis(text: string, draft: Draft): string {
  const nodes = walk(text, (from, to, weight) => draft.link(from, to, weight, false));
  checkLimit('nodes', nodes);
  for (let node = 1; node <= nodes; node++) draft.node(String(node));
  return 'Read as a METIS graph.';
}
