// Which column of a table, or which attribute of the links, holds their weights.
import { ReadError } from '../dataset.ts';
import { Doubt } from './doubt.ts';
import {
  determines,
  holdsNumbers,
  holdsPValues,
  isClock,
  isRunning,
  isZero,
  type Profile,
  shortTitle,
  TELLING_ROWS,
  title,
} from './table/profile.ts';
import { fraction } from './table/shape.ts';
import { cannotBeWeight, isNamedWeight, namesTie, weightRank } from './table/words.ts';
import { listed, quoted } from './wording.ts';

/** Rows that follow one another in the file, among which every pair would be if all were listed. */
const FIRST_ROWS = 1000;

export interface WeightChoice {
  column: Profile | undefined;
  notice?: string;
}

/** Whether every source comes with nearly every target of its component, linked or not. */
function listsAllPairs([source, target]: Profile[]): boolean {
  const rows = source.cells.slice(0, FIRST_ROWS).map((from, row) => [from, target.cells[row]]);
  const pairs = new Set(rows.flatMap(([from, to]) => [`${from}\n${to}`, `${to}\n${from}`]));
  const groups = new Map<string, Set<string>>();
  for (const ends of rows) {
    const [small, large] = ends
      .map((name) => groups.get(name) ?? new Set([name]))
      .sort((a, b) => a.size - b.size);
    for (const name of small) large.add(name);
    for (const name of [...small, ...ends]) groups.set(name, large);
  }
  const [sources, targets] = [0, 1].map((end) => new Set(rows.map((row) => row[end])));
  const checks = [...sources].flatMap((from) =>
    [...(groups.get(from) ?? [])]
      .filter((to) => to !== from && targets.has(to))
      .map((to) => pairs.has(`${from}\n${to}`)),
  );
  return rows.length >= 1.5 * Math.min(sources.size, targets.size) && fraction(checks, Boolean) > 0.9;
}

/** Long whole numbers, such as those of PubMed. */
function holdsReferences({ values }: Profile): boolean {
  return fraction(values, (cell) => /^\d{7,8}(?:$|[;|])/.test(cell)) > 0.9;
}

/** Numbers that only rise while the same pairs come again are the times of their meetings. */
function timesRepeats({ sorted, counts, cells }: Profile, [source, target]: Profile[]): boolean {
  if (!sorted || counts.size < 2 * TELLING_ROWS) return false;
  return new Set(source.cells.map((from, row) => `${from}\n${target.cells[row]}`)).size < 0.8 * cells.length;
}

/** Whether numbers without a telling name could say how strong a link is. */
function couldBeWeight(column: Profile, ends: Profile[]): boolean {
  const { kind, heading, index, sorted, cells, counts } = column;
  if (!holdsNumbers(column) || kind === 'flag' || kind === 'year' || isClock(column)) return false;
  if (column.numbers.every((number) => number === 0)) return false;
  if (cannotBeWeight(heading) || holdsPValues(column) || (!heading && holdsReferences(column))) return false;
  if (timesRepeats(column, ends)) return false;
  const telling = cells.length >= TELLING_ROWS;
  const leads = index < Math.min(...ends.map((end) => end.index));
  if (kind === 'whole' && ((leads && (sorted || !heading)) || (telling && isRunning(column)))) return false;
  // A number that goes with one end is about that node: its id, age or size.
  return counts.size === 1 || !ends.some((end) => end.counts.size > 1 && determines(end.cells, column.cells));
}

/** A column of 0 and 1 describes the links, unless the table also lists the pairs that have none. */
function tieColumn(others: Profile[], ends: Profile[]): WeightChoice | undefined {
  const flags = others.filter(
    ({ kind, values }) => kind === 'flag' && values.some(isZero) && !values.every(isZero),
  );
  if (flags.length === 0) return undefined;
  const complete = listsAllPairs(ends);
  const named = flags.filter(({ heading }) => namesTie(heading));
  const ties = named.length > 0 ? named : flags;
  const bare = others.length === 1 && !flags[0].heading && holdsNumbers(flags[0]);
  if (!complete && !bare && named.length === 0) return undefined;
  if (ties.length === 1 && (complete || !bare))
    return { column: ties[0], notice: `Took ${title(ties[0])} to say which pairs are linked.` };
  const proposals = ties.map((tie) => ({
    title: `Only the pairs marked in ${shortTitle(tie)}`,
    options: tie.heading ? { weight: tie.heading } : { weightColumn: tie.index + 1 },
  }));
  const all = { title: 'Every row is a link', options: { weight: 'none' } };
  throw new Doubt(
    `A 0 in ${ties.map(shortTitle).slice(0, 3).join(' or ')} could mean that a pair has no link.`,
    { option: ties[0].heading ? 'weight' : 'weightColumn' },
    complete ? proposals : [all, ...proposals],
  );
}

/** The column that the option `weight` names; undefined for none. */
export function columnNamed(name: string, columns: Profile[]): Profile | undefined {
  const column =
    columns.find(({ heading }) => heading === name) ??
    columns.find(({ heading }) => heading.toLowerCase() === name.toLowerCase());
  if (column || name === 'none') return column;
  const names = columns.filter((other) => other.heading && holdsNumbers(other)).map(({ heading }) => heading);
  const known = names.length > 0 ? ` Those with numbers are ${listed(names)}.` : '';
  throw new ReadError(`The links have no column or attribute ${quoted(name)}.${known}`, { option: 'weight' });
}

export function chooseWeight(columns: Profile[], ends: Profile[]): WeightChoice {
  const others = columns.filter(
    (column) => !ends.includes(column) && (column.kind !== 'empty' || column.heading),
  );
  const dict = others.find(({ kind }) => kind === 'dict');
  if (dict) return { column: dict };
  // BioGRID's scores come from many methods, on scales that cannot be compared.
  if (columns.some(({ heading }) => /biogrid|^experimental.system$/i.test(heading)))
    return { column: undefined };
  const [named] = others
    .filter(
      (column) => weightRank(column.heading) >= 0 && (holdsNumbers(column) || isNamedWeight(column.heading)),
    )
    .filter((column) => weightRank(column.heading) < 5 || couldBeWeight(column, ends))
    .sort((a, b) => weightRank(a.heading) - weightRank(b.heading));
  if (named) return { column: named };

  // Without a header, the weight follows the ends. Words among its numbers are then reported as faults.
  const next = columns[Math.max(...ends.map(({ index }) => index)) + 1];
  const headed = columns.some(({ heading }) => heading);
  const beside = Math.abs(ends[0].index - ends[1].index) === 1;
  if (!headed && next?.numbers.length > 0 && !['flag', 'year', 'time'].includes(next.kind)) {
    const usual = beside && (others.length === 1 || !holdsNumbers(next)) && !timesRepeats(next, ends);
    // A constant, such as VisANT's direction, gives way to a later column.
    const constant = next.counts.size === 1 && others.length > 1;
    if (usual || (!constant && couldBeWeight(next, ends))) return { column: next };
  }
  const tie = tieColumn(others, ends);
  if (tie) return tie;

  const numeric = others.filter(
    (column) => holdsNumbers(column) && !(column.index === 0 && isRunning(column)),
  );
  const possible = numeric.filter((column) => couldBeWeight(column, ends));
  // Signs and constants give way to numbers that vary.
  const varied = possible.filter(({ numbers }) => new Set(numbers.map(Math.abs)).size > 1);
  const [column, rival] = varied.length > 0 ? varied : possible;
  // Among many columns, whole numbers under an unknown heading are as likely to be something else.
  const few = others.filter((other) => !(other.index === 0 && isRunning(other))).length <= 2;
  if (column && !rival && (few || column.kind === 'real'))
    return { column, notice: `Took the numbers in ${title(column)} as weights.` };
  const unused = numeric.filter(({ kind, counts }) => kind !== 'flag' || counts.size > 1);
  if (unused.length === 0) return { column: undefined };
  const which = headed
    ? listed(unused.map(({ heading, index }) => heading || `column ${index + 1}`))
    : title(unused[0]);
  return {
    column: undefined,
    notice: `The numbers in ${which} were not taken as weights. Choose a weight column to use them.`,
  };
}
