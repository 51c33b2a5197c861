import {
  FONT,
  type Group,
  HALO_OPACITY,
  HALO_WIDTH,
  LINE_HEIGHT,
  type Path,
  type Primitive,
  type PrintFigure,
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

function figureMarkup(figure: Primitive | Path): string {
  const paint = {
    fill: figure.fill,
    'fill-opacity': figure.fillOpacity,
    stroke: figure.stroke,
    'stroke-opacity': figure.strokeOpacity,
    'stroke-width': figure.strokeWidth,
    'stroke-dasharray': figure.dash?.join(' '),
  };
  if (figure.kind === 'circle')
    return element('circle', { cx: figure.x, cy: figure.y, r: figure.radius, ...paint });
  return element('path', { d: figure.kind === 'path' ? figure.data : pathData(figure), ...paint });
}

const MILLIMETRES_PER_POINT = 25.4 / 72;

/** Writes shapes, and gives each group an id of its own that is made from its name. */
class Markup {
  private readonly uses = new Map<string, number>();

  id(name: string): string {
    const stem =
      name
        .toLowerCase()
        .replace(/[^a-z\d]+/g, '-')
        .replace(/^[-\d]+|-$/g, '')
        .slice(0, 40) || 'item';
    const count = (this.uses.get(stem) ?? 0) + 1;
    this.uses.set(stem, count);
    return count > 1 ? `${stem}_${count}` : stem;
  }

  shapes(shapes: Shape[]): string {
    const markup = (shape: Shape): string =>
      shape.kind === 'text'
        ? this.text(shape)
        : shape.kind === 'group'
          ? this.group(shape)
          : figureMarkup(shape);
    return `\n${shapes.map(markup).join('\n')}\n`;
  }

  private group({ name, shapes, matrix, clip }: Group): string {
    const frame = clip && this.id('frame');
    const attributes = {
      id: this.id(name),
      'inkscape:label': name,
      transform: matrix && `matrix(${matrix.map((value) => Number(value.toFixed(5))).join(' ')})`,
      'clip-path': frame && `url(#${frame})`,
    };
    const clipPath = clip ? element('clipPath', { id: frame }, element('rect', clip)) : '';
    return clipPath + element('g', attributes, this.shapes(shapes));
  }

  /** The halo is a clone, which follows edits of the text. `paint-order` would do, but several editors ignore it. */
  private text({ text, x, y, align, size, weight, fill, halo }: Text): string {
    const lines = text.split('\n').map(escapeXml);
    // The space keeps the words apart for whoever searches or copies the text.
    const content =
      lines.length === 1
        ? lines[0]
        : lines.map((line, i) => element('tspan', { x, y: y + i * LINE_HEIGHT * size }, line)).join(' ');
    const id = halo && this.id('text');
    const style = { id, x, y, 'text-anchor': align, 'font-size': size, 'font-weight': weight, fill };
    const behind = {
      'xlink:href': `#${id}`,
      stroke: halo,
      'stroke-width': HALO_WIDTH * size,
      opacity: HALO_OPACITY,
    };
    return (halo ? element('use', behind) : '') + element('text', style, content);
  }
}

export function toSvg({ title, width, height, pointsPerPixel, layers, font = FONT }: PrintFigure): string {
  const markup = new Markup();
  const groups = Object.entries(layers)
    .filter(([, shapes]) => shapes.length > 0)
    .map(([name, shapes]) => ({ name, id: markup.id(name), shapes }))
    .map(({ name, id, shapes }) =>
      element('g', { id, 'inkscape:groupmode': 'layer', 'inkscape:label': name }, markup.shapes(shapes)),
    );
  const onPaper = (pixels: number): string => `${round(pixels * pointsPerPixel * MILLIMETRES_PER_POINT)}mm`;
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    'xmlns:inkscape': 'http://www.inkscape.org/namespaces/inkscape',
    width: onPaper(width),
    height: onPaper(height),
    viewBox: `0 0 ${round(width)} ${round(height)}`,
    fill: 'none',
    'fill-rule': 'evenodd',
    'stroke-linejoin': 'round',
    'font-family': font,
  };
  const content = [element('title', {}, escapeXml(title)), ...groups].join('\n');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('svg', root, `\n${content}\n`)}\n`;
}
