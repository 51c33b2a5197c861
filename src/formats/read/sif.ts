// Cytoscape's simple interaction format: a node, a kind of interaction, and one or more other nodes.
import { ReadError } from '../dataset.ts';
import type { Draft } from './draft.ts';
import { isNumeric } from './numerals.ts';
import { findEnds } from './table/header.ts';
import { areUsualKinds } from './table/pairs.ts';
import { column, fraction, isDict } from './table/shape.ts';
import type { Table } from './table/table.ts';

/** The second column of SIF holds a few words that are not nodes, and the third holds nodes again. */
export function isSif({ sample }: Table, named: boolean): boolean {
  const links = sample.filter(({ cells }) => cells.length > 2);
  if (links.length === 0 || findEnds(sample[0].cells)?.sure) return false;
  if (fraction(sample, ({ cells }) => cells.length === 2) > 0.2) return false;
  const [sources, kinds, targets] = [0, 1, 2].map((index) => column(links, index));
  if (targets.some(isDict)) return false;
  const nodes = new Set([...column(sample, 0), ...targets]);
  const weighted = targets.every(isNumeric) && !sources.some(isNumeric);
  if (weighted || fraction(kinds, (kind) => nodes.has(kind)) > (named ? 0.5 : 0)) return false;
  // A fourth cell in every row that is hardly ever a node is a score or a source, not a further partner.
  const fourths = column(links, 3);
  const strange = fraction(fourths, (cell) => !nodes.has(cell)) > 0.9;
  const even = fourths.length > 0 && links.every(({ cells }) => cells.length === links[0].cells.length);
  if (even && strange && (links.length > 9 || fourths.every(isNumeric))) return false;
  if (named || areUsualKinds(kinds)) return true;
  // Rows of one greater length are a table, whose columns are weighed.
  if (even || kinds.some(isNumeric)) return false;
  const starts = new Set(sources);
  const kindCount = new Set(kinds).size;
  const targetCount = new Set(targets).size;
  if (targets.every(isNumeric) && kindCount > Math.max(2, links.length / 10)) return false;
  return (
    kindCount < targetCount &&
    kindCount <= links.length / 2 &&
    (targets.some((name) => starts.has(name)) || kindCount === 1)
  );
}

export function readSif(table: Table, draft: Draft): string {
  table.each(table.sample[0].line, (row, line) => {
    const [from, ...others] = row.filter((cell, i) => i !== 1 && cell !== '');
    if (row.length === 2 || row[0] === '') {
      throw new ReadError('A line of SIF needs a node, a kind of interaction and another node.', { line });
    }
    const source = draft.node(from);
    for (const to of others) draft.link(source, draft.node(to), 1, false);
  });
  Object.assign(draft.used, { source: 'column 1', target: 'column 3' });
  return 'a SIF file, with a node, a kind of interaction and its partners in each row';
}
