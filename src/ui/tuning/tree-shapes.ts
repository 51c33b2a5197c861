// Where the lines, names and level bars of the tree of merges go. Rows run down, and the leaves are on the right.
import { placeOf, type ThresholdAxis } from '../../session/threshold-axis.ts';
import type { MergeTree } from '../../session/tuning.ts';

/** The branch that is shown, and the size that it is shown at. */
export interface TreeFrame {
  tree: MergeTree;
  root: number;
  axis: ThresholdAxis;
  width: number;
  height: number;
}

/** A stretch of rows, and the module that it is named and coloured after. */
export interface Run {
  branch: number;
  module: number;
  top: number;
  bottom: number;
}

/** Branches thinner than this many pixels are drawn as one line. */
const THINNEST = 4;

export function runOf({ tree, root, height }: TreeFrame, branch: number): Run {
  const row = height / tree.rows[root];
  const top = (tree.first[branch] - tree.first[root]) * row;
  return { branch, module: tree.leader[branch], top, bottom: top + tree.rows[branch] * row };
}

/** A branch's point: at its join's correlation, and in the middle of its rows. */
export function pointOf(frame: TreeFrame, branch: number): [x: number, y: number] {
  const { tree, axis, width } = frame;
  const { top, bottom } = runOf(frame, branch);
  const place = branch < tree.leafCount ? 1 : placeOf(axis, tree.correlation[branch - tree.leafCount]);
  return [place * width, (top + bottom) / 2];
}

/** The largest branches under the root that pass a test, from the top down. A leaf always passes. */
export function branchesWhere({ tree, root }: TreeFrame, test: (branch: number) => boolean): number[] {
  const found: number[] = [];
  for (const open = [root]; open.length > 0; ) {
    const branch = open.pop() ?? root;
    const join = branch - tree.leafCount;
    if (join < 0 || test(branch)) found.push(branch);
    else open.push(tree.smaller[join], tree.larger[join]);
  }
  return found;
}

/** SVG paths by colour. What the first `made` joins have joined has its group's colour, and the rest has none (''). */
export function treePaths(frame: TreeFrame, made: number, cut: number): Map<string, string> {
  const { tree, root, width } = frame;
  const paths = new Map<string, string>();
  const draw = (colour: string, path: string): void =>
    void paths.set(colour, (paths.get(colour) ?? '') + path);
  const open: [branch: number, from: number, colour: string][] = [[root, 0, '']];
  for (let next = open.pop(); next; next = open.pop()) {
    const [branch, from, inherited] = next;
    const join = branch - tree.leafCount;
    const { top, bottom, module } = runOf(frame, branch);
    const isEnd = join < 0 || bottom - top < THINNEST;
    const [x, y] = pointOf(frame, branch);
    const colour = inherited || (join < made || isEnd ? tree.modules[module].colour : '');
    const to = isEnd ? width : x;
    const turn = inherited ? from : colour ? Math.max(from, cut) : to;
    if (turn > from) draw('', `M${from.toFixed(1)} ${y.toFixed(1)}H${turn.toFixed(1)}`);
    if (to > turn) draw(colour, `M${turn.toFixed(1)} ${y.toFixed(1)}H${to.toFixed(1)}`);
    if (isEnd) continue;
    const children = [tree.larger[join], tree.smaller[join]];
    const [upper, lower] = children.map((child) => pointOf(frame, child)[1].toFixed(1));
    draw(colour, `M${x.toFixed(1)} ${upper}V${lower}`);
    for (const child of children) open.push([child, x, colour]);
  }
  return paths;
}

/** The modules of a nested level, as branches. */
export function levelRuns(frame: TreeFrame, ancestors: Int32Array): Run[] {
  const { order, first, rows } = frame.tree;
  const isOne = (branch: number): boolean =>
    ancestors[order[first[branch]]] === ancestors[order[first[branch] + rows[branch] - 1]];
  return branchesWhere(frame, isOne).map((branch) => runOf(frame, branch));
}

/** Of the groups that the threshold leaves, the largest whose names fit without touching. */
export function namedRuns(frame: TreeFrame, made: number, lineHeight: number): Run[] {
  const { tree, root, height } = frame;
  const allFit = height / tree.rows[root] >= lineHeight;
  const runs = branchesWhere(frame, (branch) => !allFit && branch - tree.leafCount < made)
    .sort((a, b) => tree.rows[b] - tree.rows[a] || tree.leader[a] - tree.leader[b])
    .slice(0, 200)
    .map((branch) => runOf(frame, branch));
  const named: Run[] = [];
  const gap = (a: Run, b: Run): number => Math.abs(a.top + a.bottom - b.top - b.bottom) / 2;
  for (const run of runs)
    if (allFit || named.every((other) => gap(run, other) >= lineHeight + 1)) named.push(run);
  return named;
}

/** The largest branch of at most this many rows that holds a join, or the join itself. */
export function branchAround({ leafCount, rows, first }: MergeTree, join: number, most: number): number {
  const row = first[leafCount + join];
  let around = leafCount + join;
  for (let branch = around + 1; branch < rows.length; branch++)
    if (rows[branch] <= most && first[branch] <= row && row < first[branch] + rows[branch]) around = branch;
  return around;
}
