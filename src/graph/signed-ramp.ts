import { formatHex, interpolate } from 'culori';
import { NO_COLOUR } from './palette.ts';

// Blue and red, which the colour-blind tell apart. The middle is lighter than the grey of a missing value.
const ramp = interpolate(['#1f55a8', '#74a9dc', '#e9e6df', '#ec9370', '#b3202c'], 'oklab');

/** The colour of a value from −1 to 1. */
export function signedColour(t: number): string {
  return Number.isNaN(t) ? NO_COLOUR : formatHex(ramp((Math.min(1, Math.max(-1, t)) + 1) / 2));
}
