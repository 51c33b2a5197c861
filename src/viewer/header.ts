import { counted } from '../engine/core/numbers.ts';
import type { PageData } from '../formats/page-data.ts';
import { CROSS, html, iconButton } from './dom.ts';
import type { Viewer } from './store.ts';

const MOON = 'M7.5 2A6 6 0 1 0 14 8.5 4.7 4.7 0 0 1 7.5 2z';
const HOW_TO_READ =
  'Modules are groups of closely linked nodes, and they may overlap. Each node is a pie of its shares in them, and an outline encloses a module’s members. A higher level joins the modules of the one below. Drag to move, scroll to zoom, and click a node or a module for its details.';

function about({ creator, methods, notes }: PageData): HTMLDialogElement {
  const part = (title: string, texts: string[]): HTMLElement =>
    html('section', { class: 'stack' }, html('h3', {}, title), ...texts.map((text) => html('p', {}, text)));
  const dialog: HTMLDialogElement = html(
    'dialog',
    { class: 'dialog', 'aria-label': 'About this page' },
    html(
      'header',
      { class: 'row' },
      html('h2', { class: 'grow' }, 'About this page'),
      iconButton('Close', CROSS, () => dialog.close(), 'quiet'),
    ),
    html(
      'div',
      { class: 'stack dialog-body' },
      part('Reading it', [HOW_TO_READ]),
      part('What it holds', [
        ...notes,
        `It was made by ${creator}. It is one file, and makes no request to any server.`,
      ]),
      part('Methods', methods.split(/\n+/)),
    ),
  );
  return dialog;
}

export function header(viewer: Viewer): HTMLElement {
  const { data } = viewer.result;
  const status = html('p', { role: 'status' });
  const overlapping = html('span', { class: 'muted clip wide-only' });
  viewer.watch(['modules'], ({ modules, level }) => {
    const count = modules.names.length;
    status.textContent = `${count} ${count === 1 ? 'module' : 'modules'}${level > 0 ? ` at level ${level}` : ''}`;
    overlapping.textContent = `${counted(modules.overlapping, 'node')}${data.partial ? ' on this page' : ''} in more than one`;
  });
  const dialog = about(data);
  const icon = document.querySelector<HTMLLinkElement>('link[rel=icon]')?.href ?? '';
  return html(
    'header',
    { class: 'top row' },
    html(
      'span',
      { class: 'brand row' },
      html('img', { src: icon, alt: '', width: 24, height: 24 }),
      html('span', { class: 'wide-only' }, 'ModuLand'),
    ),
    html('h1', { class: 'clip' }, data.title),
    html('div', { class: 'status row grow' }, status, overlapping),
    html('button', { type: 'button', class: 'button quiet', onclick: () => dialog.showModal() }, 'About'),
    iconButton('Switch between light and dark', MOON, viewer.toggleTheme, 'quiet'),
    dialog,
  );
}
