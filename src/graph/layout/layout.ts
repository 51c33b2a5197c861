import { seededRandom } from '../../engine/random.ts';
import { boxOf } from '../geometry.ts';
import { packBoxes } from './pack.ts';
import { type LayoutInput, type Part, splitIntoParts } from './parts.ts';
import { Settling } from './settle.ts';

const ASPECT = 1.7;
const SEED = 1;
const ROUNDS = 100;
/** The last rounds only remove overlaps. */
const COLD_ROUNDS = 8;
/** After this many rounds the picture is worth showing. */
const FIRST_ROUNDS = 6;

/** Packs the parts into one picture. Small ones are set closer, which leaves the room to the large. */
function assemble(parts: Part[], settlings: Settling[]): Float32Array {
  const largest = parts[0]?.nodes.length;
  const frames = parts.map(({ nodes }, i) => {
    const box = boxOf(settlings[i].points);
    const scale = 1 + 0.35 * Math.sqrt(nodes.length / largest);
    const gap = nodes.length === 1 ? 1.4 : 2.3 + 0.06 * Math.sqrt(nodes.length);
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
  return positions;
}

/**
 * Lays a network out with its modules as regions; the same input always gives the same result. After each
 * round `onRound` gets a function that makes the picture so far.
 */
export function layOut(input: LayoutInput, onRound?: (picture: () => Float32Array) => void): Float32Array {
  const random = seededRandom(SEED);
  const parts = splitIntoParts(input);
  const nodeCount = parts.reduce((sum, part) => sum + part.nodes.length, 0);
  // A part takes about as much of the width as it has of the nodes.
  const settlings = parts.map(
    (part) => new Settling(part, Math.max(1, (ASPECT * part.nodes.length) / nodeCount), random),
  );
  const moving = settlings.filter(({ points }) => points.length > 2);
  const picture = (): Float32Array => assemble(parts, settlings);
  for (let round = 0; round < ROUNDS + COLD_ROUNDS; round++) {
    for (const settling of moving) settling.step(Math.max(0, 1 - round / ROUNDS));
    if (round >= FIRST_ROUNDS) onRound?.(picture);
  }
  return picture();
}
