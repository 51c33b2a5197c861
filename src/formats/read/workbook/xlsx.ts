// Excel's workbooks since 2007.
import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { sum } from '../../../engine/core/numbers.ts';
import { ReadError } from '../../dataset.ts';
import type { Member } from '../archive/member.ts';
import { RESAVE } from '../foreign.ts';
import { checkLimit } from '../limits.ts';
import type { Sheet } from './sheets.ts';

/** The library fills a whole rectangle, which one stray cell far away makes vast. */
function checkExtent(sheet: Uint8Array): void {
  let rows = 0;
  let columns = 0;
  for (const [, letters = 'A', row, end] of new TextDecoder()
    .decode(sheet)
    .matchAll(/\sr="([A-Z]+)?(\d+)"[^<>]*?(\/?)>/g)) {
    rows = Math.max(rows, Number(row));
    if (end === '')
      columns = Math.max(
        columns,
        [...letters].reduce((n, letter) => 26 * n + letter.charCodeAt(0) - 64, 0),
      );
  }
  checkLimit('cells', rows * Math.max(columns, 1));
}

export async function readXlsx(members: Member[]): Promise<Sheet[]> {
  const parts = members.filter(({ path }) => /^xl\/(?:_rels\/|worksheets\/)?[^/]+\.(?:xml|rels)$/.test(path));
  checkLimit('unpackedBytes', sum(parts.map(({ size }) => size)));
  // Handed over unpacked, the library needs no workers of its own and cannot exceed our limits.
  const files = Object.fromEntries(parts.map(({ path, read }) => [path, read()]));
  for (const [path, bytes] of Object.entries(files)) if (path.includes('worksheets')) checkExtent(bytes);
  const stored = zipSync(files, { level: 0 });
  try {
    return await readWorkbook(stored.buffer as ArrayBuffer);
  } catch (error) {
    const cause = error instanceof Error ? error.message.slice(0, 120) : 'unknown fault';
    throw new ReadError(`The workbook is damaged (${cause}). ${RESAVE}`);
  }
}
