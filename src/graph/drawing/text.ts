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
