// The open network that a file's attributes are for.
import { counted } from '../../../engine/core/numbers.ts';
import { type Attribute, type Dataset, ReadError } from '../../dataset.ts';
import { isWhole } from '../numerals.ts';
import { unguarded } from '../table/link-ends.ts';
import { fraction } from '../table/shape.ts';
import { listed } from '../wording.ts';

export interface AddedAttributes {
  attributes: Attribute[];
  /** How many of the names in the file are nodes of the network, out of `total`. */
  matched: number;
  total: number;
  notices: string[];
  /** The one of `attributes` that gives the nodes their names. */
  label?: Attribute;
}

/** One way to read a file, and whether that is likelier than its being another network. */
export interface Guess {
  likely: boolean;
  read(): AddedAttributes;
  /** Whether most rows are about a node of their own, so that the file can be read as attributes if need be. */
  describes?: boolean;
  /** For a table that may list all the nodes: those that the network lacks, as they have no links. */
  unlinked?(): string[];
}

export class NodeLookup {
  readonly nodeCount: number;
  readonly linkCount: number;
  readonly dataset: Dataset;
  private readonly exact = new Map<string | null, number>();
  private folded: Map<string, number> | undefined;
  private byOrder = false;
  private readonly found = new Set<number>();
  private readonly unknown = new Set<string>();

  constructor(dataset: Dataset) {
    this.dataset = dataset;
    this.nodeCount = dataset.names.length;
    this.linkCount = dataset.network.linkCount;
    const ids = dataset.attributes.find(({ name }) => name === 'id');
    if (ids?.kind === 'text') for (const [node, id] of ids.values.entries()) this.exact.set(id, node);
    for (const names of [dataset.ids ?? [], dataset.names])
      for (const [node, name] of names.entries()) this.exact.set(name, node);
  }

  /** Lets the ids under a heading such as "movieId" stand for the nodes "movie 1", "movie 2"… of a two-mode network. */
  acceptKind(kind: string): void {
    const { kinds, names, ids = names } = this.dataset;
    if (!kinds?.names.includes(kind)) return;
    for (const [node, name] of ids.entries())
      if (name.startsWith(`${kind} `)) this.exact.set(name.slice(kind.length + 1), node);
  }

  /** Whether the names say nothing to a reader. */
  isNumbered(): boolean {
    return fraction(this.dataset.names, (name) => /^(?:\S+ |[nv])?\d+$/.test(name)) > 0.9;
  }

  /** Lets 1, 2, 3… stand for the nodes in their order, unless the names are numbers themselves. */
  acceptNumbers(): void {
    if (this.dataset.names.some(isWhole)) return;
    for (const node of this.dataset.names.keys()) this.exact.set(String(node + 1), node);
    this.byOrder = true;
  }

  /** Matches by name, then by the id that the network's file gave, then in any letter case. −1 for none. */
  find(cell: string | undefined): number {
    if (!cell) return -1;
    const node = this.exact.get(cell) ?? this.exact.get(unguarded(cell));
    if (node !== undefined) return node;
    if (!this.folded) {
      this.folded = new Map();
      for (const [other, name] of this.dataset.names.entries()) {
        // A spelling that fits two nodes fits neither.
        this.folded.set(name.toLowerCase(), this.folded.has(name.toLowerCase()) ? -1 : other);
      }
    }
    return this.folded.get(cell.toLowerCase()) ?? -1;
  }

  /** Like `find`, and counts the name for the result. */
  take(cell: string | undefined): number {
    const node = this.find(cell);
    if (node >= 0) this.found.add(node);
    else if (cell) this.unknown.add(cell);
    return node;
  }

  /** The part of these cells that name a node. */
  matchedPart(cells: string[]): number {
    return fraction(cells, (cell) => this.find(cell) >= 0);
  }

  /** The part of these pairs of names that are links already. */
  linkedPart(pairs: string[][]): number {
    const { offset, neighbour } = this.dataset.network;
    return fraction(pairs, (pair) => {
      const [u, v] = pair.map((cell) => this.find(cell));
      return u >= 0 && neighbour.subarray(offset[u], offset[u + 1]).includes(v);
    });
  }

  result(attributes: Attribute[], notices: string[] = []): AddedAttributes {
    const matched = this.found.size;
    const unknown = [...this.unknown];
    if (matched === 0) {
      const examples = listed(this.dataset.names.slice(0, 3));
      throw new ReadError(
        `None of the file's names is a node of the open network, whose nodes have names such as ${examples}.`,
      );
    }
    if (attributes.length === 0) throw new ReadError('The file names nodes, but says nothing about them.');
    if (this.byOrder) notices.push('The numbers were matched to the nodes by their order.');
    if (unknown.length > 0)
      notices.push(
        `${counted(unknown.length, 'name is', 'names are')} not in the network: ${listed(unknown)}.`,
      );
    if (matched < this.nodeCount)
      notices.push(`${counted(this.nodeCount - matched, 'node is', 'nodes are')} not in the file.`);
    return { attributes, matched, total: matched + unknown.length, notices };
  }
}
