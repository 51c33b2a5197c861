// The style of a CX2 file. Pies are Cytoscape's own charts, which take their slices from node columns.
import { rowSums } from '../../engine/core/sparse.ts';
import type { LevelData } from './level-data.ts';

export const NO_MODULE = '#c3c9d2';
const SLICES = 7;
/** The most slices that a chart can have in Cytoscape Web. */
const MOST_COLUMNS = 16;
const LEAST_SHARE = 0.001;

export interface Slice {
  column: string;
  colour: string;
  share: number;
}

export interface Pies {
  columns: string[];
  /** The style's own chart, with a column for each colour. With too many colours, each node needs a chart of its own. */
  chart: object | null;
  slices(node: number): Slice[];
}

export function chartOf(slices: Omit<Slice, 'share'>[]): object {
  const properties = {
    cy_dataColumns: slices.map(({ column }) => column),
    cy_colors: slices.map(({ colour }) => colour.toUpperCase()),
    cy_colorScheme: 'CUSTOM',
    cy_range: [0, 1],
    cy_startAngle: 90,
    cy_borderWidth: 0,
  };
  return { NODE_CUSTOMGRAPHICS_1: { type: 'chart', name: 'org.cytoscape.PieChart', properties } };
}

/** As in the app, a pie has a node's seven largest shares and a grey slice for the rest. */
export function piesOf({ strengths, moduleColours = [] }: LevelData): Pies {
  const { offset, column, value } = strengths;
  const totals = rowSums(strengths);
  const colours = [...new Set([...moduleColours, NO_MODULE])];
  const shared = colours.length <= MOST_COLUMNS;
  const columnOf = (colour: string, rank: number): string => `pie_${shared ? colour.slice(1) : rank + 1}`;
  const all = (shared ? colours : Array<string>(SLICES + 1).fill(NO_MODULE)).map((colour, rank) => ({
    column: columnOf(colour, rank),
    colour,
  }));

  const slices = (node: number): Slice[] => {
    const places = Array.from({ length: offset[node + 1] - offset[node] }, (_, i) => offset[node] + i);
    const shares = new Map<string, number>();
    const add = (colour: string, share: number): void => {
      if (share >= LEAST_SHARE) shares.set(colour, (shares.get(colour) ?? 0) + share);
    };
    for (const at of places.sort((a, b) => value[b] - value[a]).slice(0, SLICES))
      add(moduleColours[column[at]] ?? NO_MODULE, value[at] / totals[node]);
    add(
      NO_MODULE,
      [...shares.values()].reduce((rest, share) => rest - share, 1),
    );
    return [...shares].map(([colour, share], rank) => ({ column: columnOf(colour, rank), colour, share }));
  };
  return { columns: all.map(({ column }) => column), chart: shared ? chartOf(all) : null, slices };
}

const passthrough = (attribute: string, type: string): object => ({
  type: 'PASSTHROUGH',
  definition: { attribute, type },
});

export function styleOf({ chart }: Pies): object {
  return {
    default: {
      network: { NETWORK_BACKGROUND_COLOR: '#FFFFFF' },
      node: {
        NODE_SHAPE: 'ellipse',
        NODE_WIDTH: 30,
        NODE_HEIGHT: 30,
        NODE_BACKGROUND_COLOR: NO_MODULE,
        NODE_BORDER_COLOR: '#FFFFFF',
        NODE_BORDER_WIDTH: 1,
        NODE_LABEL_COLOR: '#1A2029',
        NODE_LABEL_FONT_SIZE: 12,
        NODE_LABEL_POSITION: {
          HORIZONTAL_ALIGN: 'center',
          VERTICAL_ALIGN: 'top',
          HORIZONTAL_ANCHOR: 'center',
          VERTICAL_ANCHOR: 'bottom',
          MARGIN_X: 0,
          MARGIN_Y: 2,
          JUSTIFICATION: 'center',
        },
        ...chart,
      },
      edge: { EDGE_WIDTH: 1, EDGE_LINE_COLOR: '#6B7686', EDGE_OPACITY: 0.4 },
    },
    nodeMapping: {
      NODE_LABEL: passthrough('name', 'string'),
      NODE_BACKGROUND_COLOR: passthrough('color', 'string'),
    },
    edgeMapping: {},
  };
}
