import { PDFDocument, type PDFFont, type PDFPage, rgb, StandardFonts } from 'pdf-lib';
import { counted, largest, sum } from '../engine/core/numbers.ts';

const PAGE = { width: 640, height: 560 };
const PLOT = { left: 84, width: 520, height: 180 };
const INK = rgb(0.13, 0.15, 0.18);
const GRID = rgb(0.88, 0.89, 0.91);
const BAR = rgb(0.16, 0.42, 0.69);

interface Scale {
  title: string;
  ticks: number[];
  /** From a count to the fraction of the plot's height. */
  at(count: number): number;
}

function linearScale(most: number): Scale {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(most / 5)));
  const step = power * ([1, 2, 5].find((factor) => 5 * factor * power >= most) ?? 10);
  const steps = Math.ceil(most / step);
  const ticks = Array.from({ length: steps + 1 }, (_, i) => i * step);
  return { title: 'Pairs of modules', ticks, at: (count) => count / (steps * step) };
}

/** It starts below 1, so that a single pair has a bar. */
function logScale(most: number): Scale {
  const powers = Math.max(1, Math.ceil(Math.log10(most)));
  return {
    title: 'Pairs of modules, on a log scale',
    ticks: Array.from({ length: powers + 1 }, (_, i) => 10 ** i),
    at: (count) => (Math.log10(count) + 0.5) / (powers + 0.5),
  };
}

function drawPlot(page: PDFPage, font: PDFFont, bins: Float64Array, scale: Scale, bottom: number): void {
  const { left, width, height } = PLOT;
  const label = (text: string, x: number, y: number, align: number): void =>
    page.drawText(text, { x: x - align * font.widthOfTextAtSize(text, 9), y, size: 9, font, color: INK });
  const rule = (x: number, y: number, dx: number, dy: number, color = GRID): void =>
    page.drawLine({ start: { x, y }, end: { x: x + dx, y: y + dy }, thickness: 0.5, color });
  label(scale.title, left, bottom + height + 10, 0);
  for (const tick of scale.ticks) {
    const y = bottom + height * scale.at(tick);
    rule(left, y, width, 0);
    label(tick.toLocaleString('en-US'), left - 6, y - 3, 1);
  }
  for (let tenth = -10; tenth <= 10; tenth++) {
    const x = left + (width * (tenth + 10)) / 20;
    rule(x, bottom, 0, height);
    rule(x, bottom, 0, -3, INK);
    if (tenth % 2 === 0) label(String(tenth / 10), x, bottom - 14, 0.5);
  }
  const step = width / bins.length;
  for (const [bin, count] of bins.entries()) {
    if (count === 0) continue;
    page.drawRectangle({
      x: left + bin * step,
      y: bottom,
      width: step,
      height: height * scale.at(count),
      color: BAR,
    });
  }
  rule(left, bottom, width, 0, INK);
  label('Correlation', left + width / 2, bottom - 28, 0.5);
}

/** `bins` span -1 to 1. The pairs worth merging are few, and show only in the second, logarithmic plot. */
export async function histogramPdf(bins: Float64Array, moduleCount: number): Promise<Uint8Array> {
  // Without dates, the same input gives the same bytes.
  const document = await PDFDocument.create({ updateMetadata: false });
  const font = await document.embedFont(StandardFonts.Helvetica);
  const page = document.addPage([PAGE.width, PAGE.height]);
  const title = `Correlations of ${counted(moduleCount, 'module')} (${counted(sum(bins), 'pair')})`;
  document.setTitle(title);
  page.drawText(title, { x: PLOT.left, y: PAGE.height - 40, size: 14, font, color: INK });
  const most = Math.max(1, largest(bins));
  drawPlot(page, font, bins, linearScale(most), 300);
  drawPlot(page, font, bins, logScale(most), 56);
  return document.save({ useObjectStreams: false });
}
