import { drawSvgPath, PDFDocument, PDFHexString, type PDFPage } from 'pdf-lib';
import {
  HALO_OPACITY,
  HALO_WIDTH,
  LINE_HEIGHT,
  type Path,
  type Primitive,
  type PrintFigure,
  type Shape,
  type Text,
  textsIn,
  trace,
} from '../drawing/shapes.ts';
import { pack } from '../drawing/theme.ts';
import type { FontFile } from './fonts.ts';
import { number, PdfType } from './pdf-text.ts';

/** A line of text as an image. `left` and `top` lead from its corner to the start of the baseline. */
export interface LinePicture {
  png: ArrayBuffer;
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface PdfSources {
  loadFont(file: FontFile): Promise<ArrayBuffer>;
  /** For a line that the embedded font cannot set. */
  pictureOfLine(line: Text): Promise<LinePicture>;
}

const numbers = (...values: number[]): string => values.map(number).join(' ');

function rgb(colour: string): string {
  return numbers(...[16, 8, 0].map((shift) => ((pack(colour) >> shift) & 255) / 255));
}

function pathOperators(figure: Primitive | Path): string {
  if (figure.kind === 'path') {
    // Only the library's reading of the path is wanted, without its painting.
    const options = { x: 0, y: 0, scale: 1, color: undefined, borderColor: undefined, borderWidth: 0 };
    return drawSvgPath(figure.data, options)
      .map(String)
      .filter((operator) => /(^| )[mlcvyh]$/.test(operator))
      .slice(0, -1)
      .join(' ');
  }
  let [data, at] = ['', [0, 0]];
  const add = (operator: string, ...values: number[]): void => {
    data += `${values.map((value) => Math.round(100 * value) / 100).join(' ')} ${operator} `;
    at = values.slice(-2);
  };
  trace(figure, {
    moveTo: (x, y) => add('m', x, y),
    lineTo: (x, y) => add('l', x, y),
    quadraticCurveTo: (cx, cy, x, y) =>
      add('c', (at[0] + 2 * cx) / 3, (at[1] + 2 * cy) / 3, (x + 2 * cx) / 3, (y + 2 * cy) / 3, x, y),
    closePath: () => add('h'),
    arc(x, y, radius, from, to) {
      const steps = Math.ceil((to - from) / (Math.PI / 2) - 1e-9);
      const step = (to - from) / steps;
      const handle = (4 / 3) * Math.tan(step / 4);
      const point = (angle: number, along = 0): number[] => [
        x + radius * (Math.cos(angle) - along * Math.sin(angle)),
        y + radius * (Math.sin(angle) + along * Math.cos(angle)),
      ];
      add(data ? 'l' : 'm', ...point(from));
      for (let i = 0; i < steps; i++) {
        const end = from + (i + 1) * step;
        add('c', ...point(end - step, handle), ...point(end, -handle), ...point(end));
      }
    },
  });
  return data;
}

/** The content of one page. */
class PageWriter {
  readonly operators: string[] = [];
  /** The texts that had to be drawn as pictures. */
  readonly pictured = new Set<string>();
  private readonly states = new Map<string, string>();
  private readonly page: PDFPage;
  private readonly type: PdfType;
  private readonly sources: PdfSources;

  constructor(page: PDFPage, type: PdfType, sources: PdfSources) {
    this.page = page;
    this.type = type;
    this.sources = sources;
  }

  async write(shapes: Shape[]): Promise<void> {
    for (const shape of shapes) {
      if (shape.kind === 'text') await this.text(shape);
      else if (shape.kind !== 'group') this.figure(shape);
      else {
        const { matrix, clip } = shape;
        this.operators.push(
          `q ${matrix ? `${numbers(...matrix)} cm` : ''} ${clip ? `0 0 ${numbers(clip.width, clip.height)} re W n` : ''}`,
        );
        await this.write(shape.shapes);
        this.operators.push('Q');
      }
    }
  }

  private opacity(fill = 1, stroke = 1): string {
    const [ca, CA] = [fill, stroke].map((value) => Math.round(200 * Math.min(1, value)) / 200);
    if (ca === 1 && CA === 1) return '';
    const key = `${ca} ${CA}`;
    const name =
      this.states.get(key) ??
      String(this.page.node.newExtGState('Alpha', this.page.doc.context.obj({ Type: 'ExtGState', ca, CA })));
    this.states.set(key, name);
    return `${name} gs`;
  }

  private figure(figure: Primitive | Path): void {
    const { fill, stroke, dash } = figure;
    const path = (fill || stroke) && pathOperators(figure);
    if (!path) return;
    const paint = [
      this.opacity(figure.fillOpacity, figure.strokeOpacity),
      fill && `${rgb(fill)} rg`,
      stroke && `${rgb(stroke)} RG ${number(figure.strokeWidth ?? 1)} w`,
      dash && `[${numbers(...dash)}] 0 d`,
    ];
    this.operators.push(
      `q ${paint.filter(Boolean).join(' ')} ${path} ${fill ? (stroke ? 'B*' : 'f*') : 'S'} Q`,
    );
  }

  private async text(shape: Text): Promise<void> {
    const { x, align, size, weight, fill, halo } = shape;
    const back = { start: 0, middle: 0.5, end: 1 }[align];
    const fills: string[] = [];
    for (const [i, text] of shape.text.split('\n').entries()) {
      const y = shape.y + i * LINE_HEIGHT * size;
      const set = await this.type.set(text, size, weight > 500);
      if (!set) {
        this.pictured.add(shape.text);
        await this.picture({ ...shape, text, y }, back);
        continue;
      }
      const show = `1 0 0 -1 ${numbers(x - back * set.width, y)} Tm ${set.operators}ET`;
      // An empty ActualText keeps the halo out of searches and copies.
      if (halo) {
        const paint = `${this.opacity(1, HALO_OPACITY)} ${rgb(halo)} RG ${number(HALO_WIDTH * size)} w`;
        this.operators.push(`q /Span <</ActualText ()>> BDC ${paint} BT 1 Tr ${show} EMC Q`);
      }
      fills.push(`q ${rgb(fill)} rg BT ${show} Q`);
    }
    this.operators.push(...fills);
  }

  private async picture(line: Text, back: number): Promise<void> {
    const { png, left, top, width, height } = await this.sources.pictureOfLine(line);
    const name = this.page.node.newXObject('Name', (await this.page.doc.embedPng(png)).ref);
    const place = numbers(
      width,
      0,
      0,
      -height,
      line.x - back * (width - 2 * left) - left,
      line.y - top + height,
    );
    this.operators.push(
      `q /Span <</ActualText ${PDFHexString.fromText(line.text)}>> BDC ${place} cm ${name} Do EMC Q`,
    );
  }
}

/** A figure as one page of vectors, and the texts in it that are pictures because the embedded font lacks their script. */
export async function toPdf(
  figure: PrintFigure,
  sources: PdfSources,
): Promise<{ bytes: Uint8Array; pictured: string[] }> {
  const { title, width, height, pointsPerPixel: scale } = figure;
  const pdf = await PDFDocument.create();
  pdf.setTitle(title);
  pdf.setCreator('ModuLand');
  const page = pdf.addPage([width * scale, height * scale]);
  const shapes = Object.values(figure.layers).flat();
  const allText = Array.from(textsIn(shapes), ({ text }) => text).join('');
  const writer = new PageWriter(page, await PdfType.for(pdf, page, allText, sources.loadFont), sources);
  await writer.write(shapes);
  const content = [
    `q ${scale} 0 0 ${-scale} 0 ${number(height * scale)} cm 1 j`,
    ...writer.operators,
    'Q',
  ].join('\n');
  page.node.addContentStream(pdf.context.register(pdf.context.flateStream(content)));
  return { bytes: await pdf.save({ useObjectStreams: false }), pictured: [...writer.pictured] };
}
