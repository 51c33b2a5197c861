import { seededRandom } from '../../engine/core/random.ts';
import { boxOf, clamp } from '../geometry.ts';
import { PICTURE, SETTLING } from './constants.ts';
import { districtsOf } from './districts.ts';
import { packBoxes } from './pack.ts';
import { type LayoutInput, type Part, splitIntoParts } from './parts.ts';
import { Settling } from './settle.ts';

/** Packs the parts into one picture. Unless `even`, small ones are set closer, which leaves the room to the large. */
function assemble(parts: Part[], settlings: Settling[], even: boolean): Float32Array {
  const largest = parts[0]?.nodes.length;
  const frames = parts.map(({ nodes }, i) => {
    const box = boxOf(settlings[i].points);
    const scale = 1 + PICTURE.emphasis * (even ? 1 : Math.sqrt(nodes.length / largest));
    const { single, least, perRootNode } = PICTURE.gap;
    const gap = nodes.length === 1 ? single : least + perRootNode * Math.sqrt(nodes.length);
    return {
      box,
      scale,
      gap,
      width: (box.right - box.left) * scale + gap,
      height: (box.high - box.low) * scale + gap,
    };
  });
  const corners = packBoxes(frames, PICTURE.aspect);
  const positions = new Float32Array(2 * parts.reduce((sum, part) => sum + part.nodes.length, 0));
  frames.forEach(({ box, scale, gap }, i) => {
    const { points } = settlings[i];
    parts[i].nodes.forEach((node, at) => {
      positions[2 * node] = corners[2 * i] + gap / 2 + (points[2 * at] - box.left) * scale;
      positions[2 * node + 1] = corners[2 * i + 1] - gap / 2 + (points[2 * at + 1] - box.high) * scale;
    });
  });
  const { left, right, low, high } = boxOf(positions);
  const stretch = clamp((PICTURE.aspect * (high - low)) / (right - left) || 1, 1, PICTURE.mostStretch);
  return positions.map((value, i) => (i & 1 ? value : value * stretch));
}

/**
 * Lays a network out with its modules as regions; the same input always gives the same result. After each
 * round `onRound` gets a function that makes the picture so far.
 */
export function layOut(input: LayoutInput, onRound?: (styled: () => Float32Array) => void): Float32Array {
  const random = seededRandom(PICTURE.seed);
  const parts = splitIntoParts({
    ...input,
    lineage: input.lineage?.length ? input.lineage : districtsOf(input),
  });
  const nodeCount = parts.reduce((sum, part) => sum + part.nodes.length, 0);
  const { ofOneNode, lessPerDecade, least, most } = PICTURE.area;
  const area = clamp(ofOneNode - lessPerDecade * Math.log10(nodeCount), least, most);
  const even = nodeCount <= PICTURE.allNamed;
  const settlings = parts.map((part) => {
    // A part takes about as much of the width as it has of the nodes.
    const aspect = Math.max(1, (PICTURE.aspect * part.nodes.length) / nodeCount);
    const tight =
      (!even && part.nodes.length < PICTURE.tight.below * parts[0].nodes.length) ||
      part.groupCount === part.nodes.length;
    return new Settling(part, { aspect, area: tight ? PICTURE.tight.area * area : area }, random);
  });
  const moving = settlings.filter(({ points }) => points.length > 2);
  const styled = (): Float32Array => assemble(parts, settlings, even);
  for (let round = 0; round < SETTLING.rounds + SETTLING.coldRounds; round++) {
    for (const settling of moving) settling.step(Math.max(0, 1 - round / SETTLING.rounds));
    if (round >= SETTLING.firstRounds) onRound?.(styled);
  }
  return styled();
}
