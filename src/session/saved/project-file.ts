import { readProject, writeProject } from '../../formats/project.ts';
import type { Pieces, ProjectState } from '../../formats/project-state.ts';
import type { SourceFile } from '../messages.ts';

/** All that an analysis can be opened from again. */
export interface SavedAnalysis {
  state: ProjectState;
  files: SourceFile[];
  pieces: Pieces<Blob>;
}

const blobOf = (bytes: Uint8Array): Blob => new Blob([bytes as Uint8Array<ArrayBuffer>]);
const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

export function unpackProject(bytes: Uint8Array): SavedAnalysis {
  const { state, files, pieces } = readProject(bytes);
  return {
    state,
    files: files.map(({ name, bytes: content }) => ({ name, blob: blobOf(content) })),
    pieces: Object.fromEntries(Object.entries(pieces).map(([name, content]) => [name, blobOf(content)])),
  };
}

export async function packProject({ state, files, pieces }: SavedAnalysis): Promise<Blob> {
  const sources = files.map(async ({ name, blob }) => ({ name, bytes: await bytesOf(blob) }));
  const held = Object.entries(pieces).map(async ([name, blob]) => [name, await bytesOf(blob)]);
  return blobOf(
    writeProject({
      state,
      files: await Promise.all(sources),
      pieces: Object.fromEntries(await Promise.all(held)),
    }),
  );
}
