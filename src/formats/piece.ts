// A piece of a project: one line of JSON, then the bytes of the typed arrays that it refers to.
import { bytesOf } from './cx/crc32.ts';
import { damaged } from './project-state.ts';
import { isIndex, isObject } from './saved-part.ts';

const ARRAYS = {
  $u8: Uint8Array,
  $i8: Int8Array,
  $u16: Uint16Array,
  $i16: Int16Array,
  $u32: Uint32Array,
  $i32: Int32Array,
  $f32: Float32Array,
  $f64: Float64Array,
};
const NEWLINE = 10;

function mapEntries(object: object, change: (key: string, value: unknown) => [string, unknown]): object {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => change(key, value)));
}

/** Gives chunks that share the arrays' memory, so that a large result is not copied here. */
export function writePiece(tree: unknown): Uint8Array[] {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const pack = (value: unknown): unknown => {
    if (typeof value === 'number') return Number.isFinite(value) ? value : { $number: String(value) };
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(pack);
    // A key of the user's that starts like ours gets another $.
    if (!ArrayBuffer.isView(value))
      return mapEntries(value, (key, item) => [key.startsWith('$') ? `$${key}` : key, pack(item)]);
    const kind = Object.entries(ARRAYS).find(([, type]) => value instanceof type);
    if (!kind) throw new TypeError(`A project cannot hold a ${value.constructor.name}.`);
    chunks.push(bytesOf(value));
    size += value.byteLength;
    return { [kind[0]]: [size - value.byteLength, value.byteLength] };
  };
  return [new TextEncoder().encode(`${JSON.stringify(pack(tree))}\n`), ...chunks];
}

export function readPiece(bytes: Uint8Array, name: string): unknown {
  const start = bytes.indexOf(NEWLINE) + 1;
  const unpack = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(unpack);
    if (!isObject(value)) return value;
    if ('$number' in value) return Number(value.$number);
    const [kind] = Object.keys(value);
    if (!Object.hasOwn(ARRAYS, kind))
      return mapEntries(value, (key, item) => [key.replace(/^\$/, ''), unpack(item)]);
    const [from, length] = value[kind] as unknown[];
    if (!isIndex(from) || !isIndex(length) || start + from + length > bytes.length) throw damaged(name);
    const { buffer } = new Uint8Array(bytes.subarray(start + from, start + from + length));
    return new ARRAYS[kind as keyof typeof ARRAYS](buffer);
  };
  try {
    return unpack(JSON.parse(new TextDecoder().decode(bytes.subarray(0, start))));
  } catch {
    throw damaged(name);
  }
}

export function joined(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((total, { length }) => total + length, 0));
  chunks.reduce((at, chunk) => {
    bytes.set(chunk, at);
    return at + chunk.length;
  }, 0);
  return bytes;
}
