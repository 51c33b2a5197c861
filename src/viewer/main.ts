// The viewer inside a saved web page. It has no framework and needs no WebGL, so that it is small and opens anywhere.
// biome-ignore-start lint/style/noRestrictedImports: these style sheets give the page the app's look, and hold no code.
import '../ui/styles/base.css';
import '../ui/styles/controls.css';
// biome-ignore-end lint/style/noRestrictedImports: only those two.
import './viewer.css';
import { decodePage } from '../formats/page-data.ts';
import { colourBar } from './colouring.ts';
import { details } from './details.ts';
import { html } from './dom.ts';
import { header } from './header.ts';
import { Result } from './result.ts';
import { search } from './search.ts';
import { stage } from './stage.ts';
import { createViewer } from './store.ts';
import { levelStrip, thresholdBar } from './tuning.ts';

try {
  const viewer = createViewer(new Result(decodePage(document.getElementById('result')?.textContent ?? '')));
  viewer.watch(['theme'], ({ theme }) => {
    document.documentElement.dataset.theme = theme;
  });
  addEventListener('keydown', (event) => event.key === 'Escape' && viewer.select(null));
  const centre = html(
    'div',
    { class: 'centre' },
    levelStrip(viewer),
    stage(viewer),
    colourBar(viewer),
    thresholdBar(viewer),
  );
  document.body.append(
    header(viewer),
    html('main', {}, centre, html('div', { class: 'side' }, search(viewer), details(viewer))),
  );
} catch (error) {
  const message = `This page cannot be shown. The file may have been changed or cut short. (${error})`;
  document.body.append(html('p', { class: 'note error', role: 'alert' }, message));
}
