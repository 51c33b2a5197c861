// The lines of a *Vertices section, mended where spreadsheets, word processors and scripts bend them.
import { bodyLines, type Section } from './sections.ts';

const BROKEN_LABEL = /^\d+\s*"[^"]*$/;

/** Excel triples the quotes of a label, Word curls them, and Python prints single ones. */
function withPlainQuotes(text: string): string {
  return text.replace(/^(\d+\s+)(?:"""(.+)"""|[“„]([^"]*)[”“]|'([^"']*)')(?=\s+[\d.]|$)/, '$1"$2$3$4"');
}

/** Each starts with its vertex's number, which is its place in a section that has only labels. */
export function* vertexLines(section: Section): Generator<{ text: string; line: number }> {
  const bare = !/^[ \t]*\d/m.test(section.body);
  const lines = bodyLines(section);
  let next = lines.nextContent();
  for (let place = 1; next !== null; place++) {
    const { line } = lines;
    let text = bare ? `${place} ${next}` : next;
    next = lines.nextContent();
    // A label with a line break in it.
    for (let more = 0; more < 9 && next !== null && BROKEN_LABEL.test(text) && !/^\d+\s/.test(next); more++) {
      text += ` ${next}`;
      next = lines.nextContent();
    }
    yield { text: withPlainQuotes(text), line };
  }
}
