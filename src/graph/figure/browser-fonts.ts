// The figure's font in a page, and what stands in for it where a name is in another script.
import { type Figure, type Text, textsIn } from '../drawing/shapes.ts';
import { canvasMeasure, paint } from '../drawing/to-canvas.ts';
import { type FontFile, filesFor, foreignLetters } from './fonts.ts';
import { FIGURE_FONT } from './paper.ts';
import type { LinePicture } from './to-pdf.ts';

const loaded = new Map<FontFile, Promise<ArrayBuffer>>();

async function fetchFont({ url, bold, range }: FontFile): Promise<ArrayBuffer> {
  const response = await fetch(url).catch(() => null);
  if (!response?.ok)
    throw new Error('The figure’s font could not be loaded. Check the connection and try again.');
  const bytes = await response.arrayBuffer();
  const face = new FontFace('Arimo', bytes.slice(0), { weight: bold ? '700' : '400', unicodeRange: range });
  document.fonts.add(await face.load());
  return bytes;
}

export function loadFont(file: FontFile): Promise<ArrayBuffer> {
  const bytes = loaded.get(file) ?? fetchFont(file);
  loaded.set(file, bytes);
  bytes.catch(() => loaded.delete(file));
  return bytes;
}

/** Text can be measured and drawn once this has settled. */
export async function loadFontsFor(texts: string[]): Promise<void> {
  await Promise.all(filesFor(`a${texts.join('').normalize()}`).map(loadFont));
}

/** No font has this one, so it shows what the browser draws for a letter that it lacks. */
const UNASSIGNED = '\u{10fffe}';
const PROBE = 24;

/** The texts with a letter that no font on this computer has. */
export function undrawableTexts({ layers }: Figure): string[] {
  const canvas = Object.assign(document.createElement('canvas'), { width: 2 * PROBE, height: 2 * PROBE });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return [];
  context.font = `${PROBE}px ${FIGURE_FONT}`;
  const known = new Map<string, string>();
  const imageOf = (letter: string): string => {
    if (!known.has(letter)) {
      context.clearRect(0, 0, canvas.width, canvas.height);
      context.fillText(letter, 2, 1.4 * PROBE);
      known.set(letter, context.getImageData(0, 0, canvas.width, canvas.height).data.join());
    }
    return known.get(letter) ?? '';
  };
  const texts = [...textsIn(Object.values(layers).flat())].map(({ text }) => text);
  return texts.filter((text) =>
    foreignLetters(text).some((letter) => imageOf(letter) === imageOf(UNASSIGNED)),
  );
}

/** Pixels per type size: 1,200 to the inch for type of 6 points. */
const PICTURE_SIZE = 100;

/** One line of text as the browser sets it, with its shaping and its direction. */
export async function pictureOfLine(line: Text): Promise<LinePicture> {
  const { text, size, weight } = line;
  const [left, top] = [0.3 * size, 1.25 * size];
  const [width, height] = [canvasMeasure(FIGURE_FONT)(text, size, weight) + 2 * left, 1.8 * size];
  const canvas = document.createElement('canvas');
  const layers = { text: [{ ...line, x: left, y: top, align: 'start' as const }] };
  paint(canvas, { width, height, layers, font: FIGURE_FONT }, Math.min(PICTURE_SIZE / size, 8000 / width));
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error(`The browser could not draw “${text}”.`);
  return { png: await blob.arrayBuffer(), left, top, width, height };
}
