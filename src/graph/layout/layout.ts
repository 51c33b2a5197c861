import { seededRandom } from '../../engine/core/random.ts';
import { boxOf, clamp } from '../geometry.ts';
import { districtsOf } from './districts.ts';
import { packBoxes } from './pack.ts';
import { type LayoutInput, type Part, splitIntoParts } from './parts.ts';
import { Settling } from './settle.ts';

const ASPECT = 1.7;
/** A picture that comes out too narrow is widened by up to this. */
const MOST_STRETCH = 1.25;
const SEED = 1;
const ROUNDS = 60;
/** The last rounds only remove overlaps. */
const COLD_ROUNDS = 8;
/** After this many rounds the picture is worth showing. */
const FIRST_ROUNDS = 3;

/** Packs the parts into one picture. Small ones are set closer, which leaves the room to the large. */
function assemble(parts: Part[], settlings: Settling[]): Float32Array {
  const largest = parts[0]?.nodes.length;
  const frames = parts.map(({ nodes }, i) => {
    const box = boxOf(settlings[i].points);
    const scale = 1 + 0.4 * Math.sqrt(nodes.length / largest);
    const gap = nodes.length === 1 ? 1.4 : 2.4 + 0.1 * Math.sqrt(nodes.length);
    return {
      box,
      scale,
      gap,
      width: (box.right - box.left) * scale + gap,
      height: (box.high - box.low) * scale + gap,
    };
  });
  const corners = packBoxes(frames, ASPECT);
  const positions = new Float32Array(2 * parts.reduce((sum, part) => sum + part.nodes.length, 0));
  frames.forEach(({ box, scale, gap }, i) => {
    const { points } = settlings[i];
    parts[i].nodes.forEach((node, at) => {
      positions[2 * node] = corners[2 * i] + gap / 2 + (points[2 * at] - box.left) * scale;
      positions[2 * node + 1] = corners[2 * i + 1] - gap / 2 + (points[2 * at + 1] - box.high) * scale;
    });
  });
  const { left, right, low, high } = boxOf(positions);
  const stretch = clamp((ASPECT * (high - low)) / (right - left) || 1, 1, MOST_STRETCH);
  return positions.map((value, i) => (i & 1 ? value : value * stretch));
}

/**
 * Lays a network out with its modules as regions; the same input always gives the same result. After each
 * round `onRound` gets a function that makes the picture so far.
 */
export function layOut(input: LayoutInput, onRound?: (styled: () => Float32Array) => void): Float32Array {
  const random = seededRandom(SEED);
  const parts = splitIntoParts({ ...input, pies: districtsOf(input) });
  const nodeCount = parts.reduce((sum, part) => sum + part.nodes.length, 0);
  // Small networks can afford the room that shows their links.
  const area = clamp(5.6 - 1.1 * Math.log10(nodeCount), 1.7, 4);
  const settlings = parts.map((part) => {
    // A part takes about as much of the width as it has of the nodes.
    const aspect = Math.max(1, (ASPECT * part.nodes.length) / nodeCount);
    const tight = part.nodes.length < parts[0].nodes.length / 10 || part.groupCount === part.nodes.length;
    return new Settling(part, { aspect, area: tight ? 0.65 * area : area }, random);
  });
  const moving = settlings.filter(({ points }) => points.length > 2);
  const styled = (): Float32Array => assemble(parts, settlings);
  for (let round = 0; round < ROUNDS + COLD_ROUNDS; round++) {
    for (const settling of moving) settling.step(Math.max(0, 1 - round / ROUNDS));
    if (round >= FIRST_ROUNDS) onRound?.(styled);
  }
  return styled();
}
