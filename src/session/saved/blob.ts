const PART_BYTES = 1 << 24;

/** A new Blob is a copy in the tab until the browser has taken it over, so large data is handed over in parts. */
export async function blobOf(chunks: Uint8Array[]): Promise<Blob> {
  const parts: BlobPart[] = [];
  for (const chunk of chunks as Uint8Array<ArrayBuffer>[]) {
    let at = 0;
    for (; at + PART_BYTES <= chunk.length; at += PART_BYTES) {
      const part = new Blob([chunk.subarray(at, at + PART_BYTES)]);
      // Reading waits for that.
      await part.slice(-1).arrayBuffer();
      parts.push(part);
    }
    parts.push(chunk.subarray(at));
  }
  return new Blob(parts);
}
