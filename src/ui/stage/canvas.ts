// Keeps a GraphView in step with the stores. React is left out, so that a drag costs no rendering.
import { GraphView } from '../../graph/graph-view.ts';
import { SLICES } from '../../graph/scene.ts';
import { useTheme } from '../../state/theme.ts';
import { useSelection } from '../../state/view.ts';
import { keepDrag, type Panel, panelsNow, showDrag } from './panels.ts';
import { onShownChange } from './shown.ts';

function nodesIn({ scene, appearance, highlight: { modules, selectedNode, selectedLink } }: Panel): number[] {
  if (selectedNode !== null) return [selectedNode];
  if (selectedLink !== null) return [scene.source[selectedLink], scene.target[selectedLink]];
  return [...scene.names.keys()].filter((i) => modules.includes(appearance.pies.module[i * SLICES]));
}

/** `place` is 0 for the first drawing and 1 for the one beside it. */
export function mountGraph(container: HTMLElement, place: number): { view: GraphView; unmount(): void } {
  let last: Panel | undefined;
  let lit = '';
  let { reveals } = useSelection.getState();
  const view = new GraphView(container, {
    onClick: (target, extend) => last?.onClick(target, extend),
    onOpen: (target) => last?.onOpen(target),
    onDrag: (drag) => showDrag(last, drag),
    onDrop: (drag) => keepDrag(last, drag),
  });
  const update = (): void => {
    const panel = panelsNow().at(place);
    container.classList.toggle('stale', !panel);
    if (!panel) return;
    const { scene, positions, appearance, highlight, touches, extent } = panel;
    const before = scene === last?.scene ? last : undefined;
    last = panel;
    if (!before) view.setScene(scene, positions, appearance);
    if (before && positions !== before.positions) view.setPositions(positions);
    if (before && appearance !== before.appearance) view.setAppearance(appearance);
    if (touches !== before?.touches) view.setTouches(touches);
    if (extent !== before?.extent) view.setExtent(extent);
    if (before && (panel.onFilePositions !== before.onFilePositions || !extent !== !before.extent))
      view.fit();
    if (!before || JSON.stringify(highlight) !== lit) view.setHighlight(highlight);
    lit = JSON.stringify(highlight);
    if (place === 0 && reveals !== useSelection.getState().reveals) view.focus(nodesIn(panel));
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
