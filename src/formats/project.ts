import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { ReadError } from './dataset.ts';
import { PROJECT_ENTRY, type ProjectState, parseProjectState } from './project-state.ts';

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

export interface Project {
  state: ProjectState;
  /** The network's file as it came, then the files that were added to it. */
  files: NamedBytes[];
}

const MOST_UNPACKED = 2 ** 30;

/** A zip of the state and the user's own files, so that the network can be recovered without this app. */
export function writeProject({ state, files }: Project): Uint8Array {
  const manifest = { ...state, files: files.map(({ name }) => name) };
  const entries = files.map(({ bytes }, i) => [`files/${i}`, bytes] as const);
  return zipSync(
    { [PROJECT_ENTRY]: strToU8(JSON.stringify(manifest)), ...Object.fromEntries(entries) },
    { level: 4 },
  );
}

export function readProject(bytes: Uint8Array): Project {
  const { entries, manifest } = unpack(bytes);
  const state = parseProjectState(manifest);
  const names = manifest.files;
  if (!Array.isArray(names) || names.length === 0 || !names.every((_, i) => entries[`files/${i}`])) {
    throw new ReadError('The project is damaged: one of its files is missing.');
  }
  return { state, files: names.map((name, i) => ({ name: String(name), bytes: entries[`files/${i}`] })) };
}

function unpack(bytes: Uint8Array): { entries: Record<string, Uint8Array>; manifest: { files?: unknown } } {
  let size = 0;
  try {
    const entries = unzipSync(bytes, {
      filter: ({ originalSize }) => {
        size += originalSize;
        if (size > MOST_UNPACKED) throw new ReadError('The project unpacks to more than the limit of 1 GB.');
        return true;
      },
    });
    return { entries, manifest: JSON.parse(strFromU8(entries[PROJECT_ENTRY])) };
  } catch (error) {
    throw error instanceof ReadError ? error : new ReadError('The project is damaged or cut short.');
  }
}
