import { damaged, type Member } from './member.ts';

export function isTar(bytes: Uint8Array): boolean {
  return (
    bytes.length >= 512 && bytes[155] === 0 && String.fromCharCode(...bytes.subarray(257, 262)) === 'ustar'
  );
}

export function tarMembers(bytes: Uint8Array): Member[] {
  const members: Member[] = [];
  const field = (at: number, length: number): string =>
    new TextDecoder().decode(bytes.subarray(at, at + length)).split('\0')[0];
  for (let at = 0; at + 512 <= bytes.length && bytes[at] !== 0; ) {
    const size = Number.parseInt(field(at + 124, 12), 8);
    const start = at + 512;
    if (!(size >= 0) || start + size > bytes.length) throw damaged();
    const isFile = ['', '0'].includes(field(at + 156, 1));
    if (isFile) members.push({ path: field(at, 100), size, read: () => bytes.subarray(start, start + size) });
    at = start + 512 * Math.ceil(size / 512);
  }
  return members;
}
