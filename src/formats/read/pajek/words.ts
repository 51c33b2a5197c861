import { ReadError } from '../../dataset.ts';

export interface Word {
  text: string;
  quoted: boolean;
}

/** Pajek has no way to escape a quote, so writers use &#34;, \" or nothing at all. */
function closingQuote(line: string, open: number): number {
  let fallback = -1;
  let inner = 0;
  for (let at = line.indexOf('"', open + 1); at >= 0; at = line.indexOf('"', at + 1)) {
    const endsWord = at + 1 === line.length || /\s/.test(line[at + 1]);
    const escaped = line[at - 1] === '\\';
    if (endsWord && !escaped && inner % 2 === 0) return at;
    if (endsWord && fallback < 0) fallback = at;
    if (!escaped) inner++;
    if (inner > 16) break;
  }
  return fallback >= 0 ? fallback : line.indexOf('"', open + 1);
}

function unescaped(text: string): string {
  return text.replace(/\\"|&quot;|&#(\d{1,6});/g, (_, code?: string) =>
    code ? String.fromCodePoint(Number(code)) : '"',
  );
}

/** Splits at blanks, keeping together "a label" and a time interval such as [1-3, 7]. */
export function splitWords(text: string, line: number): Word[] {
  const words: Word[] = [];
  const next = /\[[-\d\s,*]{1,999}\]|\S+/g;
  for (let match = next.exec(text); match; match = next.exec(text)) {
    if (match[0][0] !== '"') {
      words.push({ text: match[0], quoted: false });
      continue;
    }
    const close = closingQuote(text, match.index);
    if (close < 0) throw new ReadError('A quote is opened but never closed.', { line });
    words.push({ text: unescaped(text.slice(match.index + 1, close)), quoted: true });
    next.lastIndex = close + 1;
  }
  return words;
}

export function isInterval(text: string): boolean {
  return /^\[[-\d\s,*]+\]?$/.test(text);
}
