import { degree } from '../core/network.ts';
import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';
import { type Beliefs, Slots } from './beliefs.ts';
import { Chooser, type Model } from './chooser.ts';
import type { Evidence } from './evidence.ts';
import { MOST_MEMBERSHIPS } from './posterior.ts';

/** A change of share that makes a node's neighbours choose again. */
const STIRRING = 0.2;
/** A node this sure of its number of modules stays as it is until a neighbour changes. */
const SURE = 0.95;
/** Eight batches: with more the neighbours fall out of cache, with fewer too many of them move at once. */
const BATCH_BITS = 3;

/**
 * Lets the nodes choose their modules again. They go in batches by signature, and a batch chooses at once,
 * so the order within it does not matter.
 */
export class Sweeper {
  /** The expected number of nodes with each number of memberships. */
  readonly sizeCounts = new Float64Array(MOST_MEMBERSHIPS + 1);
  private readonly evidence: Evidence;
  private readonly beliefs: Beliefs;
  private readonly chooser: Chooser;
  private readonly batches: number[][];
  private readonly chosen: Slots;
  private readonly isDue: Uint8Array;
  /** Per node, its number of modules if it is sure of that, otherwise 0. */
  private readonly sureSize: Uint8Array;

  constructor(evidence: Evidence, beliefs: Beliefs, signature: Int32Array) {
    this.evidence = evidence;
    this.beliefs = beliefs;
    this.chooser = new Chooser(evidence, beliefs);
    this.batches = Array.from({ length: 2 ** BATCH_BITS }, (): number[] => []);
    signature.forEach((code, v) => {
      if (degree(evidence.network, v) > 0) this.batches[code >>> (32 - BATCH_BITS)].push(v);
    });
    this.chosen = new Slots(Math.max(...this.batches.map((batch) => batch.length)));
    this.isDue = new Uint8Array(signature.length).fill(1);
    this.sureSize = new Uint8Array(signature.length);
  }

  /** Visits the nodes around which something has changed, and with overlap also those that are in doubt. */
  *sweep(model: Model): Task<void> {
    const { batches, beliefs, chosen } = this;
    this.sizeCounts.fill(0);
    for (const [index, batch] of batches.entries()) {
      const nodes = batch.filter((v) => !this.passOver(v, model));
      const choose = (first: number, end: number): void => {
        for (let i = first; i < end; i++) this.choose(nodes[i], model, i);
      };
      yield* within(inStretches(nodes.length, choose), index / batches.length, (index + 1) / batches.length);
      for (let i = 0; i < nodes.length; i++) {
        if (beliefs.replace(nodes[i], chosen, i) > STIRRING) this.stirAround(nodes[i]);
      }
    }
  }

  /** Makes each module m part of `into[m]`. */
  relabel(into: Int32Array): void {
    for (let v = 0; v < this.isDue.length; v++) if (this.beliefs.relabel(v, into)) this.stirAround(v);
  }

  private passOver(node: number, { overlap }: Model): boolean {
    if (this.isDue[node] === 1 || (overlap && this.sureSize[node] === 0)) return false;
    this.sizeCounts[this.sureSize[node]]++;
    return true;
  }

  private choose(node: number, model: Model, row: number): void {
    this.chooser.choose(node, model, this.chosen, row);
    this.isDue[node] = this.sureSize[node] = 0;
    if (!model.overlap) return;
    const { bySize } = this.chooser.posterior;
    for (let size = 1; size <= MOST_MEMBERSHIPS; size++) {
      this.sizeCounts[size] += bySize[size];
      if (bySize[size] > SURE) this.sureSize[node] = size;
    }
  }

  private stirAround(node: number): void {
    const { offset, neighbour } = this.evidence.network;
    for (let i = offset[node]; i < offset[node + 1]; i++) this.isDue[neighbour[i]] = 1;
  }
}
