// Surveys, in which each row is a person who names others: "Name, Friend 1, Friend 2, Friend 3".
import type { Draft } from '../draft.ts';
import { isMissing } from '../numerals.ts';
import { listed } from '../wording.ts';
import { pairOf } from './pairs.ts';
import { isRunning, type Profile, title } from './profile.ts';
import { allDistinct, fraction } from './shape.ts';
import type { Table } from './table.ts';
import { namesMeasure, plainName, RELATED } from './words.ts';

export interface Nominations {
  source: Profile;
  targets: Profile[];
  /** Whether the header and the values agree, so that nobody need be asked. */
  sure: boolean;
}

/** What surveys write for no answer, where nobody has that number. */
const NO_ANSWER = /^(?:0|-\d+|9{2,})(?:\.0)?$/;

/** One gap in a column of whole numbers makes pandas write all of them as 1.0, 2.0… */
function idOf(cell: string): string {
  return cell.replace(/^(\d+)\.0$/, '$1');
}

function answersIn(cells: string[], source: Profile): string[] {
  return cells.map(idOf).filter((cell) => cell !== '' && (source.counts.has(cell) || !NO_ANSWER.test(cell)));
}

function mayHoldNames({ kind, heading }: Profile): boolean {
  return ['text', 'whole', 'year', 'empty'].includes(kind) && !namesMeasure(heading);
}

/** "Friend 2", "friend_b" and "Second friend" all become "friend". */
function seriesOf({ heading }: Profile): string | undefined {
  const plain = plainName(heading);
  const stem = plain
    .replace(/\b(?:\d+(?:st|nd|rd|th)?|first|second|third|fourth|fifth|[a-f]$)\b/g, '')
    .trim();
  return stem === plain ? undefined : stem;
}

function judge(source: Profile, targets: Profile[], inSeries: boolean): Nominations | undefined {
  const rows = source.cells.map((_, row) =>
    answersIn(
      targets.map(({ cells }) => cells[row]),
      source,
    ),
  );
  const answers = rows.flat();
  // Nobody names the same friend twice, or themselves, while answers on a scale do repeat.
  if (
    answers.length < 3 ||
    fraction([...rows.entries()], ([row, own]) => allDistinct([source.cells[row], ...own])) < 0.85
  )
    return undefined;
  const known = fraction(answers, (name) => source.counts.has(name));
  const related = targets.every(({ heading }) => RELATED.test(plainName(heading)));
  const ragged = rows.some((own) => own.length < targets.length);
  const once = source.counts.size > 0.9 * source.values.length;
  const found = (sure: boolean): Nominations => ({ source, targets, sure });
  if (targets.some(({ kind }) => kind === 'text') && source.kind === 'text') {
    if (known >= 0.5) return once || (inSeries && related) ? found(true) : undefined;
    return inSeries && (targets.length > 2 || (related && once && ragged)) ? found(true) : undefined;
  }
  if (!once && !(inSeries && related)) return undefined;
  if (inSeries && targets.length > 2 && (related || known >= 0.8)) return found(true);
  // Beside numbered links, the ids of the rows run far past those of the nodes.
  const reach = new Set(answers).size / source.counts.size;
  if (known < 0.8 || (reach < 0.5 && !(related && ragged))) return undefined;
  if (related) return found(ragged || reach > 0.6);
  const blanks = targets.some(({ values, cells }) => values.length < cells.length);
  return blanks || (!isRunning(source) && inSeries) ? found(false) : undefined;
}

/** The columns that hold names from the source column. */
function nominatedColumns(source: Profile, columns: Profile[]): Profile[] {
  return columns.filter((column) => {
    if (column.index <= source.index || !mayHoldNames(column) || column.kind === 'empty') return false;
    const known = fraction(answersIn(column.values, source), (name) => source.counts.has(name));
    return known >= 0.5 && pairOf(source, column).loops < column.values.length / 2;
  });
}

function namedIn(source: Profile, targets: Profile[]): number {
  return targets.reduce((count, target) => count + pairOf(source, target).shared, 0);
}

export function findNominations(columns: Profile[]): Nominations | undefined {
  const series = new Map<string, Profile[]>();
  for (const column of columns.filter(mayHoldNames)) {
    const stem = seriesOf(column);
    if (stem !== undefined) series.set(stem, [...(series.get(stem) ?? []), column]);
  }
  const sources = columns.slice(0, 6).filter((column) => mayHoldNames(column) && column.kind !== 'empty');
  const found = [...series.values()].flatMap((targets) =>
    sources
      .filter((source) => targets.length > 1 && !targets.includes(source))
      .filter(
        (source) =>
          source.index < targets[0].index ||
          (source.kind === 'text' && source.unique && namedIn(source, targets) > 1),
      )
      // The column that the answers are found in comes first.
      .sort((a, b) => namedIn(b, targets) - namedIn(a, targets))
      .slice(0, 1)
      .flatMap((source) => judge(source, targets, true) ?? []),
  );
  if (found.length > 0) {
    // Several questions, such as friends and advisers, are taken together like the relations of other formats.
    const [{ source }] = found;
    const own = found.filter((one) => one.source === source);
    return { source, targets: own.flatMap(({ targets }) => targets), sure: own.every(({ sure }) => sure) };
  }
  return sources
    .map((source) => {
      const all = nominatedColumns(source, columns);
      const related = all.filter(({ heading }) => RELATED.test(plainName(heading)));
      const targets = related.length > 1 && source.kind !== 'text' ? related : all;
      return targets.length > 1 ? judge(source, targets, false) : undefined;
    })
    .find(Boolean);
}

export function readNominations(
  table: Table,
  firstLine: number,
  { source, targets }: Omit<Nominations, 'sure'>,
  columns: Profile[],
  draft: Draft,
): string {
  const described = columns.filter(
    (column) => column !== source && column.heading && !targets.includes(column),
  );
  // Those who answered come first, so that a code for no answer can be told from a person.
  table.each(firstLine, (cells) => {
    if (!cells[source.index]) return;
    const node = draft.node(idOf(cells[source.index]));
    for (const { heading, index } of described) draft.set(node, heading, cells[index] ?? '');
  });
  table.each(firstLine, (cells, line) => {
    const from = draft.find(idOf(cells[source.index] ?? ''));
    if (from < 0) return draft.count('Left out', 'row', 'without a name', line);
    for (const name of targets.map(({ index }) => idOf(cells[index] ?? '')).filter(Boolean)) {
      if (draft.find(name) >= 0 || !(NO_ANSWER.test(name) || isMissing(name)))
        draft.link(from, draft.node(name), 1, true);
      else draft.count('Passed over', 'answer', 'with a code for nobody, such as 0, 99 or NA', line);
    }
  });
  const headings = targets.map(({ heading, index }) => heading || `column ${index + 1}`);
  Object.assign(draft.used, {
    source: source.heading || `column ${source.index + 1}`,
    target: headings.join(', '),
  });
  Object.assign(draft.preview.settings, {
    sourceColumn: source.index + 1,
    targetColumns: targets.map(({ index }) => index + 1),
  });
  return `nominations, from ${title(source)} to ${listed(headings)}`;
}
