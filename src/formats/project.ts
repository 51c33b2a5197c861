import { strFromU8, strToU8, unzipSync, type Zippable, zipSync } from 'fflate';
import { RELEASE } from '../engine/release.ts';
import { crc32 } from './cx/crc32.ts';
import { type InputFile, ReadError } from './dataset.ts';
import { joined, readPiece, writePiece } from './piece.ts';
import {
  checkVersion,
  damaged,
  PIECES,
  type Pieces,
  PROJECT_ENTRY,
  type ProjectState,
  parseProjectState,
} from './project-state.ts';
import { type Fields, isObject } from './saved-part.ts';

export interface Project {
  state: ProjectState;
  /** The network's file as it came, then the files that were added to it. */
  files: InputFile[];
  pieces: Pieces<Uint8Array>;
}

const MOST_UNPACKED = 2 ** 31;
/** Large results are mostly fractions, which take long to deflate and hardly shrink. */
const DEFLATED_UP_TO = 2e7;

/** A zip that also holds the user's own files, so that the network can be recovered without this app. */
export function writeProject({ state: { parts, ...state }, files, pieces }: Project): Uint8Array {
  const held = Object.entries({ parts: joined(writePiece(parts)), ...pieces });
  const manifest = {
    ...state,
    release: RELEASE,
    files: files.map(({ name }) => name),
    pieces: Object.fromEntries(held.map(([name, bytes]) => [name, crc32(bytes)])),
  };
  const entries: Zippable = { [PROJECT_ENTRY]: strToU8(JSON.stringify(manifest)) };
  for (const [i, { bytes }] of files.entries()) entries[`files/${i}`] = bytes;
  for (const [name, bytes] of held)
    entries[`pieces/${name}`] = [bytes, { level: bytes.length > DEFLATED_UP_TO ? 0 : 4 }];
  return zipSync(entries, { level: 4 });
}

export function readProject(bytes: Uint8Array): Project {
  const { entries, manifest } = unpack(bytes);
  checkVersion(manifest.version);
  const checksums = isObject(manifest.pieces) ? manifest.pieces : {};
  const piece = (name: string): Uint8Array => {
    const content = entries[`pieces/${name}`];
    if (!content || crc32(content) !== checksums[name]) throw damaged(name);
    return content;
  };
  const parts = 'parts' in checksums ? readPiece(piece('parts'), 'parts') : null;
  const state = parseProjectState({ ...manifest, parts });
  const names = manifest.files;
  if (!Array.isArray(names) || names.length === 0 || !names.every((_, i) => entries[`files/${i}`])) {
    throw new ReadError('The project is damaged: one of its files is missing.');
  }
  return {
    state,
    files: names.map((name, i) => ({ name: String(name), bytes: entries[`files/${i}`] })),
    pieces: Object.fromEntries(PIECES.filter((name) => name in checksums).map((name) => [name, piece(name)])),
  };
}

function unpack(bytes: Uint8Array): { entries: Record<string, Uint8Array>; manifest: Fields } {
  let size = 0;
  try {
    const entries = unzipSync(bytes, {
      filter: ({ originalSize }) => {
        size += originalSize;
        if (size > MOST_UNPACKED) throw new ReadError('The project unpacks to more than the limit of 2 GB.');
        return true;
      },
    });
    return { entries, manifest: { ...JSON.parse(strFromU8(entries[PROJECT_ENTRY])) } };
  } catch (error) {
    throw error instanceof ReadError ? error : new ReadError('The project is damaged or cut short.');
  }
}
