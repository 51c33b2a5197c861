import { create } from 'zustand';
import { DEFAULT_FIGURE, FIGURE, type FigureSettings } from '../formats/parts/figure.ts';
import { keep } from './parts.ts';
import { gesture } from './undo.ts';

export const useFigureSettings = create<{ settings: FigureSettings }>(() => ({ settings: DEFAULT_FIGURE }));
keep(useFigureSettings, 'settings', FIGURE);

export function changeFigure(change: Partial<FigureSettings>): void {
  gesture(`figure ${Object.keys(change)}`, () =>
    useFigureSettings.setState(({ settings }) => ({ settings: { ...settings, ...change } })),
  );
}

/** Whether the figure's preview stands in for the drawing, and what it takes over from the screen. */
export const useFigureView = create(() => ({ open: false, zoomed: false, selection: false }));

export function openFigureView(): void {
  useFigureView.setState({ open: true });
}

export function closeFigureView(): void {
  useFigureView.setState({ open: false });
}
