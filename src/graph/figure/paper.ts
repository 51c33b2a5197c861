/** Figures are drawn in pixels of half a point, so that the screen's thinnest line is still one that prints. */
export const POINTS_PER_PIXEL = 0.5;
export const POINTS_PER_MM = 72 / 25.4;
export const PIXELS_PER_MM = POINTS_PER_MM / POINTS_PER_PIXEL;

/** Arimo is shipped and embedded. The others have the same widths, so an editor without it moves no label. */
export const FIGURE_FONT = 'Arimo, Arial, "Liberation Sans", Helvetica, sans-serif';
