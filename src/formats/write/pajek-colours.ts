// Gephi knows only Pajek's named colours. These are names in X11 too, so that igraph and R can plot with them.
import { rgbOf } from './columns.ts';

const NAMED = Object.entries({
  Black: '#000000',
  Blue: '#0000ff',
  BlueViolet: '#8a2be2',
  Brown: '#a52a2a',
  CadetBlue: '#5f9ea0',
  CornflowerBlue: '#6495ed',
  Cyan: '#00ffff',
  ForestGreen: '#228b22',
  Goldenrod: '#daa520',
  Gray: '#bebebe',
  GreenYellow: '#adff2f',
  LightGreen: '#90ee90',
  LimeGreen: '#32cd32',
  Magenta: '#ff00ff',
  Maroon: '#b03060',
  MidnightBlue: '#191970',
  Orange: '#ffa500',
  OrangeRed: '#ff4500',
  Orchid: '#da70d6',
  Pink: '#ffc0cb',
  Plum: '#dda0dd',
  Purple: '#a020f0',
  Red: '#ff0000',
  RoyalBlue: '#4169e1',
  Salmon: '#fa8072',
  SeaGreen: '#2e8b57',
  SkyBlue: '#87ceeb',
  Tan: '#d2b48c',
  Turquoise: '#40e0d0',
  VioletRed: '#d02090',
  Yellow: '#ffff00',
  YellowGreen: '#9acd32',
}).map(([name, colour]) => ({ name, rgb: rgbOf(colour) }));

/** The nearest name for each colour. Colours that differ get different names, for as long as the names last. */
export function pajekColours(colours: string[]): Map<string, string> {
  const names = new Map<string, string>();
  const free = new Set<(typeof NAMED)[number]>();
  for (const colour of new Set(colours)) {
    if (free.size === 0) for (const named of NAMED) free.add(named);
    const own = rgbOf(colour);
    const distance = (rgb: number[]): number => Math.hypot(...rgb.map((value, i) => value - own[i]));
    const nearest = [...free].reduce((a, b) => (distance(b.rgb) < distance(a.rgb) ? b : a));
    free.delete(nearest);
    names.set(colour, nearest.name);
  }
  return names;
}
