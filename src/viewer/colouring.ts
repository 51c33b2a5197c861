// For a page saved while nodes were coloured by an attribute or a measure.
import type { Legend } from '../graph/scene.ts';
import { html, swatch } from './dom.ts';
import type { Viewer } from './store.ts';

function keyOf(legend: Legend): (HTMLElement | string)[] {
  if (legend.kind === 'ramp') {
    const ramp = html('span', {
      class: 'ramp',
      style: `background:linear-gradient(90deg,${legend.colours.join()})`,
    });
    return [legend.low, ramp, legend.high];
  }
  const items = legend.items.map(({ label, colour }) =>
    html('span', { class: 'row' }, swatch(colour), label),
  );
  return legend.more > 0 ? [...items, `and ${legend.more} more`] : items;
}

export function colourBar(viewer: Viewer): HTMLElement | null {
  const { colouring } = viewer.result.data;
  if (!colouring) return null;
  const choice = (text: string, coloured: boolean): HTMLElement => {
    const input = html('input', { type: 'radio', name: 'colour', onchange: () => viewer.colour(coloured) });
    input.checked = coloured;
    return html('label', {}, input, text);
  };
  const key = html('div', { class: 'key row wrap small' }, ...keyOf(colouring.legend));
  viewer.watch(['coloured'], ({ coloured }) => {
    key.hidden = !coloured;
  });
  const choices = html(
    'fieldset',
    { class: 'segments', 'aria-label': 'Colour' },
    choice('Module', false),
    choice(colouring.legend.title, true),
  );
  return html(
    'div',
    { class: 'colouring row wrap' },
    html('span', { class: 'muted' }, 'Colour'),
    choices,
    key,
  );
}
