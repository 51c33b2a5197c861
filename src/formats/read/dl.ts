// UCINET's DL language: full and half matrices, lists of links and lists of neighbours, in one mode or two.
import { counted } from '../../engine/core/numbers.ts';
import { ReadError } from '../dataset.ts';
import type { Draft } from './draft.ts';
import { checkLimit } from './limits.ts';
import { Lines, lineAt } from './lines.ts';
import { isWhole, readWeight } from './numerals.ts';
import { quoted } from './wording.ts';

const FORMS = new Map(
  Object.entries({
    fu: 'full',
    fm: 'full',
    lo: 'lower',
    lh: 'lower',
    up: 'upper',
    uh: 'upper',
    ed: 'links',
    el: 'links',
    no: 'list',
    nl: 'list',
  }),
);
const LABEL_LIST = /\b(?:(row|col|column|matrix|level)\s+)?labels\s*:/i;

/** The rows or the columns. In a network of one mode they are the same nodes. */
interface Side {
  first: number;
  count: number;
  /** Whether the data name these nodes by label rather than by number. */
  embedded: boolean;
  byLabel: Map<string, number>;
}

export function isDl(head: string): boolean {
  return /^\s*dl[\s,]+(?:n[rcm]?[\s=]+\d|format\b)/i.test(head);
}

function wordsIn(text: string): string[] {
  return Array.from(text.matchAll(/"([^"\n]*)"|[^\s,]+/g), ([word, inside]) => inside ?? word);
}

class DlReader {
  private readonly draft: Draft;
  private readonly settings: string;
  private readonly rows: Side;
  private readonly columns: Side;
  private readonly twoMode: boolean;
  private readonly lists = new Map<string, string[]>();
  private relation = 0;
  /** Where the records of that relation start. */
  private firstRecord = 0;

  constructor(head: string, draft: Draft) {
    const [settings, ...lists] = head.split(LABEL_LIST);
    const stray = /\b(?:(?:row|col|column)\s+)?labels\s+embedded\b|\bformat\s*=\s*\w+/gi;
    for (let i = 0; i < lists.length; i += 2)
      this.lists.set((lists[i] ?? 'row').slice(0, 3).toLowerCase(), wordsIn(lists[i + 1].replace(stray, '')));
    this.draft = draft;
    this.settings = [settings, ...(head.match(stray) ?? [])].join(' ').toLowerCase();
    const rowCount = this.number('nr') ?? this.number('n');
    if (rowCount === undefined) throw new ReadError('The number of nodes, n, is not given.', { line: 1 });
    const columnCount = this.number('nc') ?? rowCount;
    const sameLabels = this.lists.get('row')?.join() === this.lists.get('col')?.join();
    this.twoMode =
      this.number('nc') !== undefined &&
      (rowCount !== columnCount || !sameLabels || /(?:list|[en]l)2/.test(this.settings));
    checkLimit('nodes', rowCount + (this.twoMode ? columnCount : 0), 1);
    this.rows = this.side('row', rowCount, 'Row ');
    this.columns = this.twoMode
      ? this.side('col', columnCount, 'Column ')
      : { ...this.rows, embedded: this.isEmbedded('col') };
    if (this.twoMode) draft.markModes((node) => node < rowCount);
  }

  private number(name: string): number | undefined {
    const digits = new RegExp(`\\b${name}[\\s=]+(\\d+)`).exec(this.settings)?.[1];
    return digits === undefined ? undefined : Number(digits);
  }

  private isEmbedded(kind: string): boolean {
    const sides = [...this.settings.matchAll(/(?:\b(row|col)\w*\s+)?labels[\s=]+embedded/g)];
    return sides.some(([, side = kind]) => side === kind);
  }

  private side(kind: string, count: number, prefix: string): Side {
    const { draft } = this;
    const side: Side = {
      first: draft.ids.length,
      count,
      embedded: this.isEmbedded(kind),
      byLabel: new Map(),
    };
    const labels = this.lists.get(kind) ?? (this.twoMode ? [] : (this.lists.get('col') ?? []));
    if (labels.length > count)
      throw new ReadError(`There are ${labels.length} labels for ${counted(count, 'node')}.`, { line: 1 });
    for (let i = 0; i < count; i++) draft.addNode(labels[i] ?? `${this.twoMode ? prefix : ''}${i + 1}`);
    for (const [i, label] of labels.entries()) side.byLabel.set(label.toLowerCase(), side.first + i);
    return side;
  }

  /** UCINET ignores the letter case of labels, and numbers new ones as it meets them. */
  private node(word: string, { first, count, embedded, byLabel }: Side, line: number): number {
    const known = embedded || !isWhole(word) ? byLabel.get(word.toLowerCase()) : undefined;
    if (known !== undefined) return known;
    const place = embedded ? byLabel.size : Number(word) - 1;
    if (!(Number.isInteger(place) && place >= 0 && place < count))
      throw new ReadError(`There is no node ${quoted(word)} among the ${count} that the file declares.`, {
        line,
      });
    if (embedded) {
      byLabel.set(word.toLowerCase(), first + place);
      this.draft.labels[first + place] = word;
    }
    return first + place;
  }

  /** Several matrices over the same nodes are offered like Pajek's relations. */
  read(lines: Lines): void {
    const { draft } = this;
    const name = /\bformat[\s=]+(\w+)/.exec(this.settings)?.[1] ?? 'fullmatrix';
    const form = FORMS.get(name.slice(0, 2));
    if (!form)
      throw new ReadError(
        `The DL format ${quoted(name)} cannot be read. Export a full matrix or an edge list.`,
        { line: 1 },
      );
    const count = this.number('nm') ?? 1;
    if (count > 1000) throw new ReadError('The file has more than the limit of 1,000 matrices.', { line: 1 });
    const titles = this.lists.get('mat') ?? this.lists.get('lev') ?? [];
    draft.offerRelations(new Map(Array.from({ length: count }, (_, i) => [i + 1, titles[i] ?? ''])));
    if (form === 'links' || form === 'list') this.readLists(lines, form === 'links');
    else this.readMatrices(lines, form, count);
    if (count > 1) this.closeRelation();
  }

  private link(relation: number, from: number, to: number, weight: number | null, directed: boolean): void {
    if (weight === null || !(this.draft.options.relations?.includes(relation) ?? true)) return;
    if (relation !== this.relation) this.closeRelation();
    this.relation = relation;
    this.draft.link(from, to, weight, directed && !this.twoMode);
  }

  /** A symmetric relation counts each link once, beside others as it would alone. */
  private closeRelation(): void {
    const { records } = this.draft;
    const { from, to, weight, count } = records;
    const own = Array.from({ length: count - this.firstRecord }, (_, i) => this.firstRecord + i);
    const weights = new Map(own.map((r) => [`${from[r]} ${to[r]}`, weight[r]]));
    if (weights.size === own.length && own.every((r) => weights.get(`${to[r]} ${from[r]}`) === weight[r])) {
      records.count = this.firstRecord;
      for (const r of own) if (from[r] <= to[r]) records.add(from[r], to[r], weight[r], false);
    }
    this.firstRecord = records.count;
  }

  private readLists(lines: Lines, weighted: boolean): void {
    let relation = 1;
    for (let text = lines.nextContent(); text !== null; text = lines.nextContent()) {
      const { line } = lines;
      const [first, ...rest] = wordsIn(text);
      if (first === '!') relation++;
      if (first === '!' || first === undefined) continue;
      const from = this.node(first, this.rows, line);
      const weight = weighted ? readWeight(this.draft, rest[1] ?? '1', 'point', line) : 1;
      for (const word of weighted ? rest.slice(0, 1) : rest)
        this.link(relation, from, this.node(word, this.columns, line), weight, true);
    }
  }

  private readMatrices(lines: Lines, form: string, count: number): void {
    const { rows, columns } = this;
    let waiting: string[] = [];
    const more = (): boolean => {
      while (waiting.length === 0) {
        const text = lines.nextContent();
        if (text === null) return false;
        waiting = text === '!' ? [] : wordsIn(text).reverse();
      }
      return true;
    };
    const next = (): string => {
      if (!more()) throw new ReadError('The matrix ends too early.', { line: lines.line });
      return waiting.pop() ?? '';
    };
    const nodeAt = (side: Side, place: number): number =>
      side.embedded ? this.node(next(), side, lines.line) : side.first + place;
    const diagonal = !/\bdiagonal[\s=]+absent/.test(this.settings);
    for (let relation = 1; relation <= count; relation++) {
      const heads = Array.from({ length: columns.count }, (_, j) => nodeAt(columns, j));
      for (let i = 0; i < rows.count; i++) {
        const from = nodeAt(rows, i);
        const end = Math.min(form === 'lower' ? i + 1 : Infinity, columns.count);
        for (let j = form === 'upper' ? i : 0; j < end; j++) {
          if (i === j && !diagonal) continue;
          const word = next();
          this.link(
            relation,
            from,
            heads[j],
            readWeight(this.draft, word, 'point', lines.line) || null,
            form === 'full',
          );
        }
      }
    }
    if (more()) throw new ReadError('The matrix has more values than its size allows.', { line: lines.line });
  }
}

export function readDl(text: string, draft: Draft): string {
  const start = /\bdata\s*:/i.exec(text);
  if (!start) throw new ReadError('The file has no links: there is no “data:” line.');
  const reader = new DlReader(text.slice(0, start.index), draft);
  reader.read(new Lines(text.slice(start.index + start[0].length), lineAt(text, start.index), ''));
  return 'Read as a UCINET DL file.';
}
