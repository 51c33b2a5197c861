import { withResolution } from '../../formats/write/png-resolution.ts';
import type { PrintFigure } from '../../graph/drawing/shapes.ts';
import { toPng } from '../../graph/drawing/to-canvas.ts';
import { toSvg } from '../../graph/drawing/to-svg.ts';
import { loadFont, pictureOfLine } from '../../graph/figure/browser-fonts.ts';
import { useFigureSettings } from '../../state/figure.ts';
import { usePlaced } from '../../state/placement.ts';
import { download, stem } from '../../state/save.ts';
import { figureMaker } from './figure-maker.ts';
import { fitNote, missingLetterNote, nameCounts, pictureNote } from './notes.ts';

export type FigureFormat = 'pdf' | 'svg' | 'png';

/** Saves a figure under `name` and the format's ending, and gives what the user should know about the file. */
export async function savePrint(name: string, figure: PrintFigure, format: FigureFormat): Promise<string[]> {
  if (format === 'svg') {
    download(`${name}.svg`, toSvg(figure));
    return [];
  }
  if (format === 'png') {
    const { resolution } = useFigureSettings.getState().settings;
    const png = await toPng(figure, (figure.pointsPerPixel * resolution) / 72);
    download(`${name}.png`, new Blob([withResolution(new Uint8Array(await png.arrayBuffer()), resolution)]));
    return missingLetterNote(figure);
  }
  // Loaded apart, since the PDF libraries are larger than the rest of the workbench.
  const { toPdf } = await import('../../graph/figure/to-pdf.ts');
  const { bytes, pictured } = await toPdf(figure, { loadFont, pictureOfLine });
  download(`${name}.pdf`, new Blob([bytes.slice()]));
  return [...pictureNote(pictured), ...missingLetterNote(figure)];
}

function layoutSettled(): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (usePlaced.getState().settling) return;
      stop();
      resolve();
    };
    const stop = usePlaced.subscribe(check);
    check();
  });
}

/** Saves the figure of the network with its present settings. */
export async function saveFigure(format: FigureFormat): Promise<string[]> {
  await layoutSettled();
  const made = await figureMaker.make();
  if (!made) throw new Error('The layout is not ready yet. Try again in a moment.');
  const unfit = nameCounts(made).filter(({ missed }) => missed.length > 0);
  return [...unfit.map(fitNote), ...(await savePrint(stem(), made.figure, format))];
}
