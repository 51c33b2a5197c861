import fontkit, { type Font } from '@pdf-lib/fontkit';
import type { PDFDocument, PDFFont, PDFPage } from 'pdf-lib';
import { type FontFile, filesFor } from './fonts.ts';

interface Face {
  file: FontFile;
  bytes: ArrayBuffer;
  font: Font;
  embedded?: { font: PDFFont; key: string };
}

/** Ligatures would put letters into the file that a search does not find. */
const FEATURES = { liga: false, clig: false };

export const number = (value: number): string => String(Math.round(value * 1000) / 1000);

/** The six capitals by which a PDF says that it holds only part of a font. They differ from subset to subset. */
function subsetTag(text: string): string {
  let hash = 7;
  for (const letter of text) hash = (Math.imul(hash, 31) + (letter.codePointAt(0) ?? 0)) >>> 0;
  return Array.from({ length: 6 }, (_, i) =>
    String.fromCharCode(65 + (Math.floor(hash / 26 ** i) % 26)),
  ).join('');
}

/** Sets lines in embedded subsets of Arimo, with its kerning. */
export class PdfType {
  private readonly pdf: PDFDocument;
  private readonly page: PDFPage;
  private readonly faces: Face[];
  private readonly allText: string;

  private constructor(pdf: PDFDocument, page: PDFPage, faces: Face[], allText: string) {
    this.pdf = pdf;
    this.page = page;
    this.faces = faces;
    this.allText = allText;
  }

  static async for(
    pdf: PDFDocument,
    page: PDFPage,
    allText: string,
    load: (file: FontFile) => Promise<ArrayBuffer>,
  ): Promise<PdfType> {
    pdf.registerFontkit(fontkit);
    const faces = filesFor(allText).map(async (file) => {
      const bytes = await load(file);
      return { file, bytes, font: fontkit.create(new Uint8Array(bytes)) };
    });
    return new PdfType(pdf, page, await Promise.all(faces), allText);
  }

  /** The operators that show a line, and its width. Null if the font lacks one of its letters. */
  async set(line: string, size: number, bold: boolean): Promise<{ operators: string; width: number } | null> {
    const runs: { face: Face; text: string }[] = [];
    for (const letter of line) {
      const has = ({ file, font }: Face): boolean =>
        file.bold === bold && font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0);
      const face = this.faces.find(has);
      // A mark that has no composed form needs placing, which the browser does better.
      if (!face || /[\p{M}\p{Cf}]/u.test(letter)) return null;
      if (runs.at(-1)?.face === face) runs[runs.length - 1].text += letter;
      else runs.push({ face, text: letter });
    }
    let [operators, width] = ['', 0];
    for (const { face, text } of runs) {
      const { font, key } = await this.embed(face);
      const { glyphs, positions, advanceWidth } = face.font.layout(text, FEATURES);
      const codes = font.encodeText(text).asString();
      const kerned = glyphs.map((glyph, i) => {
        const back = ((glyph.advanceWidth - positions[i].xAdvance) * 1000) / face.font.unitsPerEm;
        return `<${codes.slice(4 * i, 4 * i + 4)}>${back ? number(back) : ''}`;
      });
      operators += `${key} ${number(size)} Tf [${kerned.join('')}] TJ `;
      width += (advanceWidth * size) / face.font.unitsPerEm;
    }
    return { operators, width };
  }

  private async embed(face: Face): Promise<NonNullable<Face['embedded']>> {
    if (!face.embedded) {
      const { name, bold } = face.file;
      const customName = `${subsetTag(name + this.allText)}+Arimo-${bold ? 'Bold' : 'Regular'}`;
      const font = await this.pdf.embedFont(face.bytes, { subset: true, customName, features: FEATURES });
      face.embedded = { font, key: this.page.node.newFontDictionary('Font', font.ref).toString() };
    }
    return face.embedded;
  }
}
