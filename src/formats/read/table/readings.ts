// Weighs the readings of a whole table against each other, and takes one only if it clearly wins.
import type { ReadOptions } from '../../dataset.ts';
import { AboutNodes, Doubt, type Proposal } from '../doubt.ts';
import { listed } from '../wording.ts';
import { findSplit } from './cell-lists.ts';
import { findMatrix } from './find-matrix.ts';
import { findEnds } from './header.ts';
import type { Layout } from './layout.ts';
import { isList } from './list.ts';
import { isMatrix } from './matrix-shape.ts';
import { nodeTableKey } from './node-rows.ts';
import { findNominations } from './nominations.ts';
import { type RankedPair, rankPairs } from './pairs.ts';
import { type Profile, shortTitle, TELLING_ROWS } from './profile.ts';
import type { Table } from './table.ts';
import { isTransposed } from './transposed.ts';
import { plainName, RELATED } from './words.ts';

interface Weighed extends Proposal {
  points: number;
}

/** On the scale of pairs.ts, where two columns that share names get about 12 and those that a header names 20 more. */
const POINTS = { plain: 50, sure: 40, likely: 15 };
/** The points of a reading whose two columns plainly share names. */
export const PLAIN_EVIDENCE = 9;
/** The lead by which a reading is taken without a question. */
const CLEAR_LEAD = 1.5;
/** A reading this far behind is not offered. */
const HOPELESS = 7;

function asLinks({ source, target, points }: RankedPair): Weighed {
  return {
    title: `Links between ${shortTitle(source)} and ${shortTitle(target)}`,
    options: { table: 'links', sourceColumn: source.index + 1, targetColumn: target.index + 1 },
    points,
  };
}

/** The networks within a table of items, such as papers: two for each column that lists names. */
function withinItems(first: Profile, columns: Profile[]): Proposal[] {
  const key = [first, ...columns].find(
    (column) =>
      column.unique &&
      column.values.length === column.cells.length &&
      column.kind !== 'real' &&
      findSplit(column) === 'none',
  );
  if (!key) return [];
  const others = columns.filter((column) => column !== key && column.kind === 'text');
  const ends = ({ index }: Profile): ReadOptions => ({
    table: 'links',
    sourceColumn: key.index + 1,
    targetColumn: index + 1,
  });
  return others.flatMap((column) => {
    const split = findSplit(column, key);
    if (split === 'none') return [];
    const options: ReadOptions = { ...ends(column), weightColumn: 0, split, twoMode: true };
    return [
      {
        title: `${shortTitle(column)}, linked where they share a row`,
        options: { ...options, project: 'second' },
      },
      { title: `Each ${shortTitle(key)} linked to its ${shortTitle(column)}`, options },
    ] satisfies Proposal[];
  });
}

/** The reading that clearly wins. */
export function weighReadings(table: Table, layout: Layout, columns: Profile[], given: ReadOptions): Weighed {
  const { header, body } = layout;
  const line = (header ?? body[0])?.line;
  const pairs = rankPairs(columns);
  const readings = pairs.map(asLinks);
  const lead = readings[0].points;
  let question = 'The table can be read in more than one way.';

  const found = findMatrix(table, layout, given);
  const matrix = found && isMatrix(found);
  const asMatrix: Proposal = { title: 'A matrix, with a link for each value', options: { table: 'matrix' } };
  // Two columns of a matrix have few values, and often the same one in a row.
  const rivalled = found?.square === false && pairs[0].loops === 0 && pairs[0].nodes > TELLING_ROWS;
  if (matrix) readings.push({ ...asMatrix, points: rivalled ? POINTS.likely : POINTS.plain });
  if (isTransposed(table))
    readings.push({ title: 'A link in each column', options: { table: 'transposed' }, points: POINTS.sure });

  const nominations = header && !findEnds(header.cells)?.sure && findNominations(columns);
  if (nominations) {
    const { source, targets, sure } = nominations;
    readings.push({
      title: `Each ${shortTitle(source)} names ${listed(targets.map(({ heading }) => heading))}`,
      options: {
        table: 'nominations',
        sourceColumn: source.index + 1,
        targetColumns: targets.map(({ index }) => index + 1),
      },
      points: sure ? POINTS.sure : Math.min(lead, POINTS.likely),
    });
  }
  const settled = (): boolean => readings.some(({ points }) => points > lead);
  const list = settled() ? false : isList(body, table.separator, header !== undefined, pairs[0]);
  if (list !== false) {
    const title = 'A node and then its neighbours in each row';
    readings.push({ title, options: { table: 'list' }, points: list ? POINTS.sure : lead });
    question =
      'The rows are not plain pairs of nodes. They could list each node’s neighbours, hold names with spaces that need quotes, or be no network at all.';
  }

  const key =
    settled() || nominations || list !== false
      ? undefined
      : nodeTableKey(columns, pairs[0], table.sampledWhole);
  const unsureMatrix = found !== undefined && matrix === undefined;
  if (key) {
    const within = withinItems(key, columns);
    if (within.length > 0) {
      const cause = 'Each row lists several names, which can be linked in more than one way.';
      throw new Doubt(cause, { line, option: 'split' }, within);
    }
    throw new AboutNodes(
      'This looks like a table about nodes, with a row for each and no links. Open it together with the file of links.',
      { line, option: unsureMatrix ? 'table' : 'sourceColumn' },
      unsureMatrix
        ? [asMatrix]
        : RELATED.test(plainName(pairs[0].target.heading)) && pairs[0].shared > 0
          ? [readings[0]]
          : [],
    );
  }
  if (unsureMatrix && !settled() && pairs[0].points < POINTS.likely / 2) {
    readings.push({ ...asMatrix, points: lead });
    question = 'The rows could be links, a matrix, or a table about the nodes of another file.';
  }

  const [best, next] = readings.sort((a, b) => b.points - a.points);
  if (!next || best.points - next.points >= CLEAR_LEAD) return best;
  const offered = readings.filter(({ points }) => best.points - points < HOPELESS);
  const sameKind = best.options.table === next.options.table;
  throw new Doubt(
    sameKind ? 'More than one pair of columns could be the ends of the links.' : question,
    { line, option: sameKind ? 'sourceColumn' : 'table' },
    // Each kind of reading is offered before a second pair of columns is.
    [best, ...offered.filter(({ options }) => options.table !== 'links'), ...offered].filter(
      (one, i, all) => all.indexOf(one) === i,
    ),
  );
}
