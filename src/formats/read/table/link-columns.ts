// Which columns of a table of links hold the two ends, the weight and the direction.
import { counted } from '../../../engine/core/numbers.ts';
import { ReadError, type ReadOptions } from '../../dataset.ts';
import type { Draft } from '../draft.ts';
import { isWhole } from '../numerals.ts';
import { listed, quoted } from '../wording.ts';
import { cannotBeWeight, findEnds, isIndexName, isNamedWeight, plainName, weightColumns } from './header.ts';
import { hasRowNames, type Layout } from './layout.ts';
import type { Row } from './rows.ts';
import { column, fraction, greatestWidth, holdsTimes, isDict, numericPart, rises } from './shape.ts';
import { otherEnds } from './shared-names.ts';

/** Counted from 0, with −1 for none. */
export interface LinkColumns {
  source: number;
  target: number;
  weight: number;
  direction: number;
  /** Empty without a header. */
  names: string[];
}

/** How Cytoscape names a link in its edge table, which has no columns for the ends. */
export const CYTOSCAPE_NAME = /^(.+?) \([^()]*\) (.+)$/;

function indices(count: number): number[] {
  return Array.from({ length: Math.min(count, 1000) }, (_, i) => i);
}

function defaultEnds(names: string[], body: Row[], draft: Draft): [number, number] {
  const ends = findEnds(names);
  if (ends) return [ends.source, ends.target];
  const joinsEnds = (name: string, i: number): boolean =>
    /^(?:shared )?name$/i.test(name) && body.every(({ cells }) => CYTOSCAPE_NAME.test(cells[i] ?? ''));
  const joined = names.findIndex(joinsEnds);
  if (joined >= 0) return [joined, joined];
  let columns = indices(Math.max(greatestWidth(body), names.length)).filter(
    (i) => names[i] || column(body, i).length > 0,
  );
  if (names.length > 0 && columns.length > 2) {
    const isIndex = (i: number): boolean =>
      isIndexName(names[i] ?? '') && (!names[i] || rises(column(body, i)));
    const describes = (i: number): boolean =>
      /^(?:interaction|relation|type|weight)$/.test(plainName(names[i] ?? ''));
    const rest = columns.filter((i, place) => !(place === 0 && isIndex(i)) && !describes(i));
    if (rest.length >= 2) columns = rest;
  }
  const [source = 0, target = source + 1] = columns;
  const chosen = draft.options.sourceColumn ?? draft.options.targetColumn;
  const other = target === 1 && chosen === undefined ? otherEnds(body) : undefined;
  if (!other) return [source, target];
  const pair = other.ends.map((i) => title(names, i)).join(' and ');
  if (!other.sure) {
    throw new ReadError(
      `The first two columns have no node in common, while ${pair} have many. Choose the source and target columns.`,
      { line: body[0].line, option: 'sourceColumn' },
    );
  }
  draft.notices.push(`Took ${pair} as the ends of the links, as the first two have no node in common.`);
  return other.ends;
}

/** Long whole numbers without a heading, such as those of PubMed. */
function holdsReferences(body: Row[], index: number): boolean {
  return fraction(column(body, index), (cell) => /^\d{7,8}(?:$|[;|])/.test(cell)) > 0.9;
}

function detectWeight(names: string[], body: Row[], ends: number[], draft: Draft): number {
  const others = indices(Math.max(greatestWidth(body), names.length)).filter((i) => !ends.includes(i));
  const dict = others.find((i) => column(body, i).some(isDict));
  if (dict !== undefined) return dict;
  // BioGRID's scores come from many methods, on scales that cannot be compared.
  if (names.some((name) => /biogrid|^experimental.system$/i.test(name))) return -1;
  const isNumbers = (i: number): boolean => numericPart(body, i) >= 0.5;
  const named = weightColumns(names).find(
    (i) => others.includes(i) && (isNumbers(i) || isNamedWeight(names[i])),
  );
  if (named !== undefined) return named;

  // Without a header, the weight follows the ends. Words among its numbers are then reported as faults.
  const next = Math.max(...ends) + 1;
  // A number after each of the two ends is another id for it.
  const paired = ends[1] - ends[0] === 2 && numericPart(body, ends[0] + 1) === 1;
  if (names.length === 0 && !paired && numericPart(body, next) > 0 && !holdsTimes(body, next)) return next;
  const isIndex = (i: number): boolean => isIndexName(names[i] ?? '') && column(body, i).every(isWhole);
  const rest = others.filter((i) => i > Math.min(...ends) || !isIndex(i));
  const numeric = rest.filter(isNumbers);
  const possible = numeric.filter(
    (i) => !holdsTimes(body, i) && !(names[i] ? cannotBeWeight(names[i]) : holdsReferences(body, i)),
  );
  if (possible.length === 1 && rest.length <= 2) {
    draft.notices.push(`Took the numbers in ${title(names, possible[0])} as weights.`);
    return possible[0];
  }
  if (numeric.length > 0) {
    const which =
      names.length > 0 ? listed(numeric.map((i) => names[i] || `column ${i + 1}`)) : title(names, numeric[0]);
    draft.notices.push(
      `The numbers in ${which} were not taken as weights. Choose a weight column to use them.`,
    );
  }
  return -1;
}

export function title(names: string[], index: number): string {
  return names[index] ? `column ${quoted(names[index])}` : `column ${index + 1}`;
}

/** The first two columns are only a default, which the header may contradict. */
function checkEnds({ source, target, names }: LinkColumns, { header, body }: Layout): void {
  if (names.length === 0 || source === target || findEnds(names)) return;
  const ends = [source, target].map((i) => plainName(names[i] ?? ''));
  const refuse = (cause: string): never => {
    throw new ReadError(`The header ${listed(names)} ${cause} the source and target columns.`, {
      line: header?.line,
      option: 'sourceColumn',
    });
  };
  const halfNamed = ends.some((name) => /^(?:source|target)$/.test(name)) && ends.some(cannotBeWeight);
  if (halfNamed || ends.some(isNamedWeight)) refuse('does not name two columns of nodes. Choose');
  const aboutNodes = ([first, second]: string[]): boolean =>
    /^(?:id|node|name)$/.test(first) && /^(?:label|name|group|module|cluster|community|class)$/.test(second);
  // After a column of ids, "name" and "friend" may still be the two ends.
  const sources = new Set(column(body, source));
  const linked = column(body, target).some((cell) => sources.has(cell));
  if (aboutNodes(ends) || (!linked && aboutNodes(names.map(plainName)))) {
    refuse('is that of a node table. Open the network first and then add this file, or choose');
  }
}

export function findLinkColumns(layout: Layout, draft: Draft): LinkColumns {
  const { options } = draft;
  const { header, body } = layout;
  const names = header && hasRowNames(header, body) ? ['', ...header.cells] : (header?.cells ?? []);
  const width = Math.max(greatestWidth(body), names.length, 2);
  const given = (option: keyof ReadOptions & `${string}Column`): number | undefined => {
    const value = options[option];
    if (value !== undefined && value > width) {
      throw new ReadError(`There is no column ${value}: the table has ${counted(width, 'column')}.`, {
        option,
      });
    }
    return value === undefined ? undefined : value - 1;
  };
  const usual = defaultEnds(names, body, draft);
  // Choosing one end leaves the other where it was, unless that is the column just chosen.
  const source = given('sourceColumn') ?? (given('targetColumn') === usual[0] ? usual[1] : usual[0]);
  const target = given('targetColumn') ?? (source === usual[1] ? usual[0] : usual[1]);
  if (source === target && usual[0] !== usual[1]) {
    throw new ReadError('The source and the target must be different columns.', { option: 'targetColumn' });
  }
  const weight = given('weightColumn') ?? detectWeight(names, body, [source, target], draft);
  if (weight === source || weight === target) {
    throw new ReadError('The weight must be in another column than the two ends.', {
      option: 'weightColumn',
    });
  }
  const direction = names.findIndex((name) => /^(?:type|directed|direction)$/.test(plainName(name)));
  const columns = { source, target, weight, direction, names };
  Object.assign(draft.preview.settings, {
    sourceColumn: source + 1,
    targetColumn: target + 1,
    weightColumn: weight + 1,
  });
  if (options.sourceColumn === undefined && options.targetColumn === undefined) checkEnds(columns, layout);
  return columns;
}
