import { create } from 'zustand';
import type { Placement } from '../formats/view.ts';
import { GOLDEN_ANGLE } from '../graph/layout/constants.ts';
import type { Drawing } from '../session/messages.ts';
import { runLayout } from '../workers/run-layout.ts';
import { forgetMoves, withMoves } from './edits.ts';
import { complain } from './messages.ts';
import { quietly } from './undo.ts';
import { changeView, revealAwaited, useView } from './view.ts';
import { useWork } from './work.ts';

interface Placed {
  /** The drawing that `positions` belong to. */
  key: string | null;
  positions: Float32Array | null;
  settling: boolean;
  /** Stops the layout under way. */
  layout: AbortController | null;
  /** Settled layouts, so that coming back to a view finds it as it was. */
  placements: Record<string, Placement>;
}

export const usePlaced = create<Placed>(() => ({
  key: null,
  positions: null,
  settling: false,
  layout: null,
  placements: {},
}));

const rounded = (x: number): number => Number(x.toPrecision(6));

const KEPT = 8;
/** Below this part of known items, a stored layout is no better than none. */
const LEAST_KNOWN = 0.6;

export function resetPlacements(placements: Record<string, Placement>): void {
  usePlaced.getState().layout?.abort();
  usePlaced.setState({ key: null, positions: null, settling: false, layout: null, placements });
}

/** Known items stay put and a few new ones go beside a neighbour. Null when too many are new. */
export function reuse({ items, scene }: Drawing, { keys, xy }: Placement): Float32Array | null {
  const slot = new Map(keys.map((key, i) => [key, i]));
  const slots = Array.from(items, (key) => slot.get(key) ?? -1);
  if (slots.filter((i) => i >= 0).length < LEAST_KNOWN * items.length) return null;
  const beside = slots.slice();
  scene.source.forEach((u, e) => {
    const v = scene.target[e];
    if (beside[u] < 0) beside[u] = slots[v];
    if (beside[v] < 0) beside[v] = slots[u];
  });
  const spacing =
    (xy.reduce((a, b) => Math.max(a, b)) - xy.reduce((a, b) => Math.min(a, b))) /
      Math.sqrt(keys.length) /
      3 || 1;
  const positions = new Float32Array(2 * items.length);
  beside.forEach((near, i) => {
    const at = near < 0 ? items[i] % keys.length : near;
    const away = slots[i] < 0 ? spacing : 0;
    positions[2 * i] = xy[2 * at] + away * Math.cos(items[i] * GOLDEN_ANGLE);
    positions[2 * i + 1] = xy[2 * at + 1] + away * Math.sin(items[i] * GOLDEN_ANGLE);
  });
  return positions;
}

/** The first map of an analysis with too many modules is that of a level above, to be explored from the top down. */
function opensOverview({ overview }: Drawing): boolean {
  const { key, layout, placements } = usePlaced.getState();
  const { level, mode } = useView.getState().view;
  const isFirst = key === null && layout === null && Object.keys(placements).length === 0;
  if (overview === undefined || !isFirst || level > 0 || mode !== null) return false;
  quietly(() => changeView({ level: overview }));
  return true;
}

/** Finds positions for the drawing on screen. With `afresh`, it is laid out again by today's modules. */
export function place(afresh = false): void {
  const { drawing, picture } = useWork.getState();
  if (!drawing || !picture) return;
  usePlaced.getState().layout?.abort();
  if (!afresh && opensOverview(drawing)) return;
  if (afresh) forgetMoves(drawing.placement);
  const stored = afresh ? undefined : usePlaced.getState().placements[drawing.placement];
  const reused = stored && stored.keys.length > 0 ? reuse(drawing, stored) : null;
  if (reused) {
    usePlaced.setState({ key: drawing.key, positions: reused, settling: false });
    revealAwaited();
    return;
  }
  const layout = new AbortController();
  usePlaced.setState({ settling: true, layout });
  runLayout(drawing.scene, picture.appearance.pies, {
    signal: layout.signal,
    sizes: picture.appearance.nodeSizes,
    lineage: picture.lineage,
    onPositions(exact, done) {
      // As they are stored, so that a reopened project gives the very same figure.
      const positions = done ? exact.map(rounded) : exact;
      if (!done && matchMedia('(prefers-reduced-motion: reduce)').matches) return;
      usePlaced.setState({ key: drawing.key, positions, settling: !done });
      if (!done) return;
      remember(drawing, positions);
      revealAwaited();
    },
  }).catch((error: unknown) => {
    usePlaced.setState({ settling: false });
    complain(error, { label: 'Try again', run: () => place(true) });
  });
}

function remember({ placement, items }: Drawing, positions: Float32Array): void {
  const others = Object.entries(usePlaced.getState().placements).filter(([key]) => key !== placement);
  const kept = others.filter(([key], i) => key === 'nodes:all' || i >= others.length - KEPT);
  const added: Placement = {
    keys: Array.from(items),
    xy: Array.from(positions, rounded),
  };
  usePlaced.setState({ placements: { ...Object.fromEntries(kept), [placement]: added } });
}

/** For export. Null unless every node of the network has been laid out. */
export function allPositions(nodeCount: number): Float32Array | null {
  const placement = usePlaced.getState().placements['nodes:all'];
  return placement?.keys.length === nodeCount
    ? withMoves('nodes:all', placement.keys, Float32Array.from(placement.xy))
    : null;
}
