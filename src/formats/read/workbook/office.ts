// Excel's older and binary workbooks, and OpenDocument spreadsheets.
import { read, utils, type WorkBook } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { sum } from '../../../engine/core/numbers.ts';
import { ReadError } from '../../dataset.ts';
import type { Member } from '../archive/member.ts';
import { RESAVE } from '../foreign.ts';
import { checkLimit } from '../limits.ts';
import type { Sheet } from './sheets.ts';

/** OpenDocument says how often a row or cell repeats, and the library writes out each one that has a value. */
function checkRepeats(xml: string): void {
  const repeats = (tag: string): number =>
    Number(/number-(?:rows|columns)-repeated="(\d+)"/.exec(tag)?.[1] ?? 1);
  let rows = 1;
  let cells = 0;
  for (const [tag, kind] of xml.matchAll(/<table:table-(row|cell)\b[^<>]*>/g)) {
    if (kind === 'row') rows = repeats(tag);
    else if (tag.includes('value-type')) cells += rows * repeats(tag);
  }
  checkLimit('cells', cells);
}

function parse(bytes: Uint8Array): WorkBook {
  // The library would take a stub for text.
  if (bytes.length < 512) throw new ReadError(`The workbook is cut short. ${RESAVE}`);
  try {
    return read(bytes, {
      type: 'array',
      dense: true,
      cellDates: true,
      UTC: true,
      cellText: false,
      cellFormula: false,
    });
  } catch (error) {
    if (/password|encrypt/i.test(String(error)))
      throw new ReadError(`The workbook has a password. ${RESAVE}`);
    throw new ReadError(`This is a damaged workbook, or an Office document of another kind. ${RESAVE}`);
  }
}

/** A checked copy of a zip. It has no conditional number formats, about which the library writes to the console. */
function repacked(members: Member[]): Uint8Array {
  checkLimit('unpackedBytes', sum(members.map(({ size }) => size)));
  const files = members.map((member): [string, Uint8Array] => {
    const { path } = member;
    if (path !== 'content.xml' && path !== 'styles.xml') return [path, member.read()];
    const xml = new TextDecoder().decode(member.read());
    checkRepeats(xml);
    return [path, new TextEncoder().encode(xml.replace(/<style:map\b[^<>]*\/>/g, ''))];
  });
  return zipSync(Object.fromEntries(files), { level: 0 });
}

/** `members` are those of the file if it is a zip. */
export function readOffice(bytes: Uint8Array, members: Member[]): Sheet[] {
  const { SheetNames, Sheets } = parse(members.length > 0 ? repacked(members) : bytes);
  return SheetNames.map((sheet) => {
    const { e: last } = utils.decode_range(Sheets[sheet]['!ref'] ?? 'A1');
    checkLimit('cells', (last.r + 1) * (last.c + 1));
    // From the first row, so that line numbers are those of the sheet.
    const rows = utils.sheet_to_json<unknown[]>(Sheets[sheet], {
      header: 1,
      defval: null,
      range: 0,
      UTC: true,
    });
    return { sheet, data: rows.slice(0, rows.findLastIndex((row) => row.some((cell) => cell !== null)) + 1) };
  });
}
