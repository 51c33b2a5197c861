// Which columns of a table of links hold the two ends, the weight and the direction.
import { counted } from '../../../engine/numbers.ts';
import { ReadError, type ReadOptions } from '../../dataset.ts';
import type { Draft } from '../draft.ts';
import { isWhole } from '../numerals.ts';
import { listed, quoted } from '../wording.ts';
import { cannotBeWeight, findEnds, isIndexName, isNamedWeight, plainName, weightColumns } from './header.ts';
import type { Layout } from './layout.ts';
import type { Row } from './rows.ts';
import { column, greatestWidth, isDict, isNumbering, numericPart, usualWidth } from './shape.ts';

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

function rises(cells: string[]): boolean {
  return cells.every((cell, i) => isWhole(cell) && (i === 0 || Number(cell) > Number(cells[i - 1])));
}

/** R's write.table gives the column of row names no heading, so its header is one cell short. */
function alignedNames({ header, body }: Layout): string[] {
  if (!header) return [];
  const first = column(body, 0);
  const short = !header.marked && header.cells.length === usualWidth(body) - 1 && rises(first);
  const unlikeNodes = numericPart(body, 1) < 1 || header.cells.length > 2 || isNumbering(first);
  return short && unlikeNodes ? ['', ...header.cells] : header.cells;
}

function defaultEnds(names: string[], { header, body }: Layout): [number, number] {
  const ends = findEnds(names);
  const width = greatestWidth(body);
  if (ends) return [ends.source, ends.target];
  const joined = names.findIndex(
    (name, i) =>
      /^(?:shared )?name$/i.test(name) &&
      body.length > 0 &&
      body.every(({ cells }) => CYTOSCAPE_NAME.test(cells[i] ?? '')),
  );
  if (joined >= 0) return [joined, joined];
  const filled = [...Array(Math.min(width, 50)).keys()].filter((i) => names[i] || column(body, i).length > 0);
  const numbered =
    header && filled.length > 2 && isIndexName(names[filled[0]] ?? '') && rises(column(body, filled[0]));
  const candidates = filled
    .slice(numbered ? 1 : 0)
    .filter(
      (i, _, all) =>
        all.length < 3 || !/^(?:interaction|relation|type|weight)$/.test(plainName(names[i] ?? '')),
    );
  return [candidates[0] ?? 0, candidates[1] ?? (candidates[0] ?? 0) + 1];
}

/** Seconds or milliseconds since 1970, as in SNAP's and KONECT's networks with times. */
function holdsTimes(body: Row[], index: number): boolean {
  return column(body, index).every((cell) => /^(?:[6-9]\d{8}|[12]\d{9}(?:\d{3})?)(?:\.\d+)?$/.test(cell));
}

function detectWeight(names: string[], body: Row[], ends: number[], draft: Draft): number {
  const others = [...Array(Math.min(Math.max(greatestWidth(body), names.length), 1000)).keys()].filter(
    (i) => !ends.includes(i),
  );
  const dict = others.find((i) => column(body, i).some(isDict));
  if (dict !== undefined) return dict;
  const numeric = others.filter((i) => numericPart(body, i) >= 0.5);
  // BioGRID's scores come from many methods, on scales that cannot be compared.
  if (names.some((name) => /biogrid|^experimental.system$/i.test(name))) return -1;
  const named = weightColumns(names).find(
    (i) => numeric.includes(i) || (others.includes(i) && isNamedWeight(names[i])),
  );
  if (named !== undefined) return named;
  const after = numeric.filter((i) => i > Math.min(...ends) || (names[i] && !isIndexName(names[i])));
  const possible = after.filter((i) => !cannotBeWeight(names[i] ?? '') && !holdsTimes(body, i));
  const next = Math.max(...ends) + 1;
  if (names.length === 0 && (possible[0] === next || (after.length === 0 && numericPart(body, next) > 0)))
    return next;
  if (
    possible.length === 1 &&
    others.filter((i) => i > Math.min(...ends)).length <= (names.length > 0 ? 1 : 2)
  ) {
    draft.notices.push(`Took the numbers in ${title(names, possible[0])} as weights.`);
    return possible[0];
  }
  if (after.length > 0) {
    const which =
      names.length > 0 ? listed(after.map((i) => names[i] || `column ${i + 1}`)) : `column ${after[0] + 1}`;
    draft.notices.push(
      `The numbers in ${which} were not taken as weights. Choose a weight column to use them.`,
    );
  }
  return -1;
}

export function title(names: string[], index: number): string {
  return names[index] ? `column ${quoted(names[index])}` : `column ${index + 1}`;
}

function checkEnds({ source, target, names }: LinkColumns, line: number | undefined): void {
  const ends = [names[source] ?? '', names[target] ?? ''];
  const plain = ends.map(plainName);
  if (
    ends.some(isNamedWeight) ||
    (!findEnds(names) &&
      plain.some((name) => /^(?:source|target)$/.test(name)) &&
      ends.some((name) => cannotBeWeight(name) && plainName(name) !== 'id'))
  ) {
    throw new ReadError(
      `The header ${listed(names)} does not name two columns of nodes. Choose the source and target columns.`,
      { line, option: 'sourceColumn' },
    );
  }
  if (
    /^(?:id|node|name)$/.test(plain[0]) &&
    /^(?:label|name|group|module|main module|cluster|community|class)$/.test(plain[1])
  ) {
    throw new ReadError(
      `The header ${listed(names)} is that of a node table. Open the network first and then add this file, or choose the source and target columns.`,
      { line, option: 'sourceColumn' },
    );
  }
}

export function findLinkColumns(layout: Layout, draft: Draft): LinkColumns {
  const { options } = draft;
  const { body } = layout;
  const names = alignedNames(layout);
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
  const usual = defaultEnds(names, layout);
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
  if (options.sourceColumn === undefined && options.targetColumn === undefined)
    checkEnds(columns, layout.header?.line);
  return columns;
}
