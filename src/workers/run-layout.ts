import { proxy } from 'comlink';
import type { Lineage } from '../graph/families.ts';
import type { Pies, Scene } from '../graph/scene.ts';
import { Bridge } from './bridge.ts';
import type { LayoutApi } from './layout.worker.ts';

interface LayoutOptions {
  signal: AbortSignal;
  /** The look's node sizes, so that large nodes get room. */
  sizes?: Float32Array;
  lineage?: Lineage;
  onPositions(positions: Float32Array, done: boolean): void;
}

/** Lays a scene out in a worker of its own. Resolves when settled or aborted; rejects if the worker dies. */
export async function runLayout(
  scene: Scene,
  pies: Pies,
  { signal, sizes, lineage, onPositions }: LayoutOptions,
): Promise<void> {
  if (signal.aborted) return;
  const bridge = new Bridge<LayoutApi>(
    new Worker(new URL('./layout.worker.ts', import.meta.url), { type: 'module' }),
  );
  // Frames come by another channel than the result, so one may arrive after it. Clearing this also frees
  // the caller's data, which the channel would otherwise hold on to.
  let listener: LayoutOptions['onPositions'] | null = onPositions;
  const stop = (): void => {
    listener = null;
    bridge.close();
  };
  signal.addEventListener('abort', stop);
  try {
    const input = { source: scene.source, target: scene.target, weight: scene.weight, pies, sizes, lineage };
    const onFrame = proxy((positions: Float32Array) => listener?.(positions, false));
    const settled = await bridge.call((api) => api.run(input, onFrame));
    listener?.(settled, true);
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    signal.removeEventListener('abort', stop);
    stop();
  }
}
