// A group in each row: bare members as in modules.txt, after a name, or after GMT's name and description.
import { isNumeric, isWhole } from '../numerals.ts';
import type { Row } from '../table/rows.ts';
import { allDistinct, column, fraction } from '../table/shape.ts';
import type { Table } from '../table/table.ts';
import type { AddedAttributes, Guess, NodeLookup } from './node-lookup.ts';

const GMT_LEAD = 2;

/** `lead` is the number of cells before the members. */
function readGroups(table: Table, lead: number, name: string, target: NodeLookup): AddedAttributes {
  const labels: string[] = [];
  const members: number[][] = [];
  table.each(table.sample[0].line, (cells) => {
    labels.push(lead > 0 ? cells[0] : `Group ${labels.length + 1}`);
    members.push(
      [...new Set(cells.slice(lead).map((cell) => target.take(cell)))].filter((node) => node >= 0),
    );
  });
  return target.result([{ name, kind: 'groups', labels, members }]);
}

function leadOf(sample: Row[], target: NodeLookup): number {
  const holdsNodes = (index: number): boolean => target.matchedPart(column(sample, index)) > 0.5;
  // Some GMT files describe a group by its size, which may equal a numbered node.
  const sized = sample.every(({ cells }) => cells[1] === String(cells.length - GMT_LEAD));
  if (holdsNodes(0)) return 0;
  return holdsNodes(1) && !sized ? 1 : GMT_LEAD;
}

/** In an adjacency list no node starts two rows, and most start one or the rows hold every link. */
function isAdjacencyList(groups: string[][], target: NodeLookup): boolean {
  if (!allDistinct(groups.map(([first]) => first))) return false;
  if (groups.length >= target.nodeCount) return true;
  const pairs = groups.flatMap(([first, ...rest]) => rest.slice(0, 20).map((cell) => [first, cell]));
  const complete = groups.length > Math.min(target.nodeCount / 2, 900) || pairs.length >= target.linkCount;
  return complete && target.linkedPart(pairs) >= 0.9;
}

/** Undefined for rows that have the form of a table rather than of groups. */
export function guessGroups(table: Table, name: string, target: NodeLookup): Guess | undefined {
  const { sample } = table;
  const lead = leadOf(sample, target);
  const groups = sample.map(({ cells }) => cells.slice(lead).filter(Boolean));
  const members = groups.flat();
  const sizes = new Set(groups.map((group) => group.length));
  const largest = Math.max(...sizes);
  // The columns of a table repeat values within a row, while a group names each member once.
  if (largest < (lead === 0 ? 3 : 2) || fraction(groups, allDistinct) < 0.95) return undefined;
  // Gene sets name many genes that a network lacks, but stray numbers match numbered nodes by chance.
  const matched = target.matchedPart(members);
  if (
    matched === 0 ||
    (matched < 0.9 && (lead < GMT_LEAD || members.some(isNumeric)) && (sizes.size < 4 || matched < 0.5))
  )
    return undefined;

  const read = (): AddedAttributes => readGroups(table, lead, name, target);
  if (lead > 0) {
    const labels = column(sample, 0);
    const tabular = sizes.size === 1 && largest < 4 && (lead === 1 || members.every(isNumeric));
    return tabular || !allDistinct(labels) || labels.some(isNumeric) ? undefined : { likely: true, read };
  }
  // Links with weights and times fill few columns, and name the same nodes again and again.
  const narrow = sizes.size < 3 && largest < 5 && members.length > 2 * new Set(members).size;
  const even = sizes.size === 1 && (largest === 3 || groups.length > 4 * largest) && members.every(isWhole);
  if (!allDistinct(members) && (narrow || even)) return undefined;
  const triples = sizes.size === 1 && largest === 3 && members.every(isWhole);
  return { likely: !triples && !isAdjacencyList(groups, target), read };
}

/** The other way round, as the LFR generator writes: each node, and then the numbers of its groups. */
export function guessMemberships(table: Table, name: string, target: NodeLookup): Guess | undefined {
  const numbersIn = (cells: string[]): string[] => cells.slice(1).join(' ').split(' ');
  const nodes = column(table.sample, 0);
  const numbers = table.sample.map(({ cells }) => numbersIn(cells));
  const fits =
    numbers.every((own) => own.every(isWhole) && allDistinct(own)) &&
    fraction(numbers, (own) => own.length === 1) > 0.2 &&
    numbers.some((own) => own.length > 1) &&
    new Set(numbers.flat()).size <= target.nodeCount / 3 &&
    allDistinct(nodes) &&
    target.matchedPart(nodes) === 1;
  if (!fits || table.countRows(table.sample[0].line) !== target.nodeCount) return undefined;
  const read = (): AddedAttributes => {
    const groups = new Map<string, number[]>();
    table.each(table.sample[0].line, (cells) => {
      const node = target.take(cells[0]);
      for (const label of node < 0 ? [] : numbersIn(cells)) {
        if (!groups.get(label)?.push(node)) groups.set(label, [node]);
      }
    });
    return target.result([
      { name, kind: 'groups', labels: [...groups.keys()], members: [...groups.values()] },
    ]);
  };
  return { likely: true, read };
}
