// Tar archives. The libraries for them need streams, or leave out long names and checksums.
import { damaged, type Member } from './member.ts';

const BLOCK = 512;

function field(bytes: Uint8Array, at: number, length: number): string {
  return new TextDecoder().decode(bytes.subarray(at, at + length)).split('\0')[0];
}

/** A header holds the sum of its bytes, in which that field itself counts as blanks. */
function isHeader(block: Uint8Array): boolean {
  const total = block.reduce((sum, byte, i) => sum + (i >= 148 && i < 156 ? 32 : byte), 0);
  return block.length === BLOCK && block.includes(0) && total === Number.parseInt(field(block, 148, 8), 8);
}

export function isTar(bytes: Uint8Array): boolean {
  return isHeader(bytes.subarray(0, BLOCK));
}

export function tarMembers(bytes: Uint8Array): Member[] {
  const members: Member[] = [];
  /** GNU and POSIX both put a long name in an entry of its own, before that of the file. */
  let longName: string | undefined;
  for (let at = 0; at < bytes.length && bytes[at] !== 0; ) {
    const header = bytes.subarray(at, at + BLOCK);
    const size = Number.parseInt(field(header, 124, 12), 8);
    const content = bytes.subarray(at + BLOCK, at + BLOCK + size);
    if (!isHeader(header) || content.length !== size) throw damaged();
    const type = field(header, 156, 1);
    if (type === 'L') longName = field(content, 0, size);
    else if (type === 'x') longName = /^\d+ path=(.*)$/m.exec(field(content, 0, size))?.[1];
    else {
      const folder = field(header, 257, 6) === 'ustar' ? field(header, 345, 155) : '';
      const path = (longName ?? `${folder && `${folder}/`}${field(header, 0, 100)}`).replace(/^\.\//, '');
      if (['', '0', '7'].includes(type) && !path.endsWith('/'))
        members.push({ path, size, read: () => content });
      longName = undefined;
    }
    at += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
  return members;
}
