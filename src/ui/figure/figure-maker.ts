import type { FigureSettings } from '../../formats/parts/figure.ts';
import { latest } from '../../graph/drawing/latest.ts';
import { NO_HIGHLIGHT, StyledScene } from '../../graph/drawing/styled-scene.ts';
import { canvasMeasure } from '../../graph/drawing/to-canvas.ts';
import { withUnchangedParts } from '../../graph/drawing/unchanged.ts';
import { extentOf } from '../../graph/drawing/unit-layout.ts';
import type { Viewport } from '../../graph/drawing/viewport.ts';
import { loadFontsFor } from '../../graph/figure/browser-fonts.ts';
import { ABREAST_FROM, type Composed, composeFigure } from '../../graph/figure/compose.ts';
import { FIGURE_FONT } from '../../graph/figure/paper.ts';
import { turnBox, turnMoves, turnOffsets, turnPositions } from '../../graph/figure/turn.ts';
import type { Highlight } from '../../graph/scene.ts';
import { useFigureSettings, useFigureView } from '../../state/figure.ts';
import { useMarks } from '../../state/marks.ts';
import { stem } from '../../state/save.ts';
import { useGraphView } from '../stage/live.tsx';
import { type Panel, panelsNow } from '../stage/panels.ts';

export interface Made extends Composed {
  /** What each of `panels` was made from. */
  sources: Panel[];
  turned: boolean;
}

const SLICE_MS = 30;
/** A drawing is turned unasked only if it is at least this wide for its height, in a column, and has many nodes. */
const TURN = { leastAspect: 1.25, widestColumn: 120, leastNodes: 50 };

function isTurned({ turn, width, height }: FigureSettings, panels: Panel[]): boolean {
  if (turn !== 'auto') return turn === 'upright';
  const [{ scene, positions, onFilePositions }] = panels;
  const { left, right, low, high } = extentOf(positions);
  const across = width / panels.length;
  const stacked = panels.length > 1 && width < ABREAST_FROM;
  const inColumn = !stacked && across < TURN.widestColumn && (height === null || height > 1.3 * across);
  const wide = right - left > TURN.leastAspect * (high - low);
  return inColumn && wide && !onFilePositions && scene.names.length >= TURN.leastNodes;
}

/** A figure shows the list and what is lit, but a selection only if asked to. */
function highlightFor({ highlight, numbering }: Panel): Highlight {
  if (useFigureView.getState().selection) return highlight;
  const lit = new Set(useMarks.getState()[numbering.isMap ? 'litModules' : 'lit']);
  const nodes = lit.size > 0 ? Array.from(numbering.items, (item, i) => (lit.has(item) ? i : -1)) : [];
  return { ...NO_HIGHLIGHT, marked: highlight.marked, nodes: nodes.filter((i) => i >= 0) };
}

/** Keeps one panel's outlines from one figure to the next. */
function panelStyler(): (panel: Panel, turned: boolean) => StyledScene {
  const [positionsOf, movesOf, extentFor] = [latest(turnPositions), latest(turnMoves), latest(turnBox)];
  let styled: StyledScene | undefined;
  return (panel, turned) => {
    const { scene, positions, appearance, touches, extent } = panel;
    const theme = useFigureSettings.getState().settings.background === 'dark' ? 'dark' : 'light';
    if (styled?.scene !== scene) styled = new StyledScene(scene, positions, appearance, theme);
    styled.theme = theme;
    styled.appearance = withUnchangedParts(appearance, styled.appearance);
    styled.highlight = highlightFor(panel);
    styled.positions = turned ? positionsOf(positions) : positions;
    styled.extent = turned && extent ? extentFor(extent) : extent;
    styled.touches = turned
      ? { ...touches, moves: movesOf(touches.moves), moduleLabels: turnOffsets(touches.moduleLabels) }
      : touches;
    return styled;
  };
}

/** Makes the figure of what is on the stage, for the preview and for the files alike. */
class FigureMaker {
  private readonly stylers = [panelStyler(), panelStyler()];
  /** Figures share their outlines, so they are made one at a time. */
  private queue: Promise<unknown> = Promise.resolve();

  /** Null while there is nothing to draw. `held` is a view to keep during a drag. */
  make(held?: Viewport): Promise<Made | null> {
    const made = this.queue.then(() => this.compose(held));
    this.queue = made.catch(() => {});
    return made;
  }

  private async compose(held?: Viewport): Promise<Made | null> {
    const sources = panelsNow();
    if (sources.length === 0) return null;
    const { markedTitle, lit, litTitle } = useMarks.getState();
    await loadFontsFor([
      markedTitle,
      litTitle,
      ...sources.flatMap(({ title = '', scene, appearance: { moduleNames, regions, legend } }) => [
        ...[scene.names, scene.kinds?.names, moduleNames, regions?.names].map(
          (names) => names?.join('') ?? '',
        ),
        title + JSON.stringify(legend),
      ]),
    ]);
    const { settings } = useFigureSettings.getState();
    const window = useFigureView.getState().zoomed ? useGraphView.getState()?.window : undefined;
    const turned = !window && isTurned(settings, sources);
    // Outlines take seconds on a large network, and the page must answer meanwhile.
    while (!held && !sources.every((panel, i) => this.stylers[i](panel, turned).trace(SLICE_MS))) {
      await new Promise((resolve) => setTimeout(resolve));
    }
    const measure = canvasMeasure(FIGURE_FONT);
    const panels = sources.map((panel, i) => ({
      title: panel.title,
      styled: Object.assign(this.stylers[i](panel, turned), { measure }),
    }));
    const composed = composeFigure({
      ...settings,
      title: stem(),
      panels,
      transparent: settings.background === 'none',
      markedTitle,
      litTitle: lit.length > 0 && panels[0].styled.lit ? litTitle : '',
      window,
      held,
    });
    return { ...composed, sources, turned };
  }
}

export const figureMaker = new FigureMaker();
