// Keeps a GraphView in step with the stores. React is left out, so that a drag costs no rendering.
import { GraphView } from '../../graph/graph-view.ts';
import { type Highlight, SLICES } from '../../graph/scene.ts';
import { useTheme } from '../../state/theme.ts';
import { useSelection } from '../../state/view.ts';
import { highlightOf, onClick, onOpen, onShownChange, type Shown, shownNow } from './shown.ts';

function nodesIn({ picture, drawing }: Shown, { modules, selectedNode, selectedLink }: Highlight): number[] {
  if (selectedNode !== null) return [selectedNode];
  if (selectedLink !== null) return [drawing.scene.source[selectedLink], drawing.scene.target[selectedLink]];
  return [...drawing.items.keys()].filter((i) =>
    modules.includes(picture.appearance.pies.module[i * SLICES]),
  );
}

export function mountGraph(container: HTMLElement): { view: GraphView; unmount(): void } {
  let last: Shown | null = null;
  let lit = '';
  let { reveals } = useSelection.getState();
  const view = new GraphView(container, {
    onClick: (target, extend) => last && onClick(last, target, extend),
    onOpen: (target) => last && onOpen(last, target),
  });
  const update = (): void => {
    const shown = shownNow();
    container.classList.toggle('stale', shown === null);
    if (!shown) return;
    const { drawing, picture, positions } = shown;
    if (drawing !== last?.drawing) {
      view.setScene(drawing.scene, positions, picture.appearance);
      lit = '';
    } else {
      if (positions !== last.positions) view.setPositions(positions);
      if (picture !== last.picture) view.setAppearance(picture.appearance);
      if ((positions === drawing.filePositions) !== (last.positions === drawing.filePositions)) view.fit();
    }
    last = shown;
    const highlight = highlightOf(shown);
    if (JSON.stringify(highlight) !== lit) view.setHighlight(highlight);
    lit = JSON.stringify(highlight);
    if (reveals !== useSelection.getState().reveals) view.focus(nodesIn(shown, highlight));
    reveals = useSelection.getState().reveals;
  };
  view.setTheme(useTheme.getState());
  const stops = [onShownChange(update), useTheme.subscribe((theme) => view.setTheme(theme))];
  update();
  return {
    view,
    unmount() {
      for (const stop of stops) stop();
      view.destroy();
    },
  };
}
