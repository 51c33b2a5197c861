import { categoryColour } from '../colours.ts';
import type { StyledScene } from '../drawing/styled-scene.ts';
import { type Composed, composeFigure, type FigureRequest } from '../figure/compose.ts';
import { type Appearance, type Pies, type Scene, SLICES } from '../scene.ts';

/** Per node, its modules and shares by falling share. */
export type Shares = [module: number, share: number][][];

export function piesOf(shares: Shares): Pies {
  const module = new Int32Array(shares.length * SLICES).fill(-1);
  const share = new Float32Array(shares.length * SLICES);
  shares.forEach((list, node) => {
    list.forEach((slice, i) => {
      [module[node * SLICES + i], share[node * SLICES + i]] = slice;
    });
  });
  return { module, share };
}

export function sceneOf(nodeCount: number, links: number[][]): Scene {
  return {
    names: Array.from({ length: nodeCount }, (_, node) => `n${node}`),
    source: Int32Array.from(links, ([u]) => u),
    target: Int32Array.from(links, ([, v]) => v),
    weight: new Float32Array(links.length).fill(0.5),
  };
}

export function appearanceOf(shares: Shares, changes: Partial<Appearance> = {}): Appearance {
  const moduleCount = shares.flat().reduce((count, [module]) => Math.max(count, module + 1), 0);
  return {
    pies: piesOf(shares),
    moduleColours: Array.from({ length: moduleCount }, (_, module) => categoryColour(module)),
    moduleNames: Array.from({ length: moduleCount }, (_, module) => `module ${module}`),
    cutoff: 0.3,
    nodeColours: null,
    nodeSizes: new Float32Array(shares.length).fill(0.5),
    terrain: null,
    outlines: true,
    moduleLabels: true,
    nodeLabels: true,
    legend: { kind: 'swatches', title: 'Modules', items: [], more: 0 },
    ...changes,
  };
}

/** A ring of cliques, each a module, with one more node shared by each two adjacent ones. */
export function cliqueRing(count: number, size: number): { scene: Scene; shares: Shares } {
  const links: number[][] = [];
  const shares: Shares = Array.from({ length: count * size }, (_, node) => [[Math.floor(node / size), 1]]);
  for (let clique = 0; clique < count; clique++) {
    const next = (clique + 1) % count;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < i; j++) links.push([clique * size + j, clique * size + i]);
    }
    links.push([clique * size, shares.length], [next * size + 1, shares.length]);
    shares.push([
      [clique, 0.5],
      [next, 0.5],
    ]);
  }
  return { scene: sceneOf(shares.length, links), shares };
}

/** Points one apart, in rows. */
export function lattice(count: number, columns: number): Float32Array {
  return new Float32Array(2 * count).map((_, i) =>
    i & 1 ? Math.floor((i >> 1) / columns) : (i >> 1) % columns,
  );
}

/** A figure of one scene, by default for one column with all the names that fit. */
export function figureOf(styled: StyledScene, changes: Partial<FigureRequest> = {}): Composed {
  return composeFigure({
    title: 'test',
    panels: [{ styled }],
    width: 85,
    height: null,
    typeSize: 6,
    moduleNames: true,
    nodeNames: 'all',
    legend: true,
    transparent: false,
    markedTitle: 'My list',
    litTitle: '',
    ...changes,
  });
}
