// What the other sheets, archived files and dropped files add to a network.
import { createNetwork } from '../../engine/core/network.ts';
import { counted } from '../../engine/core/numbers.ts';
import { cxKind } from '../cx/index.ts';
import { type Attribute, type Dataset, type FileUse, ReadError } from '../dataset.ts';
import { guessContent } from './attributes/index.ts';
import type { AddedAttributes, Guess } from './attributes/node-lookup.ts';
import { Draft } from './draft.ts';
import { type Content, contentOf, namesNodes, type Part, SURENESS, sureness, worthOpening } from './parts.ts';
import { quoted } from './wording.ts';

/** A network as its files are added to it. */
export interface Growing {
  dataset: Dataset;
  /** The attribute that a node table offers as names. */
  label?: string;
}

function lengthened(attribute: Attribute, count: number): Attribute {
  if (attribute.kind === 'groups') return attribute;
  if (attribute.kind === 'text')
    return { ...attribute, values: Array.from({ length: count }, (_, v) => attribute.values[v] ?? null) };
  return {
    ...attribute,
    values: Float64Array.from({ length: count }, (_, v) => attribute.values[v] ?? Number.NaN),
  };
}

/** New nodes go at the end, so that the others keep their numbers. */
function withUnlinked(dataset: Dataset, unlinked: string[]): Dataset {
  const { network, positions, attributes, kinds } = dataset;
  const names = [...dataset.names, ...unlinked];
  const centre = [0, 1].map(
    (axis) =>
      (positions?.reduce((total, x, i) => total + (i % 2 === axis ? x : 0), 0) ?? 0) / network.nodeCount,
  );
  return {
    network: createNetwork(names.length, network),
    names,
    positions:
      positions && Float32Array.from({ length: 2 * names.length }, (_, i) => positions[i] ?? centre[i % 2]),
    attributes: attributes.map((attribute) => lengthened(attribute, names.length)),
    ...(kinds && { kinds: { ...kinds, of: Uint8Array.from(names, (_, v) => kinds.of[v] ?? 0) } }),
  };
}

/** Adds attributes under names that are still free, and says what was added. */
export function addAttributes(
  dataset: Dataset,
  { attributes, matched, total, notices }: AddedAttributes,
  source: string,
): string {
  for (const attribute of attributes) {
    const { name } = attribute;
    for (let n = 2; dataset.attributes.some((other) => other.name === attribute.name); n++)
      attribute.name = `${name} (${n})`;
    dataset.attributes.push(attribute);
  }
  const added =
    attributes.length > 3
      ? counted(attributes.length, 'attribute')
      : attributes.map(({ name }) => `“${name}”`).join(', ');
  return [
    `Added ${added || 'the nodes'} from ${source}: ${matched.toLocaleString('en-US')} of ${counted(total, 'name')} matched.`,
    ...notices,
  ].join(' ');
}

function join(growing: Growing, content: Content, guess: Guess, source: string): string {
  const unlinked = guess.unlinked?.() ?? [];
  const dataset = unlinked.length > 0 ? withUnlinked(growing.dataset, unlinked) : growing.dataset;
  const added = (unlinked.length > 0 ? guessContent(content, dataset) : guess).read();
  const message = addAttributes(dataset, added, source);
  growing.dataset = dataset;
  growing.label ??= added.label?.name;
  return message;
}

function guessOrNull(content: Content | null, dataset: Dataset): Guess | null {
  try {
    return content && guessContent(content, dataset);
  } catch (error) {
    if (error instanceof ReadError) return null;
    throw error;
  }
}

/** Adds the sheet or archived file that describes the nodes, if there is one. */
export async function addNodePart(
  growing: Growing,
  { siblings, options, preview, notices }: Draft,
): Promise<void> {
  const { nodePart } = options;
  const given = siblings.get(nodePart ?? 0);
  if (nodePart && !given)
    throw new ReadError(`Part ${nodePart} cannot be the table of nodes: it is missing or holds the links.`, {
      option: 'nodePart',
    });
  if (siblings.size > 0) preview.settings.nodePart = nodePart ?? 0;
  if (given) {
    const content = await given.open(new Draft({}));
    notices.push(join(growing, content, guessContent(content, growing.dataset), quoted(given.name)));
  }
  if (nodePart !== undefined) return;
  const named = [...siblings.values()].filter(({ name }) => namesNodes(name));
  for (const part of new Set([...worthOpening(named), ...worthOpening([...siblings.values()])])) {
    const content = await contentOf(part);
    const guess = guessOrNull(content, growing.dataset);
    // Lists of groups and of values fit numbered nodes too easily to be taken unasked.
    if (!content || !guess?.likely || !guess.unlinked) continue;
    try {
      notices.push(join(growing, content, guess, quoted(part.name)));
    } catch (error) {
      if (error instanceof ReadError) continue;
      throw error;
    }
    preview.settings.nodePart = [...siblings].find(([, sibling]) => sibling === part)?.[0];
    return;
  }
}

/** Adds a file that came with the network, or says what else it is. */
export async function addFile(growing: Growing, file: Part): Promise<FileUse> {
  const { name } = file;
  try {
    const draft = new Draft({});
    const content = await file.open(draft);
    if (content.kind === 'cx' && /^cx[lb]$/.test(cxKind(content.bytes) ?? ''))
      return { name, role: 'stored', message: '' };
    const guess = guessOrNull(content, growing.dataset);
    const sure = guess?.likely ? SURENESS.aboutNodes : sureness(content);
    if (sure >= SURENESS.links || (sure === SURENESS.possible && !guess?.describes))
      return {
        name,
        role: 'second',
        message: `${name} holds another network, and was not added to this one.`,
      };
    const message = join(growing, content, guess ?? guessContent(content, growing.dataset), name);
    return { name, role: 'nodes', message: [message, ...draft.allNotices()].join(' ') };
  } catch (error) {
    if (error instanceof ReadError)
      return { name, role: 'unused', message: `${name} was left out. ${error.message}` };
    throw error;
  }
}
