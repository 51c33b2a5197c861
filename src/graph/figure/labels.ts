// The labels of a printed figure, which holds as many as can be read.
import { alongRim, upon } from '../drawing/label-places.ts';
import type { Label } from '../drawing/label-setter.ts';
import { Labelling } from '../drawing/labelling.ts';
import type { Naming } from '../drawing/naming.ts';
import type { StyledScene } from '../drawing/styled-scene.ts';
import type { Viewport } from '../drawing/viewport.ts';
import { boxContains, boxOf, ringsContain } from '../geometry.ts';

export interface LabelChoice {
  /** Of node names, in pixels. */
  size: number;
  moduleNames: boolean;
  /** As many as fit, those of the largest nodes, or only those that are forced, marked or lit. */
  nodeNames: 'all' | 'main' | 'chosen';
}

/** How many names were asked for, and which found no room. */
export interface NameCount {
  wanted: number;
  missed: string[];
}

export interface FigureLabels {
  labels: Label[];
  nodes: NameCount;
  modules: NameCount;
}

/** Module names are this much larger than node names, besides being bold and in colour. */
const MODULE_SIZE = 1.25;
/** The largest nodes are named even at the cost of covering small ones. */
const FOREMOST = 12;
/** In a crowd every name hides nodes, so each gets this many square type sizes to itself. */
const CROWDED_AREA = 110;
/** After this many names in a row have found no room, the rest will not. */
const MOST_FAILURES = 600;

function mainCount(nodes: number): number {
  return Math.ceil(2.2 * Math.sqrt(nodes));
}

function nameModules(labelling: Labelling, modules: Naming[], size: number): void {
  const { styled, roomy, view } = labelling;
  const rings = styled.outlined.members.map((_, module) => (roomy ? labelling.ringsOf(module) : []));
  const boxes = rings.map((some) => boxOf(some.flatMap((ring) => [...ring])));
  const style = {
    size: (roomy ? MODULE_SIZE : 1.1) * size,
    weight: 700,
    margin: (roomy ? 0.15 : 0.5) * size,
  };
  let room = roomy ? Infinity : (view.width * view.height) / (0.5 * CROWDED_AREA * size * size);
  for (const naming of modules) {
    const { module } = naming;
    if (room <= 0 && !labelling.moduleWish(module)) return;
    const foreign = (x: number, y: number): boolean =>
      boxes.some(
        (box, other) => other !== module && boxContains(box, x, y) && ringsContain(rings[other], x, y),
      );
    const box = boxes[module];
    const places =
      rings[module].length > 0
        ? [alongRim(rings[module], foreign), upon((box.left + box.right) / 2, (box.low + box.high) / 2, 0.3)]
        : undefined;
    if (labelling.nameModule(naming, { ...style, mayCover: Infinity }, places)) room--;
  }
}

/** Each round relaxes what the one before asked, so that names which have a clean place get it first. */
function nameNodes(labelling: Labelling, nodes: number[], size: number): void {
  const { roomy, view, styled, namedModules } = labelling;
  const style = { size, weight: 400, margin: 0 };
  const crowded = !roomy && !styled.isMap;
  if (!crowded || namedModules.size === 0) {
    const count = roomy ? FOREMOST : (view.width * view.height) / (CROWDED_AREA * size * size);
    for (const node of nodes.slice(0, count)) {
      const clean = labelling.nameNode(node, { ...style, mayCover: 0.12 }, roomy ? 2.8 : 0);
      if (!clean)
        labelling.nameNode(node, { ...style, margin: roomy ? 0 : 0.4 * size, mayCover: Infinity }, 1.2);
    }
  }
  for (const [mayCover, reach] of roomy
    ? [
        [0.04, 0],
        [0.1, 1.6],
        [0.16, 2.8],
      ]
    : [[0.04, 0]]) {
    let failures = 0;
    for (const node of nodes) {
      failures = labelling.nameNode(node, { ...style, mayCover }, reach) ? 0 : failures + 1;
      if (failures > MOST_FAILURES) break;
    }
  }
}

export function figureLabels(
  styled: StyledScene,
  view: Viewport,
  { size, moduleNames, nodeNames }: LabelChoice,
): FigureLabels {
  const labelling = new Labelling(styled, view);
  const { highlight, scene, outlined, isMap } = styled;
  const modules = labelling.modules(moduleNames && !(isMap && outlined.areModules));
  const forced = labelling.forcedNodes();
  const shown = [...labelling.shown].filter((node) => labelling.nodeWish(node) === undefined);
  const pointed = new Set([highlight.selectedNode, ...highlight.nodes, ...(highlight.marked ?? [])]);
  const asked = shown.filter((node) => pointed.has(node));
  const count = { all: shown.length, main: mainCount(shown.length), chosen: 0 }[nodeNames];
  const rest = shown.slice(0, count).filter((node) => !pointed.has(node));

  const plain = { size, weight: 400, margin: 0 };
  const isForced = ({ module }: Naming): boolean => labelling.moduleWish(module) === true;
  nameModules(labelling, modules.filter(isForced), size);
  for (const node of forced) labelling.nameNode(node, { ...plain, mayCover: Infinity });
  nameModules(
    labelling,
    modules.filter((naming) => !isForced(naming)),
    size,
  );
  for (const mayCover of [0.15, 2.5])
    for (const node of asked) labelling.nameNode(node, { ...plain, mayCover }, 4);
  nameNodes(labelling, rest, size);

  const nodes = [...forced, ...asked, ...rest];
  return {
    labels: labelling.setter.labels,
    nodes: {
      wanted: nodes.length,
      missed: nodes.filter((node) => !labelling.namedNodes.has(node)).map((node) => scene.names[node]),
    },
    modules: {
      wanted: modules.length,
      missed: modules
        .filter(({ module }) => !labelling.namedModules.has(module))
        .map(({ module }) => outlined.names[module]),
    },
  };
}
