// Takes off a file's wrappings: archives, workbooks and encodings.
import { isCx } from '../cx/index.ts';
import { type InputFile, ReadError } from '../dataset.ts';
import { gunzip, isGzip } from './archive/gzip.ts';
import type { Member } from './archive/member.ts';
import { isTar, tarMembers } from './archive/tar.ts';
import { isZip, zipMembers } from './archive/zip.ts';
import { decode } from './decode.ts';
import type { Draft } from './draft.ts';
import { looksBinary, notRead, refuseForeignBytes, refuseForeignZip } from './foreign.ts';
import { checkLimit } from './limits.ts';
import { isPajek } from './pajek/index.ts';
import { type Content, openPart, type Part } from './parts.ts';
import { type Sheet, sheetParts } from './workbook/sheets.ts';

/** The container of Office files before 2007, and of later ones with a password. */
function isCompoundFile(bytes: Uint8Array): boolean {
  return [0xd0, 0xcf, 0x11, 0xe0].every((byte, i) => bytes[i] === byte);
}

function isOpenSpreadsheet(members: Member[]): boolean {
  const type = members.find(({ path, size }) => path === 'mimetype' && size < 100);
  return type !== undefined && new TextDecoder().decode(type.read()).includes('opendocument.spreadsheet');
}

/** Text copied from a chat or a README may come with its code fence. Line numbers stay as they are. */
function unfenced(text: string): string {
  return /^\s*```/.test(text) ? text.replace(/^```.*$/gm, '') : text;
}

/** Links printed from Python, each as (1, 2) or ('a', 'b', 0.5), become plain CSV. */
function untupled(text: string): string {
  const tuple = /^[ [\]]*\(([^()\n]+,[^()\n]+)\)[ ,\]]*$/;
  const head = text.slice(0, 2000).trim().split('\n', 20);
  if (head.length < 2 || !head.slice(0, -1).every((line) => line.length < 200 && tuple.test(line)))
    return text;
  const asCsv = (line: string): string =>
    (line.length < 200 ? tuple.exec(line)?.[1].replace(/(?<=^|, ?)'([^'"]*)'/g, '"$1"') : undefined) ?? line;
  return text.split('\n').map(asCsv).join('\n');
}

function openText(bytes: Uint8Array, name: string, draft: Draft): Content {
  // The original programs' files have no mark, so only the name tells them from other binary data.
  const namedCx = /\.cx[glbp]$/i.test(name);
  if (!namedCx) refuseForeignBytes(bytes, name);
  const { text, encoding, notices } = decode(bytes, draft.options.encoding);
  if (namedCx && !isPajek(text.slice(0, 4000))) return { kind: 'cx', bytes };
  draft.preview.settings.encoding = encoding;
  if (looksBinary(text)) {
    if (draft.options.encoding === undefined) throw notRead('binary data');
    throw new ReadError(`The file is not text in the encoding ${encoding}.`, { option: 'encoding' });
  }
  if (!/\S/.test(text)) throw new ReadError('The file is empty.');
  draft.notices.push(...notices);
  return { kind: 'text', text: untupled(unfenced(text)), name };
}

async function openContent(
  bytes: Uint8Array,
  name: string,
  draft: Draft,
  wanted: 'links' | 'nodes',
  depth = 0,
): Promise<Content> {
  checkLimit('bytes', bytes.length);
  checkLimit('archives', depth);
  if (bytes.length === 0) throw new ReadError('The file is empty.');
  if (isCx(bytes)) return { kind: 'cx', bytes };
  if (isGzip(bytes)) return openContent(gunzip(bytes), name.replace(/\.gz$/i, ''), draft, wanted, depth + 1);
  const sheets = async (format: string, read: Promise<Sheet[]>): Promise<Content> => {
    return openPart(sheetParts(await read, format), 'sheet', draft, wanted);
  };
  const office = async (members: Member[]): Promise<Sheet[]> =>
    (await import('./workbook/office.ts')).readOffice(bytes, members);
  if (isCompoundFile(bytes)) return sheets('xls', office([]));
  if (!isZip(bytes) && !isTar(bytes)) return openText(bytes, name, draft);
  const members = isZip(bytes) ? zipMembers(bytes) : tarMembers(bytes);
  const paths = members.map(({ path }) => path);
  if (paths.includes('xl/workbook.xml'))
    return sheets('xlsx', (await import('./workbook/xlsx.ts')).readXlsx(members));
  if (paths.includes('xl/workbook.bin')) return sheets('xlsb', office(members));
  if (isOpenSpreadsheet(members)) return sheets('ods', office(members));
  if (paths.some((path) => /^CytoscapeSession[^/]*\//.test(path)))
    return openPart((await import('./cytoscape-session.ts')).sessionParts(members), 'network', draft, wanted);
  refuseForeignZip(paths);
  const parts = members
    .filter(({ path }) => !/(?:^|\/)(?:__MACOSX\/|\.[^/.]|Thumbs\.db$)/.test(path))
    .map(
      ({ path, size, read }): Part => ({
        name: path,
        size,
        open: (own) => openContent(read(), path, own, wanted, depth + 1),
      }),
    );
  if (parts.length === 0) throw new ReadError('The archive is empty.');
  return openPart(parts, 'file', draft, wanted);
}

export function partOf({ name, bytes }: InputFile, wanted: 'links' | 'nodes' = 'links'): Part {
  return { name, size: bytes.length, open: (draft) => openContent(bytes, name, draft, wanted) };
}
