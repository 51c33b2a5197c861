import type { Network } from '../engine/core/network.ts';

/** A value per node; NaN or null where there is none. */
export type Attribute =
  | { name: string; kind: 'number'; values: Float64Array }
  | { name: string; kind: 'text'; values: (string | null)[] }
  /** Known groups, which may overlap: the nodes of each. */
  | {
      name: string;
      kind: 'groups';
      labels: string[];
      members: number[][];
      /** For sets: each one's name in words, beside its identifier in `labels`. */
      descriptions?: string[];
      /** For sets: how many names each has in its file, in the network or not. */
      fullSizes?: number[];
    };

/** The two kinds of node of a two-mode network. */
export interface NodeKinds {
  /** What the file calls each kind, such as "person" and "event". */
  names: [first: string, second: string];
  /** 0 or 1 for each node. */
  of: Uint8Array;
}

/** A network with everything its file says about the nodes. */
export interface Dataset {
  network: Network;
  /** Distinct and never empty, so that a name identifies a node in every output. */
  names: string[];
  /** The file's own coordinates as x0, y0, x1, y1…, with y rising upwards. */
  positions: Float32Array | null;
  attributes: Attribute[];
  /** Only for a two-mode network. */
  kinds?: NodeKinds;
  /** What the links call each node, where a label has taken the place of that in `names`. */
  ids?: string[];
}

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/**
 * What a file is to the network: its `links`, a table about its `nodes`, a `stored` stage (cxl or cxb),
 * `sets` to test its modules against, a `second` network, or `unused`.
 */
export type FileRole = 'links' | 'nodes' | 'stored' | 'sets' | 'second' | 'unused';

export interface FileUse {
  name: string;
  role: FileRole;
  /** What a table about nodes gave, or why a file was not used. Otherwise empty. */
  message: string;
}

/** Overrides of what the reader would work out itself. Each is also a flag, in kebab case. */
export interface ReadOptions {
  /** A label that TextDecoder knows. */
  encoding?: string;
  separator?: 'whitespace' | 'tab' | 'comma' | 'semicolon';
  decimal?: 'point' | 'comma';
  header?: boolean;
  /** Rows to pass over before the table starts. */
  skip?: number;
  /** What the rows of a table are. */
  table?: 'links' | 'matrix' | 'list' | 'nominations' | 'transposed';
  /** Columns count from 1. A weight column of 0 means no weights. */
  sourceColumn?: number;
  targetColumn?: number;
  weightColumn?: number;
  /** The columns in which the source of each row names others, for a table of nominations. */
  targetColumns?: number[];
  /** The name of the column or link attribute that holds the weights, or "none". */
  weight?: string;
  /** What divides the names in a cell that lists several. */
  split?: 'none' | 'semicolon' | 'bar' | 'comma' | 'slash' | 'space';
  /** Whether a blank source repeats the one above it. */
  fillDown?: boolean;
  /** Whether the two ends of the links, or the two sides of a matrix, are different kinds of node. */
  twoMode?: boolean;
  /** Keeps one kind of a two-mode network, linked by the number of neighbours that its nodes share. */
  project?: 'first' | 'second';
  /** The attribute that names the nodes, or "none" for the names that the links give. */
  label?: string;
  directed?: boolean;
  /** The name of the file that holds the links, where several are read together. */
  file?: string;
  /** Which network of a project, sheet of a workbook or file of an archive, from 1. */
  part?: number;
  /** Which sheet or archived file is the table of nodes, from 1. 0 means none. */
  nodePart?: number;
  /** The relations of a Pajek or DL file to keep; all when absent. */
  relations?: number[];
  /** Use the size of negative weights instead of leaving them out. */
  absolute?: boolean;
  largestComponent?: boolean;
  minWeight?: number;
}

/** What the preview needs in order to show how a file was read, or could be. */
export interface Preview {
  /** The settings in force, detected or given. Only those that apply to this format are present. */
  settings: ReadOptions;
  /** The first rows as split into cells; a single cell a line for formats that are not tables. */
  rows: string[][];
  parts: string[];
  relations: { id: number; name: string }[];
  /** The link attributes that hold numbers, in formats that are not tables. */
  weights?: string[];
}

/** The columns or link attributes that were used, by heading, or as "column 3" without one. */
export interface UsedColumns {
  source: string | null;
  target: string | null;
  weight: string | null;
}

/** What the reader did that the user may well want otherwise. */
export interface Treatment {
  /** Links with a negative weight, which are left out unless `absolute` is set. */
  negatives: number;
  /** Whether the file gives its links a direction. */
  directed: boolean;
  /** The kinds of a two-mode network with their numbers of nodes, also after a projection. */
  kinds: { name: string; nodes: number }[];
}

export interface Reading {
  dataset: Dataset;
  /** A short identifier such as "pajek" or "table". */
  format: string;
  /** One sentence on how the file was read. */
  description: string;
  /** What was merged, renamed, guessed or left out. */
  notices: string[];
  preview: Preview;
  columns: UsedColumns;
  treatment: Treatment;
  /** Options that give this reading of these files without any guessing. */
  settled: ReadOptions;
  /** One for each file, in the order given. */
  files: FileUse[];
}

/** One of the readings of a doubtful file. */
export interface Choice {
  title: string;
  /** All that is needed to read the file this way. */
  options: ReadOptions;
  nodes: number;
  links: number;
  /** The first links, as two names and a weight. */
  first: [source: string, target: string, weight: number][];
}

export interface ReadErrorDetails {
  line?: number;
  /** Whether the file seems to describe a network that is in another file. */
  aboutNodes?: boolean;
  /** The file at fault, where several were read together. */
  file?: string;
  /** For an ambiguous file, the option that settles it. */
  option?: keyof ReadOptions;
  preview?: Preview;
  /** The readings among which the user can choose, the likeliest first. */
  choices?: Choice[];
}

/** A fault in the user's file. The message names the cause and, where there is one, the line. */
export class ReadError extends Error {
  override name = 'ReadError';
  details: ReadErrorDetails;

  constructor(cause: string, details: ReadErrorDetails = {}) {
    super(details.line === undefined ? cause : `Line ${details.line}: ${cause}`);
    this.details = details;
  }
}
