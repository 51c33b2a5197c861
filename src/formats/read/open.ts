// Takes off a file's wrappings: archives, workbooks and encodings.
import { isCx } from '../cx/index.ts';
import { ReadError } from '../dataset.ts';
import { gunzip, isGzip } from './archive/gzip.ts';
import type { Member } from './archive/member.ts';
import { isTar, tarMembers } from './archive/tar.ts';
import { isZip, zipMembers } from './archive/zip.ts';
import { decode } from './decode.ts';
import type { Draft } from './draft.ts';
import { looksBinary, notRead, refuseForeignBytes, refuseForeignZip } from './foreign.ts';
import { checkLimit } from './limits.ts';
import { isPajek } from './pajek/index.ts';

export type Content =
  { kind: 'cx'; bytes: Uint8Array } | { kind: 'text' | 'sheet'; text: string; name: string };

/** What a name suggests that a member of an archive is, the likeliest network first. */
const LIKELY_NAMES = [
  /\.(?:net|paj|gml|graphml|gexf|xgmml|sif|mtx|cxg|cyjs|edges|edgelist|ncol)(?:\.gz)?$|(?:^|\/)out\.[^/]*$/i,
  /(?:edge|link|interaction)[^/]*$/i,
  /^(?!.*(?:read_?me|licen[cs]e|node|meta|\.(?:md|html?|pdf|png|jpe?g|docx?)$))/i,
];

function pickMember(all: Member[], draft: Draft): Member {
  const members = all.filter(({ path }) => !/(?:^|\/)(?:__MACOSX\/|\.[^/.]|Thumbs\.db$)/.test(path));
  if (members.length === 0) throw new ReadError('The archive is empty.');
  const likely =
    LIKELY_NAMES.map((pattern) => members.filter(({ path }) => pattern.test(path))).find(
      (some) => some.length > 0,
    ) ?? members;
  const largest = likely.reduce((best, member) => (member.size > best.size ? member : best));
  return members[
    draft.choosePart(
      members.map(({ path }) => path),
      'file',
      members.indexOf(largest),
    )
  ];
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
  if (!namedCx) refuseForeignBytes(bytes);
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

export async function openContent(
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
  if (!isZip(bytes) && !isTar(bytes)) return openText(bytes, name, draft);
  const members = isZip(bytes) ? zipMembers(bytes) : tarMembers(bytes);
  const paths = members.map(({ path }) => path);
  if (paths.includes('xl/workbook.xml')) {
    const { sheetText } = await import('./workbook.ts');
    return { kind: 'sheet', text: await sheetText(members, draft, wanted), name };
  }
  refuseForeignZip(paths);
  const member = pickMember(members, draft);
  return openContent(member.read(), member.path, draft, wanted, depth + 1);
}
