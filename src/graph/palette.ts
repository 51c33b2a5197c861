import {
  clampChroma,
  converter,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  formatHex,
  interpolate,
} from 'culori';

/** Mid-tones, which stand out on white and on near-black. The earlier ones differ most for the colour-blind. */
export const PALETTE = [
  '#3478d1',
  '#f09a2a',
  '#12a084',
  '#cf4436',
  '#6fc3f0',
  '#8a4a9e',
  '#e6cf4a',
  '#e889b5',
  '#4f7f2b',
  '#9d8cec',
  '#86d6b0',
  '#a9733c',
  '#b93472',
  '#1b7a8c',
  '#9cba3f',
  '#f6ad94',
];

/** For a node without a module or a value, and for the "other" slice of a pie. */
export const NO_COLOUR = '#a3abb6';

const toOklab = converter('oklab');
const toOklch = converter('oklch');
const EYES = [
  filterDeficiencyDeuter(0),
  filterDeficiencyDeuter(1),
  filterDeficiencyProt(1),
  filterDeficiencyTrit(1),
];

/** A colour in OKLab as seen with full colour vision and with each of the three kinds of dichromacy. */
export function appearances(colour: string): number[][] {
  const rgb = converter('rgb')(colour) ?? { mode: 'rgb', r: 0, g: 0, b: 0 };
  return EYES.map((eye) => toOklab(eye(rgb))).map(({ l, a, b }) => [l, a, b]);
}

/** How far apart two colours are for whoever sees them as most alike. */
export function leastDistance(a: number[][], b: number[][]): number {
  return Math.min(...a.map((seen, eye) => Math.hypot(...seen.map((value, i) => value - b[eye][i]))));
}

/** The palette's colours that differ in hue alone, so that each leaves room for lighter and darker shades. */
export const HUES = [0, 1, 2, 3, 5, 6, 8, 12, 13, 9].map((index) => PALETTE[index]);

/** In OKLCH. Beyond these a colour is lost on a dark or on a white background. */
const LIGHTNESS = { least: 0.44, most: 0.88 };

/** Dark yellows look dirty. */
const MUD = { lightness: 0.68, from: 80, to: 118 };

/** The colour made lighter by `lift`, and turned by `turn` degrees of hue. Null if that is too dark, too light or muddy. */
export function shadeOf(colour: string, lift: number, turn: number): string | null {
  const { l = 0, c = 0, h = 0 } = toOklch(colour) ?? {};
  if (l + lift < LIGHTNESS.least || l + lift > LIGHTNESS.most) return null;
  if (l + lift < MUD.lightness && h + turn > MUD.from && h + turn < MUD.to) return null;
  return formatHex(clampChroma({ mode: 'oklch', l: l + lift, c, h: h + turn }, 'oklch'));
}

/** In degrees, from 0 to 180. */
export function hueDistance(a: string, b: string): number {
  const turn = Math.abs((toOklch(a)?.h ?? 0) - (toOklch(b)?.h ?? 0));
  return Math.min(turn, 360 - turn);
}

/** A step of lightness that is seen at a glance. */
const TONE = 0.13;

/** For when the palette is used up: its colours a tone lighter and darker, in the hues between. */
export const RESERVE = [TONE, -TONE].flatMap((lift) =>
  PALETTE.flatMap((colour) => shadeOf(colour, lift, 14) ?? []),
);

/** The palette, and after it the palette again in other hues and tones. */
export function categoryColour(index: number): string {
  const base = PALETTE[index % PALETTE.length];
  const round = Math.floor(index / PALETTE.length);
  const colour = toOklch(base);
  if (round === 0 || !colour) return base;
  const l = 0.52 + ((colour.l - 0.5 + round * 0.13) % 0.34);
  return formatHex({ mode: 'oklch', l, c: colour.c * 0.8, h: (colour.h ?? 0) + round * 23 });
}

// Lightness rises steadily, so the order survives greyscale; both ends stay clear of both backgrounds.
const ramp = interpolate(['#54439b', '#2f74b5', '#1fa198', '#7cc45a', '#f2c62e'], 'oklab');
const RAMP = Array.from({ length: 256 }, (_, step) => formatHex(ramp(step / 255)));

/** The colour of a value from 0 to 1. */
export function rampColour(t: number): string {
  return Number.isNaN(t) ? NO_COLOUR : RAMP[Math.round(255 * Math.min(1, Math.max(0, t)))];
}
