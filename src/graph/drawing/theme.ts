import { clampChroma, converter, formatHex } from 'culori';

export type Theme = 'light' | 'dark';

export interface Inks {
  canvas: string;
  text: string;
  muted: string;
  link: string;
}

/** The page's colours, repeated here because exports and workers have no style sheet. */
export const INKS: Record<Theme, Inks> = {
  light: { canvas: '#ffffff', text: '#1a2029', muted: '#566170', link: '#6b7686' },
  dark: { canvas: '#14171c', text: '#e7eaef', muted: '#a3adbb', link: '#8d99ab' },
};

/** A colour as 0xrrggbb. */
export function pack(colour: string): number {
  return Number.parseInt(colour.slice(1), 16);
}

export function unpack(rgb: number): string {
  return `#${rgb.toString(16).padStart(6, '0')}`;
}

/** The colour the fraction `t` of the way from a to b. */
export function blend(a: number, b: number, t: number): number {
  let mixed = 0;
  for (let shift = 0; shift < 24; shift += 8) {
    mixed |= Math.round(((a >> shift) & 255) * (1 - t) + ((b >> shift) & 255) * t) << shift;
  }
  return mixed;
}

export function mix(a: string, b: string, t: number): string {
  return unpack(blend(pack(a), pack(b), t));
}

/** A colour's hue at a lightness that can be read as text on the theme's background. */
export function legible(colour: string, theme: Theme): string {
  const { l = 0, c = 0, h } = converter('oklch')(colour) ?? {};
  const lightness = theme === 'light' ? Math.min(l, 0.48) : Math.max(l, 0.78);
  return formatHex(clampChroma({ mode: 'oklch', l: lightness, c: 1.15 * c, h }, 'oklch'));
}
