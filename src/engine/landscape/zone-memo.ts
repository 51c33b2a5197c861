import { seededRandom } from '../core/random.ts';

const MOST_SLOTS = 2 ** 18;
/** Smaller zones are quicker to grow again than to look up. */
const LEAST_SIZE = 8;

/**
 * How a zone goes on depends only on the nodes it holds, so two starts that reach the same nodes end in the
 * same zone. Sets are told apart by their size and a sum of random 96-bit keys: the odds of one confusion in
 * a billion look-ups are about 1e-20. A new entry may overwrite an old one, which only costs time.
 */
export class ZoneMemo {
  private readonly keys: Int32Array;
  /** Three words of key and one more than the start, for each slot. */
  private readonly slots: Int32Array;
  private readonly mask: number;
  private readonly sums = new Int32Array(3);

  constructor(nodeCount: number, startCount: number) {
    const random = seededRandom(1);
    this.keys = new Int32Array(3 * nodeCount);
    for (let i = 0; i < this.keys.length; i++) this.keys[i] = random() * 2 ** 32;
    const slotCount = Math.min(MOST_SLOTS, 2 ** Math.ceil(Math.log2(4 * startCount + 1)));
    this.slots = new Int32Array(4 * slotCount);
    this.mask = slotCount - 1;
  }

  /** Notes that a start's zone grew from `from` to `size` nodes. Returns an earlier start with them, or -1. */
  visit(start: number, nodes: Int32Array, from: number, size: number): number {
    const { keys, slots, sums } = this;
    let a = from === 0 ? 0 : sums[0];
    let b = from === 0 ? 0 : sums[1];
    let c = from === 0 ? 0 : sums[2];
    for (let i = from; i < size; i++) {
      const at = 3 * nodes[i];
      a = (a + keys[at]) | 0;
      b = (b + keys[at + 1]) | 0;
      c = (c + keys[at + 2]) | 0;
    }
    sums[0] = a;
    sums[1] = b;
    sums[2] = c;
    // Paths that have met stay together, so it is enough to look at some of their steps.
    if (size < LEAST_SIZE || (size - from < 3 && (b & 15) !== 0)) return -1;
    const slot = 4 * ((a + size) & this.mask);
    if (slots[slot] === a && slots[slot + 1] === b && slots[slot + 2] === c) return slots[slot + 3] - 1;
    slots[slot] = a;
    slots[slot + 1] = b;
    slots[slot + 2] = c;
    slots[slot + 3] = start + 1;
    return -1;
  }

  clear(): void {
    this.slots.fill(0);
  }
}
