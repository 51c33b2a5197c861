import Graph from 'graphology';
import type Sigma from 'sigma';
import { WEDGES } from '../drawing/marks.ts';
import type { StyledScene } from '../drawing/styled-scene.ts';
import { unpack } from '../drawing/theme.ts';
import { COLOURS, ENDS, SIZE_PER_WIDTH } from './sigma-setup.ts';

/** Puts a picture's nodes and links on sigma's stage. */
export interface MarkPainter {
  /** Takes up the picture's present positions and paint. */
  update(): void;
  remove(): void;
}

/** Draws nodes and links as the items of a graphology graph. */
export class GraphMarks implements MarkPainter {
  private readonly graph = new Graph({ type: 'undirected', multi: true });
  private readonly sigma: Sigma;
  private readonly styled: StyledScene;

  constructor(sigma: Sigma, styled: StyledScene) {
    this.sigma = sigma;
    this.styled = styled;
    const { names, source, target } = styled.scene;
    for (const node of names.keys()) this.graph.addNode(node);
    for (const [link, u] of source.entries()) this.graph.addEdgeWithKey(link, u, target[link]);
  }

  update(): void {
    const { graph, sigma } = this;
    const { unitLayout, radii, marks, inks } = this.styled;
    // Attributes are written in place: sigma would answer each of graphology's events with work of its own.
    graph.forEachNode((key, attributes) => {
      const node = Number(key);
      attributes.x = unitLayout.positions[2 * node];
      attributes.y = unitLayout.positions[2 * node + 1];
      attributes.size = radii[node];
      attributes.zIndex = Math.round(100 * (1 - radii[node]));
      attributes.rim = inks.canvas;
      for (const [i, name] of COLOURS.entries())
        attributes[name] = unpack(marks.wedgeColour[node * WEDGES + i]);
      for (const [i, name] of ENDS.entries()) attributes[name] = marks.wedgeEnd[node * WEDGES + i];
    });
    graph.forEachEdge((key, attributes) => {
      const link = Number(key);
      attributes.size = SIZE_PER_WIDTH * marks.linkWidth[link];
      attributes.color = unpack(marks.linkColour[link]);
      attributes.opacity = marks.linkOpacity[link];
    });
    if (sigma.getGraph() === graph) sigma.scheduleRefresh();
    else sigma.setGraph(graph);
  }

  remove(): void {
    this.graph.clear();
  }
}
