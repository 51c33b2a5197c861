// Lists of nodes and modules, each a button that selects it.
import { NO_COLOUR } from '../graph/palette.ts';
import { SLICES } from '../graph/scene.ts';
import { html, swatch } from './dom.ts';
import type { Selection, Viewer } from './store.ts';

export interface Entry extends Selection {
  value?: string;
}

/** Long lists grow on request, since thousands of buttons would slow every change. */
const PAGE = 100;

export function nameOf(viewer: Viewer, { kind, index }: Selection): string {
  return (kind === 'node' ? viewer.result.data : viewer.state().modules).names[index];
}

export function entryParts(viewer: Viewer, entry: Entry): HTMLElement[] {
  const { colours, pies } = viewer.state().modules;
  const module = entry.kind === 'node' ? pies.module[entry.index * SLICES] : entry.index;
  const name = nameOf(viewer, entry);
  return [
    swatch(colours[module] ?? NO_COLOUR),
    html('span', { class: 'grow clip', title: name }, name),
    html('span', { class: 'muted' }, entry.value),
  ];
}

export function entryList(
  viewer: Viewer,
  title: string,
  entries: Entry[],
  valueTitle = '',
): HTMLElement | null {
  if (entries.length === 0) return null;
  const list = html('ul');
  const extend = (): void => {
    for (const entry of entries.slice(list.childElementCount, list.childElementCount + PAGE)) {
      const onclick = (): void => viewer.select(entry, true);
      list.append(
        html(
          'li',
          {},
          html('button', { type: 'button', class: 'entry row', onclick }, ...entryParts(viewer, entry)),
        ),
      );
    }
    more.hidden = list.childElementCount === entries.length;
  };
  const more = html('button', { type: 'button', class: 'link more', onclick: extend }, 'Show more');
  extend();
  const head = html(
    'div',
    { class: 'list-head row muted small' },
    html('h3', { class: 'grow' }, title),
    valueTitle,
  );
  return html('div', {}, head, list, more);
}
