import { StyledScene } from '../graph/drawing/styled-scene.ts';
import { fitViewport } from '../graph/drawing/viewport.ts';
import { boxOf } from '../graph/geometry.ts';
import type { Appearance, Highlight, Hit, Scene } from '../graph/scene.ts';
import { html, iconButton } from './dom.ts';
import { listen, ZOOM_STEP } from './gestures.ts';
import { Painter } from './painter.ts';
import type { State, Viewer } from './store.ts';

/** A found node is shown with its neighbours at least this far apart, in pixels. */
const CLOSE_SPACING = 40;

function highlightOf({ selection }: State): Highlight {
  return {
    modules: selection?.kind === 'module' ? [selection.index] : [],
    nodes: [],
    selectedNode: selection?.kind === 'node' ? selection.index : null,
    selectedLink: null,
  };
}

function reveal(painter: Painter, styled: StyledScene, { selection, modules }: State): void {
  const nodes = !selection
    ? []
    : selection.kind === 'node'
      ? [selection.index]
      : modules.members[selection.index];
  if (nodes.length === 0) return;
  const { positions, spacing } = styled.unitLayout;
  const box = boxOf(Float32Array.from(nodes.flatMap((v) => [positions[2 * v], positions[2 * v + 1]])));
  const { width, height, scale: whole } = painter.fitted;
  const around = fitViewport(box, spacing, width, height);
  const scale = Math.min(around.scale, CLOSE_SPACING / spacing);
  // A network that is legible as a whole stays whole.
  painter.moveTo(scale > 1.3 * whole ? { ...around, scale } : null);
}

export function stage(viewer: Viewer): HTMLElement {
  const { data } = viewer.result;
  const scene: Scene = {
    names: data.names,
    source: Int32Array.from(data.source),
    target: Int32Array.from(data.target),
    weight: Float32Array.from(data.weight),
    kinds: data.kinds && { ...data.kinds, of: Uint8Array.from(data.kinds.of) },
  };
  const nodeSizes = Float32Array.from(data.sizes);
  const appearanceOf = ({ modules: { pies, colours, names }, coloured }: State): Appearance => ({
    pies,
    moduleColours: colours,
    moduleNames: names,
    cutoff: data.cutoff,
    nodeColours: (coloured && data.colouring?.colours) || null,
    nodeSizes,
    terrain: null,
    outlines: true,
    moduleLabels: true,
    nodeLabels: true,
    legend: { kind: 'swatches', title: 'Modules', items: [], more: 0 },
  });
  const { theme } = viewer.state();
  const styled = new StyledScene(
    scene,
    Float32Array.from(data.positions),
    appearanceOf(viewer.state()),
    theme,
  );
  const canvas = html('canvas');
  const label = 'The network, coloured by modules. Arrow keys move it, and plus and minus zoom.';
  const frame = html('div', { class: 'frame', role: 'img', 'aria-label': label, tabindex: 0 }, canvas);
  const painter = new Painter(canvas, frame, styled);

  viewer.watch(['modules', 'coloured'], (state) => {
    styled.appearance = appearanceOf(state);
  });
  viewer.watch(['modules', 'coloured', 'selection', 'theme'], (state) => {
    styled.highlight = highlightOf(state);
    styled.theme = state.theme;
    painter.repaint();
  });
  viewer.watch(['reveals'], (state) => reveal(painter, styled, state));

  const nameOf = (hit: Hit | null): string =>
    (hit?.kind === 'node'
      ? data.names[hit.index]
      : hit?.kind === 'module' && viewer.state().modules.names[hit.index]) || '';
  listen(frame, {
    pan: (dx, dy) => painter.pan(dx, dy),
    zoom: (factor, x, y) => painter.zoom(factor, x, y),
    tap(x, y) {
      const hit = painter.hitAt(x, y);
      viewer.select(hit && hit.kind !== 'link' ? { kind: hit.kind, index: hit.index } : null);
    },
    hover(x, y) {
      frame.title = nameOf(painter.hitAt(x, y));
      frame.style.cursor = frame.title ? 'pointer' : '';
    },
  });
  const tools = html(
    'div',
    { class: 'tools' },
    iconButton('Fit to the window', 'M9.5 2H14v4.5M14 2L9.5 6.5M6.5 14H2V9.5M2 14l4.5-4.5', () =>
      painter.moveTo(null),
    ),
    iconButton('Zoom in', 'M3 8h10M8 3v10', () => painter.zoom(ZOOM_STEP)),
    iconButton('Zoom out', 'M3 8h10', () => painter.zoom(1 / ZOOM_STEP)),
  );
  const caption = data.omitted && html('p', { class: 'caption muted small' }, data.omitted);
  return html('section', { class: 'drawing', 'aria-label': 'Drawing' }, frame, tools, caption);
}
