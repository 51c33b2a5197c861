// The Gene Ontology's annotation files, versions 1 and 2: a gene and a term in each line.
import { counted } from '../../engine/core/numbers.ts';
import { ReadError } from '../dataset.ts';
import type { AddedAttributes, NodeLookup } from '../read/attributes/node-lookup.ts';
import { SetCollector } from './collector.ts';

const COLUMN = { id: 1, symbol: 2, qualifier: 3, term: 4, evidence: 6, aspect: 8, synonyms: 10 };

export function looksLikeGaf(text: string): boolean {
  const head = text.slice(0, 20_000);
  return /^!\s*gaf-version/m.test(head) || /^(?:[^\t\n]*\t){4}GO:\d{7}\t(?:[^\t\n]*\t){3}[PFC]\t/.test(head);
}

function* annotations(text: string): Generator<string[]> {
  for (let at = 0, line = 1; at < text.length; line++) {
    const end = text.indexOf('\n', at) + 1 || text.length;
    const row = text.slice(at, end);
    at = end;
    if (row.startsWith('!') || !row.trim()) continue;
    const cells = row.split('\t');
    if (cells.length <= COLUMN.aspect) {
      throw new ReadError(
        `A GAF has 15 or 17 columns, separated by tabs, but this line has ${cells.length}.`,
        { line },
      );
    }
    yield cells;
  }
}

export function readGaf(text: string, name: string, target: NodeLookup): AddedAttributes {
  const isNode = (cell: string): boolean => target.find(cell) >= 0;
  const ownName = (cells: string[]): string | undefined =>
    [cells[COLUMN.symbol], cells[COLUMN.id]].find(isNode);
  // One gene's synonym is often another's symbol, so a synonym only serves a node that nothing else names.
  const named = new Set<number>();
  for (const cells of annotations(text)) named.add(target.find(ownName(cells)));
  const sets = new SetCollector(target);
  let denied = 0;
  for (const cells of annotations(text)) {
    if (/\bNOT\b/i.test(cells[COLUMN.qualifier]) || cells[COLUMN.evidence] === 'ND') {
      denied++;
      continue;
    }
    const gene =
      ownName(cells) ??
      cells[COLUMN.synonyms]
        ?.split('|')
        .find((synonym) => !named.has(target.find(synonym)) && isNode(synonym));
    sets.add(cells[COLUMN.term], '', [gene ?? cells[COLUMN.symbol]]);
  }
  return sets.result(name, [
    'A GAF gives terms by number. Add go-basic.obo next, for their names and the terms above them.',
    ...(denied > 0 ? [`Left out ${counted(denied, 'annotation')} marked NOT or ND.`] : []),
  ]);
}
