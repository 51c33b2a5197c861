import { create } from 'zustand';
import type { Appearance, Highlight, Hit, Scene } from '../graph/scene.ts';

export interface SecondDrawing {
  /** Written over the first drawing and over this one. */
  titles: [string, string];
  scene: Scene;
  /** In the coordinates of the first drawing's layout, whose camera this one shares. */
  positions: Float32Array;
  /** Per node, the node of the first network that it follows when that is dragged, or -1. */
  twins?: ArrayLike<number>;
  appearance: Appearance;
  highlight?: Highlight;
  /** Stands in for the first drawing, where both are conditions of one network. */
  first?: Omit<SecondDrawing, 'titles' | 'first'>;
  onClick?(hit: Hit | null, extend: boolean): void;
}

/** While set, it is drawn beside the first. Keep `scene` and `positions` the same objects while they hold. */
export const useSecondDrawing = create<{ second: SecondDrawing | null }>(() => ({ second: null }));
