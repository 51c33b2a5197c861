import type { Range } from '../engine/landscape/index.ts';

const CHUNK_MS = 20;

/** Hands out the starts of one landscape in small chunks, to whichever thread asks next. */
export class StartQueue {
  private readonly range: Range;
  private readonly threads: number;
  private next: number;
  private done = 0;

  constructor(range: Range, threads: number) {
    this.range = range;
    this.threads = threads;
    this.next = range.first;
  }

  get waiting(): number {
    return this.range.end - this.next;
  }

  get fractionDone(): number {
    return this.done / (this.range.end - this.range.first);
  }

  /** Takes chunks until none is left, sizing each by the milliseconds that `add` says the last one took. */
  async drain(add: (first: number, end: number) => Promise<number>): Promise<void> {
    let wanted = 8;
    while (this.waiting > 0) {
      // Chunks shrink towards the end, so that the threads finish together.
      const size = Math.ceil(Math.min(wanted, this.waiting / (4 * this.threads)));
      const first = this.next;
      this.next += size;
      const milliseconds = await add(first, first + size);
      this.done += size;
      wanted = size * Math.min(2, CHUNK_MS / milliseconds);
    }
  }
}
