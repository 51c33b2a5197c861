// The one-sided hypergeometric test of every module against every set, with the network's nodes as the background.
import type { Task } from '../core/task.ts';
import { adjustSorted, Hypergeometric } from './statistics.ts';

/** The sets that have a node in one module, by rising p. */
export interface Enriched {
  set: Int32Array;
  hits: Int32Array;
  logP: Float64Array;
  /** Corrected for all the sets that the module was tested against, those without a hit included. */
  logQ: Float64Array;
}

/** A single node cannot gather anywhere, so smaller sets are not tested. */
export const SMALLEST_SET = 2;

export class SetIndex {
  readonly nodeCount: number;
  readonly tested: number;
  private readonly size: Int32Array;
  /** The tested sets of each node, in compressed sparse rows. */
  private readonly offset: Int32Array;
  private readonly setAt: Int32Array;
  private readonly tail: Hypergeometric;
  private readonly hits: Int32Array;

  /** No node may be in a set twice. */
  constructor(nodeCount: number, sets: number[][]) {
    const tested = [...sets.keys()].filter((set) => sets[set].length >= SMALLEST_SET);
    this.nodeCount = nodeCount;
    this.tested = tested.length;
    this.size = Int32Array.from(sets, ({ length }) => length);
    this.offset = new Int32Array(nodeCount + 1);
    for (const set of tested) for (const v of sets[set]) this.offset[v + 1]++;
    for (let v = 0; v < nodeCount; v++) this.offset[v + 1] += this.offset[v];
    const next = this.offset.slice();
    this.setAt = new Int32Array(next[nodeCount]);
    for (const set of tested) for (const v of sets[set]) this.setAt[next[v]++] = set;
    this.tail = new Hypergeometric(nodeCount);
    this.hits = new Int32Array(sets.length);
  }

  test(nodes: number[]): Enriched {
    const { offset, setAt, size, hits } = this;
    const touched: number[] = [];
    for (const v of nodes) {
      for (let at = offset[v]; at < offset[v + 1]; at++) if (hits[setAt[at]]++ === 0) touched.push(setAt[at]);
    }
    // Sets with the same size and hits have the same p, so it is worked out and sorted once for them all.
    const alike = new Map<number, { hits: number; logP: number; sets: number[] }>();
    for (const set of Int32Array.from(touched).sort()) {
      const key = size[set] * (nodes.length + 1) + hits[set];
      if (!alike.get(key)?.sets.push(set))
        alike.set(key, {
          hits: hits[set],
          logP: this.tail.logTail(hits[set], nodes.length, size[set]),
          sets: [set],
        });
      hits[set] = 0;
    }
    const { length } = touched;
    const found = {
      set: new Int32Array(length),
      hits: new Int32Array(length),
      logP: new Float64Array(length),
    };
    let at = 0;
    for (const group of [...alike.values()].sort((a, b) => a.logP - b.logP || b.hits - a.hits)) {
      for (const set of group.sets) {
        found.set[at] = set;
        found.hits[at] = group.hits;
        found.logP[at++] = group.logP;
      }
    }
    return { ...found, logQ: adjustSorted(found.logP.slice(), this.tested) };
  }

  /** For each set, those of `nodes` that are in it. */
  nodesBySet(nodes: number[]): Map<number, number[]> {
    const found = new Map<number, number[]>();
    for (const v of nodes) {
      for (const set of this.setAt.subarray(this.offset[v], this.offset[v + 1]))
        if (!found.get(set)?.push(v)) found.set(set, [v]);
    }
    return found;
  }
}

export function* enrich(index: SetIndex, modules: number[][]): Task<Enriched[]> {
  const results: Enriched[] = [];
  for (const nodes of modules) {
    if (results.push(index.test(nodes)) % 16 === 0) yield results.length / modules.length;
  }
  return results;
}
