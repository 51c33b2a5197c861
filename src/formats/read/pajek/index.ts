// Pajek networks (.net, .mat) and projects (.paj), with the dialects of Infomap, igraph and NetworkX.
import { counted } from '../../../engine/core/numbers.ts';
import { ReadError } from '../../dataset.ts';
import type { Draft } from '../draft.ts';
import { Lines } from '../lines.ts';
import { listed } from '../wording.ts';
import { LinkReader } from './links.ts';
import { bodyLines, type NodeValues, outline, type Project, type Section } from './sections.ts';
import { readVertices } from './vertices.ts';

/** Pajek's own marks for a missing value. */
const MISSING = /^9999999(?:9[89]|8)(?:\.0*)?$/;

export function isPajek(head: string): boolean {
  const first = new Lines(head).nextContent() ?? '';
  return (
    /^[ \t]*\*[ \t]*vertices(?![a-z])/im.test(head) ||
    /^\*\s*(?:network|net|nodes|(?:arcs|edges)(?:list)?|links|multilayer|multiplex|intra|states|partition|vector)\b/i.test(
      first,
    )
  );
}

/** The values of a partition or vector, in the order of the vertices. */
export function valuesIn(section: Section): string[] {
  const values: string[] = [];
  const lines = bodyLines(section);
  for (let text = lines.nextContent(); text !== null; text = lines.nextContent()) {
    for (const value of text.split(/\s+/)) values.push(MISSING.test(value) ? '' : value);
  }
  return values;
}

/** A project does not say which network a partition is for, so any of the right size is taken. */
function addValues(all: NodeValues[], draft: Draft): void {
  const misfits: string[] = [];
  for (const { kind, title, vertices } of all) {
    const values = valuesIn(vertices);
    let name = title || kind;
    if (values.length !== draft.ids.length) {
      misfits.push(name);
      continue;
    }
    for (let copy = 2; draft.columns.has(name); copy++) name = `${title || kind} (${copy})`;
    if (kind === 'partition') draft.categories.add(name);
    for (const [node, value] of values.entries()) draft.set(node, name, value);
  }
  if (misfits.length > 0) {
    const count = counted(misfits.length, 'partition or vector', 'partitions or vectors');
    draft.notices.push(`Left out ${count} made for another number of nodes: ${listed(misfits)}.`);
  }
}

function noteUnread({ unknown, preamble }: Project, draft: Draft): void {
  const lines = new Lines(preamble);
  while (lines.nextContent() !== null) draft.count('Skipped', 'line', 'above the first section', lines.line);
  if (unknown.length === 0) return;
  const names = [...new Set(unknown.map(({ keyword }) => `*${keyword}`))];
  draft.notices.push(
    `Skipped ${counted(unknown.length, 'section')} of a kind that is not used here: ${listed(names)}.`,
  );
}

export function readPajek(text: string, draft: Draft): string {
  const project = outline(text);
  const { networks } = project;
  if (networks.length === 0)
    throw new ReadError('The Pajek file holds no network: it has no vertices or links.');
  const titles = networks.map(({ title }, i) => title || `Network ${i + 1}`);
  const network =
    networks[
      draft.choosePart(
        titles,
        'network',
        Math.max(
          0,
          networks.findIndex(({ links }) => links.length > 0),
        ),
      )
    ];
  if (network.links.length === 0) {
    const others = project.unknown.map(({ keyword }) => `*${keyword}`);
    throw new ReadError(
      others.length > 0
        ? `The file has no links: there is no *Edges, *Arcs or *Matrix section, only ${listed(others)}.`
        : 'The file lists vertices but no links. If it is a partition or vector, open its network first and then add it.',
      { line: project.unknown[0]?.line },
    );
  }
  const vertices = readVertices(network, draft);
  const reader = new LinkReader(draft, vertices);
  if (network.states) reader.readStates(network.states);
  for (const section of network.links) reader.read(section);
  draft.offerRelations(reader.relations);
  addValues(project.values, draft);
  noteUnread(project, draft);
  const kind = vertices.firstMode > 0 ? 'two-mode Pajek network' : 'Pajek network';
  return `Read as a ${kind}${network.title ? `, “${network.title}”` : ''}.`;
}
