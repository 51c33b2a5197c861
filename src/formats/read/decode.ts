// Bytes to text. Statistical guessers misjudge short files, so only firm signs are used.
import { ReadError } from '../dataset.ts';
import { lineAt } from './lines.ts';
import { quoted } from './wording.ts';

const MARKS: [encoding: string, ...bytes: number[]][] = [
  ['utf-32le', 0xff, 0xfe, 0, 0],
  ['utf-32be', 0, 0, 0xfe, 0xff],
  ['utf-8', 0xef, 0xbb, 0xbf],
  ['utf-16le', 0xff, 0xfe],
  ['utf-16be', 0xfe, 0xff],
];
const FALLBACK = 'windows-1252';
const MOST_STRAYS = 100;

interface Decoded {
  /** With LF line ends and no byte-order mark. */
  text: string;
  encoding: string;
  notices: string[];
}

/** Separators, digits and line ends leave a zero in every other byte of UTF-16. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === 0) zeros[i % 2]++;
  if (Math.max(...zeros) < head.length / 16 || Math.min(...zeros) * 4 >= Math.max(...zeros)) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function declaredInXml(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(head)?.[1];
  return label && !/^utf/i.test(label) ? label : undefined;
}

/** TextDecoder has no UTF-32. */
function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, littleEndian);
    text += String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
  }
  return text;
}

function decodeAs(bytes: Uint8Array, label: string): string {
  if (/^utf-32[lb]e$/.test(label)) return decodeUtf32(bytes, label.endsWith('le'));
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(label);
  } catch {
    throw new ReadError(`The encoding ${quoted(label)} is not known.`, { option: 'encoding' });
  }
  if (decoder.encoding === 'utf-8') return decoder.decode(bytes);
  // Streaming avoids a short cut in some versions of Node that takes Windows-1252 for Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function strictUtf8(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** UTF-8 into which a few letters were typed in a code page. Null for a file that is wholly in one. */
function mendedUtf8(bytes: Uint8Array): string | null {
  const pieces = decodeAs(bytes, 'utf-8').split('\ufffd', MOST_STRAYS + 2);
  const sound = pieces.join('').replace(/[\0-\x7f]+/g, '').length;
  if (pieces.length > MOST_STRAYS + 1 || sound < pieces.length - 1) return null;
  let at = 0;
  let text = '';
  for (const piece of pieces) {
    const encoded = new TextEncoder().encode(piece);
    // A broken sequence of several bytes leaves us out of step.
    if (encoded.some((byte, i) => byte !== bytes[at + i])) return null;
    at += encoded.length + 1;
    text += piece + decodeAs(bytes.subarray(at - 1, at), FALLBACK);
  }
  return text;
}

function tidy(raw: string): string {
  let end = raw.length;
  // DOS ends a file with Ctrl-Z, and some copies are padded with zeros.
  while (end > 0 && (raw[end - 1] === '\x1a' || raw[end - 1] === '\0')) end--;
  let start = 0;
  while (raw[start] === '\ufeff') start++;
  // macOS stores an accent apart from its letter, which would make two nodes of one name.
  const bare = raw.slice(start, end);
  const text = /[^\0-\xff]/.test(bare) ? bare.normalize() : bare;
  // Python's csv module doubles the CR when a file is opened as text on Windows.
  return text.includes('\r') ? text.replace(/\r\r\n|\r\n?/g, '\n') : text;
}

function example(text: string, at: number): string {
  const before = /[^\s",;<>]*$/.exec(text.slice(Math.max(0, at - 15), at))?.[0];
  const after = /^.[^\s",;<>]*/s.exec(text.slice(at, at + 15))?.[0];
  return `${quoted(`${before}${after}`)} on line ${lineAt(text, at)}`;
}

export function decode(bytes: Uint8Array, wanted?: string): Decoded {
  const marked = MARKS.find(([, ...mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0];
  const firm = wanted ?? marked ?? unmarkedUtf16(bytes);
  const utf8 = firm ? null : strictUtf8(bytes);
  const known = firm ?? (utf8 === null ? declaredInXml(bytes) : 'utf-8');
  const encoding = known ?? FALLBACK;
  const mended = known ? null : mendedUtf8(bytes);
  const text = tidy(utf8 ?? mended ?? decodeAs(bytes, encoding));
  const notices: string[] = [];
  if (mended !== null) {
    return {
      text,
      encoding: 'utf-8',
      notices: [
        'The file is UTF-8 but for some letters, which were read as Western European (Windows-1252).',
      ],
    };
  }
  if (!known) {
    const at = Math.max(0, text.search(/[^\0-\x7f]/));
    notices.push(
      `The file is not UTF-8, so it was read as Western European (Windows-1252). If ${example(text, at)} looks wrong, choose another encoding.`,
    );
  } else if (utf8 === null && text.includes('\ufffd')) {
    notices.push(
      `Some characters are not valid in the encoding ${encoding}, as in ${example(text, text.indexOf('\ufffd'))}.`,
    );
  }
  return { text, encoding, notices };
}
