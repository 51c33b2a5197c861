import type { Forest } from '../analysis.ts';
import { risingOrder } from '../core/order.ts';
import { UnionFind } from '../core/union-find.ts';

/** Kruskal's algorithm on a stream of pairs: whenever the buffer fills, only its forest is kept. */
export class ForestBuilder {
  private readonly moduleCount: number;
  private readonly a: Int32Array;
  private readonly b: Int32Array;
  private readonly correlation: Float64Array;
  private size = 0;
  /** Once the forest spans all modules, a pair no stronger than its weakest cannot enter. */
  private floor = -Infinity;

  constructor(moduleCount: number) {
    this.moduleCount = moduleCount;
    const capacity = 4096 + 5 * moduleCount;
    this.a = new Int32Array(capacity);
    this.b = new Int32Array(capacity);
    this.correlation = new Float64Array(capacity);
  }

  add(a: number, b: number, correlation: number): void {
    if (correlation <= this.floor) return;
    if (this.size === this.a.length) this.build();
    this.a[this.size] = a;
    this.b[this.size] = b;
    this.correlation[this.size++] = correlation;
  }

  build(): Forest {
    const { moduleCount, a, b, correlation } = this;
    const sets = new UnionFind(moduleCount);
    const order = risingOrder(correlation.subarray(0, this.size).map((r) => 1 - r));
    const kept = order.filter((i) => sets.join(a[i], b[i]));
    const forest = {
      moduleCount,
      a: kept.map((i) => a[i]),
      b: kept.map((i) => b[i]),
      correlation: Float64Array.from(kept, (i) => correlation[i]),
    };
    a.set(forest.a);
    b.set(forest.b);
    correlation.set(forest.correlation);
    this.size = kept.length;
    if (this.size === moduleCount - 1) this.floor = correlation[this.size - 1];
    return forest;
  }
}
