// What the user should know about a figure before sending it off.
import { counted } from '../../engine/core/numbers.ts';
import { type Figure, textsIn } from '../../graph/drawing/shapes.ts';
import { shorten } from '../../graph/drawing/text.ts';
import { undrawableTexts } from '../../graph/figure/browser-fonts.ts';
import type { Composed } from '../../graph/figure/compose.ts';
import { foreignLetters } from '../../graph/figure/fonts.ts';
import type { NameCount } from '../../graph/figure/labels.ts';
import { whole } from '../words.ts';

const EXAMPLES = 3;

function examples(texts: string[]): string {
  const first = texts.slice(0, EXAMPLES).map((text) => shorten(text, 24));
  return `(${first.join(', ')}${texts.length > EXAMPLES ? ', …' : ''})`;
}

/** The names of both panels together. On a map the nodes are modules. */
export function nameCounts({ panels }: Composed): (NameCount & { what: string })[] {
  const { isMap, outlined } = panels[0].styled;
  const kinds = [
    ['modules', outlined.areModules ? 'module name' : 'outline name'],
    ['nodes', isMap && !outlined.areModules ? 'module name' : isMap ? 'name' : 'node name'],
  ] as const;
  return kinds
    .map(([kind, what]) => ({
      what,
      wanted: panels.reduce((sum, panel) => sum + panel[kind].wanted, 0),
      missed: panels.flatMap((panel) => panel[kind].missed),
    }))
    .filter(({ wanted }) => wanted > 0);
}

export function fitNote({ what, wanted, missed }: ReturnType<typeof nameCounts>[number]): string {
  if (missed.length > 0) return `${whole(missed.length)} of ${counted(wanted, what)} did not fit.`;
  return wanted === 1 ? `The ${what} fits.` : `All ${counted(wanted, what)} fit.`;
}

export function pictureNote(texts: string[]): string[] {
  if (texts.length === 0) return [];
  const subject = `${counted(texts.length, 'name')} ${examples(texts)}`;
  return [
    `The embedded font lacks letters of ${subject}: a PDF holds those as pictures, and an SVG as text.`,
  ];
}

export function missingLetterNote(figure: Figure): string[] {
  const texts = [...new Set(undrawableTexts(figure))];
  if (texts.length === 0) return [];
  const subject = `${counted(texts.length, 'name')} ${examples(texts)}`;
  return [
    `This computer has no font for letters of ${subject}, which come out as boxes in PDF and PNG. Install a font for that script, or save SVG, which keeps the text.`,
  ];
}

/** Before any file is made. */
export function scriptNotes(figure: Figure): string[] {
  const texts = Array.from(textsIn(Object.values(figure.layers).flat()), ({ text }) => text);
  const foreign = new Set(texts.filter((text) => foreignLetters(text).length > 0));
  return foreign.size > 0 ? [...pictureNote([...foreign]), ...missingLetterNote(figure)] : [];
}
