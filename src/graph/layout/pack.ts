import { PACKING } from './constants.ts';

export interface Size {
  width: number;
  height: number;
}

/** Fills a strip of the given height from the left: each box goes as far left, and then as high, as it can. */
function fillStrip(cells: Size[], height: number): { corners: number[]; width: number } {
  const front = new Int32Array(height);
  const corners: number[] = [];
  for (const box of cells) {
    let [left, top] = [Infinity, 0];
    for (let y = 0; y + box.height <= height; y++) {
      if (y > 0 && front[y] === front[y - 1]) continue;
      let x = 0;
      for (let row = y; row < y + box.height && x < left; row++) x = Math.max(x, front[row]);
      if (x < left) [left, top] = [x, y];
    }
    front.fill(left + box.width, top, top + box.height);
    corners.push(left / PACKING.cellsPerUnit, -top / PACKING.cellsPerUnit);
  }
  return { corners, width: front.reduce((most, x) => Math.max(most, x), 0) };
}

/** The top left corner (y up) of each box, in the packing that shows largest in a frame of the given aspect. */
export function packBoxes(boxes: Size[], aspect: number): number[] {
  const cells = boxes.map(({ width, height }) => ({
    width: Math.ceil(width * PACKING.cellsPerUnit),
    height: Math.ceil(height * PACKING.cellsPerUnit),
  }));
  const area = cells.reduce((sum, box) => sum + box.width * box.height, 0);
  const least = cells.reduce((most, box) => Math.max(most, box.height), Math.sqrt(area / aspect));
  let best = { corners: [] as number[], extent: Infinity };
  for (const slack of PACKING.slacks) {
    const height = Math.ceil(least * slack);
    const { corners, width } = fillStrip(cells, height);
    const extent = Math.max(width / aspect, height);
    if (extent < best.extent) best = { corners, extent };
  }
  return best.corners;
}
