import { toPng } from '../../graph/drawing/to-canvas.ts';
import { toSvg } from '../../graph/drawing/to-svg.ts';
import { download, stem } from '../../state/save.ts';
import { figure } from '../stage/figure.ts';

export type FigureFormat = 'pdf' | 'svg' | 'png';

/** Saves the figure with its present settings, and gives what the user should know about the file. */
export async function saveFigure(format: FigureFormat): Promise<string[]> {
  if (format === 'pdf') throw new Error('This version cannot write PDF.');
  download(`${stem()}.${format}`, format === 'svg' ? toSvg(figure()) : await toPng(figure(), 4));
  return [];
}
