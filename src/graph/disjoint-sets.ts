import { indices } from './geometry.ts';

export class DisjointSets {
  private readonly parent: Int32Array;

  constructor(count: number) {
    this.parent = indices(count);
  }

  find(item: number): number {
    const { parent } = this;
    let at = item;
    while (parent[at] !== at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Says whether the two were apart until now. */
  join(a: number, b: number): boolean {
    const first = this.find(a);
    const second = this.find(b);
    this.parent[first] = second;
    return first !== second;
  }

  /** Largest first. */
  sets(): number[][] {
    const lists = Array.from(this.parent, (): number[] => []);
    for (let item = 0; item < lists.length; item++) lists[this.find(item)].push(item);
    return lists.filter((list) => list.length > 0).sort((a, b) => b.length - a.length);
  }
}
