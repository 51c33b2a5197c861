import { counted } from '../engine/core/numbers.ts';
import { CROSS, html, iconButton, present } from './dom.ts';
import { type Entry, entryList, nameOf } from './entries.ts';
import type { Selection, Viewer } from './store.ts';

type Parts = (HTMLElement | null)[];

const percent = (share: number): string => `${(100 * share).toFixed(share < 0.095 ? 1 : 0)}%`;
const spelled = (value: string | number): string =>
  typeof value === 'number' && Math.abs(value) >= 1e-3
    ? value.toLocaleString('en-US', { maximumSignificantDigits: 15 })
    : String(value);
/** A smaller share would read as 0.0%. */
const LEAST_LISTED = 0.0005;

function allModules(viewer: Viewer): Parts {
  const { members } = viewer.state().modules;
  const entries = [...members.keys()]
    .sort((a, b) => members[b].length - members[a].length)
    .map((index): Entry => ({ kind: 'module', index, value: spelled(members[index].length) }));
  const unit = viewer.result.data.partial ? 'Members on this page' : 'Members';
  return [html('h2', { class: 'visually-hidden' }, 'Modules'), entryList(viewer, 'Module', entries, unit)];
}

function factList(viewer: Viewer, node: number, measures: boolean): HTMLElement | null {
  const { facts, names } = viewer.result.data;
  const known = facts.flatMap(({ label, isMeasure, values }) => {
    const value = values[node];
    return isMeasure !== measures || value === null || value === names[node]
      ? []
      : [html('dt', {}, label), html('dd', {}, measures ? spelled(value) : String(value))];
  });
  if (known.length === 0) return null;
  const head = html(
    'h3',
    { class: 'list-head muted small' },
    measures ? 'Measures at level 0, as saved' : 'Attributes',
  );
  return html('div', {}, head, html('dl', { class: 'inset' }, ...known));
}

function nodeParts(viewer: Viewer, node: number): Parts {
  const { modules } = viewer.state();
  const { source, target, weight, omitted } = viewer.result.data;
  const shares = viewer.result.shares(modules, node).filter(([, share]) => share >= LEAST_LISTED);
  const slices = shares.map(([k, share]) =>
    html('span', { style: `width:${100 * share}%;background:${modules.colours[k]}` }),
  );
  const neighbours = [...source.keys()]
    .filter((e) => source[e] === node || target[e] === node)
    .sort((a, b) => weight[b] - weight[a])
    .map((e): Entry => ({ kind: 'node', index: source[e] + target[e] - node }));
  return [
    shares.length > 0
      ? html('div', { class: 'share-bar' }, ...slices)
      : html('p', { class: 'muted inset' }, 'It is in no module.'),
    entryList(
      viewer,
      'Shares',
      shares.map(([index, share]) => ({ kind: 'module', index, value: percent(share) })),
    ),
    factList(viewer, node, false),
    factList(viewer, node, true),
    entryList(
      viewer,
      `${counted(neighbours.length, 'neighbour')}${omitted ? ' on this page' : ''}`,
      neighbours,
    ),
  ];
}

function moduleParts(viewer: Viewer, module: number): Parts {
  const { modules } = viewer.state();
  const own = new Set(modules.members[module]);
  const members = [...own].map((index): Entry => {
    const share = viewer.result.shares(modules, index).find(([k]) => k === module)?.[1] ?? 0;
    return { kind: 'node', index, value: percent(share) };
  });
  const overlaps = modules.members
    .map((nodes, index) => ({ index, shared: index === module ? 0 : nodes.filter((v) => own.has(v)).length }))
    .filter(({ shared }) => shared > 0)
    .sort((a, b) => b.shared - a.shared)
    .map(({ index, shared }): Entry => ({ kind: 'module', index, value: spelled(shared) }));
  const where = viewer.result.data.partial ? ' on this page' : '';
  return [
    entryList(viewer, `${counted(own.size, 'member')}${where}, strongest first`, members, 'Share') ??
      html('p', { class: 'muted inset' }, `It has no members${where}.`),
    entryList(viewer, 'Overlaps with', overlaps, 'Shared members'),
  ];
}

function selected(viewer: Viewer, selection: Selection): Parts {
  const head = html(
    'header',
    { class: 'row' },
    html('span', { class: 'muted small' }, selection.kind === 'node' ? 'Node' : 'Module'),
    html('h2', { class: 'grow' }, nameOf(viewer, selection)),
    iconButton('Back to all modules', CROSS, () => viewer.select(null), 'quiet'),
  );
  return [head, ...(selection.kind === 'node' ? nodeParts : moduleParts)(viewer, selection.index)];
}

export function details(viewer: Viewer): HTMLElement {
  const panel = html('section', { class: 'details stack', 'aria-label': 'Details', tabindex: 0 });
  viewer.watch(['modules', 'selection'], ({ selection }) => {
    // The button that was pressed is about to go, and would take the focus with it.
    if (panel.contains(document.activeElement)) panel.focus();
    panel.replaceChildren(...present(selection ? selected(viewer, selection) : allModules(viewer)));
    panel.scrollTop = 0;
  });
  return panel;
}
