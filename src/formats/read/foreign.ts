// Files that are not read, told apart so that the message can say what they are and what to do.
import { ReadError } from '../dataset.ts';

const WANTED = 'Open a list of links, a spreadsheet, or a Pajek, GraphML, GEXF, GML or SIF file.';
const UNPACK = 'Unpack it first, or pack the file as .zip or .gz.';
export const EXPORT = 'Export the network from its program as GraphML, Pajek or a list of links.';
export const RESAVE = 'Save it as an .xlsx workbook without a password, or as CSV.';

type Sign = [pattern: RegExp, what: string, advice: string];

/** Matched against the first bytes, written in hex. */
const BINARY: Sign[] = [
  [
    /^(?:89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a|424d.{8}00000000|52494646.{8}57454250)/,
    'a picture',
    WANTED,
  ],
  [/^000000..66747970/, 'a picture or a video', WANTED],
  [/^255044462d/, 'a PDF document', WANTED],
  [/^425a683.314159/, 'a bzip2 archive', UNPACK],
  [/^(?:fd377a585a00|377abcaf271c|526172211a07|28b52ffd)/, 'an xz, 7z, RAR or Zstandard archive', UNPACK],
  [/^(?:5244583.0a|580a0000)/, 'saved R data', EXPORT],
  [/^4d41544c414220.{6}204d4154/, 'saved MATLAB data', EXPORT],
  [/^(?:800[2-5]|934e554d5059|5041523115)/, 'saved Python data', EXPORT],
];

/** Other network formats among these would otherwise be misread as tables. */
const TEXT: Sign[] = [
  [/^\{\\rtf/, 'formatted text (RTF)', 'Save it as plain text.'],
  [/^%!PS/, 'a PostScript picture', WANTED],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Download the file that it points to.'],
  [/^[01] .*\n(?:\d+ .*\n)*\d+ \D.*\n#\n\d+ \d/, 'a Trivial Graph Format file', EXPORT],
  [/^\s*\(tlp /, 'a Tulip file', EXPORT],
  [/^LEDA\.GRAPH/m, 'a LEDA file', EXPORT],
  [/^p (?:edge|col|sp|max|min) \d+ \d+/m, 'a DIMACS file', EXPORT],
];

export function notRead(what: string, advice = WANTED): ReadError {
  return new ReadError(
    advice === WANTED
      ? `This is ${what}, not a network. ${advice}`
      : `This is ${what}, which cannot be read. ${advice}`,
  );
}

function refuse(signs: Sign[], head: string): void {
  const sign = signs.find(([pattern]) => pattern.test(head));
  if (sign) throw notRead(sign[1], sign[2]);
}

export function refuseForeignBytes(bytes: Uint8Array, name: string): void {
  // Its header starts with a version, or in older files with the date of writing.
  if (
    /\.##[hd]$/i.test(name) ||
    (/^.{0,2}(?:DATE:|V640\d)/s.test(String.fromCharCode(...bytes.subarray(0, 8))) &&
      bytes.subarray(0, 24).includes(0))
  )
    throw notRead(
      'a UCINET dataset (##h and ##d)',
      'Export it from UCINET as a DL file or an Excel workbook.',
    );
  refuse(BINARY, Array.from(bytes.subarray(0, 16), (byte) => byte.toString(16).padStart(2, '0')).join(''));
}

export function refuseForeignText(head: string): void {
  refuse(TEXT, head.slice(0, 4000));
}

export function looksBinary(text: string): boolean {
  const head = text.slice(0, 4000);
  const controls = head.replace(/[\t\n\f]/g, '').match(/\p{Cc}/gu)?.length ?? 0;
  return controls > 2 && controls > head.length / 30;
}

export function refuseForeignZip(paths: string[]): void {
  const has = (pattern: RegExp): boolean => paths.some((path) => pattern.test(path));
  if (has(/^(?:word\/document|ppt\/presentation)\.xml$/)) throw notRead('a Word or PowerPoint document');
  if (has(/^Index\/Document\.iwa$|^META-INF\/manifest\.xml$/))
    throw notRead('an office document other than an Excel or OpenDocument workbook', RESAVE);
  if (has(/^Project_xml$|^Workspace_\d+_/)) throw notRead('a Gephi project', EXPORT);
}
