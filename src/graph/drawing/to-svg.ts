import {
  type Figure,
  FONT,
  HALO_OPACITY,
  HALO_WIDTH,
  type Primitive,
  type Shape,
  type Text,
  trace,
} from './shapes.ts';

type Attributes = Record<string, string | number | undefined>;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const ILLEGAL_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escapeXml(text: string): string {
  return text.replace(ILLEGAL_IN_XML, '').replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

function round(value: number): number {
  return Math.round(value * 100) / 100;
}

function element(name: string, attributes: Attributes, content?: string): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined)
      tag += ` ${key}="${typeof value === 'number' ? round(value) : escapeXml(value)}"`;
  }
  return content === undefined ? `${tag}/>` : `${tag}>${content}</${name}>`;
}

function pathData(figure: Primitive): string {
  let data = '';
  const add = (command: string, ...values: number[]): void => {
    data += command + values.map(round).join(' ');
  };
  trace(figure, {
    moveTo: (x, y) => add('M', x, y),
    lineTo: (x, y) => add('L', x, y),
    quadraticCurveTo: (...values) => add('Q', ...values),
    closePath: () => add('Z'),
    arc(x, y, radius, from, to) {
      const at = (angle: number): number[] => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
      add('L', ...at(from));
      // Rounding the ends of an arc near a half or a whole turn would bend it visibly, so it goes in quarters.
      const steps = Math.ceil((to - from) / (Math.PI / 2));
      for (let i = 1; i <= steps; i++)
        add('A', radius, radius, 0, 0, 1, ...at(from + ((to - from) * i) / steps));
    },
  });
  return data;
}

function figureMarkup(figure: Primitive): string {
  const paint = {
    fill: figure.fill,
    'fill-opacity': figure.fillOpacity,
    stroke: figure.stroke,
    'stroke-opacity': figure.strokeOpacity,
    'stroke-width': figure.strokeWidth,
  };
  if (figure.kind === 'circle')
    return element('circle', { cx: figure.x, cy: figure.y, r: figure.radius, ...paint });
  return element('path', { d: pathData(figure), ...paint });
}

/** The halo is a text of its own, since several figure editors ignore `paint-order`. */
function textMarkup({ text, x, y, align, size, weight, fill, halo }: Text): string {
  const place = { x, y, 'text-anchor': align, 'font-size': size, 'font-weight': weight };
  const behind = {
    stroke: halo,
    'stroke-width': HALO_WIDTH,
    'stroke-opacity': HALO_OPACITY,
    'aria-hidden': 'true',
  };
  const content = escapeXml(text);
  return (
    (halo ? element('text', { ...place, ...behind }, content) : '') +
    element('text', { ...place, fill }, content)
  );
}

export function toSvg({ width, height, layers }: Figure): string {
  const markup = (shape: Shape): string => (shape.kind === 'text' ? textMarkup(shape) : figureMarkup(shape));
  const groups = Object.entries(layers)
    .filter(([, shapes]) => shapes.length > 0)
    .map(([id, shapes]) => element('g', { id }, `\n${shapes.map(markup).join('\n')}\n`));
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${round(width)} ${round(height)}`,
    fill: 'none',
    'fill-rule': 'evenodd',
    'stroke-linejoin': 'round',
    'font-family': FONT,
  };
  return `${element('svg', root, `\n${groups.join('\n')}\n`)}\n`;
}
