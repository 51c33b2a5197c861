// Which of several sheets, archived files or dropped files holds the links. One rule serves all three.
import { cxKind } from '../cx/index.ts';
import { ReadError } from '../dataset.ts';
import { isSetsFile } from '../sets/index.ts';
import { AboutNodes, Doubt } from './doubt.ts';
import { Draft } from './draft.ts';
import { outline } from './pajek/sections.ts';
import { recognise } from './recognise.ts';
import { readTable } from './table/index.ts';
import { PLAIN_EVIDENCE } from './table/readings.ts';

export type Content =
  { kind: 'cx'; bytes: Uint8Array } | { kind: 'text' | 'sheet'; text: string; name: string; format?: string };

export interface Part {
  name: string;
  size: number;
  open(draft: Draft): Promise<Content>;
}

/** How surely a part holds a network. */
export const SURENESS = { format: 5, links: 4, possible: 2, aboutNodes: 0, unread: -2 } as const;
const HEAD_LENGTH = 100_000;
/** Of an archive with more members, only the likeliest by name and size are looked into. */
const MOST_OPENED = 12;

const LINK_NAME =
  /edge|link|interaction|relation|network|matrix|\bties\b|\.(?:net|paj|gml|graphml|gexf|xgmml|sif|mtx|cxg|cyjs|ncol)\b|^out\./i;
const NODE_NAME = /node|vert|attr|meta|label|group|truth|commun|cmty|circles|feat/i;
const NOTE_NAME = /read.?me|licen[cs]e|notes?\b|\binfo|about|\.(?:md|html?|pdf|png|jpe?g|docx?)$/i;

export function namesNodes(name: string): boolean {
  return /node|vert/i.test(name.slice(name.lastIndexOf('/') + 1));
}

function namePoints({ name }: Part): number {
  const own = name.slice(name.lastIndexOf('/') + 1);
  if (NOTE_NAME.test(own)) return -3;
  return LINK_NAME.test(own) ? 1.5 : NODE_NAME.test(own) ? -1.5 : 0;
}

/** Judges a table by its first rows. */
export function sureness(content: Content): number {
  if (content.kind === 'cx') return cxKind(content.bytes) === 'cxg' ? SURENESS.format : SURENESS.unread;
  const { kind, text, name } = content;
  const draft = new Draft({});
  try {
    if (isSetsFile(text, name)) return SURENESS.aboutNodes;
    const format = kind === 'text' ? recognise(text) : undefined;
    if (
      format?.id === 'pajek' &&
      text.length < 1e7 &&
      !outline(text).networks.some(({ links }) => links.length > 0)
    )
      return SURENESS.aboutNodes;
    // JSON is also a form for tables and settings.
    if (format)
      return format.id === 'json' && !/"(?:edges|links|source|from|adjacency)"/i.test(text)
        ? SURENESS.possible
        : SURENESS.format;
    readTable(text.slice(0, text.indexOf('\n', HEAD_LENGTH) + 1 || undefined), name, draft, kind === 'sheet');
    if (draft.evidence === Infinity) return SURENESS.format;
    return draft.evidence >= PLAIN_EVIDENCE ? SURENESS.links : SURENESS.possible;
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    if (error instanceof AboutNodes) return SURENESS.aboutNodes;
    // A fault in a row of links is for the user to hear of, and no reason to open something else.
    if (draft.records.count > 0 && draft.evidence >= PLAIN_EVIDENCE) return SURENESS.links;
    return error instanceof Doubt || draft.records.count > 0 ? SURENESS.possible : SURENESS.unread;
  }
}

/** Null for a part that cannot be opened. */
export async function contentOf(part: Part): Promise<Content | null> {
  try {
    return await part.open(new Draft({}));
  } catch (error) {
    if (error instanceof ReadError) return null;
    throw error;
  }
}

/** The parts worth a look, the likeliest by name and size first. */
export function worthOpening(parts: Part[]): Part[] {
  return parts.toSorted((a, b) => namePoints(b) - namePoints(a) || b.size - a.size).slice(0, MOST_OPENED);
}

/** The index of the part with the links, or of that with the nodes. Among equals the largest wins. */
export async function likeliestPart(parts: Part[], wanted: 'links' | 'nodes'): Promise<number> {
  if (parts.length === 1) return 0;
  let best = { part: parts[0], points: -Infinity };
  for (const part of worthOpening(parts)) {
    const content = await contentOf(part);
    const sure = content ? sureness(content) : SURENESS.unread;
    const points =
      wanted === 'links'
        ? sure + namePoints(part)
        : Number(sure === SURENESS.aboutNodes) + Number(namesNodes(part.name));
    if (points > best.points) best = { part, points };
  }
  return parts.indexOf(best.part);
}

/** Opens the part that the options name, or else the likeliest, and keeps the others at hand. */
export async function openPart(
  parts: Part[],
  noun: string,
  draft: Draft,
  wanted: 'links' | 'nodes',
): Promise<Content> {
  const outermost = draft.preview.parts.length === 0;
  const given = outermost && draft.options.part !== undefined;
  const names = parts.map(({ name }) => name);
  const chosen = draft.choosePart(names, noun, given ? 0 : await likeliestPart(parts, wanted));
  if (outermost) for (const [i, part] of parts.entries()) if (i !== chosen) draft.siblings.set(i + 1, part);
  return parts[chosen].open(draft);
}
