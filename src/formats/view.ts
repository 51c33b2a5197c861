/** The original nodes, or a map on which each module is a node. */
export type Mode = 'nodes' | 'modules';

/** A module that the user opened. Its nodes are fixed then, so that it stays put while the recipe changes. */
export interface Scope {
  name: string;
  /** Strongest first. */
  nodes: number[];
  /** What to show on coming back out. */
  level: number;
  mode: Mode | null;
}

/** What is shown of a result, and how. Projects and links store it. */
export interface View {
  level: number;
  /** Null lets the size of the network decide. */
  mode: Mode | null;
  trail: Scope[];
  /** "module", a measure, or "attribute:" and an attribute's name. */
  colourBy: string;
  sizeBy: string;
  outlines: boolean;
  moduleLabels: boolean;
  nodeLabels: boolean;
  filePositions: boolean;
}

export const DEFAULT_VIEW: View = {
  level: 0,
  mode: null,
  trail: [],
  colourBy: 'module',
  sizeBy: 'degree',
  outlines: true,
  moduleLabels: true,
  nodeLabels: true,
  filePositions: false,
};

/** Names that the user gave to modules, under "level:key". */
export type ModuleNames = Record<string, string>;

/** Where nodes, or the modules of a map, were placed: x and y for each of `keys`. */
export interface Placement {
  keys: number[];
  xy: number[];
}
