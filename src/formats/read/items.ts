// What GraphML, GEXF, GML and JSON share: nodes and links as items with named properties.
import { ReadError } from '../dataset.ts';
import type { Draft, Value } from './draft.ts';
import { plainNumber, readLoneWeight } from './numerals.ts';
import { holdsNumbers, isTick, profileColumns, TELLING_ROWS } from './table/profile.ts';
import { chooseWeight, columnNamed } from './weight.ts';
import { listed } from './wording.ts';

export type Properties = Map<string, Value>;

/** The likeliest first. */
const LABELS = ['label', 'name', 'shared name', 'shared_name'];
const USUAL_WEIGHTS = ['weight', 'edge weight', 'value', 'strength'];
const SAMPLED_LINKS = 1000;

interface Link {
  from: number;
  to: number;
  properties: Properties;
  directed: boolean;
  line: number | undefined;
}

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
  private readonly weightKeys = new Set<string>();
  /** The first links, until their properties have shown which is the weight. */
  private waiting: Link[] | undefined = [];
  /** The names under which the weight is looked for, in lower case. */
  private wanted = USUAL_WEIGHTS;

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
    if (source === undefined || target === undefined)
      throw new ReadError('A link lacks its source or its target.', { line });
    const link = { from: this.draft.node(source), to: this.draft.node(target), properties, directed, line };
    if (!this.waiting) this.add(link);
    else if (this.waiting.push(link) === SAMPLED_LINKS) this.settleWeight();
  }

  /** Chooses the weight from the first links, by the rules for the columns of a table. */
  private settleWeight(): void {
    const { draft } = this;
    const links = this.waiting ?? [];
    const keys = [...new Set(links.flatMap(({ properties }) => [...properties.keys()]))];
    const rows = links.map(({ from, to, properties }) => [
      `${from}`,
      `${to}`,
      ...keys.map((key) => String(properties.get(key) ?? '').trim()),
    ]);
    const [source, target, ...all] = profileColumns(rows, ['', '', ...keys]);
    const columns = all.filter(
      ({ heading, kind }) => kind !== 'dict' && !/^(?:id|suid|key|name|networkx_key)$/i.test(heading),
    );
    draft.preview.weights = columns.filter(holdsNumbers).map(({ heading }) => heading);
    const given = draft.options.weight ?? (draft.options.weightColumn === 0 ? 'none' : undefined);
    // The usual names may also turn up on later links, so they are looked for on each.
    if (given !== undefined && !USUAL_WEIGHTS.includes(given))
      this.wanted = [columnNamed(given, columns)?.heading.toLowerCase() ?? []].flat();
    else if (given !== undefined) this.wanted = [given];
    else if (links.length > 0) {
      const { column, notice } = chooseWeight([source, target, ...columns], [source, target]);
      const name = column?.heading.toLowerCase();
      if (notice)
        draft.notices.push(notice.replace('a weight column', 'a weight').replaceAll('column “', '“'));
      if (name && !USUAL_WEIGHTS.includes(name)) this.wanted = [name];
    }
    this.waiting = undefined;
    for (const link of links) this.add(link);
  }

  private add({ from, to, properties, directed, line }: Link): void {
    let key = keyAmong(properties, this.wanted);
    let text = key === undefined ? '1' : String(properties.get(key)).trim();
    if (key !== undefined && /^(?:true|false)$/i.test(text)) text = String(Number(isTick(text)));
    // A "value" may be anything, while a "weight" that is no number is a fault.
    if (
      key !== undefined &&
      !/weight/i.test(key) &&
      this.wanted === USUAL_WEIGHTS &&
      Number.isNaN(plainNumber(text))
    )
      [key, text] = [undefined, '1'];
    if (key !== undefined) this.weightKeys.add(key);
    const weight = readLoneWeight(this.draft, text, line);
    if (weight !== null) this.draft.link(from, to, weight, directed);
  }

  /** Labels that many nodes share are classes, as in data for machine learning, and no names. */
  private demoteClasses(): void {
    const { labels, columns } = this.draft;
    const given = labels.filter(Boolean);
    if (given.length < TELLING_ROWS || new Set(given).size > given.length / 2) return;
    const names = columns.get('name') ?? [];
    columns.delete('name');
    if (names.length === 0) columns.delete('id');
    columns.set('label', [...labels]);
    this.draft.categories.add('label');
    for (const node of labels.keys()) labels[node] = names[node]?.toString();
    this.draft.notices.push(
      'Many nodes have the same label, so the labels were kept as an attribute and not as names.',
    );
  }

  /** Adds the notices that need the whole file, and returns the end of its description. */
  close(): string {
    const { draft, weightKeys } = this;
    if (this.waiting) this.settleWeight();
    this.demoteClasses();
    if (this.declared.length > 0) {
      for (const node of draft.ids.keys())
        if (!this.declared[node])
          draft.count('Added', 'node', 'found in the links but not in the list of nodes');
    }
    const [key] = weightKeys;
    if (!key && this.wanted.length > 0 && draft.options.weight) columnNamed(draft.options.weight, []);
    draft.used.weight = key ?? null;
    if (weightKeys.size < 2) draft.preview.settings.weight = key ?? 'none';
    return key ? `with weights from ${listed([...weightKeys])}` : 'without weights';
  }
}
