// What GraphML, GEXF, GML and JSON share: nodes and links as items with named properties.
import { ReadError } from '../dataset.ts';
import type { Draft, Value } from './draft.ts';
import { plainNumber, readLoneWeight } from './numerals.ts';
import { listed } from './wording.ts';

export type Properties = Map<string, Value>;

/** The likeliest first. */
const LABELS = ['label', 'name', 'shared name', 'shared_name'];
const WEIGHTS = ['weight', 'edge weight', 'value', 'strength'];

function keyAmong(properties: Properties, wanted: string[]): string | undefined {
  let best: string | undefined;
  let bestRank = wanted.length;
  for (const [key, value] of properties) {
    const rank = wanted.indexOf(key.toLowerCase());
    if (rank >= 0 && rank < bestRank && value !== '') [best, bestRank] = [key, rank];
  }
  return best;
}

export class Items {
  private readonly draft: Draft;
  /** Links may come before their nodes, so a node can be known without having been declared. */
  private readonly declared: boolean[] = [];
  private readonly unusedNumbers = new Set<string>();
  private readonly weightKeys = new Set<string>();
  private unweighted = 0;

  constructor(draft: Draft) {
    this.draft = draft;
  }

  /** Fixes a node's place in the order of nodes, for formats in which one node may hold others. */
  declare(id: string | undefined, line?: number): number {
    if (id === undefined) throw new ReadError('A node has no id.', { line });
    const node = this.draft.node(id);
    if (this.declared[node]) this.draft.count('Merged', 'node', 'with the same id as an earlier one', line);
    this.declared[node] = true;
    return node;
  }

  describe(node: number, properties: Properties): void {
    const { draft } = this;
    const take = (wanted: string[]): string | undefined => {
      const key = keyAmong(properties, wanted);
      if (key === undefined) return undefined;
      const value = String(properties.get(key));
      properties.delete(key);
      return value;
    };
    const id = draft.ids[node];
    // igraph numbers its nodes n0, n1…, and keeps the labels that it read from Pajek under "id".
    const label = take(LABELS) ?? (/^n\d+$/.test(id) ? take(['id']) : undefined);
    if (label !== undefined) draft.labels[node] = label;
    // An id that is more than a running number is worth keeping, as node tables often use it.
    if (label !== undefined && label !== id && !/^n?\d+(?:\.0)?$/.test(id)) draft.set(node, 'id', id);
    const [x, y] = ['x', 'y'].map((axis) =>
      plainNumber(String(properties.get(keyAmong(properties, [axis]) ?? ''))),
    );
    if (Number.isFinite(x + y)) {
      [draft.x[node], draft.y[node]] = [x, y];
      take(['x']);
      take(['y']);
    }
    for (const [key, value] of properties) draft.set(node, key, value);
  }

  link(
    source: string | undefined,
    target: string | undefined,
    properties: Properties,
    directed: boolean,
    line?: number,
  ): void {
    const { draft } = this;
    if (source === undefined || target === undefined)
      throw new ReadError('A link lacks its source or its target.', { line });
    const from = draft.node(source);
    const to = draft.node(target);
    let key = keyAmong(properties, WEIGHTS);
    let text = key === undefined ? '1' : String(properties.get(key)).trim();
    // A "value" may be anything, while a "weight" that is no number is a fault.
    if (key !== undefined && !/weight/i.test(key) && Number.isNaN(plainNumber(text)))
      [key, text] = [undefined, '1'];
    if (key !== undefined) this.weightKeys.add(key);
    else if (this.unweighted++ < 100) {
      for (const [name, value] of properties) {
        if (
          !/^(?:id|suid|key|label|name|networkx_key)$/i.test(name) &&
          !Number.isNaN(plainNumber(String(value)))
        )
          this.unusedNumbers.add(name);
      }
    }
    const weight = readLoneWeight(draft, text, line);
    if (weight !== null) draft.link(from, to, weight, directed);
  }

  /** Adds the notices that need the whole file, and returns the end of its description. */
  close(): string {
    const { draft, weightKeys, unusedNumbers } = this;
    if (this.declared.length > 0) {
      for (const node of draft.ids.keys())
        if (!this.declared[node])
          draft.count('Added', 'node', 'found in the links but not in the list of nodes');
    }
    if (weightKeys.size > 0) return `with weights from ${listed([...weightKeys])}`;
    if (unusedNumbers.size > 0)
      draft.notices.push(
        `The links have numbers called ${listed([...unusedNumbers])}, which were not taken as weights. Rename one to “weight” to use it.`,
      );
    return 'without weights';
  }
}
