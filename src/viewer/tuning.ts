// The level strip and the threshold.
import { counted } from '../engine/core/numbers.ts';
import { html, iconButton, svg } from './dom.ts';
import type { Viewer } from './store.ts';

const STEPS = 200;

export function levelStrip(viewer: Viewer): HTMLElement {
  const { result } = viewer;
  const { levels, threshold: saved } = result.data;
  const counts = levels.map(() => html('b'));
  const buttons = levels.map(({ weak }, level) => {
    const onclick = (): void => {
      const { threshold } = viewer.state();
      viewer.show(level, level === 0 || result.isSaved(threshold) ? threshold : saved);
    };
    const name = html('span', {}, `Level ${level}${weak ? ', weak' : ''}`);
    return html('button', { type: 'button', class: 'level', onclick }, name, ' ', counts[level]);
  });
  const hint = html('span', { class: 'muted small' }, 'Higher levels are those of the saved threshold.');
  viewer.watch(['level', 'threshold'], ({ level, threshold }) => {
    buttons.forEach((button, i) => {
      button.ariaPressed = String(i === level);
      button.title = levels[i].weak ? 'No stronger than the modules of a random network' : '';
      counts[i].textContent = counted(i === 0 ? result.countAt(threshold) : levels[i].names.length, 'module');
    });
    hint.hidden = levels.length === 1 || result.isSaved(threshold);
  });
  return html('nav', { class: 'levels row', 'aria-label': 'Levels' }, ...buttons, hint);
}

/** The number of modules at each threshold, to stand over the slider. */
function countCurve({ result }: Viewer): SVGElement {
  const counts = Array.from({ length: STEPS + 1 }, (_, i) => result.countAt((2 * i) / STEPS - 1));
  const steps = counts.map((count, i) => `H${i}V${(1 - count / (counts[STEPS] || 1)).toFixed(3)}`).join('');
  const box = { viewBox: `0 0 ${STEPS} 1`, preserveAspectRatio: 'none', 'aria-hidden': true };
  return svg(
    'svg',
    box,
    svg('path', { class: 'area', d: `M0 1${steps}V1z` }),
    svg('path', { class: 'line', d: `M0 1${steps}` }),
  );
}

export function thresholdBar(viewer: Viewer): HTMLElement {
  const saved = viewer.result.data.threshold;
  const slider = html('input', { id: 'threshold', type: 'range', min: -1, max: 1, step: 2 / STEPS });
  slider.addEventListener('input', () => viewer.show(0, slider.valueAsNumber));
  const value = html('span', { class: 'value' });
  const reset = html(
    'button',
    { type: 'button', class: 'button', onclick: () => viewer.show(0, saved) },
    'As saved',
  );
  const step = (direction: 1 | -1) => (): void => {
    const next = viewer.result.next(viewer.state().threshold, direction);
    if (next !== null) viewer.show(0, next);
  };
  const fewer = iconButton('Fewer modules', 'M10 3L5 8l5 5', step(-1), 'quiet');
  const more = iconButton('More modules', 'M6 3l5 5-5 5', step(1), 'quiet');
  viewer.watch(['threshold'], ({ threshold }) => {
    fewer.disabled = viewer.result.next(threshold, -1) === null;
    more.disabled = viewer.result.next(threshold, 1) === null;
    slider.valueAsNumber = threshold;
    value.textContent = threshold.toFixed(2).replace('-', '−');
    slider.ariaValueText = threshold === 1 ? '1, no merging' : value.textContent;
    reset.disabled = threshold === saved;
  });
  const words = html(
    'div',
    { class: 'words' },
    html('label', { for: 'threshold' }, 'Merge threshold'),
    html('p', { class: 'muted small' }, 'Modules that correlate above it are joined. The curve counts them.'),
  );
  return html(
    'div',
    { class: 'threshold row' },
    words,
    html('div', { class: 'track grow' }, countCurve(viewer), slider),
    html('div', { class: 'steps row' }, fewer, value, more),
    reset,
  );
}
