// Reads a chart that the page has drawn in SVG as shapes, so that it is saved as figures of the network are.
import { formatHex, parse } from 'culori';
import type { Matrix, Paint, Shape, Text } from '../../graph/drawing/shapes.ts';
import { printable } from '../../graph/drawing/text.ts';

/** Arimo's ascent as a fraction of the height of its letters' boxes. */
const ASCENT = 0.81;

function ellipse(x: number, y: number, rx: number, ry: number): string {
  return `M${x - rx} ${y}A${rx} ${ry} 0 0 1 ${x + rx} ${y}A${rx} ${ry} 0 0 1 ${x - rx} ${y}Z`;
}

function pathOf(element: Element): string | null {
  if (element instanceof SVGPathElement) return element.getAttribute('d');
  if (element instanceof SVGLineElement) {
    const [x1, y1, x2, y2] = [element.x1, element.y1, element.x2, element.y2].map(
      ({ baseVal }) => baseVal.value,
    );
    return `M${x1} ${y1}L${x2} ${y2}`;
  }
  if (element instanceof SVGPolylineElement || element instanceof SVGPolygonElement) {
    const points = Array.from(element.points, ({ x, y }) => `${x} ${y}`).join('L');
    return points && `M${points}${element instanceof SVGPolygonElement ? 'Z' : ''}`;
  }
  if (!(element instanceof SVGGeometryElement)) return null;
  const { x, y, width, height } = element.getBBox();
  if (width <= 0 || height <= 0) return null;
  if (element instanceof SVGRectElement) return `M${x} ${y}H${x + width}V${y + height}H${x}Z`;
  return ellipse(x + width / 2, y + height / 2, width / 2, height / 2);
}

function inkOf(colour: string, opacity: number): [string, number] | [undefined, undefined] {
  const parsed = parse(colour);
  const alpha = opacity * (parsed?.alpha ?? 1);
  return parsed && alpha > 0 ? [formatHex(parsed), alpha] : [undefined, undefined];
}

function paintOf(style: CSSStyleDeclaration, opacity: number): Paint {
  const [fill, fillOpacity] = inkOf(style.fill, opacity * Number(style.fillOpacity));
  const [stroke, strokeOpacity] = inkOf(style.stroke, opacity * Number(style.strokeOpacity));
  const dash = style.strokeDasharray.match(/[\d.]+/g)?.map(Number);
  const strokeWidth = stroke ? Number.parseFloat(style.strokeWidth) : undefined;
  return {
    fill,
    fillOpacity,
    stroke,
    strokeOpacity,
    strokeWidth,
    dash: dash?.some(Boolean) ? dash : undefined,
  };
}

/** Where the browser put the letters, whatever mix of offsets and baselines led there. */
function textOf(element: SVGTextContentElement, style: CSSStyleDeclaration): Text | null {
  const own = element.querySelector('title')
    ? [...element.childNodes].filter(({ nodeName }) => nodeName !== 'title')
    : [element];
  const text = printable(own.map(({ textContent }) => textContent).join(''));
  const { fill, stroke } = paintOf(style, 1);
  if (!text || !fill || element.getNumberOfChars() === 0) return null;
  const { x, width } = element.getBBox();
  const { y, height } = element.getExtentOfChar(0);
  const align = (['middle', 'end'] as const).find((anchor) => anchor === style.textAnchor) ?? 'start';
  return {
    kind: 'text',
    text,
    x: x + { start: 0, middle: 0.5, end: 1 }[align] * width,
    y: y + ASCENT * height,
    align,
    size: Number.parseFloat(style.fontSize),
    weight: Number(style.fontWeight) > 500 ? 700 : 400,
    fill,
    halo: style.paintOrder.startsWith('stroke') ? stroke : undefined,
  };
}

/** The chart's marks and its texts, with the corner of `svg` moved `right` and `down` from the origin. */
export function chartShapes(
  svg: SVGSVGElement,
  right: number,
  down: number,
): { marks: Shape[]; texts: Shape[] } {
  const { left, top } = svg.getBoundingClientRect();
  const shapes = { marks: [] as Shape[], texts: [] as Shape[] };
  const placed = (element: SVGGraphicsElement, shape: Shape, name: string): Shape => {
    const { a, b, c, d, e, f } = element.getScreenCTM() ?? new DOMMatrix();
    const matrix: Matrix = [a, b, c, d, e - left + right, f - top + down];
    return { kind: 'group', name, matrix, shapes: [shape] };
  };
  const visit = (element: Element, inherited: number): void => {
    const style = getComputedStyle(element);
    if (
      !(element instanceof SVGGraphicsElement) ||
      element instanceof SVGDefsElement ||
      style.display === 'none'
    )
      return;
    const opacity = inherited * Number(style.opacity);
    if (element instanceof SVGTextContentElement && !element.querySelector('tspan')) {
      const text = textOf(element, style);
      if (text) shapes.texts.push(placed(element, text, text.text));
      return;
    }
    const data = pathOf(element);
    const paint = {
      ...paintOf(style, opacity),
      ...(element instanceof SVGLineElement && { fill: undefined }),
    };
    if (data && (paint.fill || paint.stroke))
      shapes.marks.push(placed(element, { kind: 'path', data, ...paint }, element.tagName));
    for (const child of element.children) visit(child, opacity);
  };
  visit(svg, 1);
  return shapes;
}
