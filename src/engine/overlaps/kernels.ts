/** Columns in a strip. A tile is one strip against another. */
export const STRIP = 4;
/** Rows in a panel: few enough for a strip to stay in the fastest cache. */
export const PANEL_ROWS = 128;

/**
 * The dense inner loops. Each goes through all rows of the panel for one strip against the strips up to
 * and including itself. Tiles are 16 values, row by row, and a strip's tiles follow each other in the table.
 */
export interface Kernels {
  /** Strip after strip; within one, `STRIP` values for each row. */
  panel: Float64Array;
  table: Float64Array;
  /** Two partial sums for each row of the panel. */
  rowSums: Float64Array;
  /** Adds Σ a·b to the tiles. */
  product(strip: number): void;
  /** Adds Σ min(a, b) to the tiles. */
  minimum(strip: number): void;
  /** Adds Σ min(a, b)·tile to `rowSums`. */
  weigh(strip: number): void;
}

/** Where a strip's tiles start in the table. For the number of strips, that is the table's size. */
export function tilesStart(strip: number): number {
  return 8 * strip * (strip + 1);
}

/** Where the pair of columns a < b is in the table. */
export function tableIndex(a: number, b: number): number {
  return tilesStart(b >> 2) + 16 * (a >> 2) + 4 * (b & 3) + (a & 3);
}

const STRIP_SIZE = STRIP * PANEL_ROWS;

/** For where WebAssembly or its vector instructions are missing or forbidden. */
export function plainKernels(stripCount: number): Kernels {
  const panel = new Float64Array(stripCount * STRIP_SIZE);
  const table = new Float64Array(tilesStart(stripCount));
  const rowSums = new Float64Array(2 * PANEL_ROWS);

  /** Calls `line` for each row of each tile, with the starts of its column and of the other strip. */
  const overTiles =
    (line: (at: number, own: number, other: number) => void) =>
    (strip: number): void => {
      for (let i = 0; i < STRIP * (strip + 1); i++) {
        line(tilesStart(strip) + STRIP * i, strip * STRIP_SIZE + (i & 3), (i >> 2) * STRIP_SIZE);
      }
    };

  function addLine(at: number, a: number, b: number, c: number, d: number): void {
    table[at] += a;
    table[at + 1] += b;
    table[at + 2] += c;
    table[at + 3] += d;
  }

  const product = overTiles((at, own, other) => {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let i = 0; i < STRIP_SIZE; i += STRIP) {
      const x = panel[own + i];
      a += x * panel[other + i];
      b += x * panel[other + i + 1];
      c += x * panel[other + i + 2];
      d += x * panel[other + i + 3];
    }
    addLine(at, a, b, c, d);
  });

  const minimum = overTiles((at, own, other) => {
    for (let k = 0; k < STRIP; k++) {
      let total = 0;
      for (let i = 0; i < STRIP_SIZE; i += STRIP) total += Math.min(panel[own + i], panel[other + i + k]);
      table[at + k] += total;
    }
  });

  const weigh = overTiles((at, own, other) => {
    for (let i = 0; i < STRIP_SIZE; i += STRIP) {
      let total = 0;
      for (let k = 0; k < STRIP; k++) total += Math.min(panel[own + i], panel[other + i + k]) * table[at + k];
      rowSums[i >> 1] += total;
    }
  });

  return { panel, table, rowSums, product, minimum, weigh };
}
