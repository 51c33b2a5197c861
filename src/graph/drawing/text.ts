const NARROW = /[ijlI.,:;'|! ()[\]ftr1-]/;
const BROAD = /[mwMW@%…]/;
const CAPITAL = /[\p{Lu}\d]/u;
/** From here on come the East Asian scripts and emoji, which are a full square each. */
const FIRST_SQUARE = '\u2e80';

/** An estimate, so that labels fall the same with a canvas to measure on and without. */
export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const character of text) {
    if (character >= FIRST_SQUARE) width += 1.05;
    else if (NARROW.test(character)) width += 0.33;
    else if (BROAD.test(character)) width += 0.93;
    else width += CAPITAL.test(character) ? 0.69 : 0.59;
  }
  return width * size;
}

/** On one line, and cut to `most` characters with an ellipsis. */
export function shorten(text: string, most: number): string {
  const characters = [
    ...text
      .slice(0, 8 * most)
      .replace(/\s+/g, ' ')
      .trim(),
  ];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : characters.join('');
}

/** The width of one line of text. */
export type Measure = (text: string, size: number, weight: number) => number;

export const estimatedWidth: Measure = (text, size, weight) =>
  textWidth(text, size) * (weight > 500 ? 1.05 : 1);

const CONTROLS = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** As it is drawn: composed, with single spaces, and without what no font has and XML forbids. */
export function printable(text: string): string {
  return text.normalize().replace(/\s+/g, ' ').replace(CONTROLS, '').trim();
}

/** After spaces. What is still too wide parts after punctuation, and then between any two letters. */
function piecesOf(text: string, isTooWide: (piece: string) => boolean): string[] {
  const finer = (pieces: string[], split: (piece: string) => string[]): string[] =>
    pieces.flatMap((piece) => (isTooWide(piece.trimEnd()) ? split(piece) : piece));
  return finer(
    finer(text.split(/(?<= )/), (word) => word.split(/(?<=[-_/.,:;|])/)),
    (word) => Array.from(new Intl.Segmenter().segment(word), ({ segment }) => segment),
  );
}

function fill(pieces: string[], width: number, measure: (line: string) => number): string[] {
  const lines = [''];
  for (const piece of pieces) {
    const line = lines[lines.length - 1];
    if (line && measure((line + piece).trimEnd()) > width) lines.push(piece);
    else lines[lines.length - 1] += piece;
  }
  return lines.map((line) => line.trim());
}

/** The whole text in lines of about equal length. Only a single word may pass `width`, and nothing `limit`. */
export function wrap(
  text: string,
  width: number,
  measure: (line: string) => number,
  limit = width,
): string[] {
  const whole = measure(text);
  if (whole <= width) return [text];
  const pieces = piecesOf(text, (piece) => measure(piece) > limit);
  const lines = fill(pieces, width, measure);
  for (let narrower = whole / lines.length; narrower < width; narrower += width / 12) {
    const even = fill(pieces, narrower, measure);
    if (even.length <= lines.length) return even;
  }
  return lines;
}
