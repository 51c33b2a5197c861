import { counted } from '../../engine/core/numbers.ts';

/** A piece of the user's file, cut to fit in a message. */
export function quoted(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 39)}…` : text}”`;
}

/** “a”, “b”, “c” and 4 more. */
export function listed(texts: string[]): string {
  const shown = texts.slice(0, 3).map(quoted);
  const last = texts.length > 3 ? `${texts.length - 3} more` : shown.pop();
  return shown.length > 0 ? `${shown.join(', ')} and ${last}` : (last ?? '');
}

/** Counts the times something happens, for one notice in place of many. */
export class Occurrences {
  count = 0;
  private firstLine: number | undefined;

  add(line?: number): void {
    if (this.count++ === 0) this.firstLine = line;
  }

  /** "3 rows without a weight (first on line 7)". */
  describe(noun: string, detail: string): string {
    const first = this.count > 1 ? 'first on ' : '';
    const where = this.firstLine === undefined ? '' : ` (${first}line ${this.firstLine})`;
    return `${counted(this.count, noun)} ${detail}${where}`;
  }
}
