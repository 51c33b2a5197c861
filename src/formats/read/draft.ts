import { Records } from '../../engine/core/records.ts';
import {
  type NodeKinds,
  type Preview,
  ReadError,
  type ReadOptions,
  type Treatment,
  type UsedColumns,
} from '../dataset.ts';
import { IdIndex } from './id-index.ts';
import { checkLimit } from './limits.ts';
import type { Part } from './parts.ts';
import { Occurrences } from './wording.ts';

export type Value = string | number;

/** What a reader has found so far. Every format fills one, and `finish` applies the rules they share. */
export class Draft {
  readonly options: ReadOptions;
  readonly records = new Records();
  /** What the file calls each node in its links. */
  readonly ids: string[] = [];
  /** This and the other arrays by node have holes where the file says nothing. */
  readonly labels: (string | undefined)[] = [];
  readonly x: (number | undefined)[] = [];
  readonly y: (number | undefined)[] = [];
  readonly columns = new Map<string, (Value | undefined)[]>();
  /** The columns whose values name classes, even where they look like numbers. */
  readonly categories = new Set<string>();
  readonly notices: string[] = [];
  readonly preview: Preview = { settings: {}, rows: [], parts: [], relations: [] };
  readonly used: UsedColumns = { source: null, target: null, weight: null };
  readonly treatment: Treatment = { negatives: 0, directed: false, kinds: [] };
  kinds: NodeKinds | undefined;
  /** The points of a table's winning reading. A format that is made for networks needs none. */
  evidence = Infinity;
  /** The other sheets or members beside the one that is read, by their number from 1. */
  readonly siblings = new Map<number, Part>();
  /** Whether two nodes may have the same id. */
  idsRepeat = false;
  private readonly tallies = new Map<string, { tally: Occurrences; verb: string; noun: string }>();
  private readonly index = new IdIndex(this.ids);
  private readonly secondIndex = new IdIndex(this.ids);

  constructor(options: ReadOptions) {
    this.options = options;
  }

  /** The node with this id, or −1. */
  find(id: string): number {
    return this.index.find(id);
  }

  /** The node with this id, added if it is new. */
  node(id: string): number {
    const known = this.find(id);
    if (known >= 0) return known;
    checkLimit('nodes', this.ids.length + 1);
    const node = this.ids.push(id) - 1;
    this.index.add(node);
    return node;
  }

  /** Like `node`, for an id that is a whole number. */
  numberedNode(id: number): number {
    const known = this.index.findNumber(id);
    return known >= 0 ? known : this.node(String(id));
  }

  /** Like `node`, for the second kind of a two-mode network, whose ids may also be those of the first. */
  secondNode(id: string): number {
    const known = this.secondIndex.find(id);
    if (known >= 0) return known;
    const node = this.addNode(id);
    this.secondIndex.add(node);
    return node;
  }

  /** A node that stays distinct even from another with the same id, and that `find` does not know. */
  addNode(id: string): number {
    this.idsRepeat = true;
    checkLimit('nodes', this.ids.length + 1);
    return this.ids.push(id) - 1;
  }

  link(from: number, to: number, weight: number, directed: boolean): void {
    checkLimit('links', this.records.count + 1);
    this.records.add(from, to, weight, directed);
  }

  set(node: number, attribute: string, value: Value): void {
    if (value === '') return;
    let column = this.columns.get(attribute);
    if (!column) {
      checkLimit('cells', (this.columns.size + 1) * this.ids.length);
      column = [];
      this.columns.set(attribute, column);
    }
    column[node] = value;
  }

  /** Records which of the two kinds each node of a two-mode network is. */
  markModes(isFirst: (node: number) => boolean, names: NodeKinds['names'] = ['first', 'second']): void {
    this.kinds = { names, of: Uint8Array.from(this.ids, (_, node) => Number(!isFirst(node))) };
    for (const [node, kind] of this.kinds.of.entries()) this.set(node, 'mode', kind ? 'second' : 'first');
  }

  /** Counts towards one notice such as "Left out 3 rows without a target (first on line 7)." */
  count(verb: string, noun: string, detail: string, line?: number): void {
    let entry = this.tallies.get(detail);
    if (!entry) {
      entry = { tally: new Occurrences(), verb, noun };
      this.tallies.set(detail, entry);
    }
    entry.tally.add(line);
  }

  allNotices(): string[] {
    const counts = [...this.tallies].map(([detail, t]) => `${t.verb} ${t.tally.describe(t.noun, detail)}.`);
    return [...this.notices, ...counts];
  }

  /** Lists a network's relations, by number, for the user to choose among. */
  offerRelations(names: Map<number, string>): void {
    const { options, preview } = this;
    if (names.size > 1) {
      preview.relations = [...names]
        .sort(([a], [b]) => a - b)
        .map(([id, name]) => ({ id, name: name || `Relation ${id}` }));
      preview.settings.relations = options.relations ?? preview.relations.map(({ id }) => id);
      const kept = new Set(preview.settings.relations).size;
      this.notices.push(
        kept === names.size
          ? `Combined the file's ${kept} relations.`
          : `Kept ${kept} of the file's ${names.size} relations.`,
      );
    }
    const absent = options.relations?.find((id) => !names.has(id));
    if (absent !== undefined)
      throw new ReadError(`The network has no relation ${absent}.`, { option: 'relations' });
  }

  /**
   * Picks one of a file's networks, sheets or members, and returns its index. The `part` option goes to
   * the outermost choice, so a project inside an archive of several files opens at its first network.
   */
  choosePart(names: string[], noun: string, likeliest = 0): number {
    if (names.length < 2) return 0;
    const outermost = this.preview.parts.length === 0;
    if (outermost) this.preview.parts = names;
    const part = (outermost ? this.options.part : undefined) ?? likeliest + 1;
    if (part > names.length) {
      throw new ReadError(`There is no part ${part}: the file holds ${names.length} ${noun}s.`, {
        option: 'part',
      });
    }
    if (outermost) this.preview.settings.part = part;
    this.notices.push(`The file holds ${names.length} ${noun}s. Read number ${part}, “${names[part - 1]}”.`);
    return part - 1;
  }
}
