import Graph from 'graphology';
import type Sigma from 'sigma';
import { WEDGES } from '../drawing/marks.ts';
import type { StyledScene } from '../drawing/styled-scene.ts';
import { pack } from '../drawing/theme.ts';
import type { Viewport } from '../drawing/viewport.ts';
import { type BulkFrame, BulkLayer, bulkData } from './bulk-layer.ts';
import type { MarkPainter } from './graph-marks.ts';
import { LINK_SHADERS, LINK_TEXELS, NODE_SHADERS, NODE_TEXELS } from './shaders.ts';

function nodeData({ scene, unitLayout: { positions }, radii, order, marks }: StyledScene): Float32Array {
  const data = bulkData(order.length, NODE_TEXELS);
  order.forEach((node, i) => {
    const at = 4 * NODE_TEXELS * i;
    data[at] = positions[2 * node];
    data[at + 1] = positions[2 * node + 1];
    data[at + 2] = radii[node];
    data[at + 3] = scene.kinds?.of[node] ?? 0;
    for (let wedge = 0; wedge < WEDGES; wedge++) {
      data[at + 4 + 2 * wedge] = marks.wedgeColour[node * WEDGES + wedge];
      data[at + 5 + 2 * wedge] = marks.wedgeEnd[node * WEDGES + wedge];
    }
  });
  return data;
}

function linkData({
  unitLayout: { positions },
  scene: { source, target },
  marks,
}: StyledScene): Float32Array {
  const data = bulkData(source.length, LINK_TEXELS);
  source.forEach((u, link) => {
    const at = 4 * LINK_TEXELS * link;
    data[at] = positions[2 * u];
    data[at + 1] = positions[2 * u + 1];
    data[at + 2] = positions[2 * target[link]];
    data[at + 3] = positions[2 * target[link] + 1];
    data[at + 4] = marks.linkColour[link];
    data[at + 5] = marks.linkOpacity[link];
    data[at + 6] = marks.linkWidth[link];
  });
  return data;
}

/**
 * Draws a large network in two custom sigma layers, straight from typed arrays. As graphology items, ten
 * thousand nodes would hold the page for a large part of a second at every change of colour.
 */
export class BulkMarks implements MarkPainter {
  private readonly sigma: Sigma;
  private readonly styled: StyledScene;
  private data = { nodes: bulkData(0, 0), links: bulkData(0, 0) };

  constructor(sigma: Sigma, styled: StyledScene, currentView: () => Viewport) {
    this.sigma = sigma;
    this.styled = styled;
    const frame = (data: Float32Array, count: number): BulkFrame => {
      const view = currentView();
      const uniforms = {
        middle: [view.x, view.y],
        frame: [view.width, view.height],
        scale: [view.scale],
        unit: [styled.unit(view)],
        density: [sigma.getRenderParams().pixelRatio],
        rim: [pack(styled.inks.canvas)],
      };
      return { data, count, uniforms };
    };
    const { names, source } = styled.scene;
    // Sigma draws no layers at all for an empty graph.
    const graph = new Graph();
    graph.addNode('anchor', { x: 0, y: 0, visibility: 'hidden' });
    sigma.setGraph(graph);
    sigma.addCustomLayerProgram(
      'links',
      'edges',
      (gl) => new BulkLayer(gl, LINK_SHADERS, () => frame(this.data.links, source.length)),
    );
    sigma.addCustomLayerProgram(
      'nodes',
      'nodes',
      (gl) => new BulkLayer(gl, NODE_SHADERS, () => frame(this.data.nodes, names.length)),
    );
  }

  update(): void {
    this.data = { nodes: nodeData(this.styled), links: linkData(this.styled) };
  }

  remove(): void {
    this.sigma.removeCustomLayerProgram('links').removeCustomLayerProgram('nodes');
  }
}
