// Which two columns hold the ends of the links. Each pair gets points for the evidence in its favour.
import { findEnds } from './header.ts';
import { determines, isClock, isRunning, type Profile, TELLING_ROWS } from './profile.ts';
import { fraction } from './shape.ts';
import { isIndexName, isThing, namesMeasure, plainName } from './words.ts';

export interface Pair {
  source: Profile;
  target: Profile;
  /** The names that are in both columns, and in either. */
  shared: number;
  nodes: number;
  /** Rows with the same name twice, and how many of them two unrelated columns would have. */
  loops: number;
  chanceLoops: number;
}

export interface RankedPair extends Pair {
  points: number;
  /** Whether the header names these two as the ends. */
  named: boolean;
}

const POINTS = {
  namedEnds: 20,
  doubtedEnds: 3,
  firstTwo: 3,
  sharedNames: 7,
  /** Small numbers also agree by chance, so they need to do so fully. */
  sharedNumbers: 5,
  avoidedLoops: 3,
  twoKinds: 2.5,
  alike: 1.5,
  thing: 0.5,
  adjacent: 0.5,
  notNodes: -8,
  unlikelyNodes: -4,
  fewValues: -2,
};
const TRUSTED_ROWS = 20;
const MOST_COLUMNS = 24;
const USUAL_KINDS = /^(?:pp|pd|pr|rc|cr|gl|pm|mp|interacts?(?:.with)?|activates|inhibits|binds|<?-+>|--?)$/i;

/** Whether cells say how two nodes interact, in the words of SIF or with an arrow. */
export function areUsualKinds(cells: string[]): boolean {
  return fraction(cells, (kind) => USUAL_KINDS.test(kind)) > 0.5;
}

export function pairOf(source: Profile, target: Profile): Pair {
  let shared = 0;
  let meetings = 0;
  for (const [name, count] of source.counts) {
    if (!target.counts.has(name)) continue;
    shared++;
    meetings += count * (target.counts.get(name) ?? 0);
  }
  const loops = source.cells.filter((cell, row) => cell !== '' && cell === target.cells[row]).length;
  const nodes = source.counts.size + target.counts.size - shared;
  return { source, target, shared, nodes, loops, chanceLoops: meetings / Math.max(1, source.cells.length) };
}

/** The part of the smaller column's names that the other has too. */
export function sharedPart({ shared, source, target }: Pair): number {
  return shared / Math.max(1, Math.min(source.counts.size, target.counts.size));
}

/** Points against a column's holding nodes at all. */
function columnPoints(column: Profile): number {
  const { kind, heading, counts, values, cells } = column;
  if (['empty', 'real', 'date', 'dict', 'flag'].includes(kind) || areUsualKinds(values))
    return POINTS.notNodes;
  const describes = namesMeasure(heading) || /^(?:interaction|relation|type|layer)$/.test(plainName(heading));
  const few = cells.length >= TELLING_ROWS && counts.size <= Math.min(3, cells.length / 4);
  return (
    (describes ? POINTS.unlikelyNodes : 0) +
    (few ? POINTS.fewValues : 0) +
    (values.length < cells.length / 10 ? POINTS.fewValues : 0) +
    (isThing(heading) ? POINTS.thing : 0)
  );
}

/** Two columns of years, times or starts and ends, of which the second never comes before the first. */
function isPeriod({ source, target }: Pair): boolean {
  const timed =
    [source, target].every(({ kind }) => kind === 'year' || kind === 'time') ||
    (/^(?:start|begin)$/i.test(source.heading) && source.kind !== 'text');
  return timed && source.cells.every((cell, row) => !(Number(target.cells[row] || cell) < Number(cell)));
}

/** Classes of the two ends are often the same in a row, and so are two copies of one column. */
function isLoopy({ loops, source, nodes }: Pair): boolean {
  const rows = source.cells.length;
  // A table of all pairs has one loop for each node.
  return rows >= TELLING_ROWS && loops > rows / 5 && (loops > nodes || loops > rows / 2);
}

/** Two kinds of node in the first two columns, of which both have many that recur. */
function joinsKinds({ source, target }: Pair): boolean {
  return (
    target.index === 1 &&
    [source, target].every(({ unique, counts }) => !unique && counts.size >= TELLING_ROWS)
  );
}

/** Whether the second column is a short scale, of ratings or signs, beside many more nodes. */
function endsInScale({ source, target }: Pair): boolean {
  const short = target.kind === 'whole' && target.numbers.every((number) => Math.abs(number) <= 10);
  return short && source.counts.size > 1.5 * target.counts.size;
}

function sharingPoints(pair: Pair): number {
  const { source, target, shared, nodes, loops, chanceLoops } = pair;
  if (isLoopy(pair) || (target.index > 1 && endsInScale(pair))) return POINTS.unlikelyNodes;
  // A star, which has each of its other nodes once.
  if (target.index === 1 && source.counts.size === 1 && target.unique) return POINTS.sharedNumbers;
  if (isPeriod(pair)) return source.index < 2 && target.index < 2 ? 0 : POINTS.notNodes;
  if (source.kind === 'text' || target.kind === 'text') {
    if (source.kind !== target.kind) return joinsKinds(pair) ? POINTS.twoKinds : 0;
    const sure = Math.min(1, shared / 2) * Math.min(1, 0.3 + 3.5 * sharedPart(pair));
    return POINTS.alike + POINTS.sharedNames * sure;
  }
  if (shared === 0 && source.kind === 'whole' && target.kind === 'whole' && joinsKinds(pair))
    return POINTS.twoKinds;
  const [a, b] = [source, target].map(({ numbers }) => numbers.reduce((x, y) => Math.max(x, y), 1));
  const alike = source.kind === target.kind && Math.max(a, b) < 2 * Math.min(a, b);
  // The ends of a link are seldom one node, while an id and a count agree as often as chance has it.
  const byChance = target.index > 1 && loops > chanceLoops / 3 ? -Math.min(POINTS.avoidedLoops, loops) : 0;
  const avoided = loops <= chanceLoops / 10 ? Math.min(POINTS.avoidedLoops, chanceLoops) : byChance;
  const points = (alike ? POINTS.alike : 0) + (POINTS.sharedNumbers * shared) / Math.max(1, nodes) + avoided;
  // A few rows of small numbers cannot outweigh the custom that the ends come first.
  const trust = target.index > 1 ? Math.min(1, source.cells.length / TRUSTED_ROWS) : 1;
  return trust * (source.kind === 'real' || target.kind === 'real' ? points / 2 : points);
}

/** Whether one column only says something of the other, such as the age of a node that is in several rows. */
function describesOther({ source, target }: Pair): boolean {
  if (source.unique || target.unique) return false;
  return determines(source.cells, target.cells) || determines(target.cells, source.cells);
}

/** In three columns of numbers, a varied second one is far more often the target than something between the ends. */
function skipsNodes({ source, target }: Pair, columns: Profile[]): boolean {
  if (source.index !== 0 || target.index !== 2 || source.kind !== 'whole') return false;
  return columns[1].kind === 'whole' && !columns[1].unique && !determines(source.cells, columns[1].cells);
}

/** Years and times can be ids, but only beside others of their kind. */
function timePoints({ source, target, shared, nodes }: Pair): number {
  const timed = [source, target].filter((column) => column.kind === 'year' || isClock(column));
  return timed.length > 0 && shared < nodes / 4 && (timed.length === 1 || source.kind !== target.kind)
    ? POINTS.unlikelyNodes
    : 0;
}

/** Where the ends stand by custom: first, but after row numbers and without what plainly describes a link. */
function customaryEnds(columns: Profile[]): Profile[] {
  const filled = columns.filter(({ kind, heading }) => kind !== 'empty' || heading);
  const possible = filled.filter((column) => columnPoints(column) > POINTS.unlikelyNodes + POINTS.thing);
  const [first, ...rest] = possible;
  if (rest.length < 2 || first.index > 0) return possible.length < 2 ? filled : possible;
  const headed = columns.some(({ heading }) => heading);
  const namedIndex = headed && isIndexName(first.heading) && (!first.heading || isRunning(first));
  const telling = first.cells.length >= TELLING_ROWS;
  // In a tree each node also starts one row, but is then often named by another.
  const named = pairOf(first, rest[0]).shared / first.counts.size;
  const apart = telling && first.sorted && first.counts.size > 1 && named < 0.6;
  const next = pairOf(rest[0], rest[1]);
  const linksNext =
    next.shared > next.nodes / 3 && next.loops === 0 && !endsInScale(next) && next.chanceLoops > 1.5;
  const outruns = apart && ((isRunning(first) && named < 0.25) || linksNext);
  const follows = rest[0].kind === rest[1].kind || first.kind !== rest[0].kind;
  return namedIndex || (follows && (outruns || (isClock(first) && !isClock(rest[0])))) ? rest : possible;
}

/** Points for the header's word, unless the values speak against it. */
function headerPoints(pair: Pair, sure: boolean, columns: Profile[]): number {
  const { source, target, shared } = pair;
  const kinds = [source.kind, target.kind];
  if (kinds.includes('date') || (isPeriod(pair) && source.index > 1)) return 0;
  if (!sure && (isLoopy(pair) || kinds.includes('real') || kinds.includes('flag') || isPeriod(pair)))
    return 0;
  if (shared > 0 || source.cells.length < TELLING_ROWS) return POINTS.namedEnds;
  // A "source" to the right of its target may be the database that a link comes from.
  const cites = source.index > target.index && source.counts.size <= Math.max(3, source.cells.length / 10);
  const rivalled = !sure || source.index > 1;
  return (cites && columns.length > 2) || (rivalled && columns.length > 3)
    ? POINTS.doubtedEnds
    : POINTS.namedEnds;
}

/** Whether a pair only repeats or classes the nodes of another, as names do beside ids. */
export function follows(pair: Pair, lead: Pair): boolean {
  if (pair.nodes > lead.nodes || new Set([pair.source, pair.target, lead.source, lead.target]).size < 4)
    return false;
  return determines(
    [...lead.source.cells, ...lead.target.cells],
    [...pair.source.cells, ...pair.target.cells],
  );
}

function turned(pair: Pair): Pair {
  return { ...pair, source: pair.target, target: pair.source };
}

/** Whether two pairs give the same links, under other names for one end or both. */
function isVariant(pair: Pair, lead: Pair): boolean {
  const same = (a: Profile, b: Profile): boolean => a === b || determines(b.cells, a.cells);
  return (
    (same(pair.source, lead.source) && same(pair.target, lead.target)) ||
    (same(pair.source, lead.target) && same(pair.target, lead.source))
  );
}

/** The pairs that could be the ends, the likeliest first, and without those that repeat a likelier one. */
export function rankPairs(columns: Profile[]): RankedPair[] {
  const ends = findEnds(columns.map(({ heading }) => heading));
  const own = columns.map(columnPoints);
  const [first, second] = customaryEnds(columns);
  const ranked = (source: Profile, target: Profile): RankedPair => {
    const pair = pairOf(source, target);
    const isNamed = source.index === ends?.source && target.index === ends.target;
    const header = isNamed ? headerPoints(pair, ends.sure, columns) : 0;
    const points =
      header +
      own[source.index] +
      own[target.index] +
      sharingPoints(pair) +
      timePoints(pair) +
      (skipsNodes(pair, columns) ? POINTS.fewValues : 0) +
      (header === 0 && describesOther(pair) ? POINTS.unlikelyNodes : 0) +
      (source === first && target === second ? POINTS.firstTwo : 0) +
      (target.index === source.index + 1 ? POINTS.adjacent : 0) -
      source.index / 100;
    return { ...pair, points, named: header > 0 };
  };
  const possible = columns
    .filter((column, i) => i < 2 || own[i] > POINTS.notNodes || column === second)
    .slice(0, MOST_COLUMNS);
  const isNamed = ({ index }: Profile): boolean => index === ends?.source || index === ends?.target;
  const pairs = possible.flatMap((source, i) =>
    possible
      .slice(i + 1)
      .flatMap((target) => (isNamed(source) && isNamed(target) ? [] : ranked(source, target))),
  );
  if (ends) pairs.push(ranked(columns[ends.source], columns[ends.target]));
  const best = pairs.sort((a, b) => b.points - a.points).slice(0, 8);
  const named = best[0].named && best[0].points >= POINTS.namedEnds - POINTS.firstTwo;
  if (named && ends?.sure) return [best[0]];
  // Ids tell apart two people of one name, and nodes say more than their classes, whatever the header calls those.
  const leads = (a: Pair, b: Pair): boolean =>
    sharedPart(a) > 0.2 &&
    (named ? a.nodes > 2 * b.nodes : a.nodes > b.nodes || a.source.index < b.source.index) &&
    (follows(b, a) || follows(turned(b), a));
  const lead = best.find((pair) => leads(pair, best[0]) && !best.some((other) => leads(other, pair)));
  const order = lead ? [{ ...lead, points: best[0].points }, ...best.filter((pair) => pair !== lead)] : best;
  return order.filter((pair, i) => !order.slice(0, i).some((before) => isVariant(pair, before)));
}
