import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { createInterface } from 'node:readline';
import { type Identity, readCxg, readCxHeader } from '../formats/cx/index.ts';
import { type Dataset, ReadError, type Reading, type ReadOptions } from '../formats/dataset.ts';
import { readNetwork } from '../formats/read.ts';
import { fileError, inFile } from './errors.ts';
import { settlingAdvice } from './read-flags.ts';

export async function load<T>(path: string, read: (bytes: Uint8Array) => T | Promise<T>): Promise<T> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw fileError('read', path, error);
  });
  return inFile(path, () => read(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length)));
}

export function loadNetwork(path: string, options: ReadOptions): Promise<Reading> {
  return load(path, (bytes) =>
    readNetwork(bytes, basename(path), options).catch((error: unknown) => {
      const option = error instanceof ReadError && error.details.option;
      throw option ? new ReadError(`${error.message} ${settlingAdvice(option)}`) : error;
    }),
  );
}

export function loadCxg(path: string): Promise<Dataset & { identity: Identity }> {
  return load(path, (bytes) => ({ ...readCxg(bytes), identity: readCxHeader(bytes).identity }));
}

export interface Line {
  text: string;
  line: number;
}

/** The lines that are not blank, trimmed, from a file or else from standard input. */
export async function* linesOf(path?: string): AsyncGenerator<Line> {
  const input = path === undefined ? process.stdin : createReadStream(path);
  let line = 0;
  try {
    for await (const raw of createInterface({ input, crlfDelay: Infinity })) {
      const text = raw.trim();
      line++;
      if (text) yield { text, line };
    }
  } catch (error) {
    throw fileError('read', path ?? 'standard input', error);
  } finally {
    input.destroy();
  }
}

/** The start of a word from the user's file, fit to quote in a message. */
export function excerpt(word: string): string {
  return JSON.stringify(word.length > 30 ? `${word.slice(0, 30)}…` : word);
}
