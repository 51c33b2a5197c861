import { rmSync } from 'node:fs';
import {
  access,
  chmod,
  constants,
  type FileHandle,
  open,
  realpath,
  rename,
  stat,
  writeFile,
} from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Content } from '../formats/write/chunks.ts';
import { codeOf, fileError } from './errors.ts';

export interface Output {
  path: string;
  /** A function is called when the file's turn comes, so that one file's data is in memory at a time. */
  content: Content | (() => Content | Promise<Content>);
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const BATCH_BYTES = 1 << 21;

/** Names from a file may hold codes that would steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, '\ufffd');
}

/** Notices go to stderr, so that stdout stays fit for a pipe. */
export function note(message: string, kind: 'note' | 'warning' | 'error' = 'note'): void {
  process.stderr.write(`${kind}: ${printable(message)}\n`);
}

/** Waits for each piece to be taken, so that a slow reader does not fill our memory. */
export async function print(chunks: Iterable<string>): Promise<void> {
  for (const chunk of chunks) await new Promise((resolve) => process.stdout.write(chunk, resolve));
}

/** Finds what can be known before the work is done: a folder or one of the inputs at the output's place. */
export async function checkOutput(path: string, inputs: string[]): Promise<void> {
  const old = await stat(path).catch(() => null);
  if (old?.isDirectory()) throw new Error(`Cannot write ${path}: it is a folder.`);
  if (old && !old.isFile()) return;
  for (const input of inputs) {
    const { dev, ino } = (await stat(input).catch(() => null)) ?? {};
    if (old && old.dev === dev && old.ino === ino)
      throw new Error(`Cannot write ${path}: it is also an input.`);
  }
  await access(join(dirname(path), '/'), constants.W_OK).catch((error: unknown) => {
    throw fileError('write', path, error);
  });
}

/** Drafts every file beside its place, then renames them all, so that a failure leaves the old ones whole. */
export async function writeFiles(outputs: Output[], onProgress?: (fraction: number) => void): Promise<void> {
  const drafts = new Map<string, string>();
  const discard = (): void => {
    for (const draft of drafts.keys()) rmSync(draft, { force: true });
  };
  const interrupted = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupted);
  try {
    for (const [i, output] of outputs.entries()) {
      onProgress?.(i / outputs.length);
      const content = typeof output.content === 'function' ? await output.content() : output.content;
      await writeDraft(output.path, content, drafts).catch((error: unknown) => {
        throw fileError('write', output.path, error);
      });
    }
    for (const [draft, path] of drafts) {
      await rename(draft, path).catch((error: unknown) => {
        throw fileError('write', path, error);
      });
    }
  } finally {
    discard();
    for (const signal of SIGNALS) process.off(signal, interrupted);
  }
}

/** Pieces are gathered in one of two buffers while the other is being written, so that writes are few and large. */
async function writePieces(file: FileHandle, pieces: Iterable<string | Uint8Array>): Promise<void> {
  let [filling, spare] = [Buffer.allocUnsafe(BATCH_BYTES), Buffer.allocUnsafe(BATCH_BYTES)];
  let length = 0;
  let writing = Promise.resolve();
  const send = async (bytes: Uint8Array): Promise<void> => {
    await writing;
    writing = writeAll(file, bytes);
  };
  try {
    for (const piece of pieces) {
      const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
      if (length + bytes.length > BATCH_BYTES) {
        await send(filling.subarray(0, length));
        [filling, spare, length] = [spare, filling, 0];
      }
      if (bytes.length > BATCH_BYTES) await send(bytes);
      else {
        filling.set(bytes, length);
        length += bytes.length;
      }
    }
    await send(filling.subarray(0, length));
  } finally {
    await writing;
  }
}

/** `writeFile` would cut the bytes into small writes, each of which waits for this thread. */
async function writeAll(file: FileHandle, bytes: Uint8Array): Promise<void> {
  for (let done = 0; done < bytes.length; ) done += (await file.write(bytes, done)).bytesWritten;
}

async function writeDraft(path: string, content: Content, drafts: Map<string, string>): Promise<void> {
  const old = await stat(path).catch(() => null);
  // A device or a pipe is written to, never replaced.
  if (old && !old.isFile()) {
    return writeFile(path, content).catch((error: unknown) => {
      if (codeOf(error) !== 'EPIPE') throw error;
    });
  }
  const target = old ? await realpath(path) : path;
  // Not the process id: machines that share a folder can have the same one.
  const draft = join(dirname(target), `.moduland-${crypto.randomUUID()}.tmp`);
  drafts.set(draft, target);
  const file = await open(draft, 'wx');
  await writePieces(file, content instanceof Uint8Array ? [content] : content).finally(() => file.close());
  if (old) await chmod(draft, old.mode);
}

/** The shape of most commands: check the output's place, do the work, write one file. */
export async function produce(path: string, inputs: string[], make: () => Promise<Content>): Promise<void> {
  await checkOutput(path, inputs);
  await writeFiles([{ path, content: await make() }]);
}
