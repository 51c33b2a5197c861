import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { createInterface } from 'node:readline';
import { type Identity, isCx, readCxg, readCxHeader } from '../formats/cx/index.ts';
import { type Dataset, ReadError, type Reading, type ReadOptions } from '../formats/dataset.ts';
import { checkLimit } from '../formats/read/limits.ts';
import { readFiles } from '../formats/read.ts';
import { fileError, inFile } from './errors.ts';
import { step, withProgress } from './progress.ts';
import { settlingAdvice } from './read-flags.ts';

/** 0 for a file that cannot be seen, which is reported on reading it. */
async function sizeOf(path: string): Promise<number> {
  return (await stat(path).catch(() => null))?.size ?? 0;
}

export async function load<T>(path: string, read: (bytes: Uint8Array) => T | Promise<T>): Promise<T> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw fileError('read', path, error);
  });
  return inFile(path, () => read(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length)));
}

/** Reads a network from one file, or from several that belong together. */
export async function loadNetwork(given: string | string[], options: ReadOptions): Promise<Reading> {
  const paths = [given].flat();
  // The reader has the same limit, but only sees a file once it is in memory.
  for (const path of paths) await inFile(path, async () => checkLimit('bytes', await sizeOf(path)));
  return step('reading', async () => {
    const files = await Promise.all(
      paths.map((path) => load(path, (bytes) => ({ name: basename(path), bytes }))),
    );
    return readFiles(files, options).catch((error: unknown) => {
      if (!(error instanceof ReadError)) throw error;
      const path = paths.find((one) => basename(one) === error.details.file) ?? paths[0];
      return inFile(path, () => Promise.reject(new ReadError(error.message + settlingAdvice(error.details))));
    });
  });
}

/** The readers take any foreign file for one of the original programs, which is unlikely under another name. */
export function loadCx<T>(path: string, read: (bytes: Uint8Array) => T): Promise<T> {
  return load(path, (bytes) => {
    if (isCx(bytes) || /\.cx[glbp]$/i.test(path)) return read(bytes);
    throw new ReadError(
      'This is not one of our cx* files. A network becomes one with "moduland pajek_conv".',
    );
  });
}

export function loadCxg(path: string): Promise<Dataset & { identity: Identity }> {
  return loadCx(path, (bytes) => ({ ...readCxg(bytes), identity: readCxHeader(bytes).identity }));
}

export interface Line {
  text: string;
  line: number;
}

/** Visits the lines that are not blank, trimmed, of a file or else of standard input. */
export async function eachLine(path: string | undefined, visit: (line: Line) => void): Promise<void> {
  // A pipe has no size, and the command that feeds it may be showing its own bar.
  const size = path === undefined ? 0 : await sizeOf(path);
  const input = path === undefined ? process.stdin : createReadStream(path);
  await withProgress(async (show) => {
    let line = 0;
    let read = 0;
    try {
      for await (const raw of createInterface({ input, crlfDelay: Infinity })) {
        const text = raw.trim();
        line++;
        read += raw.length + 1;
        if (text) visit({ text, line });
        if (size > 0) show('reading', read / size);
      }
    } catch (error) {
      throw fileError('read', path ?? 'standard input', error);
    } finally {
      input.destroy();
    }
  });
}

/** The start of a word from the user's file, fit to quote in a message. */
export function excerpt(word: string): string {
  return JSON.stringify(word.length > 30 ? `${word.slice(0, 30)}…` : word);
}
