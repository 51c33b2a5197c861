// The frame that all four cx* files share; docs/formats.md gives it byte by byte.
import { counted } from '../../engine/core/numbers.ts';
import { ReadError } from '../dataset.ts';
import { bytesOf, crc32 } from './crc32.ts';
import { checkIdentity, type Fingerprint, type Identity } from './identity.ts';

const CX_CONTENTS = {
  cxg: 'a network',
  cxl: 'a landscape',
  cxb: 'memberships',
  cxp: 'a projection',
} as const;
export type CxKind = keyof typeof CX_CONTENTS;

const VERSION = 1;
// The high bit and the line end show up a transfer that treated the file as text.
const MAGIC = [0x89, 0x4d, 0x4c, 0x43, 0x58, 0x0d, 0x0a, 0x1a];
const SIGNATURE_LENGTH = 5;
const AT = {
  version: 8,
  kind: 12,
  length: 16,
  nodes: 24,
  links: 28,
  fingerprint: 32,
  below: 40,
  bodySum: 48,
  headerSum: 52,
  body: 56,
} as const;
/** What Node and browsers can read in one piece. */
export const MAX_BYTES = 2 ** 31 - 1;

export interface Container {
  identity: Identity;
  sections: Map<string, Uint8Array>;
}

export function damaged(cause: string): ReadError {
  return new ReadError(`The file is damaged: ${cause}.`);
}

function truncated(cause: string): ReadError {
  return new ReadError(`The file is truncated: ${cause}. Copy or make it again.`);
}

function tagAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + 4)).trimEnd();
}

function tagBytes(tag: string): Uint8Array {
  return Uint8Array.from(tag.padEnd(4), (letter) => letter.charCodeAt(0));
}

function padded(length: number): number {
  return Math.ceil(length / 8) * 8;
}

/** Whether the bytes start like one of our cx* files, sound or not. */
export function isCx(bytes: Uint8Array): boolean {
  return MAGIC.slice(0, SIGNATURE_LENGTH).every((byte, i) => bytes[i] === byte);
}

/** What the header says the file is; null for any other file. Only reading checks the rest. */
export function cxKind(bytes: Uint8Array): CxKind | null {
  const kind = tagAt(bytes, AT.kind);
  return isCx(bytes) && Object.hasOwn(CX_CONTENTS, kind) ? (kind as CxKind) : null;
}

/** Sections are typed arrays, copied as they lie in memory: little-endian on every platform we run on. */
export function pack(
  kind: CxKind,
  identity: Identity,
  sections: Record<string, ArrayBufferView | null | undefined>,
): Uint8Array<ArrayBuffer> {
  const present = Object.entries(sections).flatMap(([tag, data]) => (data ? [{ tag, data }] : []));
  const length = present.reduce<number>((total, { data }) => total + 8 + padded(data.byteLength), AT.body);
  if (length > MAX_BYTES) {
    const advice = sections.LVAL ? ' Leave out the link memberships, which take most of it.' : '';
    throw new RangeError(`The ${kind} file would pass the format's limit of 2 GiB.${advice}`);
  }
  const bytes = new Uint8Array(length);
  const view = new DataView(bytes.buffer);
  const put = (at: number, ...words: number[]): void => {
    for (const [i, word] of words.entries()) view.setUint32(at + 4 * i, word, true);
  };
  let at: number = AT.body;
  for (const { tag, data } of present) {
    bytes.set(tagBytes(tag), at);
    put(at + 4, data.byteLength);
    bytes.set(bytesOf(data), at + 8);
    at += 8 + padded(data.byteLength);
  }
  bytes.set(MAGIC);
  put(AT.version, VERSION);
  bytes.set(tagBytes(kind), AT.kind);
  view.setBigUint64(AT.length, BigInt(length), true);
  put(AT.nodes, identity.nodeCount, identity.linkCount, ...identity.fingerprint, ...(identity.below ?? []));
  put(AT.bodySum, crc32(bytes.subarray(AT.body)));
  put(AT.headerSum, crc32(bytes.subarray(0, AT.headerSum)));
  return bytes;
}

function wordAt(bytes: Uint8Array, at: number): number {
  return new DataView(bytes.buffer, bytes.byteOffset).getUint32(at, true);
}

/** Checks the header and the file's length, but not the body. */
export function readCxHeader(bytes: Uint8Array): { kind: CxKind; identity: Identity } {
  // One wrong byte in the signature is damage, not another program's work.
  const wrong = MAGIC.filter((byte, i) => i < bytes.length && bytes[i] !== byte).length;
  if (!isCx(bytes) && wrong > (bytes.length < AT.body ? 0 : 1)) {
    throw new ReadError(
      'The file probably comes from the original ModuLand programs, whose cx* files cannot be read. ' +
        'Open the Pajek file it was made from instead.',
    );
  }
  if (bytes.length < AT.body) throw truncated(`it has ${counted(bytes.length, 'byte')}, less than a header`);
  if (wrong > 0) throw damaged('its first bytes are changed, as happens when it is copied as text');
  const word = (at: number): number => wordAt(bytes, at);
  const sound = word(AT.headerSum) === crc32(bytes.subarray(0, AT.headerSum));
  if (word(AT.version) > VERSION) {
    throw new ReadError(
      `The file is in a newer format, version ${word(AT.version)}${sound ? '' : ', unless it is damaged'}. ` +
        `This program reads version ${VERSION}: update ModuLand to open it.`,
    );
  }
  const kind = cxKind(bytes);
  if (!sound || !kind) throw damaged('its header does not match its checksum');
  const length = word(AT.length) + 2 ** 32 * word(AT.length + 4);
  if (bytes.length < length) {
    throw truncated(`it has ${bytes.length.toLocaleString('en-US')} of its ${counted(length, 'byte')}`);
  }
  if (bytes.length > length) throw damaged(`it has ${counted(bytes.length - length, 'byte')} past its end`);
  const pair = (at: number): Fingerprint => [word(at), word(at + 4)];
  const below = pair(AT.below).some(Boolean) ? pair(AT.below) : null;
  return {
    kind,
    identity: {
      nodeCount: word(AT.nodes),
      linkCount: word(AT.links),
      fingerprint: pair(AT.fingerprint),
      below,
    },
  };
}

export function unpack(bytes: Uint8Array, wanted: CxKind, network?: Identity): Container {
  const { kind, identity } = readCxHeader(bytes);
  if (kind !== wanted) {
    throw new ReadError(
      `The file holds ${CX_CONTENTS[kind]} (${kind}), not ${CX_CONTENTS[wanted]} (${wanted}).`,
    );
  }
  if (wordAt(bytes, AT.bodySum) !== crc32(bytes.subarray(AT.body))) {
    throw damaged('its contents do not match their checksum');
  }
  if (network) checkIdentity(identity, network);
  const sections = new Map<string, Uint8Array>();
  for (let at: number = AT.body; at + 8 <= bytes.length; ) {
    const length = wordAt(bytes, at + 4);
    if (at + 8 + length > bytes.length) throw damaged('a section runs past its end');
    sections.set(tagAt(bytes, at), bytes.subarray(at + 8, at + 8 + length));
    at += 8 + padded(length);
  }
  return { identity, sections };
}
