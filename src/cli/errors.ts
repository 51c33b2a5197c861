import { ReadError } from '../formats/dataset.ts';

const REASONS: Record<string, string> = {
  EACCES: 'permission is denied',
  EEXIST: 'a file is in the way of the folder',
  EISDIR: 'it is a folder',
  ENOENT: 'there is no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of its path is not a folder',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Puts a system error in plain words. Others pass as they are. */
export function fileError(action: 'read' | 'write', path: string, error: unknown): unknown {
  const code = codeOf(error);
  if (!code) return error;
  return new Error(`Cannot ${action} ${path}: ${REASONS[code] ?? messageOf(error)}.`, { cause: error });
}

/** Commands take several files, so a fault in one must name it. */
export async function inFile<T>(path: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof ReadError ? new Error(`${path}: ${error.message}`, { cause: error }) : error;
  }
}
