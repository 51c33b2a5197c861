// Which columns of a table of links hold the two ends, the weight and the direction.
import { counted } from '../../../engine/core/numbers.ts';
import { ReadError, type ReadOptions } from '../../dataset.ts';
import type { Draft } from '../draft.ts';
import { chooseWeight, columnNamed } from '../weight.ts';
import { listed } from '../wording.ts';
import { findSplit, type Split } from './cell-lists.ts';
import { findEnds } from './header.ts';
import { follows, type Pair, pairOf, rankPairs } from './pairs.ts';
import { type Profile, title } from './profile.ts';
import { keepsApart } from './two-kinds.ts';
import { cannotBeWeight, isNamedWeight, plainName } from './words.ts';

/** Counted from 0, with −1 for none. */
export interface LinkColumns {
  source: number;
  target: number;
  weight: number;
  direction: number;
  /** Empty without a header. */
  names: string[];
  pair: Pair;
  /** The columns that give a name to each numbered end. */
  labels: Pair | undefined;
  /** What divides the names in the cells of the source and of the target. */
  splits: Split[];
  fillDown: boolean;
  /** Whether a name in both columns stands for two nodes. */
  apart: boolean;
  /** Whether the weights are words such as yes and no. */
  ticks: boolean;
}

/** How Cytoscape names a link in its edge table, which has no columns for the ends. */
export const CYTOSCAPE_NAME = /^(.+?) \([^()]*\) (.+)$/;

/** The column that holds both ends of each link, where none are named apart. */
export function joinedEnds(columns: Profile[]): Profile | undefined {
  if (findEnds(columns.map(({ heading }) => heading))) return undefined;
  return columns.find(
    ({ heading, cells }) =>
      /^(?:shared )?name$/i.test(heading) && cells.every((cell) => CYTOSCAPE_NAME.test(cell)),
  );
}

export function columnAt(columns: Profile[], number: number, option: keyof ReadOptions): Profile {
  if (number <= columns.length) return columns[number - 1];
  throw new ReadError(`There is no column ${number}: the table has ${counted(columns.length, 'column')}.`, {
    option,
  });
}

function endsOf(columns: Profile[], { sourceColumn, targetColumn }: ReadOptions): Profile[] {
  const [from, to] = [
    sourceColumn && columnAt(columns, sourceColumn, 'sourceColumn'),
    targetColumn && columnAt(columns, targetColumn, 'targetColumn'),
  ];
  const joined = joinedEnds(columns);
  if (from && to && (from !== to || from === joined)) return [from, to];
  if (from && to)
    throw new ReadError('The source and the target must be different columns.', { option: 'targetColumn' });
  const usual = joined ? { source: joined, target: joined } : rankPairs(columns)[0];
  // Choosing one end leaves the other where it was, unless that is the column just chosen.
  const source = from || (to === usual.source ? usual.target : usual.source);
  return [source, to || (source === usual.target ? usual.source : usual.target)];
}

/** The likeliest two columns may still be none of nodes, as in "Target, Weight". */
function checkEnds({ source, target }: Pair, names: string[], line: number | undefined): void {
  if (names.length === 0 || source === target || findEnds(names)) return;
  const ends = [source, target].map(({ heading }) => plainName(heading));
  const halfNamed =
    ends.some((name) => /^(?:source|target)$/.test(name)) &&
    [source, target].some(({ heading, kind }) => kind !== 'text' && cannotBeWeight(heading));
  if (!halfNamed && !ends.some(isNamedWeight)) return;
  throw new ReadError(
    `The header ${listed(names)} does not name two columns of nodes. Choose the source and target columns.`,
    { line, option: 'sourceColumn' },
  );
}

function weightOf(columns: Profile[], ends: Profile[], draft: Draft): Profile | undefined {
  const { weightColumn, weight } = draft.options;
  if (weightColumn !== undefined)
    return weightColumn === 0 ? undefined : columnAt(columns, weightColumn, 'weightColumn');
  if (weight !== undefined) return columnNamed(weight, columns);
  const { column, notice } = chooseWeight(columns, ends);
  if (notice) draft.notices.push(notice);
  return column;
}

/** A printed or pivoted table gives each source once, above the rows of its further targets. */
function hasBlankRepeats({ source, target }: Pair): boolean {
  const blanks = source.cells.filter((cell, row) => cell === '' && target.cells[row] !== '').length;
  const grouped = source.counts.size >= 0.9 * source.values.length;
  return grouped && source.cells[0] !== '' && blanks >= Math.max(2, source.cells.length / 10);
}

/** A mark that is given goes to the column that lists by it, as a title beside a list may have one too. */
function splitsOf({ source, target }: Pair, given: Split | undefined): Split[] {
  const found = [findSplit(source, target), findSplit(target, source)];
  if (given === undefined) return found;
  return found.map((split) => (split === given || !found.includes(given) ? given : 'none'));
}

function labelColumns(pair: Pair, columns: Profile[]): Pair | undefined {
  if (pair.source.kind !== 'whole' || pair.target.kind !== 'whole') return undefined;
  const texts = columns.filter(({ kind }) => kind === 'text').slice(0, 8);
  return texts
    .flatMap((source, i) => texts.slice(i + 1).map((target) => pairOf(source, target)))
    .find((names) => names.nodes > 0.8 * pair.nodes && follows(names, pair));
}

/** `reading` holds the user's options and those of the reading that won. */
export function findLinkColumns(
  columns: Profile[],
  names: string[],
  line: number | undefined,
  reading: ReadOptions,
  draft: Draft,
): LinkColumns {
  const { options } = draft;
  const [source, target] = endsOf(columns, reading);
  const pair = pairOf(source, target);
  const { settings } = draft.preview;
  Object.assign(settings, { sourceColumn: source.index + 1, targetColumn: target.index + 1 });
  if (options.sourceColumn === undefined && options.targetColumn === undefined) checkEnds(pair, names, line);
  const weight = weightOf(columns, [source, target], draft);
  if (weight === source || weight === target)
    throw new ReadError('The weight must be in another column than the two ends.', {
      option: 'weightColumn',
    });
  settings.weightColumn = (weight?.index ?? -1) + 1;
  const single = source === target;
  const splits = single ? [] : splitsOf(pair, options.split);
  const split = splits.findLast((one) => one !== 'none') ?? 'none';
  const fillDown = options.fillDown ?? hasBlankRepeats(pair);
  const apart = options.twoMode ?? (!single && keepsApart(pair));
  Object.assign(settings, { split, fillDown });
  if (split !== 'none' && !options.split)
    draft.notices.push(`Split the cells that list several names at each ${split}.`);
  if (fillDown && !options.fillDown)
    draft.notices.push(`Took a blank in ${title(source)} to repeat the name above it.`);
  return {
    source: source.index,
    target: target.index,
    weight: weight?.index ?? -1,
    direction: names.findIndex((name) => /^(?:type|directed|direction)$/.test(plainName(name))),
    names,
    pair,
    labels: labelColumns(pair, columns),
    splits: single ? ['none', 'none'] : splits,
    fillDown,
    apart,
    ticks: weight?.kind === 'flag' && weight.numbers.length === 0,
  };
}
