// A table with a link in each row.
import { counted } from '../../../engine/core/numbers.ts';
import type { Draft } from '../draft.ts';
import type { Layout } from './layout.ts';
import type { LinkColumns } from './link-columns.ts';
import { LinkRows } from './link-rows.ts';
import { title } from './profile.ts';
import { usualWidth } from './shape.ts';
import type { Table } from './table.ts';
import { findKinds, nameKinds } from './two-kinds.ts';

export function readLinks(table: Table, layout: Layout, columns: LinkColumns, draft: Draft): string {
  const prefixed = /^% ?bip\b/.test(table.remarks) && draft.options.twoMode !== false;
  if (prefixed) columns.apart = false;
  new LinkRows(table, layout, columns, prefixed, draft).readAll();
  const { source, target, weight, names, pair } = columns;
  if (prefixed) draft.markModes((node) => draft.ids[node][0] === 'A');
  else if (columns.apart) nameKinds(pair, draft);
  else if (draft.options.twoMode === undefined) findKinds(pair, draft);
  Object.assign(draft.preview.settings, { weightColumn: weight + 1, twoMode: draft.kinds !== undefined });
  const called = (index: number): string => title({ heading: names[index] ?? '', index });
  const used = (index: number): string | null => (index < 0 ? null : names[index] || `column ${index + 1}`);
  Object.assign(draft.used, { source: used(source), target: used(target), weight: used(weight) });
  const spare =
    usualWidth(layout.body) - new Set([source, target, weight].filter((index) => index >= 0)).size;
  // Without a header, nothing says that the other columns are not the rest of a name or number.
  if (names.length === 0 && spare > 0) draft.notices.push(`Ignored ${counted(spare, 'other column')}.`);
  const ends =
    source === target ? `named in ${called(source)}` : `from ${called(source)} to ${called(target)}`;
  return `a list of links ${ends}, ${weight < 0 ? 'without weights' : `with weights in ${called(weight)}`}`;
}
