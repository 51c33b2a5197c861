import { boxContains, length } from '../geometry.ts';
import { type Hit, SLICES } from '../scene.ts';
import type { Label } from './label-setter.ts';
import { moduleAt, pick } from './pick.ts';
import { spotOf } from './spots.ts';
import type { StyledScene } from './styled-scene.ts';
import type { Viewport } from './viewport.ts';

/** A move made by hand, in the terms of `Touches`. */
export type Drag =
  | { kind: 'nodes'; nodes: number[]; by: [number, number] }
  | { kind: 'label'; target: Hit; offset: [number, number] };

/** Something in the hand. It gives the drag for a move of the pointer by so many pixels right and down. */
export type Grip = (dx: number, dy: number) => Drag;

/** Where nodes are smaller than this, in pixels, they are so many that a drag must move the view. */
const LEAST_UNIT = 5;

/** Those whose main module it is, or else all its members. */
export function nodesOfModule({ members, appearance }: StyledScene, module: number): number[] {
  const own = members[module].filter((node) => appearance.pies.module[node * SLICES] === module);
  return own.length > 0 ? own : members[module];
}

export function gripNodes(styled: StyledScene, view: Viewport, nodes: number[]): Grip {
  const perPixel = styled.unitLayout.side / view.scale;
  return (dx, dy) => ({ kind: 'nodes', nodes, by: [dx * perPixel, -dy * perPixel] });
}

function gripLabel(styled: StyledScene, view: Viewport, target: Hit, { box, anchor, shape }: Label): Grip {
  const unit = target.kind === 'node' ? shape.size : styled.unitLayout.spacing * view.scale;
  const [x, y] = [(box.left + box.right) / 2 - anchor.x, (box.low + box.high) / 2 - anchor.y];
  return (dx, dy) => ({ kind: 'label', target, offset: [(x + dx) / unit, -(y + dy) / unit] });
}

/**
 * What a press at a pixel takes hold of, or null if it should move the view. What is selected can always be
 * dragged. With `any`, so can the rest; with `clear`, only what leaves room around it to move the view by.
 */
export function gripAt(
  styled: StyledScene,
  view: Viewport,
  labels: Label[],
  [x, y]: [number, number],
  takes: 'selected' | 'clear' | 'any',
): Grip | null {
  const { selectedNode, modules } = styled.highlight;
  const isSelected = ({ kind, index }: Hit): boolean =>
    kind === 'node' ? index === selectedNode : kind === 'module' && modules.includes(index);
  const clear = takes === 'any' || (takes === 'clear' && styled.unit(view) >= LEAST_UNIT);
  const hit = pick(styled, view, labels, x, y);
  const spot = hit?.kind === 'node' ? spotOf(styled, view, hit.index) : null;
  const onNode = spot && length(spot.x - x, spot.y - y) <= spot.radius;
  const label = onNode ? undefined : labels.find(({ box }) => boxContains(box, x, y));
  if (label?.target)
    return takes !== 'selected' || isSelected(label.target)
      ? gripLabel(styled, view, label.target, label)
      : null;
  if (hit?.kind === 'node' && (clear || isSelected(hit))) return gripNodes(styled, view, [hit.index]);

  const index = moduleAt(styled, view, x, y);
  const box = styled.outlines[index]?.box;
  if (!box) return null;
  const fillsView =
    (box.right - box.left) * (box.high - box.low) * view.scale ** 2 > 0.5 * view.width * view.height;
  const taken = takes === 'any' || (clear && !fillsView) || isSelected({ kind: 'module', index });
  return taken ? gripNodes(styled, view, nodesOfModule(styled, index)) : null;
}
