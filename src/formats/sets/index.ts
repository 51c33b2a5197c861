// Files of named sets. Each becomes an attribute of overlapping groups.
import type { Guess, NodeLookup } from '../read/attributes/node-lookup.ts';
import { recognise } from '../read/recognise.ts';
import { Table } from '../read/table/table.ts';
import { looksLikeGaf, readGaf } from './gaf.ts';
import { looksLikeGmt, readGmt } from './gmt.ts';
import { looksLikeObo, readObo } from './obo.ts';
import { SHIPPED_SETS } from './shipped.ts';
import { guessTermTable } from './term-table.ts';

function readerOf(text: string, fileName: string): typeof readGmt | undefined {
  if (looksLikeObo(text)) return readObo;
  if (/\.gaf(?:\.gz)?$/i.test(fileName) || looksLikeGaf(text)) return readGaf;
  return /\.gmt(?:\.txt|\.gz)?$/i.test(fileName) || looksLikeGmt(text) ? readGmt : undefined;
}

/** Whether this is a GMT, a GAF or an ontology. A table of node and term can only be told with the network at hand. */
export function isSetsFile(text: string, fileName: string): boolean {
  return readerOf(text, fileName) !== undefined;
}

export function guessSets(
  text: string,
  fileName: string,
  target: NodeLookup,
  sheet = false,
): Guess | undefined {
  const [, stem = 'sets'] = /([^/\\]+?)(\.\w{1,5})?(\.gz)?$/.exec(fileName) ?? [];
  const name = SHIPPED_SETS.find(({ file }) => file === `${stem}.gmt.gz`)?.name ?? stem;
  const reader = readerOf(text, fileName);
  if (reader) return { likely: true, read: () => reader(text, name, target) };
  if (!sheet && recognise(text)) return undefined;
  const table = new Table(
    text,
    {},
    { separator: sheet ? 'tab' : undefined, isName: (cell) => target.find(cell) >= 0 },
  );
  return table.sample.length > 0 ? guessTermTable(table, name, target) : undefined;
}
