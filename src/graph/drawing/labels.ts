// The labels of the screen, which shows only as many as can be taken in at a glance.
import { clamp } from '../geometry.ts';
import type { Label } from './label-setter.ts';
import { Labelling, type LabelStyle } from './labelling.ts';
import type { Naming } from './naming.ts';
import type { StyledScene } from './styled-scene.ts';
import type { Viewport } from './viewport.ts';

/** Square pixels of frame per label, at least. */
const AREA_PER_MODULE = 15_000;
const AREA_PER_NODE = 5_000;
const AREA_PER_MARKED = 1_500;
/** How many labels are tried for each that is allowed. */
const TRIES = 5;
/** Where no module names lead the eye, as on a map, this many of the largest nodes are named even in a crowd. */
const FOREMOST = 12;

/** Few font sizes keep the browser's cache of glyphs small. */
function toHalves(size: number): number {
  return Math.round(2 * size) / 2;
}

/** Offers items in turn until there is one for each `areaEach` of the frame, or too many were not taken. */
function offer<Item>(
  view: Viewport,
  areaEach: number,
  items: Iterable<Item>,
  take: (item: Item) => boolean,
): void {
  const most = (view.width * view.height) / areaEach;
  let [taken, tried] = [0, 0];
  for (const item of items) {
    if (taken >= most || tried++ >= TRIES * most) return;
    if (take(item)) taken++;
  }
}

function nodeStyle({ spots, roomy, styled }: Labelling, node: number, mayCover: number): LabelStyle {
  const size = toHalves(clamp(9 + spots[node].radius / 4, 10, 12));
  const weight = node === styled.highlight.selectedNode ? 700 : 450;
  return { size, weight, margin: roomy || styled.lit ? 1 : 7, mayCover };
}

function nameModule(labelling: Labelling, naming: Naming): boolean {
  const { roomy, namedNodes, styled } = labelling;
  const { members, names } = styled.outlined;
  const { module, namesake } = naming;
  const repeats =
    namesake !== null && namedNodes.has(namesake) && names[module] === styled.scene.names[namesake];
  if (repeats && !labelling.moduleWish(module)) return false;
  const largest = members[styled.naming[0].module].length;
  const size = toHalves((roomy ? 12 : 9) + 3 * Math.sqrt(members[module].length / largest));
  return labelling.nameModule(naming, { size, weight: 700, margin: roomy ? 2 : 8, mayCover: Infinity }, true);
}

function nameNodes(labelling: Labelling): void {
  const { styled, view, roomy, shown } = labelling;
  const { appearance, highlight, lit, isMap } = styled;
  // In a crowd, nodes are labelled only if asked for or if no module names compete with them.
  const alone = isMap || !appearance.moduleLabels;
  const all = appearance.nodeLabels && (roomy || alone);
  const asked = new Set(highlight.nodes);
  const nodes = shown.filter(
    (node) =>
      !labelling.namedNodes.has(node) && (all || asked.has(node)) && labelling.nodeWish(node) !== false,
  );
  const foremost = new Set(nodes.subarray(0, FOREMOST));
  offer(view, roomy || lit ? AREA_PER_NODE : 2 * AREA_PER_NODE, nodes, (node) => {
    const insists = (alone && foremost.has(node)) || asked.has(node);
    const mayCover = insists ? Infinity : roomy ? 0.1 : lit ? 0.3 : Infinity;
    return labelling.nameNode(node, nodeStyle(labelling, node, mayCover));
  });
}

/** The labels that fit one view: those that the user asked for, then modules' and nodes' by size. */
export function chooseLabels(styled: StyledScene, view: Viewport): Label[] {
  const labelling = new Labelling(styled, view);
  const { selectedNode, marked } = styled.highlight;
  const modules = labelling.modules(styled.appearance.moduleLabels);
  for (const naming of modules) if (labelling.moduleWish(naming.module)) nameModule(labelling, naming);
  for (const node of labelling.forcedNodes()) labelling.nameNode(node, nodeStyle(labelling, node, Infinity));
  if (
    selectedNode !== null &&
    labelling.inFrame(selectedNode) &&
    labelling.nodeWish(selectedNode) !== false
  ) {
    const spot = labelling.spots[selectedNode];
    labelling.spots[selectedNode] = { ...spot, radius: spot.radius + 3 };
    labelling.nameNode(selectedNode, { size: 13, weight: 700, margin: 2, mayCover: Infinity }, 3);
  }
  const isMarked = new Set(marked);
  offer(
    view,
    AREA_PER_MARKED,
    labelling.shown.filter((node) => isMarked.has(node) && labelling.nodeWish(node) !== false),
    (node) => labelling.nameNode(node, { size: 11.5, weight: 600, margin: 1, mayCover: 2 }, 3),
  );
  offer(view, AREA_PER_MODULE / (labelling.roomy ? 2 : 1), modules, (naming) =>
    nameModule(labelling, naming),
  );
  nameNodes(labelling);
  return labelling.setter.labels;
}
