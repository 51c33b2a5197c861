// What a saved web page holds for its viewer. Both come from one release, so this needs no version of its own.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { TOLERANCE } from '../engine/core/numbers.ts';
import { rowValues, type SparseRows } from '../engine/core/sparse.ts';

/** Strengths as whole numbers, which pack well. */
export interface PageShares {
  moduleCount: number;
  /** Per node: its number of entries, and its strongest's share of its total. */
  counts: number[];
  largest: number[];
  /** Per entry: its module, and its strength in WHOLE parts of the node's strongest. */
  modules: number[];
  parts: number[];
}

export interface PageLevel {
  names: string[];
  colours: string[];
  shares: PageShares;
  weak: boolean;
}

/** As the drawing has it. */
type PageLegend =
  | { kind: 'swatches'; title: string; items: { label: string; colour: string }[]; more: number }
  | { kind: 'ramp'; title: string; colours: string[]; low: string; high: string };

export interface PageData {
  title: string;
  creator: string;
  methods: string;
  /** The size of the network, and what the page leaves out of it. */
  notes: string[];
  /** Says which nodes and links are drawn, unless all are. */
  omitted: string;
  /** Whether some of the network's nodes are not on the page. */
  partial: boolean;
  names: string[];
  source: number[];
  target: number[];
  /** From 0 to 1, as they are drawn. */
  weight: number[];
  sizes: number[];
  kinds?: { of: number[]; names: [string, string] };
  positions: number[];
  totals: number[];
  /** Measures are those of level 0. The rest are the user's attributes. */
  facts: { label: string; isMeasure: boolean; values: (string | number | null)[] }[];
  /** A colour per node, where the user had coloured them by something else than modules. */
  colouring?: { colours: string[]; legend: PageLegend };
  cutoff: number;
  refined: boolean;
  /** The level to open on, and the threshold that `levels` were found at. */
  level: number;
  threshold: number;
  levels: PageLevel[];
  /** For other thresholds. Names are the user's only, and shares are null where they are those of level 0. */
  unmerged: { names: (string | null)[]; colours: string[]; sizes: number[]; shares: PageShares | null };
  forest: { a: number[]; b: number[]; correlation: number[] };
}

const WHOLE = 10_000;

/** Keeps memberships, and other shares from `least` up. Rounding never carries a strength across the cut-off. */
export function packShares(
  strengths: SparseRows,
  nodes: Int32Array,
  cutoff: number,
  least: number,
): PageShares {
  const packed: PageShares = {
    moduleCount: strengths.columnCount,
    counts: [],
    largest: [],
    modules: [],
    parts: [],
  };
  for (const node of nodes) {
    const values = rowValues(strengths, node);
    const total = values.reduce((a, b) => a + b, 0);
    const strongest = values.reduce((a, b) => Math.max(a, b), 0);
    const before = packed.parts.length;
    values.forEach((value, i) => {
      const ratio = value / strongest;
      const member = ratio >= cutoff * (1 - TOLERANCE);
      const part = member
        ? Math.max(Math.round(WHOLE * ratio), Math.ceil(WHOLE * cutoff), 1)
        : Math.floor(WHOLE * ratio);
      if (!member && (part === 0 || value < least * total)) return;
      packed.modules.push(strengths.column[strengths.offset[node] + i]);
      packed.parts.push(part);
    });
    packed.counts.push(packed.parts.length - before);
    packed.largest.push(total > 0 ? Number((strongest / total).toPrecision(4)) : 0);
  }
  return packed;
}

export function unpackShares(
  { moduleCount, counts, largest, modules, parts }: PageShares,
  totals: number[],
): SparseRows {
  const offset = new Int32Array(counts.length + 1);
  const value = new Float64Array(parts.length);
  counts.forEach((count, node) => {
    offset[node + 1] = offset[node] + count;
    for (let at = offset[node]; at < offset[node + 1]; at++)
      value[at] = (totals[node] * largest[node] * parts[at]) / WHOLE;
  });
  return {
    rowCount: counts.length,
    columnCount: moduleCount,
    offset,
    column: Int32Array.from(modules),
    value,
  };
}

/** Every host has these, but `formats` compiles without the types of any. */
const host = globalThis as unknown as Record<'atob' | 'btoa', (text: string) => string>;

/** As Base64, so that no name can be taken for markup. */
export function encodePage(data: PageData): string {
  return host.btoa(strFromU8(deflateSync(strToU8(JSON.stringify(data))), true));
}

export function decodePage(text: string): PageData {
  return JSON.parse(strFromU8(inflateSync(strToU8(host.atob(text), true))));
}
