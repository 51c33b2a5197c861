// Node tables, Pajek partitions and vectors, and lists of groups, added to an open network.
import { type Dataset, ReadError } from '../../dataset.ts';
import { guessSets } from '../../sets/index.ts';
import { isNumeric } from '../numerals.ts';
import { ownExport, refuseOwnExport } from '../own-exports.ts';
import type { Content } from '../parts.ts';
import { recognise } from '../recognise.ts';
import { isSif } from '../sif.ts';
import { allDistinct, column, greatestWidth } from '../table/shape.ts';
import { Table } from '../table/table.ts';
import { guessGroups, guessMemberships } from './group-list.ts';
import { type AddedAttributes, type Guess, NodeLookup } from './node-lookup.ts';
import { guessNodeTable } from './node-table.ts';
import { pajekValues, readValues, untitledValues } from './values.ts';

/** A single column is a value for each node, or the names of some of them. */
function guessColumn(table: Table, stem: string, isVector: boolean, target: NodeLookup): Guess {
  const cells: string[] = [];
  table.each(table.sample[0].line, ([cell]) => cells.push(cell));
  const headed =
    cells.length === target.nodeCount + 1 && !isNumeric(cells[0]) && cells.lastIndexOf(cells[0]) === 0;
  const title = (headed && target.matchedPart(cells.slice(0, 1)) === 0 && cells.shift()) || stem;
  const inOrder = cells.length === target.nodeCount;
  if (inOrder || !allDistinct(cells) || target.matchedPart(cells) <= 0.5) {
    return {
      likely: inOrder,
      read: () => readValues([untitledValues(cells, title, isVector)], target.nodeCount),
    };
  }
  const read = (): AddedAttributes => {
    const members = [...new Set(cells.map((cell) => target.take(cell)))].filter((node) => node >= 0);
    return target.result([{ name: stem, kind: 'groups', labels: [stem], members: [members] }]);
  };
  return { likely: true, read };
}

function guessText(text: string, fileName: string, sheet: boolean, target: NodeLookup): Guess | undefined {
  const sets = ownExport(text, fileName) ? undefined : guessSets(text, fileName, target, sheet);
  if (sets) return sets;
  const [, stem = 'attribute', extension = ''] = /([^/\\]+?)(\.\w{1,5})?$/.exec(fileName) ?? [];
  const isNamed = (ending: string): boolean => extension.toLowerCase() === ending;
  const format = sheet ? undefined : recognise(text);
  if (format) {
    const lists = format.id === 'pajek' ? pajekValues(text, stem, isNamed('.vec')) : [];
    return lists.length > 0 ? { likely: true, read: () => readValues(lists, target.nodeCount) } : undefined;
  }
  const separator = sheet ? 'tab' : undefined;
  const table = new Table(text, {}, { separator, isName: (cell) => target.find(cell) >= 0 });
  const { sample } = table;
  if (sample.length === 0) throw new ReadError('The file has only comments or empty rows.');
  if (greatestWidth(sample) === 1) return guessColumn(table, stem, isNamed('.vec'), target);
  // Infomap's .clu gives the numbers that the nodes had in a Pajek file, not their labels.
  if (/^# node_id module\b/m.test(table.remarks)) target.acceptNumbers();
  const nodes = guessNodeTable(table, stem, target);
  if (nodes.headed) return nodes;
  if (
    isNamed('.sif') ||
    (isSif(table, false) && [0, 2].every((i) => target.matchedPart(column(sample, i)) > 0.5))
  )
    return undefined;
  return guessMemberships(table, stem, target) ?? guessGroups(table, stem, target) ?? nodes;
}

export function guessContent(content: Content, dataset: Dataset): Guess {
  const network = new ReadError('This file is a network, not a table about nodes.');
  if (content.kind === 'cx') throw network;
  const { text, name, kind } = content;
  const own = ownExport(text, name);
  if (own && !own.ofNodes) refuseOwnExport(text, name);
  const guess = guessText(text, name, kind === 'sheet', new NodeLookup(dataset));
  if (!guess) throw network;
  return own ? { ...guess, likely: true } : guess;
}
