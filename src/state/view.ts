import { create } from 'zustand';
import { DEFAULT_VIEW, type ModuleNames, type View } from '../formats/view.ts';
import { ask } from './connection.ts';
import { complain } from './messages.ts';
import { useWork } from './work.ts';

export type Selection =
  | { kind: 'node'; node: number }
  | { kind: 'link'; link: number }
  /** One or two, by key. */
  | { kind: 'modules'; keys: number[] };

export const useView = create<{ view: View; names: ModuleNames }>(() => ({ view: DEFAULT_VIEW, names: {} }));

/** Shared by the graph, the tables and the charts. */
export const useSelection = create<{
  selection: Selection | null;
  /** The keys of the modules under the pointer. */
  hovered: number[];
  /** The nodes that two selected modules share. */
  shared: number[];
  /** The key of the selected node's main module. */
  home: number | null;
  /** Rises when the graph should move to the selection. */
  reveals: number;
  /** Whether it should do so again on the next drawing, since this one lacks the selection. */
  awaitsDrawing: boolean;
}>(() => ({ selection: null, hovered: [], shared: [], home: null, reveals: 0, awaitsDrawing: false }));

export function changeView(change: Partial<View>): void {
  const { view } = useView.getState();
  if (change.level !== undefined && change.level !== view.level) {
    hover([]);
    if (useSelection.getState().selection?.kind === 'modules') select(null);
  }
  useView.setState({ view: { ...view, ...change } });
}

/** Goes back out of opened modules until the selection is inside. Says whether it had to. */
function leaveFor(selection: Selection | null): boolean {
  const { trail } = useView.getState().view;
  const outside = (node: number): number => trail.findIndex(({ nodes }) => !nodes.includes(node));
  if (selection?.kind === 'node' && outside(selection.node) >= 0) {
    leaveModules(outside(selection.node));
    return true;
  }
  if (selection?.kind !== 'modules' || selection.keys.length > 1) return false;
  // A key holds its module's centre. The level stays, since the key means nothing at another.
  const depth = outside(selection.keys[0] % (useWork.getState().source?.info.nodes ?? 1));
  if (depth >= 0) changeView({ trail: trail.slice(0, depth), mode: trail[depth].mode });
  return depth >= 0;
}

/** For when a new drawing has found its positions. */
export function revealAwaited(): void {
  const { awaitsDrawing, reveals } = useSelection.getState();
  if (awaitsDrawing) useSelection.setState({ awaitsDrawing: false, reveals: reveals + 1 });
}

export function select(selection: Selection | null, reveal = false): void {
  const awaitsDrawing = reveal && leaveFor(selection);
  useSelection.setState(({ reveals }) => ({
    selection,
    shared: [],
    home: null,
    hovered: [],
    reveals: reveals + Number(reveal && !awaitsDrawing),
    awaitsDrawing,
  }));
}

/** With `extend`, adds the module to the one selected before. */
export function selectModule(key: number, extend = false, reveal = false): void {
  const { selection } = useSelection.getState();
  const kept = extend && selection?.kind === 'modules' ? selection.keys.filter((other) => other !== key) : [];
  select({ kind: 'modules', keys: [...kept.slice(0, 1), key] }, reveal);
}

export function hover(keys: number[]): void {
  if (keys.join() !== useSelection.getState().hovered.join()) useSelection.setState({ hovered: keys });
}

/** An empty name gives the module back that of its centre. */
export function rename(key: number, name: string): void {
  const id = `${useWork.getState().picture?.level ?? 0}:${key}`;
  const { [id]: _, ...others } = useView.getState().names;
  useView.setState({ names: name.trim() ? { ...others, [id]: name.trim() } : others });
}

/** Shows a module alone. With `deeper`, it falls apart into the modules of the level below. */
export async function openModule(key: number, deeper: boolean): Promise<void> {
  const found = await ask((queries) => queries.details.members(key)).catch(complain);
  if (!found) return;
  const { view } = useView.getState();
  const level = useWork.getState().picture?.level ?? 0;
  const scope = { name: found.name, nodes: found.members.map(({ node }) => node), level, mode: view.mode };
  if (useSelection.getState().selection?.kind === 'modules') select(null);
  const inside = deeper ? Math.max(0, level - 1) : level;
  changeView({ trail: [...view.trail, scope], level: inside, mode: inside < level ? view.mode : 'nodes' });
}

/** Goes back out until `depth` opened modules are left. */
export function leaveModules(depth: number): void {
  const { trail } = useView.getState().view;
  changeView({ trail: trail.slice(0, depth), level: trail[depth].level, mode: trail[depth].mode });
}
