// Letters and notes, whose commas and spaces would otherwise make a table.
import { isNumeric } from '../numerals.ts';
import { column, fraction, usualWidth } from './shape.ts';
import type { Table } from './table.ts';

const SMALL_WORDS =
  /^(?:the|an?|and|or|but|of|to|in|on|for|with|at|is|are|was|be|it|this|that|i|you|we|my|your|our|has|have|not?|der|die|das|und|ist|ich|le|la|les|et|est|de|el|que|y)$/i;

function isSentence(line: string): boolean {
  const words = line.split(/\s+/);
  if (/\p{Ll}{2}[.!?,]$|[。！？]$/u.test(line)) return true;
  return words.length > 3 && fraction(words, (word) => SMALL_WORDS.test(word)) >= 0.25;
}

export function isProse(text: string, { sample, separator }: Table): boolean {
  const lines = text
    .slice(0, 5000)
    .split('\n', 60)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !/^[#%]/.test(line));
  // Programs put no space after a separator, and people do.
  if (fraction(lines, (line) => /\t|[,;|][^\s\d]|\D[,;|]\d|[,;]{2}/.test(line)) > 0.3) return false;
  if (
    fraction(lines, isSentence) < (lines.length < 6 ? 0.2 : 0.4) ||
    fraction(sample, ({ cells }) => cells.slice(0, 3).some(isNumeric)) > 0.5
  )
    return false;
  const width = usualWidth(sample);
  const even = width > 1 && fraction(sample, ({ cells }) => cells.length === width) > 0.8;
  const names = [...column(sample, 0), ...column(sample, 1)];
  const recurring = new Set(names).size < 0.8 * names.length;
  return !(even && (recurring || (separator === 'whitespace' && width === 2)));
}
