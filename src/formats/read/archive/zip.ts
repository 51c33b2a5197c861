// A zip's directory is read here because fflate's own reader checks neither sizes nor checksums.
import { Inflate } from 'fflate';
import { crc32 } from '../../cx/crc32.ts';
import { ReadError } from '../../dataset.ts';
import { checkLimit } from '../limits.ts';
import { damaged, inflateInto, type Member, viewOf } from './member.ts';

const SIGNATURE = { entry: 0x02014b50, end: 0x06054b50, locator64: 0x07064b50 };
const STORED = 0;
const DEFLATED = 8;
/** In the place of a size or offset, says that the true one is in the entry's Zip64 field. */
const SEE_ZIP64 = 0xffffffff;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && [3, 5].includes(bytes[2]) && bytes[3] === bytes[2] + 1;
}

/** A number of the given length in bytes. An offset past the end means that the archive is damaged. */
function numberAt(view: DataView, at: number, length: 2 | 4 | 8): number {
  if (at < 0 || at + length > view.byteLength) throw damaged();
  if (length === 8) return Number(view.getBigUint64(at, true));
  return length === 2 ? view.getUint16(at, true) : view.getUint32(at, true);
}

function directoryStart(view: DataView): number {
  // A comment of up to 65,535 bytes may follow the end record.
  let end = view.byteLength - 22;
  while (numberAt(view, end, 4) !== SIGNATURE.end) if (view.byteLength - --end > 65_557) throw damaged();
  if (end < 20 || numberAt(view, end - 20, 4) !== SIGNATURE.locator64) return numberAt(view, end + 16, 4);
  return numberAt(view, numberAt(view, end - 12, 8) + 48, 8);
}

/** The unpacked size, packed size and offset of the entry at `at`, whose extra fields start at `extra`. */
function extent(view: DataView, at: number, extra: number): number[] {
  const values = [24, 20, 42].map((offset) => numberAt(view, at + offset, 4));
  if (!values.includes(SEE_ZIP64)) return values;
  let field = extra;
  while (numberAt(view, field, 2) !== 1) field += 4 + numberAt(view, field + 2, 2);
  let taken = 0;
  return values.map((value) => (value === SEE_ZIP64 ? numberAt(view, field + 4 + 8 * taken++, 8) : value));
}

export function zipMembers(bytes: Uint8Array): Member[] {
  const view = viewOf(bytes);
  const short = (at: number): number => numberAt(view, at, 2);
  const members: Member[] = [];
  for (let next = directoryStart(view); numberAt(view, next, 4) === SIGNATURE.entry; ) {
    const at = next;
    const extra = at + 46 + short(at + 28);
    next = extra + short(at + 30) + short(at + 32);
    const path = new TextDecoder().decode(bytes.subarray(at + 46, extra)).replaceAll('\\', '/');
    const [size, packedSize, offset] = extent(view, at, extra);
    const read = (): Uint8Array => {
      checkLimit('unpackedBytes', size);
      const method = short(at + 10);
      if (short(at + 8) & 1) throw new ReadError('The archive has a password. Unpack it first.');
      if (method !== STORED && method !== DEFLATED) {
        throw new ReadError('The archive is packed in a way that cannot be read here. Unpack it first.');
      }
      const start = offset + 30 + short(offset + 26) + short(offset + 28);
      const packed = bytes.subarray(start, start + packedSize);
      const out = method === STORED ? packed : new Uint8Array(size);
      const found = method === STORED ? packed.length : inflateInto(Inflate, packed, out, size);
      if (found !== size || crc32(out) !== numberAt(view, at + 16, 4)) throw damaged();
      return out;
    };
    if (!path.endsWith('/')) members.push({ path, size, read });
  }
  return members;
}
