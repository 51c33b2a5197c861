/** A pie shows this many modules; the rest of a node is drawn as "other". */
export const SLICES = 7;

/** The nodes and links to draw. Everything in `graph/` counts nodes and links by their place here. */
export interface Scene {
  names: string[];
  source: Int32Array;
  target: Int32Array;
  /** From 0 to 1: how strongly to draw each link, and how hard it pulls in the layout. */
  weight: Float32Array;
  /** In a two-mode network: per node, 0 for a disc or 1 for a square, and what the legend calls the two. */
  kinds?: { of: Uint8Array; names: [string, string] };
}

/** SLICES entries per node, by falling share. Unused entries have module -1. */
export interface Pies {
  module: Int32Array;
  share: Float32Array;
}

/** `note` says what the drawing leaves out, so that an exported figure says it too. */
export type Legend = { note?: string } & (
  | { kind: 'swatches'; title: string; items: { label: string; colour: string }[]; more: number }
  | { kind: 'ramp'; title: string; colours: string[]; low: string; middle?: string; high: string }
);

/** How a scene is painted. It changes many times a second while a threshold is dragged. */
export interface Appearance {
  pies: Pies;
  /** Per module. Colours are #rrggbb. */
  moduleColours: string[];
  moduleNames: string[];
  /** A module's outline takes in the nodes whose share of it is at least this fraction of their largest. */
  cutoff: number;
  /** A colour per node, drawn in place of the pies. Outlines then keep their colours but lose their tint. */
  nodeColours: string[] | null;
  /** From 0 to 1 per node. */
  nodeSizes: Float32Array;
  /** The landscape, drawn with contour lines: a height from 0 to 1 per link, and the links that are tops. */
  terrain: { heights: Float32Array; tops: Int32Array } | null;
  /** On a map, groups of discs that are outlined and named as modules are: per disc its group, or -1. */
  regions?: { of: Int32Array; names: string[]; colours: string[] };
  outlines: boolean;
  moduleLabels: boolean;
  nodeLabels: boolean;
  legend: Legend;
}

/** What stands out; everything else fades. */
export interface Highlight {
  /** These modules' outlines and members. */
  modules: number[];
  nodes: number[];
  /** Ringed and labelled before the others. They keep their colours, and nothing fades for them. */
  marked?: number[];
  /** Ringed and labelled. */
  selectedNode: number | null;
  selectedLink: number | null;
}

/** What the user decided about one label. */
export interface LabelEdit {
  /** Always or never, in place of where there is room. */
  show?: boolean;
  /** Where its middle was dragged, with y up: in type sizes from its node, or in spacings from its module's middle. */
  offset?: [number, number];
}

/** What the user changed by hand, by node and module number. */
export interface Touches {
  /** How far nodes were dragged, in the units of the positions. */
  moves: Map<number, [number, number]>;
  nodeLabels: Map<number, LabelEdit>;
  moduleLabels: Map<number, LabelEdit>;
}

export type Hit = { kind: 'node' | 'link' | 'module'; index: number };
