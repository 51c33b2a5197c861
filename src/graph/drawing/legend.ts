import type { Legend } from '../scene.ts';
import { rectangle, type Shape, type Text } from './shapes.ts';
import { shorten, textWidth } from './text.ts';
import { type Inks, mix } from './theme.ts';

const MARGIN = 20;
const SIZE = 11;
const LINE = 19;
const RAMP_WIDTH = 160;

/** A legend in lines across a strip that begins at `top`, and the height of that strip. */
export function legendShapes(
  legend: Legend,
  width: number,
  top: number,
  inks: Inks,
): { shapes: Shape[]; height: number } {
  if (legend.kind === 'swatches' && legend.items.length === 0) return { shapes: [], height: 0 };
  const shapes: Shape[] = [];
  let [x, y] = [MARGIN, top + LINE];
  /** Moves on by `room`, on a new line if need be, and gives the place where it began. */
  const advance = (room: number): number => {
    if (x > MARGIN && x + room > width - MARGIN) [x, y] = [MARGIN, y + LINE];
    x += room;
    return x - room;
  };
  const write = (given: string, indent: number, after: number, style: Partial<Text> = {}): number => {
    const text = shorten(given, 40);
    const left = advance(indent + textWidth(text, SIZE));
    shapes.push({
      kind: 'text',
      text,
      x: left + indent,
      y,
      align: 'start',
      size: SIZE,
      weight: 400,
      fill: inks.text,
      ...style,
    });
    x += after;
    return left;
  };

  write(legend.title, 0, 18, { weight: 700 });
  if (legend.kind === 'swatches') {
    for (const { label, colour } of legend.items) {
      const left = write(label, 14, 14);
      shapes.push({ kind: 'circle', x: left + 5, y: y - 4, radius: 5, fill: colour });
    }
    if (legend.more > 0) write(`and ${legend.more.toLocaleString('en')} more`, 0, 0, { fill: inks.muted });
  } else {
    const { colours } = legend;
    write(legend.low, 0, 6);
    const left = write(legend.high, RAMP_WIDTH + 6, 0);
    for (let step = 0; step < RAMP_WIDTH; step += 2) {
      const at = (step / (RAMP_WIDTH - 2)) * (colours.length - 1);
      const colour = mix(colours[Math.floor(at)], colours[Math.ceil(at)], at % 1);
      // Each band runs on under the next, so that no seams show.
      shapes.push(rectangle(left + step, y - 9, Math.min(4, RAMP_WIDTH - step), 10, colour));
    }
  }
  const perLine = Math.max(20, Math.floor((width - 2 * MARGIN) / textWidth('n', SIZE)));
  for (const line of legend.note?.match(new RegExp(`\\S.{0,${perLine}}(?= |$)`, 'g')) ?? []) {
    y += LINE;
    shapes.push({
      kind: 'text',
      text: line,
      x: MARGIN,
      y,
      align: 'start',
      size: SIZE,
      weight: 400,
      fill: inks.muted,
    });
  }
  return { shapes, height: y + 14 - top };
}
