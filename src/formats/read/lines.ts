/** Walks over the lines of a text without splitting it all at once. Line ends are LF by now. */
export class Lines {
  /** The number of the line last returned. */
  line: number;
  /** Where the next line starts. */
  at: number;
  private readonly text: string;
  private readonly commentMarks: string;

  constructor(text: string, firstLine = 1, commentMarks = '%#') {
    this.text = text;
    this.commentMarks = commentMarks;
    this.at = 0;
    this.line = firstLine - 1;
  }

  next(): string | null {
    const { text, at } = this;
    if (at >= text.length) return null;
    const found = text.indexOf('\n', at);
    const end = found < 0 ? text.length : found;
    this.at = end + 1;
    this.line++;
    return text.slice(at, end);
  }

  /** The next line that is neither blank nor a comment, trimmed. */
  nextContent(): string | null {
    for (let line = this.next(); line !== null; line = this.next()) {
      const content = line.trim();
      if (content !== '' && !this.commentMarks.includes(content[0])) return content;
    }
    return null;
  }
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
