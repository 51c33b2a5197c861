import { slice } from '../drawing/layers.ts';
import { MARK_WIDTH } from '../drawing/pointers.ts';
import { LINE_HEIGHT, rectangle, type Shape, type Text } from '../drawing/shapes.ts';
import type { Spot } from '../drawing/spots.ts';
import type { StyledScene } from '../drawing/styled-scene.ts';
import { type Measure, printable, wrap } from '../drawing/text.ts';
import { type Inks, mix } from '../drawing/theme.ts';
import { NO_COLOUR } from '../palette.ts';
import { type Legend, SLICES } from '../scene.ts';

/** A sign and its meaning. */
interface Entry {
  label: string;
  sign?(spot: Spot): Shape[];
}

export interface LegendFrame {
  left: number;
  width: number;
  top: number;
  /** Of the type. All measures below are in this unit. */
  size: number;
}

const ROW = 1.35;
const INDENT = 1.15;
const GUTTER = 1.1;
const RAMP_WIDTH = 13;
const RAMP_BANDS = 64;

const whole = (count: number): string => count.toLocaleString('en');

/** Sets a legend from the top down. */
class LegendSetter {
  readonly shapes: Shape[] = [];
  y: number;
  private readonly frame: LegendFrame;
  private readonly inks: Inks;
  private readonly measure: Measure;

  constructor(frame: LegendFrame, { inks, measure }: StyledScene) {
    this.frame = frame;
    this.y = frame.top;
    this.inks = inks;
    this.measure = measure;
  }

  paragraph(text: string, style: Partial<Text>): void {
    const lines = this.lines(text, this.frame.width, style.weight);
    this.shapes.push(this.text(lines, this.frame.left, style));
    this.advance(lines.length);
  }

  /** In as many columns as there is room for. Long labels take several lines. */
  entries(entries: Entry[]): void {
    const { left, width, size } = this.frame;
    const widths = entries.map(
      ({ label }) => this.measure(printable(label), size, 400) + (INDENT + GUTTER) * size,
    );
    const oneRow = widths.reduce((sum, each) => sum + each, -GUTTER * size) <= width;
    const room = width + GUTTER * size;
    const columns = oneRow
      ? entries.length
      : Math.max(width > 30 * size ? 2 : 1, Math.floor(room / Math.max(...widths)));
    for (let first = 0; first < entries.length; first += columns) {
      let [x, most] = [left, 1];
      for (const [i, { label, sign }] of entries.slice(first, first + columns).entries()) {
        const step = oneRow ? widths[i] : room / columns;
        const lines = this.lines(label, step - (INDENT + GUTTER) * size + 0.01);
        const text = sign
          ? this.text(lines, x + INDENT * size)
          : this.text(lines, x, { fill: this.inks.muted });
        const shapes = sign?.({ x: x + 0.42 * size, y: this.y + 0.64 * size, radius: 0.42 * size }) ?? [];
        this.shapes.push({ kind: 'group', name: `Key ${label}`, shapes: [...shapes, text] });
        [x, most] = [x + step, Math.max(most, lines.length)];
      }
      this.advance(most);
    }
  }

  ramp({ colours, low, middle, high }: Extract<Legend, { kind: 'ramp' }>): void {
    const { left, size } = this.frame;
    const width = Math.min(this.frame.width, RAMP_WIDTH * size);
    const bands = Array.from({ length: RAMP_BANDS }, (_, band) => {
      const at = (band / (RAMP_BANDS - 1)) * (colours.length - 1);
      const colour = mix(colours[Math.floor(at)], colours[Math.ceil(at)], at % 1);
      // Each band runs on under the next, so that no seams show.
      const run = (width / RAMP_BANDS) * Math.min(2, RAMP_BANDS - band);
      return rectangle(left + (band * width) / RAMP_BANDS, this.y + 0.1 * size, run, 0.8 * size, colour);
    });
    this.shapes.push({ kind: 'group', name: 'Colour scale', shapes: bands });
    this.y += size;
    this.shapes.push(this.text([low], left), this.text([high], left + width, { align: 'end' }));
    if (middle) this.shapes.push(this.text([middle], left + width / 2, { align: 'middle' }));
    this.advance(1);
  }

  private lines(text: string, width: number, weight = 400): string[] {
    return wrap(printable(text), width, (line) => this.measure(line, this.frame.size, weight));
  }

  private text(lines: string[], x: number, style: Partial<Text> = {}): Text {
    const { size } = this.frame;
    const text = lines.join('\n');
    return {
      kind: 'text',
      text,
      x,
      y: this.y + size,
      align: 'start',
      size,
      weight: 400,
      fill: this.inks.text,
      ...style,
    };
  }

  private advance(lines: number): void {
    this.y += (ROW + (lines - 1) * LINE_HEIGHT) * this.frame.size;
  }
}

/** What the legend calls the nodes that are marked and those that are lit. */
export interface MarkTitles {
  markedTitle: string;
  litTitle: string;
}

function signEntries(
  { scene, appearance, highlight, inks }: StyledScene,
  { markedTitle }: MarkTitles,
): Entry[] {
  const grey = { fill: NO_COLOUR };
  const entries: Entry[] = (scene.kinds?.names ?? []).map((label, kind) => ({
    label,
    sign: (spot) => [slice(spot, kind === 1, grey)],
  }));
  const { pies, nodeColours, terrain } = appearance;
  if (!nodeColours && !terrain && pies.module.some((module, at) => at % SLICES > 0 && module >= 0)) {
    entries.push({
      label: 'Slices show a node’s shares of modules',
      sign: (spot) => [slice(spot, false, grey), slice(spot, false, { fill: inks.muted }, 0, 0.35)],
    });
  }
  if (highlight.marked?.length) {
    const ring = { ...grey, stroke: inks.text, strokeWidth: MARK_WIDTH };
    entries.push({ label: markedTitle, sign: (spot) => [slice(spot, false, ring)] });
  }
  return entries;
}

/** The first drawing's, with the swatches and the note that only the second has. */
function jointLegend([first, second]: Legend[]): Legend {
  if (!second) return first;
  const note = [...new Set([first.note, second.note])].filter(Boolean).join(' ');
  if (first.kind === 'ramp' || second.kind === 'ramp') return { ...first, note };
  const items = new Map([...first.items, ...second.items].map((item) => [item.colour + item.label, item]));
  return { ...first, note, items: [...items.values()], more: Math.max(first.more, second.more) };
}

/** The legend of one or two drawings, and the height that it takes. */
export function legendShapes(
  panels: StyledScene[],
  frame: LegendFrame,
  titles: MarkTitles & { moduleNames: boolean },
): { shapes: Shape[]; height: number } {
  const [styled] = panels;
  const { isMap, showsOutlines, appearance, outlined } = styled;
  const legend = jointLegend(panels.map((panel) => panel.appearance.legend));
  const setter = new LegendSetter(frame, styled);
  const signs = signEntries(styled, titles);
  const region = { fill: NO_COLOUR, fillOpacity: 0.25, stroke: NO_COLOUR };
  if (!outlined.areModules && showsOutlines)
    signs.push({
      label: 'An outline is a module of the level above',
      sign: (spot) => [slice(spot, false, region)],
    });
  if (legend.kind === 'ramp') {
    setter.paragraph(legend.title, { weight: 700 });
    setter.ramp(legend);
  } else if (legend.more > 0 && !appearance.nodeColours && (isMap || (showsOutlines && titles.moduleNames))) {
    // Colours repeat among so many modules, so a list of a dozen would mislead. The drawing names them.
    const count =
      panels.length > 1 ? 'a module' : `one of ${whole(legend.items.length + legend.more)} modules`;
    signs.unshift({
      label: `${isMap ? 'A disc' : 'An outline'} is ${count}`,
      sign: (spot) => [slice(spot, false, isMap ? { fill: NO_COLOUR } : region)],
    });
  } else if (legend.items.length > 0) {
    setter.paragraph(legend.title, { weight: 700 });
    setter.entries([
      ...legend.items.map(
        ({ label, colour }): Entry => ({ label, sign: (spot) => [slice(spot, false, { fill: colour })] }),
      ),
      ...(legend.more > 0 ? [{ label: `and ${whole(legend.more)} more` }] : []),
    ]);
  }
  if (setter.shapes.length > 0 && signs.length > 0) setter.y += 0.3 * frame.size;
  setter.entries(signs);
  const note = [titles.litTitle && `In full colour: ${titles.litTitle}.`, legend.note]
    .filter(Boolean)
    .join(' ');
  if (note) setter.paragraph(note, { fill: styled.inks.muted });
  return { shapes: setter.shapes, height: setter.y - frame.top };
}
