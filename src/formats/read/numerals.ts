// Numbers as people and spreadsheets write them.
import { ReadError, type ReadOptions } from '../dataset.ts';
import type { Draft } from './draft.ts';
import { quoted } from './wording.ts';

export type Decimal = NonNullable<ReadOptions['decimal']>;

const PLAIN = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const GROUPED = {
  point: /^[-+]?[1-9]\d{0,2}(?:(?:[,'’\s]\d{3})+|(?:,\d\d)+,\d{3})(?:\.\d*)?$/,
  comma: /^[-+]?[1-9]\d{0,2}(?:[.'’\s]\d{3})+(?:,\d*)?$/,
};
const MISSING = /^(?:na|n\/a|#n\/a|<na>|nan|null|none|\\n|[-–—?.])$/i;

/** The number in the notation of programs, or NaN. Unlike `Number`, takes no blanks, hex or "Infinity". */
export function plainNumber(text: string): number {
  return PLAIN.test(text) ? Number(text) : Number.NaN;
}

/** Also takes grouped thousands, a typeset or trailing minus, accountants' brackets, currency and percent. */
export function parseNumber(text: string, decimal: Decimal): number {
  if (PLAIN.test(text) && (decimal === 'point' || !text.includes('.'))) return Number(text);
  if (text.length > 64 || !/\p{Nd}/u.test(text)) return Number.NaN;
  let bare = text
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/^\((.*)\)$|^(.*\d)-$/, '-$1$2')
    .replace(/^([-+]?)[$€£¥]\s?|\s?[$€£¥]$/, '$1');
  const percent = bare.endsWith('%');
  if (percent) bare = bare.slice(0, -1).trimEnd();
  if (GROUPED[decimal].test(bare)) bare = bare.replace(decimal === 'point' ? /[,'’\s]/g : /[.'’\s]/g, '');
  if (decimal === 'comma' && bare.includes('.')) return Number.NaN;
  return plainNumber(decimal === 'comma' ? bare.replace(',', '.') : bare) / (percent ? 100 : 1);
}

export function isNumeric(text: string): boolean {
  return !Number.isNaN(parseNumber(text, 'point')) || !Number.isNaN(parseNumber(text, 'comma'));
}

export function isWhole(text: string): boolean {
  return /^\d+$/.test(text);
}

/** NA, NaN and the other ways in which programs say that a value is not known. */
export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** A weight, or null for one marked as unknown, whose link is left out and counted. A blank is 1. */
export function readWeight(draft: Draft, text: string, decimal: Decimal, line?: number): number | null {
  const weight = parseNumber(text, decimal);
  if (Number.isFinite(weight)) return weight;
  if (text === '') {
    draft.count('Gave weight 1 to', 'link', 'without a weight', line);
    return 1;
  }
  if (isMissing(text)) {
    draft.count('Left out', 'link', 'whose weight is marked as missing', line);
    return null;
  }
  if (!Number.isNaN(weight)) throw new ReadError(`The weight ${quoted(text)} is too large.`, { line });
  if (isNumeric(text)) {
    throw new ReadError(`The weight ${quoted(text)} is not written with a decimal ${decimal}.`, {
      line,
      option: 'decimal',
    });
  }
  throw new ReadError(`The weight ${quoted(text)} is not a number.`, { line });
}

/** For formats that know only the decimal point, but whose files are sometimes written with a comma. */
export function readLoneWeight(draft: Draft, text: string, line?: number): number | null {
  const { decimal } = draft.options;
  if (decimal || !text.includes(',') || Number.isNaN(parseNumber(text, 'comma'))) {
    return readWeight(draft, text, decimal ?? 'point', line);
  }
  draft.count('Read', 'weight', 'with a decimal comma', line);
  return readWeight(draft, text, 'comma', line);
}
