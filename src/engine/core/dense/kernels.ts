import { SIMD_CODE } from './simd-code.ts';

/** Columns in a strip, which is stored row after row. */
export const STRIP = 4;
/** One strip against another: a value for each pair of their columns, the first strip's in the outer order. */
export const TILE = STRIP * STRIP;

/** Arguments are positions in the heap, and the strips' number of rows, which is at least 1. */
type Kernel = (first: number, second: number, rows: number, tile: number, sums: number) => void;

/** The inner loops for dense matrices, with the memory they work on. */
export interface Kernels {
  heap: Float64Array;
  /** Adds Σ a·b over the rows to the tile. */
  product: Kernel;
  /** Adds Σ min(a, b) over the rows to the tile. */
  minimum: Kernel;
  /** Adds each row's Σ min(a, b)·tile to that row's two partial `sums`. */
  weigh: Kernel;
  /** Stores the weighted sum of two vectors, which may replace one of them. `count` is even and positive. */
  combine(
    to: number,
    first: number,
    firstFactor: number,
    second: number,
    secondFactor: number,
    count: number,
  ): void;
}

/** The engine compiles without the types of any host, so it names the little that it uses. */
interface Host {
  WebAssembly: {
    Module: new (code: Uint8Array) => object;
    Memory: new (size: { initial: number }) => { buffer: ArrayBuffer };
    Instance: new (module: object, imports: object) => { exports: Omit<Kernels, 'heap'> };
  };
}

const PAGE_BYTES = 65_536;
let compiled: object | undefined;

/** Throws where WebAssembly or its vector instructions are missing, or a content security policy forbids it. */
export function simdKernels(heapSize: number): Kernels {
  const { Module, Memory, Instance } = (globalThis as unknown as Host).WebAssembly;
  compiled ??= new Module(Uint8Array.from(SIMD_CODE.match(/../g) ?? [], (byte) => Number.parseInt(byte, 16)));
  const memory = new Memory({ initial: Math.ceil((8 * heapSize) / PAGE_BYTES) });
  return { ...new Instance(compiled, { host: { memory } }).exports, heap: new Float64Array(memory.buffer) };
}

/** Adds up in the same order as the vector code, so that results are identical either way. */
export function plainKernels(heapSize: number): Kernels {
  const heap = new Float64Array(heapSize);

  const summing =
    (term: (a: number, b: number) => number): Kernel =>
    (first, second, rows, tile) => {
      for (let line = 0; line < STRIP; line++) {
        const at = tile + line * STRIP;
        let a = heap[at];
        let b = heap[at + 1];
        let c = heap[at + 2];
        let d = heap[at + 3];
        for (let i = 0; i < rows * STRIP; i += STRIP) {
          const own = heap[first + i + line];
          a += term(own, heap[second + i]);
          b += term(own, heap[second + i + 1]);
          c += term(own, heap[second + i + 2]);
          d += term(own, heap[second + i + 3]);
        }
        heap[at] = a;
        heap[at + 1] = b;
        heap[at + 2] = c;
        heap[at + 3] = d;
      }
    };

  const weigh: Kernel = (first, second, rows, tile, sums) => {
    for (let row = 0; row < rows; row++) {
      for (let half = 0; half < 2; half++) {
        const left = heap[second + row * STRIP + half];
        const right = heap[second + row * STRIP + half + 2];
        let total = heap[sums + 2 * row + half];
        for (let line = 0, at = tile + half; line < STRIP; line++, at += STRIP) {
          const own = heap[first + row * STRIP + line];
          total += lesser(own, left) * heap[at] + lesser(own, right) * heap[at + 2];
        }
        heap[sums + 2 * row + half] = total;
      }
    }
  };

  const combine: Kernels['combine'] = (to, first, firstFactor, second, secondFactor, count) => {
    for (let k = 0; k < count; k++)
      heap[to + k] = firstFactor * heap[first + k] + secondFactor * heap[second + k];
  };

  return { heap, product: summing((a, b) => a * b), minimum: summing(lesser), weigh, combine };
}

/** Without a branch, which would be mispredicted half of the time. */
function lesser(a: number, b: number): number {
  const isFirst = +(a < b);
  return isFirst * a + (1 - isFirst) * b;
}

export function createKernels(heapSize: number): Kernels {
  try {
    return simdKernels(heapSize);
  } catch {
    return plainKernels(heapSize);
  }
}
