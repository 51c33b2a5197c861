// Finds a node by its id, which is most of the work of reading a list of links. A Map is slower for
// strings that it has not seen before, and falls further behind as it outgrows the processor's cache.

/** Ids that are numbers below this are looked up directly. */
const DIRECT_IDS = 1 << 23;

/** The number that an id spells in the one usual way ("7", not "007"), or −1. */
function directId(id: string): number {
  if (id.length === 0 || id.length > 7 || (id[0] === '0' && id.length > 1)) return -1;
  let value = 0;
  for (let i = 0; i < id.length; i++) {
    const digit = id.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value < DIRECT_IDS ? value : -1;
}

/** FNV-1a, with its high bits folded into the low ones that pick the slot. */
function hashOf(id: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < id.length; i++) hash = Math.imul(hash ^ id.charCodeAt(i), 0x01000193);
  return hash ^ (hash >>> 15);
}

/** Both tables hold node + 1, so that 0 means none. */
export class IdIndex {
  private readonly ids: string[];
  private byNumber = new Int32Array(1024);
  /** Pairs of a node and its id's hash, with linear probing. Never more than half full. */
  private slots = new Int32Array(1024);
  private hashed = 0;

  constructor(ids: string[]) {
    this.ids = ids;
  }

  /** −1 also for an id that is too large to be looked up directly. */
  findNumber(id: number): number {
    return id < this.byNumber.length ? this.byNumber[id] - 1 : -1;
  }

  /** −1 for an id that was not added. */
  find(id: string): number {
    const direct = directId(id);
    if (direct >= 0) return this.findNumber(direct);
    const { slots } = this;
    const mask = slots.length - 2;
    const hash = hashOf(id);
    for (let at = hash & mask; slots[at] !== 0; at = (at + 2) & mask) {
      if (slots[at + 1] === hash && this.ids[slots[at] - 1] === id) return slots[at] - 1;
    }
    return -1;
  }

  add(node: number): void {
    const direct = directId(this.ids[node]);
    if (direct < 0) {
      if (4 * ++this.hashed > this.slots.length) this.grow();
      this.place(node + 1, hashOf(this.ids[node]));
      return;
    }
    if (direct >= this.byNumber.length) {
      const larger = new Int32Array(Math.min(2 * direct, DIRECT_IDS));
      larger.set(this.byNumber);
      this.byNumber = larger;
    }
    this.byNumber[direct] = node + 1;
  }

  private place(entry: number, hash: number): void {
    const { slots } = this;
    const mask = slots.length - 2;
    let at = hash & mask;
    while (slots[at] !== 0) at = (at + 2) & mask;
    slots[at] = entry;
    slots[at + 1] = hash;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += 2) if (old[at] !== 0) this.place(old[at], old[at + 1]);
  }
}
