import { cxKind } from '../formats/cx/index.ts';
import { ReadError, type Reading, type ReadOptions } from '../formats/dataset.ts';
import { LIMITS, readFiles } from '../formats/read.ts';
import type { Fault, NetworkInfo, SourceFile } from './messages.ts';

export async function bytesOf({ blob }: SourceFile): Promise<Uint8Array> {
  if (blob.size > LIMITS.bytes) {
    const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6).toLocaleString('en-US')} MB`;
    throw new ReadError(`The file has ${megabytes(blob.size)}, and the limit is ${megabytes(LIMITS.bytes)}.`);
  }
  return new Uint8Array(await blob.arrayBuffer());
}

/** Reads files as one drop, in any order. */
export async function readSources(files: SourceFile[], options: ReadOptions): Promise<Reading> {
  const inputs = files.map(async (file) => ({ name: file.name, bytes: await bytesOf(file) }));
  return readFiles(await Promise.all(inputs), options);
}

export async function storedStage({ blob }: SourceFile): Promise<'cxl' | 'cxb' | null> {
  const kind = cxKind(new Uint8Array(await blob.slice(0, 64).arrayBuffer()));
  return kind === 'cxl' || kind === 'cxb' ? kind : null;
}

export function infoOf({ dataset, ...reading }: Reading): NetworkInfo {
  const { nodeCount, linkCount, weight } = dataset.network;
  return {
    ...reading,
    nodes: nodeCount,
    links: linkCount,
    weighted: weight.some((w) => w !== weight[0]),
    hasPositions: dataset.positions !== null,
    attributes: dataset.attributes.map(({ name, kind }) => ({ name, kind })),
  };
}

export async function orFault<T>(work: () => Promise<T>): Promise<T | { fault: Fault }> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ReadError) return { fault: { ...error.details, message: error.message } };
    throw error;
  }
}
