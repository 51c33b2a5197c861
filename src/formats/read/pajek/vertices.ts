import { counted } from '../../../engine/core/numbers.ts';
import { ReadError } from '../../dataset.ts';
import type { Draft } from '../draft.ts';
import { checkLimit } from '../limits.ts';
import { isWhole, plainNumber } from '../numerals.ts';
import { quoted } from '../wording.ts';
import type { PajekNetwork, Section } from './sections.ts';
import { vertexLines } from './vertex-lines.ts';
import { isInterval, splitWords, type Word } from './words.ts';

const SHAPE = /^(?:ellipse|box|diamond|triangle|cross|empty|circle|square|house|man|woman|star)$/i;
/** Parameters that only say how Pajek draws a vertex. */
const DRAWING = /^(?:[xy]_fact|s_size|size|phi|r|q|bc|bw|lc|la|lr|lphi|fos|font)$/i;
const KEPT = new Map([
  ['ic', 'colour'],
  ['sh', 'shape'],
]);

export interface Vertices {
  /** Whether the file gives a count, so that a link to any other vertex is a fault. */
  closed: boolean;
  /** The number of vertices in the first of two modes, or 0. */
  firstMode: number;
}

function numberIn(word: Word | undefined): number {
  return !word || word.quoted ? Number.NaN : plainNumber(word.text.replace(',', '.'));
}

/** Only in lower case, so that “John R Smith” and “Red Cross” stay whole. */
function isParameter({ text }: Word): boolean {
  const keyword = SHAPE.test(text) || DRAWING.test(text) || KEPT.has(text);
  return (keyword && text === text.toLowerCase()) || isInterval(text) || text[0] === '%';
}

/** Removes the label from the front of the words. Without quotes, it runs up to what can follow a label. */
function takeLabel(words: Word[]): string | undefined {
  if (words.length === 0 || (!words[0].quoted && isInterval(words[0].text))) return undefined;
  const numeric = (i: number): boolean => !Number.isNaN(numberIn(words[i]));
  if (words.length > 1 && words[0].text.includes('.') && words.every((_, i) => numeric(i))) return undefined;
  let end = 1;
  if (!words[0].quoted) {
    const belongs = (i: number): boolean =>
      numeric(i) ? isWhole(words[i].text) && !numeric(i + 1) : !words[i].quoted && !isParameter(words[i]);
    while (end < words.length && belongs(end)) end++;
  }
  return words
    .splice(0, end)
    .map((word) => word.text)
    .join(' ');
}

/** A label that lacks its closing quote runs to the coordinates, or to the end of the line. */
function closeLabel(line: string): string {
  if (!/^\d+\s*"[^"]*$/.test(line)) return line;
  return line.replace(/(?:\s-?\d*\.\d+(?:\s{1,99}-?\d*\.\d+){1,2})?$/, '"$&');
}

function readVertex(draft: Draft, node: number, words: Word[]): void {
  draft.labels[node] = takeLabel(words);
  const numbers: number[] = [];
  for (let i = 0; i < words.length; i++) {
    const { text } = words[i];
    const number = numberIn(words[i]);
    if (!Number.isNaN(number)) numbers.push(number);
    else if (isInterval(text)) draft.set(node, 'time', text);
    else if (SHAPE.test(text)) draft.set(node, 'shape', text.toLowerCase());
    else if (text[0] === '%' || text[0] === '#') break;
    else if (++i < words.length && !DRAWING.test(text)) {
      draft.set(node, KEPT.get(text.toLowerCase()) ?? text, words[i].text);
    }
  }
  if (numbers.length === 1) draft.set(node, 'value', numbers[0]);
  if (numbers.length < 2) return;
  draft.x[node] = numbers[0];
  // Pajek's y runs downwards.
  draft.y[node] = -numbers[1];
}

function declaredCounts({ rest, line }: Section): number[] {
  const counts = rest
    .replace(/[%#].*/, '')
    .split(/[\s,;:]+/)
    .filter(Boolean);
  if (counts.length > 0 && !isWhole(counts[0])) {
    throw new ReadError(`The number of vertices, ${quoted(counts[0])}, is not a whole number.`, { line });
  }
  const numbers = counts.filter(isWhole).map(Number);
  checkLimit('nodes', numbers[0] ?? 0, line);
  return numbers;
}

/** "007" and "7.0" are vertex 7. */
export function vertexId(word: string): string {
  return word[0] === '0' || !isWhole(word) ? String(plainNumber(word)) : word;
}

function listedIds(section: Section): Set<string> {
  const ids = new Set<string>();
  for (const { text, line } of vertexLines(section)) {
    const word = /^[^\s"]*/.exec(text)?.[0] ?? '';
    const id = vertexId(word);
    if (!isWhole(id))
      throw new ReadError(`A vertex line must start with its number, not ${quoted(text)}.`, { line });
    if (ids.has(id)) {
      throw new ReadError(`Vertex ${id} is listed twice. If the links start here, put *Edges above them.`, {
        line,
      });
    }
    checkLimit('nodes', ids.add(id).size, line);
  }
  return ids;
}

/** Pajek counts from 1, but some scripts that write its format count from 0. */
function countsFromZero(ids: Set<string>, links: Section[]): boolean {
  if (ids.size > 0) return ids.has('0');
  return links.some(
    ({ keyword, body }) => keyword !== 'matrix' && /^[ \t]*(?:\d+[ \t]+)?0(?!\S)/m.test(body),
  );
}

export function readVertices({ vertices: section, links }: PajekNetwork, draft: Draft): Vertices {
  if (!section) return { closed: false, firstMode: 0 };
  const [count, firstMode = 0] = declaredCounts(section);
  const ids = listedIds(section);
  if (count === undefined || ids.size >= count) {
    if (ids.size > count)
      draft.notices.push(
        `Line ${section.line} announces ${counted(count, 'vertex', 'vertices')}, but the file lists ${ids.size}.`,
      );
    for (const id of [...ids].sort((a, b) => Number(a) - Number(b))) draft.node(id);
  } else {
    const first = countsFromZero(ids, links) ? 0 : 1;
    if (first === 0) draft.notices.push('The vertices are numbered from 0, not from 1 as is usual in Pajek.');
    for (let i = 0; i < count; i++) draft.node(String(first + i));
    if (ids.size > 0 && ids.size < count) {
      draft.notices.push(
        `Used their numbers as names for ${counted(count - ids.size, 'vertex', 'vertices')} not listed.`,
      );
    }
  }
  for (const { text, line } of vertexLines(section)) {
    const closed = closeLabel(text);
    if (closed !== text) draft.count('Read', 'label', 'without a closing quote', line);
    const [id, ...words] = splitWords(closed.replace(/^\d+(?=")/, '$& '), line);
    const node = draft.find(vertexId(id.text));
    if (node < 0) throw outOfRange(id.text, draft, line);
    readVertex(draft, node, words);
  }
  const shapes = draft.columns.get('shape');
  if (shapes && draft.ids.every((_, node) => shapes[node] === shapes[0])) draft.columns.delete('shape');
  const twoMode = firstMode > 0 && firstMode < count;
  if (twoMode) draft.markModes((node) => node < firstMode);
  return { closed: count !== undefined, firstMode: twoMode ? firstMode : 0 };
}

export function outOfRange(word: string, draft: Draft, line: number): ReadError {
  const declared = counted(draft.ids.length, 'vertex', 'vertices');
  return new ReadError(`There is no vertex ${quoted(word)} among the ${declared} that the file declares.`, {
    line,
  });
}
