import { create } from 'zustand';
import { DEFAULT_FIGURE, type FigureSettings } from '../formats/figure.ts';

export const useFigureSettings = create<FigureSettings>(() => DEFAULT_FIGURE);

/** Whether the figure's preview stands in for the drawing, and what it takes over from the screen. */
export const useFigureView = create(() => ({ open: false, zoomed: false, selection: false }));

export function openFigureView(): void {
  useFigureView.setState({ open: true });
}

export function closeFigureView(): void {
  useFigureView.setState({ open: false });
}
