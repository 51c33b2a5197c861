import { degree } from '../../network.ts';
import { inStretches } from '../../stretches.ts';
import { type Task, within } from '../../task.ts';
import { type Beliefs, Slots } from './beliefs.ts';
import { Chooser, type Model } from './chooser.ts';
import type { Evidence } from './evidence.ts';
import { KN } from './knobs.ts';
import { MOST_MEMBERSHIPS } from './posterior.ts';

const BATCH_BITS = 5;

/**
 * Lets the nodes choose their modules again. They go in batches by signature, and a batch chooses at once,
 * so the order within it does not matter. Nodes around which nothing has changed are passed over.
 */
export class Sweeper {
  /** The expected number of nodes with each number of memberships, at the last full sweep. */
  readonly sizeCounts = new Float64Array(MOST_MEMBERSHIPS + 1);
  private readonly evidence: Evidence;
  private readonly beliefs: Beliefs;
  private readonly chooser: Chooser;
  private readonly batches: number[][];
  private readonly chosen: Slots;
  private readonly isStale: Uint8Array;

  constructor(evidence: Evidence, beliefs: Beliefs, signature: Int32Array) {
    this.evidence = evidence;
    this.beliefs = beliefs;
    this.chooser = new Chooser(evidence, beliefs);
    this.batches = Array.from({ length: 2 ** BATCH_BITS }, (): number[] => []);
    signature.forEach((code, v) => {
      if (degree(evidence.network, v) > 0) this.batches[code >>> (32 - BATCH_BITS)].push(v);
    });
    this.chosen = new Slots(Math.max(...this.batches.map((batch) => batch.length)));
    this.isStale = new Uint8Array(signature.length).fill(1);
  }

  *sweep(model: Model, isFull: boolean): Task<void> {
    const { batches, beliefs, chooser, chosen, isStale, sizeCounts } = this;
    if (isFull) sizeCounts.fill(0);
    for (const [index, batch] of batches.entries()) {
      const nodes = isFull ? batch : batch.filter((v) => isStale[v]);
      const choose = (first: number, end: number): void => {
        for (let i = first; i < end; i++) {
          chooser.choose(nodes[i], model, chosen, i);
          isStale[nodes[i]] = 0;
          for (let size = 1; isFull && size <= MOST_MEMBERSHIPS; size++) {
            sizeCounts[size] += chooser.posterior.chanceOfSize(size);
          }
        }
      };
      yield* within(inStretches(nodes.length, choose), index / batches.length, (index + 1) / batches.length);
      for (let i = 0; i < nodes.length; i++) {
        if (beliefs.replace(nodes[i], chosen, i) > KN.stir) this.stirAround(nodes[i]);
      }
    }
  }

  /** Makes each module m part of `into[m]`. */
  relabel(into: Int32Array): void {
    for (let v = 0; v < this.isStale.length; v++) if (this.beliefs.relabel(v, into)) this.stirAround(v);
  }

  private stirAround(node: number): void {
    const { offset, neighbour } = this.evidence.network;
    for (let i = offset[node]; i < offset[node + 1]; i++) this.isStale[neighbour[i]] = 1;
  }
}
