import type { Attribute } from '../dataset.ts';
import type { AddedAttributes, NodeLookup } from '../read/attributes/node-lookup.ts';

/** Gathers a file's sets as far as they lie in the open network. */
export class SetCollector {
  private readonly target: NodeLookup;
  private readonly sets = new Map<string, { description: string; fullSize: number; nodes: Set<number> }>();

  constructor(target: NodeLookup) {
    this.target = target;
  }

  has(id: string): boolean {
    return this.sets.has(id);
  }

  add(id: string, description: string, names: string[]): void {
    const set = this.sets.get(id) ?? { description, fullSize: 0, nodes: new Set<number>() };
    this.sets.set(id, set);
    for (const name of names) set.nodes.add(this.target.take(name));
    set.nodes.delete(-1);
    set.fullSize += names.length;
  }

  result(name: string, notices: string[] = []): AddedAttributes {
    const kept = [...this.sets].filter(([, { nodes }]) => nodes.size > 0);
    const attribute: Attribute = {
      name,
      kind: 'groups',
      labels: kept.map(([id]) => id),
      descriptions: kept.map(([, { description }]) => description),
      fullSizes: kept.map(([, { fullSize }]) => fullSize),
      members: kept.map(([, { nodes }]) => [...nodes]),
    };
    const added = this.target.result([attribute], [...notices]);
    if (added.total < 2 * added.matched) return added;
    // Sets that cover a genome name thousands of genes that the network lacks, so the count that matters is its own.
    return { ...added, total: this.target.nodeCount, notices };
  }
}
