// The labels of a printed figure, which holds as many as can be read.
import type { Label } from '../drawing/label-setter.ts';
import { Labelling, type LabelStyle } from '../drawing/labelling.ts';
import type { Naming } from '../drawing/naming.ts';
import type { StyledScene } from '../drawing/styled-scene.ts';
import { legible } from '../drawing/theme.ts';
import type { Viewport } from '../drawing/viewport.ts';
import type { Box } from '../geometry.ts';
import { SLICES } from '../scene.ts';

export interface LabelChoice {
  /** Of node names, in pixels. */
  size: number;
  moduleNames: boolean;
  /**
   * As many as fit, those of the largest nodes, or only those that are forced, marked or lit. "auto" is the
   * first where most names can fit, and otherwise the second.
   */
  nodeNames: 'auto' | 'all' | 'main' | 'chosen';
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

/** In type sizes. Module names are also bold and in colour. */
const MODULE_SIZE = { roomy: 1.25, crowded: 1.1 };
/** Square type sizes of frame per name: the least at which most of them fit, and what leaves a crowd readable. */
const AREA_EACH = { most: 13, node: 45, module: 80, region: 42 };
/** The largest nodes get their places before all others. */
const FOREMOST = 8;
/** How much of nodes a name may cover and how far off it may stand. Each round relaxes the one before. */
const ROUNDS = [
  { mayCover: 0.02, reach: 0 },
  { mayCover: 0.05, reach: 2.2 },
  { mayCover: 0.1, reach: 5.5 },
];
/** After this many names in a row have found no room, the rest will not. */
const MOST_FAILURES = 600;
/** Of a node's name within another module's outline. */
const TRESPASS_COST = 0.35;

class FigureLabelling extends Labelling {
  private readonly size: number;

  constructor(styled: StyledScene, view: Viewport, size: number) {
    super(styled, view);
    this.size = size;
  }

  /** How many names the frame holds at so many square type sizes each. */
  roomFor(areaEach: number): number {
    return Math.ceil((this.view.width * this.view.height) / (areaEach * this.size ** 2));
  }

  nameModules(modules: Naming[]): void {
    const { roomy, namesRims, size } = this;
    const style = {
      size: MODULE_SIZE[roomy && namesRims ? 'roomy' : 'crowded'] * size,
      weight: 700,
      margin: (namesRims ? 0.15 : 0.5) * size,
      mayCover: Infinity,
    };
    for (const naming of modules) {
      if (
        !namesRims &&
        this.namedModules.size >= this.roomFor(AREA_EACH[this.styled.isMap ? 'region' : 'module']) &&
        !this.moduleWish(naming.module)
      )
        return;
      this.nameModule(naming, style, !namesRims);
    }
  }

  /** On a map the nodes are modules, so their names are in colour, and the foremost in bold. */
  nodeStyle(node: number, mayCover: number, foremost = false): LabelStyle {
    const { isMap, appearance, theme } = this.styled;
    const module = appearance.pies.module[node * SLICES];
    const style = { size: this.size, weight: 400, margin: 0, mayCover, clear: true };
    if (isMap && module >= 0) {
      const fill =
        appearance.nodeColours || appearance.terrain
          ? undefined
          : legible(appearance.moduleColours[module], theme);
      return { ...style, fill, weight: foremost ? 700 : 400 };
    }
    const extraCost = ({ left, right, low, high }: Box, led: boolean): number => {
      const under = this.roomy ? this.territory.modulesAt((left + right) / 2, (low + high) / 2) : [];
      if (under.length === 0 || under.some((other) => this.styled.members[other].includes(node))) return 0;
      // Away from its node and within another module, it would seem to belong there.
      return led ? Infinity : TRESPASS_COST;
    };
    return { ...style, extraCost };
  }

  /** The largest nodes come first, then the `early` ones, and then those that have a clean place. */
  nameAll(nodes: number[], early: number[]): void {
    for (const node of this.roomy ? nodes.slice(0, FOREMOST) : [])
      for (const mayCover of [0.08, 0.3]) this.nameNode(node, this.nodeStyle(node, mayCover, true), 4);
    for (const node of early) this.nameNode(node, this.nodeStyle(node, ROUNDS[1].mayCover), ROUNDS[1].reach);
    for (const { mayCover, reach } of ROUNDS) {
      let failures = 0;
      for (const node of nodes) {
        failures = this.nameNode(node, this.nodeStyle(node, mayCover), reach) ? 0 : failures + 1;
        if (failures > MOST_FAILURES) break;
      }
    }
  }

  /** Strictly by size and with air between them, at the cost of covering smaller nodes. */
  nameLargest(nodes: number[]): void {
    for (const [rank, node] of nodes.entries()) {
      const style = { ...this.nodeStyle(node, 0.15, rank < nodes.length / 4), margin: 0.2 * this.size };
      if (!this.nameNode(node, style, 1.6))
        this.nameNode(node, { ...style, mayCover: this.roomy ? 0.6 : 3, clear: false }, 1.6);
    }
  }
}

function setLabels(
  styled: StyledScene,
  view: Viewport,
  { size, moduleNames, nodeNames }: LabelChoice,
  early: number[],
): FigureLabels & { unplaced: number[] } {
  const labelling = new FigureLabelling(styled, view, size);
  const { highlight, scene, outlined, isMap } = styled;
  const modules = labelling.modules(moduleNames && !(isMap && outlined.areModules));
  const forced = labelling.forcedNodes();
  const shown = [...labelling.shown].filter((node) => labelling.nodeWish(node) === undefined);
  const pointed = new Set([highlight.selectedNode, ...highlight.nodes, ...(highlight.marked ?? [])]);
  const asked = shown.filter((node) => pointed.has(node));
  const others = nodeNames === 'chosen' ? [] : shown.filter((node) => !pointed.has(node));
  const mostFit = labelling.roomy && shown.length <= labelling.roomFor(AREA_EACH.most);
  const largest = others.slice(0, Math.min(labelling.roomFor(AREA_EACH.node), Math.ceil(others.length / 4)));

  const isForced = ({ module }: Naming): boolean => labelling.moduleWish(module) === true;
  labelling.nameModules(modules.filter(isForced));
  for (const node of forced) labelling.nameNode(node, labelling.nodeStyle(node, Infinity));
  labelling.nameModules(modules.filter((naming) => !isForced(naming)));
  for (const node of asked) labelling.nameNode(node, labelling.nodeStyle(node, 0.15), 4);
  for (const node of asked)
    labelling.nameNode(node, { ...labelling.nodeStyle(node, 3), clear: false, extraCost: undefined }, 5);
  const namesAll = nodeNames === 'all' || (nodeNames === 'auto' && mostFit);
  if (namesAll) labelling.nameAll(others, early);
  // In a crowd, node names among the module names would only hide the modules.
  else if (nodeNames === 'main' || (labelling.roomy && labelling.namesRims) || modules.length === 0)
    labelling.nameLargest(largest);

  const nodes = [...forced, ...asked, ...(nodeNames === 'main' ? largest : others)];
  return {
    labels: labelling.setter.labels,
    unplaced: namesAll && mostFit ? others.filter((node) => !labelling.namedNodes.has(node)) : [],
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

/** Times that the labels are set again, and the most nodes for which that is quick enough to follow a drag. */
const RETRIES = 5;
const MOST_RETRIED = 300;

/** Names that found no room choose first in the next try, and the try that leaves out fewest is kept. */
export function figureLabels(styled: StyledScene, view: Viewport, choice: LabelChoice): FigureLabels {
  let last = setLabels(styled, view, choice, []);
  let [best, early]: [typeof last, number[]] = [last, []];
  for (
    let retry = 0;
    retry < RETRIES && best.unplaced.length > 0 && best.nodes.wanted <= MOST_RETRIED;
    retry++
  ) {
    early = [...new Set([...last.unplaced, ...early])];
    last = setLabels(styled, view, choice, early);
    if (last.unplaced.length < best.unplaced.length) best = last;
  }
  return best;
}
