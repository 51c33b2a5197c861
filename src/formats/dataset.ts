import type { Network } from '../engine/core/network.ts';

/** A value per node; NaN or null where there is none. */
export type Attribute =
  | { name: string; kind: 'number'; values: Float64Array }
  | { name: string; kind: 'text'; values: (string | null)[] }
  /** Known groups, which may overlap: the nodes of each. */
  | { name: string; kind: 'groups'; labels: string[]; members: number[][] };

/** A network with everything its file says about the nodes. */
export interface Dataset {
  network: Network;
  /** Distinct and never empty, so that a name identifies a node in every output. */
  names: string[];
  /** The file's own coordinates as x0, y0, x1, y1…, with y rising upwards. */
  positions: Float32Array | null;
  attributes: Attribute[];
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
  table?: 'links' | 'matrix' | 'list';
  /** Columns count from 1. A weight column of 0 means no weights. */
  sourceColumn?: number;
  targetColumn?: number;
  weightColumn?: number;
  directed?: boolean;
  /** Which network of a project, sheet of a workbook or file of an archive, from 1. */
  part?: number;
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
}

export interface ReadErrorDetails {
  line?: number;
  /** For an ambiguous file, the option that settles it. */
  option?: keyof ReadOptions;
  preview?: Preview;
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
