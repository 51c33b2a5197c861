import { crc32 } from '../cx/crc32.ts';

const SIGNATURE_BYTES = 8;
/** A chunk's length, name and checksum. */
const FRAME_BYTES = 12;
const PHYS = 0x70485973;
const INCHES_PER_METRE = 1 / 0.0254;

/** A PNG that records its resolution, in place of any that it had. */
export function withResolution(png: Uint8Array, dotsPerInch: number): Uint8Array<ArrayBuffer> {
  const chunk = new DataView(new ArrayBuffer(FRAME_BYTES + 9));
  const perMetre = Math.round(dotsPerInch * INCHES_PER_METRE);
  for (const [i, value] of [9, PHYS, perMetre, perMetre].entries()) chunk.setUint32(4 * i, value);
  chunk.setUint8(16, 1);
  chunk.setUint32(17, crc32(new Uint8Array(chunk.buffer, 4, 13)));

  const given = new DataView(png.buffer, png.byteOffset, png.byteLength);
  const parts = [png.subarray(0, SIGNATURE_BYTES)];
  for (let at = SIGNATURE_BYTES; at < png.length; at += FRAME_BYTES + given.getUint32(at)) {
    if (given.getUint32(at + 4) !== PHYS)
      parts.push(png.subarray(at, at + FRAME_BYTES + given.getUint32(at)));
    // The header must come first, and the resolution before the pixels.
    if (at === SIGNATURE_BYTES) parts.push(new Uint8Array(chunk.buffer));
  }
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let end = 0;
  for (const part of parts) {
    bytes.set(part, end);
    end += part.length;
  }
  return bytes;
}
