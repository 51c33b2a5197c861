import cyrillicRegular from '@fontsource/arimo/files/arimo-cyrillic-400-normal.woff?url';
import cyrillicBold from '@fontsource/arimo/files/arimo-cyrillic-700-normal.woff?url';
import cyrillicExtRegular from '@fontsource/arimo/files/arimo-cyrillic-ext-400-normal.woff?url';
import cyrillicExtBold from '@fontsource/arimo/files/arimo-cyrillic-ext-700-normal.woff?url';
import greekRegular from '@fontsource/arimo/files/arimo-greek-400-normal.woff?url';
import greekBold from '@fontsource/arimo/files/arimo-greek-700-normal.woff?url';
import greekExtRegular from '@fontsource/arimo/files/arimo-greek-ext-400-normal.woff?url';
import greekExtBold from '@fontsource/arimo/files/arimo-greek-ext-700-normal.woff?url';
import latinRegular from '@fontsource/arimo/files/arimo-latin-400-normal.woff?url';
import latinBold from '@fontsource/arimo/files/arimo-latin-700-normal.woff?url';
import latinExtRegular from '@fontsource/arimo/files/arimo-latin-ext-400-normal.woff?url';
import latinExtBold from '@fontsource/arimo/files/arimo-latin-ext-700-normal.woff?url';
import vietnameseRegular from '@fontsource/arimo/files/arimo-vietnamese-400-normal.woff?url';
import vietnameseBold from '@fontsource/arimo/files/arimo-vietnamese-700-normal.woff?url';
import ranges from '@fontsource/arimo/unicode.json' with { type: 'json' };

/** One file of Arimo: the letters of some scripts, in one weight. */
export interface FontFile {
  name: string;
  url: string;
  bold: boolean;
  /** As in CSS's `unicode-range`. */
  range: string;
}

const URLS = {
  latin: [latinRegular, latinBold],
  'latin-ext': [latinExtRegular, latinExtBold],
  vietnamese: [vietnameseRegular, vietnameseBold],
  greek: [greekRegular, greekBold],
  'greek-ext': [greekExtRegular, greekExtBold],
  cyrillic: [cyrillicRegular, cyrillicBold],
  'cyrillic-ext': [cyrillicExtRegular, cyrillicExtBold],
};

export const FONT_FILES: FontFile[] = Object.entries(URLS).flatMap(([subset, urls]) =>
  urls.map((url, i) => ({
    name: `Arimo-${i ? 'Bold' : 'Regular'}-${subset}`,
    url,
    bold: i === 1,
    range: ranges[subset as keyof typeof URLS],
  })),
);

function classOf(range: string): string {
  return range
    .replace(/U\+|,/g, ' ')
    .replace(/[\dA-F]+/g, '\\u{$&}')
    .replaceAll(' ', '');
}

/** The files that hold some letter of a text. */
export function filesFor(text: string): FontFile[] {
  return FONT_FILES.filter(({ range }) => new RegExp(`[${classOf(range)}]`, 'u').test(text));
}

const OUTSIDE = new RegExp(`[^${FONT_FILES.map(({ range }) => classOf(range)).join('')}]`, 'gu');

/** The letters that Arimo has none for, which a browser takes from the computer's own fonts. */
export function foreignLetters(text: string): string[] {
  return text.match(OUTSIDE) ?? [];
}
