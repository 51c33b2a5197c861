// What gzip, zip and tar share. Sizes are checked before anything is allocated, and never taken on trust.
import type { Gunzip, Inflate } from 'fflate';
import { ReadError } from '../../dataset.ts';

export interface Member {
  path: string;
  size: number;
  read(): Uint8Array;
}

/** Deflate expands a thousandfold at most, so one step cannot run far past a limit. */
export const STEP = 16_384;

export function damaged(): ReadError {
  return new ReadError('The archive is damaged or cut short. Download or pack it again.');
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Unpacks as much as fits into `out`. Returns the true size, or stops as soon as that passes `most`. */
export function inflateInto(
  Stream: typeof Gunzip | typeof Inflate,
  packed: Uint8Array,
  out: Uint8Array,
  most: number,
): number {
  let size = 0;
  const stream = new Stream((chunk) => {
    if (size + chunk.length <= out.length) out.set(chunk, size);
    size += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length && size <= most; at += STEP) {
      stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
    }
  } catch {
    throw damaged();
  }
  return size;
}
