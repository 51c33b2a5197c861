import { Gunzip } from 'fflate';
import { crc32 } from '../../cx/crc32.ts';
import { checkLimit, LIMITS } from '../limits.ts';
import { damaged, inflateInto, STEP, viewOf } from './member.ts';

const SMALLEST = 18;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** The size that the whole would have if it unpacked like its start. */
function estimatedSize(packed: Uint8Array): number {
  const start = inflateInto(Gunzip, packed, new Uint8Array(0), 0);
  return start * Math.max(1, packed.length / STEP);
}

export function gunzip(packed: Uint8Array): Uint8Array {
  if (packed.length < SMALLEST) throw damaged();
  const view = viewOf(packed);
  const checksum = view.getUint32(packed.length - 8, true);
  const declared = view.getUint32(packed.length - 4, true);
  const estimate = estimatedSize(packed);
  // The last bytes of a file that was cut short are no size at all, and a true size wraps round at 4 GiB.
  const plausible = declared < 4 * estimate;
  if (plausible) checkLimit('unpackedBytes', declared);
  if (estimate > 2 ** 32 * 0.9) checkLimit('unpackedBytes', estimate);
  let out = new Uint8Array(plausible ? declared : 0);
  const size = inflateInto(Gunzip, packed, out, LIMITS.unpackedBytes);
  checkLimit('unpackedBytes', size);
  if (size < declared) throw damaged();
  if (size > out.length) {
    // A file of several members, as from bgzip or cat, gives only the size of its last.
    out = new Uint8Array(size);
    inflateInto(Gunzip, packed, out, size);
  }
  if (crc32(out.subarray(size - declared)) !== checksum) throw damaged();
  return out;
}
