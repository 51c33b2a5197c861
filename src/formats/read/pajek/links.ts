import { counted } from '../../../engine/core/numbers.ts';
import { ReadError } from '../../dataset.ts';
import type { Draft } from '../draft.ts';
import { isWhole, readLoneWeight } from '../numerals.ts';
import { quoted } from '../wording.ts';
import { bodyLines, type Section, unquote } from './sections.ts';
import { outOfRange, type Vertices, vertexId } from './vertices.ts';
import { isInterval, splitWords } from './words.ts';

/** What may stand in place of a link's weight: a drawing parameter, a comment or a label. */
const PARAMETER = /^(?:[wcpsal]|a[p12]|l[pcar]|lphi|fos|font|[hk][12])$|^[%#"]/i;

/** Where Infomap's layered sections have the two ends and the weight. Their first word is the layer. */
const LAYERED = new Map([
  ['intra', [1, 2, 3]],
  ['multilayer', [1, 3, 4]],
  ['multiplex', [1, 3, 4]],
]);

function wordsOf(text: string, line: number): string[] {
  if (/^\S*\s*"|^"/.test(text)) return splitWords(text, line).map((word) => word.text);
  const words = text.split(/\s+/);
  // Links pasted from a CSV file.
  return /^\d+[,;]/.test(words[0])
    ? text.split(text.includes(';') ? /\s*;\s*/ : /[\s,]+/).filter(Boolean)
    : words;
}

/** Reads the link sections of one network. */
export class LinkReader {
  private readonly draft: Draft;
  private readonly vertices: Vertices;
  /** Names by number. Links outside any numbered relation are in relation 0. */
  readonly relations = new Map<number, string>();
  private states: Map<string, number> | undefined;
  private byLabel: Map<string | undefined, number> | undefined;

  constructor(draft: Draft, vertices: Vertices) {
    this.draft = draft;
    this.vertices = vertices;
  }

  read(section: Section): void {
    const heading = /^:\s*(\d+)(.*)/s.exec(section.rest);
    const relation = heading ? Number(heading[1]) : 0;
    if (heading && !this.relations.get(relation)) this.relations.set(relation, unquote(heading[2]));
    if (section.keyword !== 'matrix') this.readLines(section, relation);
    else if (this.wants(relation)) this.readMatrix(section);
  }

  /** From here on, links name states, and each is taken for the vertex that it belongs to. */
  readStates(section: Section): void {
    const states = new Map<string, number>();
    const lines = bodyLines(section);
    for (let text = lines.nextContent(); text !== null; text = lines.nextContent()) {
      const [state, vertex = ''] = text.split(/\s+/, 2);
      states.set(state, this.vertex(vertex, lines.line));
    }
    this.states = states;
    this.draft.notices.push(
      `Merged ${counted(states.size, 'state node')} into the nodes that they belong to.`,
    );
  }

  private wants(relation: number): boolean {
    if (!this.relations.has(relation)) this.relations.set(relation, '');
    return this.draft.options.relations?.includes(relation) ?? true;
  }

  private vertex(word: string, line: number): number {
    const { draft } = this;
    if (this.states) {
      const node = this.states.get(word);
      if (node === undefined) throw new ReadError(`There is no state ${quoted(word)}.`, { line });
      return node;
    }
    const direct = draft.find(word);
    if (direct >= 0) return direct;
    const id = vertexId(word);
    if (isWhole(id) && (!this.vertices.closed || draft.find(id) >= 0)) return draft.node(id);
    // NetworkX reads links that name their ends by label, so people write them.
    this.byLabel ??= new Map(Array.from(draft.labels, (label, node) => [label, node]));
    const labelled = isWhole(id) ? undefined : this.byLabel.get(word);
    if (labelled !== undefined) return labelled;
    if (!this.vertices.closed) return draft.node(word);
    throw outOfRange(word, draft, line);
  }

  private weight(word: string | undefined, line: number): number | null {
    if (word === undefined || PARAMETER.test(word) || word[0] === '[') return 1;
    return readLoneWeight(this.draft, word, line);
  }

  private readLines(section: Section, sectionRelation: number): void {
    const { draft } = this;
    const directed = section.keyword.startsWith('arc');
    const isList = section.keyword.endsWith('list');
    const layered = LAYERED.get(section.keyword);
    const lines = bodyLines(section);
    let count = 0;
    for (let text = lines.nextContent(); text !== null; text = lines.nextContent(), count++) {
      const { line } = lines;
      const prefix = text.includes(':') ? /^(\d+)\s*:\s*/.exec(text) : null;
      const own = layered ? /^\d+/.exec(text)?.[0] : prefix?.[1];
      if (!this.wants(own === undefined ? sectionRelation : Number(own))) continue;
      const rest = prefix ? text.slice(prefix[0].length) : text;
      const all = wordsOf(rest, line);
      const words = layered ? layered.map((place) => all[place]).filter(Boolean) : all;
      if (rest.includes('[') && words.some(isInterval))
        draft.count('Ignored the times of', 'link', 'with a time interval');
      if (isList) {
        const end = words.findIndex((word) => /^[[%#]/.test(word));
        // Pajek allows a minus sign in lists, and ignores it.
        const [from, ...others] = words
          .slice(0, end < 0 ? undefined : end)
          .map((word) => this.vertex(word.replace(/^-/, ''), line));
        for (const to of others) draft.link(from, to, 1, directed);
        continue;
      }
      if (words.length < 2)
        throw new ReadError(`A link needs two vertices, but there is only ${quoted(text)}.`, { line });
      const from = this.vertex(words[0], line);
      const to = this.vertex(words[1], line);
      const weight = this.weight(words[2], line);
      if (weight !== null) draft.link(from, to, weight, directed);
    }
    if (
      section.keyword !== 'bipartite' &&
      !isList &&
      isWhole(section.rest) &&
      Number(section.rest) !== count
    ) {
      draft.notices.push(
        `Line ${section.line} announces ${counted(Number(section.rest), 'link')}, but the file lists ${count}.`,
      );
    }
  }

  /** Rows may be wrapped over several lines, so only the count of values tells where one ends. */
  private readMatrix(section: Section): void {
    const { draft } = this;
    const each = (visit: (word: string, index: number, line: number) => void): number => {
      const lines = bodyLines(section);
      let index = 0;
      for (let text = lines.nextContent(); text !== null; text = lines.nextContent()) {
        for (const word of text.split(/\s+/)) visit(word, index++, lines.line);
      }
      return index;
    };
    let [lineCount, lastLine] = [0, 0];
    const found = each((_word, _index, line) => {
      if (line > lastLine) [lineCount, lastLine] = [lineCount + 1, line];
    });
    const size = draft.ids.length;
    const firstColumn = found === size * size ? 0 : this.vertices.firstMode;
    const rows = firstColumn || size;
    const columns = size - firstColumn;
    // Some matrices end each row with its total, which Pajek passes over.
    const stride = found === rows * (columns + 1) && lineCount === rows ? columns + 1 : columns;
    if (stride > columns)
      draft.notices.push(
        `Ignored the last value in each row of the matrix, as ${columns} columns are declared.`,
      );
    if (found !== rows * stride) {
      throw new ReadError(
        `The matrix should have ${rows} rows of ${columns} values, but has ${counted(found, 'value')} in all.`,
        {
          line: section.line,
        },
      );
    }
    each((word, index, line) => {
      const weight = word === '0' ? 0 : readLoneWeight(draft, word, line);
      const column = index % stride;
      if (weight && column < columns)
        draft.link(Math.floor(index / stride), firstColumn + column, weight, firstColumn === 0);
    });
  }
}
