import { matches, plain } from '../session/name-matches.ts';
import { html } from './dom.ts';
import { type Entry, entryParts } from './entries.ts';
import type { Viewer } from './store.ts';

const MOST_NODES = 8;
const MOST_MODULES = 4;

function find(viewer: Viewer, text: string): Entry[] {
  const wanted = plain(text.trim());
  if (!wanted) return [];
  const nodes = matches(viewer.result.data.names, wanted).slice(0, MOST_NODES);
  const modules = matches(viewer.state().modules.names, wanted).slice(0, MOST_MODULES);
  return [
    ...nodes.map((index): Entry => ({ kind: 'node', index })),
    ...modules.map((index): Entry => ({ kind: 'module', index, value: 'module' })),
  ];
}

export function search(viewer: Viewer): HTMLElement {
  const label = 'Search by name';
  const input = html('input', {
    class: 'input',
    role: 'combobox',
    placeholder: label,
    'aria-label': label,
    'aria-controls': 'found',
    autocomplete: 'off',
    spellcheck: false,
  });
  const list = html('div', { id: 'found', class: 'found', role: 'listbox', 'aria-label': 'Matches' });
  let found: Entry[] = [];
  let active = 0;

  const render = (): void => {
    const options = found.map((entry, i) =>
      html(
        'div',
        {
          id: `found-${i}`,
          class: 'entry row',
          role: 'option',
          'aria-selected': i === active,
          onclick: () => choose(entry),
        },
        ...entryParts(viewer, entry),
      ),
    );
    const none = html(
      'p',
      { class: 'muted inset' },
      viewer.result.data.partial ? 'No name on this page matches.' : 'No name matches.',
    );
    list.replaceChildren(...(found.length > 0 ? options : [none]));
    list.hidden = input.value.trim() === '' || document.activeElement !== input;
    input.ariaExpanded = String(!list.hidden);
    input.setAttribute('aria-activedescendant', found.length > 0 ? `found-${active}` : '');
  };
  const update = (): void => {
    [found, active] = [find(viewer, input.value), 0];
    render();
  };
  const choose = (entry: Entry): void => {
    viewer.select(entry, true);
    input.value = '';
    update();
  };
  for (const type of ['input', 'focus', 'blur']) input.addEventListener(type, update);
  // A press in the list must not take the focus, or the list would close before the click.
  list.addEventListener('mousedown', (event) => event.preventDefault());
  input.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') {
      input.value = '';
      update();
    }
    if (found.length === 0) return;
    if (event.key === 'Enter') choose(found[active]);
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    active = (active + (event.key === 'ArrowDown' ? 1 : found.length - 1)) % found.length;
    render();
  });
  render();
  return html('div', { class: 'finder', role: 'search' }, input, list);
}
