// Node tables, Pajek partitions and vectors, and lists of groups, added to an open network.
import { counted } from '../../../engine/numbers.ts';
import { type Attribute, type Dataset, ReadError } from '../../dataset.ts';
import { toAttribute, toText } from '../columns.ts';
import { Draft } from '../draft.ts';
import { checkLimit } from '../limits.ts';
import { isWhole } from '../numerals.ts';
import { openContent } from '../open.ts';
import { valuesIn } from '../pajek/index.ts';
import { outline } from '../pajek/sections.ts';
import { recognise } from '../recognise.ts';
import { isSif } from '../sif.ts';
import { plainName } from '../table/header.ts';
import { Table } from '../table/table.ts';
import { listed } from '../wording.ts';
import { GROUP_NAME, guessKind, type Kind } from './kind.ts';
import { type NodeFinder, nodeFinder } from './node-finder.ts';

export interface AddedAttributes {
  attributes: Attribute[];
  /** How many of the names in the file are nodes of the network, out of `total`. */
  matched: number;
  total: number;
  notices: string[];
}

/** Collects the names met in a file, to say how many were found. */
class Matches {
  private readonly find: NodeFinder;
  private readonly found = new Set<number>();
  private readonly unknown = new Set<string>();

  constructor(find: NodeFinder) {
    this.find = find;
  }

  node(cell: string | undefined): number {
    const node = this.find(cell);
    if (node >= 0) this.found.add(node);
    else if (cell) this.unknown.add(cell);
    return node;
  }

  result(attributes: Attribute[], { names }: Dataset, notices: string[]): AddedAttributes {
    const matched = this.found.size;
    if (matched === 0)
      throw new ReadError(
        `None of the file's names is a node of the open network, whose nodes have names such as ${listed(names.slice(0, 3))}.`,
      );
    if (attributes.length === 0) throw new ReadError('The file names nodes, but says nothing about them.');
    if (this.unknown.size > 0)
      notices.push(
        `${counted(this.unknown.size, 'name is', 'names are')} not in the network: ${listed([...this.unknown])}.`,
      );
    if (matched < names.length)
      notices.push(`${counted(names.length - matched, 'node is', 'nodes are')} not in the file.`);
    return { attributes, matched, total: matched + this.unknown.size, notices };
  }
}

function fromValues(
  columns: [name: string, values: string[], classes: boolean][],
  { names }: Dataset,
): AddedAttributes {
  const fitting = columns.filter(([, values]) => values.length === names.length);
  if (fitting.length === 0) {
    throw new ReadError(
      `The file has ${counted(columns[0][1].length, 'value')}, but the network has ${counted(names.length, 'node')}. It needs one for each node, in the order of the network's file.`,
    );
  }
  const notices = ['The values were matched to the nodes by their order.'];
  if (fitting.length < columns.length)
    notices.push(`Left out ${counted(columns.length - fitting.length, 'list')} of values of another length.`);
  const attributes = fitting.map(([name, values, classes]) =>
    (classes ? toText : toAttribute)(name, values, names.length),
  );
  return { attributes, matched: names.length, total: names.length, notices };
}

/** The partitions and vectors of a Pajek file that holds no network. */
function pajekValues(text: string, name: string): Parameters<typeof fromValues>[0] {
  const { networks, values } = outline(text);
  if (networks.some(({ links }) => links.length > 0)) return [];
  const bare = networks.flatMap(({ vertices }) => (vertices ? [valuesIn(vertices)] : []));
  return [
    ...bare.map((list): [string, string[], boolean] => [
      stem(name),
      list,
      !/\.vec$/i.test(name) && list.every(isWhole),
    ]),
    ...values.map(({ kind, title, vertices }): [string, string[], boolean] => [
      title || stem(name),
      valuesIn(vertices),
      kind === 'partition',
    ]),
  ];
}

function stem(name: string): string {
  return name.replace(/^.*[/\\]/, '').replace(/\.\w{1,5}$/, '') || 'attribute';
}

function fromGroups(table: Table, lead: number, name: string, matches: Matches): Attribute {
  const labels: string[] = [];
  const groups: Set<number>[] = [];
  table.each(table.sample[0].line, (cells) => {
    // A lead of −1 stands for a single group, with a member on each line.
    if (lead >= 0 || groups.length === 0) {
      labels.push(lead > 0 ? cells[0] : lead < 0 ? stem(name) : `Group ${groups.length + 1}`);
      groups.push(new Set());
    }
    for (const cell of cells.slice(Math.max(lead, 0))) groups[groups.length - 1].add(matches.node(cell));
  });
  return {
    name: stem(name),
    kind: 'groups',
    labels,
    members: groups.map((group) => [...group].filter((node) => node >= 0)),
  };
}

function fromNodeTable(
  table: Table,
  { key, header, firstLine }: Kind & { kind: 'nodes' },
  name: string,
  dataset: Dataset,
  matches: Matches,
  notices: string[],
): Attribute[] {
  const nodeCount = dataset.names.length;
  const columns: (string | undefined)[][] = [];
  /** Per column, the further values of nodes that have several rows. */
  const further: [node: number, value: string][][] = [];
  table.each(firstLine, (cells) => {
    const node = matches.node(cells[key]);
    if (node < 0) return;
    checkLimit('attributeValues', cells.length * nodeCount);
    for (const [i, cell] of cells.entries()) {
      if (i === key || cell === '' || (i === 0 && header?.[0] === '')) continue;
      columns[i] ??= [];
      further[i] ??= [];
      if (columns[i][node] === undefined) columns[i][node] = cell;
      else if (columns[i][node] !== cell) further[i].push([node, cell]);
    }
  });
  const single = columns.filter(Boolean).length === 1;
  const taken = new Set<string>();
  return columns.flatMap((values, i): Attribute[] => {
    let title = header?.[i] || (single ? stem(name) : `Column ${i + 1}`);
    if (taken.has(title)) title = `${title} (column ${i + 1})`;
    taken.add(title);
    const classes = header?.[i]
      ? GROUP_NAME.test(plainName(title)) && values.every((value) => isWhole(value ?? '0'))
      : single && values.every((value) => isWhole(value ?? '0'));
    const attribute = (classes ? toText : toAttribute)(title, values, nodeCount);
    if (further[i].length === 0) return [attribute];
    if (attribute.kind === 'number') {
      notices.push(`Kept only the first value of “${title}” for nodes that have several rows.`);
      return [attribute];
    }
    const groups = new Map<string, Set<number>>();
    for (const [node, label] of [...values.entries(), ...further[i]]) {
      if (label !== undefined) groups.set(label, (groups.get(label) ?? new Set<number>()).add(node));
    }
    return [
      {
        name: title,
        kind: 'groups',
        labels: [...groups.keys()],
        members: [...groups.values()].map((group) => [...group]),
      },
    ];
  });
}

/** How to read a file as attributes, and whether that is likelier than its being a network. */
export async function prepareAttributes(
  bytes: Uint8Array,
  fileName: string,
  dataset: Dataset,
): Promise<{ likely: boolean; read(): AddedAttributes }> {
  const draft = new Draft({});
  const content = await openContent(bytes, fileName, draft, 'nodes');
  const aNetwork = new ReadError('This file is a network, not a table about nodes.');
  if (content.kind === 'cx') throw aNetwork;
  const { text, name } = content;
  const format = content.kind === 'text' ? recognise(text) : undefined;
  if (format) {
    const columns = format.id === 'pajek' ? pajekValues(text, name) : [];
    if (columns.length === 0) throw aNetwork;
    return { likely: true, read: () => fromValues(columns, dataset) };
  }
  const table = new Table(text, {}, content.kind === 'sheet' || /\.gmt$/i.test(name) ? 'tab' : undefined);
  if (table.sample.length === 0) throw new ReadError('The file has only comments or empty rows.');
  const find = nodeFinder(dataset);
  const { as, likely } = /\.gmt$/i.test(name)
    ? { as: { kind: 'groups', lead: 2 } as const, likely: true }
    : guessKind(table, find, dataset);
  const read = (): AddedAttributes => {
    if (as.kind === 'values') {
      const values: string[] = [];
      table.each(table.sample[0].line, ([value]) => values.push(value));
      return fromValues([[stem(name), values, !/\.vec$/i.test(name) && values.every(isWhole)]], dataset);
    }
    const matches = new Matches(find);
    const notices = draft.allNotices();
    const attributes =
      as.kind === 'groups'
        ? [fromGroups(table, as.lead, name, matches)]
        : fromNodeTable(table, as, name, dataset, matches, notices);
    return matches.result(attributes, dataset, notices);
  };
  const second = table.sample.map(({ cells }) => cells[2]);
  const sif =
    as.kind === 'nodes' &&
    !as.header &&
    isSif(table, /\.sif$/i.test(name)) &&
    second.filter((cell) => find(cell) >= 0).length > second.length / 2;
  return { likely: likely && !sif && !/\.sif$/i.test(name), read };
}
