import { expose } from 'comlink';
import { layOut } from '../graph/layout/layout.ts';
import type { LayoutInput } from '../graph/layout/parts.ts';

/** A layout that ends sooner than this is shown only once, settled. */
const FIRST_FRAME_MS = 250;

function run(input: LayoutInput, onFrame: (positions: Float32Array) => void): Float32Array {
  // Every frame makes the page redraw all nodes and links, so large networks get few.
  const interval = 200 + input.source.length / 15;
  let due = performance.now() + FIRST_FRAME_MS;
  return layOut(input, (picture) => {
    if (performance.now() < due) return;
    onFrame(picture());
    due = performance.now() + interval;
  });
}

const api = { run };
export type LayoutApi = typeof api;
expose(api);
