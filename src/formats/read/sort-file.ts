// What a file is to the network that it is dropped on.
import { cxKind } from '../cx/index.ts';
import { type Dataset, type InputFile, ReadError } from '../dataset.ts';
import { guessContent } from './attributes/index.ts';
import { NodeLookup } from './attributes/node-lookup.ts';
import { isNumeric } from './numerals.ts';
import { partOf } from './open.ts';
import { contentOf, SURENESS, sureness } from './parts.ts';
import { fraction } from './table/shape.ts';

/**
 * A `network` of its own, a `related` one over many of the same nodes, `attributes` of the open one (or a failed try
 * at that), or its list of `nodes`, which renames them or adds some.
 */
export type FileSort = 'network' | 'related' | 'attributes' | 'nodes';

function cellsIn(text: string): Set<string> {
  return new Set(text.split(/[\t\n,;"<>]/));
}

/** Whether a table of nodes names the ends of the first links of another table. */
function listsEndsOf(nodes: string, links: string): boolean {
  const known = cellsIn(nodes);
  const namesTwo = (row: string): boolean =>
    [...cellsIn(row)].filter((cell) => cell && known.has(cell)).length > 1;
  return fraction(links.slice(0, 10_000).split('\n').filter(Boolean), namesTwo) > 0.5;
}

/** The part of the nodes that the start of a text names, in whatever format. Numbers would match by chance. */
function namedNodes(text: string, dataset: Dataset): number {
  const target = new NodeLookup(dataset);
  const words = [...cellsIn(text.slice(0, 200_000))].flatMap((cell) => [cell.trim(), ...cell.split(' ')]);
  const found = new Set(words.filter((word) => !isNumeric(word)).map((word) => target.find(word)));
  found.delete(-1);
  return found.size / Math.min(dataset.names.length, 1000);
}

export async function sortFile(file: InputFile, dataset: Dataset): Promise<FileSort> {
  const links = await contentOf(partOf(file));
  // Opening it as a network then reports the fault.
  if (!links) return 'network';
  if (links.kind === 'cx') return /^cx[lb]$/.test(cxKind(links.bytes) ?? '') ? 'attributes' : 'network';
  const sure = sureness(links);
  const network = (): FileSort => (namedNodes(links.text, dataset) > 0.5 ? 'related' : 'network');
  if (sure === SURENESS.format) return network();
  // The sheet of nodes in a workbook belongs to the links beside it, if it names their ends.
  const packed = links.name !== file.name;
  const nodes = (packed && (await contentOf(partOf(file, 'nodes')))) || links;
  const whole = nodes.kind !== 'cx' && nodes.name !== links.name && sure >= SURENESS.possible;
  if (whole && listsEndsOf(nodes.text, links.text)) return network();
  try {
    const guess = guessContent(nodes, dataset);
    if (!guess.likely && sure !== SURENESS.aboutNodes) return network();
    return guess.unlinked && (guess.unlinked().length > 0 || guess.read().label) ? 'nodes' : 'attributes';
  } catch (error) {
    if (error instanceof ReadError) return sure === SURENESS.aboutNodes ? 'attributes' : network();
    throw error;
  }
}
