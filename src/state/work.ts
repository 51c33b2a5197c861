import { create } from 'zustand';
import type { Recipe } from '../engine/recipe.ts';
import { RELEASE } from '../engine/release.ts';
import type { ReadOptions } from '../formats/dataset.ts';
import type {
  Activity,
  Drawing,
  LevelInfo,
  NetworkInfo,
  Outcome,
  Picture,
  SourceFile,
} from '../session/messages.ts';
import type { Tuning } from '../session/tuning.ts';
import type { Phase } from './life.ts';

export interface Source {
  /** The network's file, then those added to it. */
  files: SourceFile[];
  reading: ReadOptions;
  sample: string | null;
  info: NetworkInfo;
  /** What each added file gave. */
  added: string[];
}

export interface Progress {
  activity: Activity;
  fraction: number;
  secondsLeft: number | null;
}

/** The open network and what is known of its result so far. */
export interface Work {
  source: Source | null;
  /** The name of a file that is being read. What is open stays so until that succeeds. */
  opening: string | null;
  phase: Phase;
  progress: Progress | null;
  /** Set while the user decides on a slow recipe. */
  cost: { seconds: number; megabytes: number } | null;
  /** The recipe behind the picture. */
  shown: Recipe | null;
  /** The release that made the modules on screen. */
  release: string;
  outcome: Outcome;
  picture: Picture | null;
  drawing: Drawing | null;
  tuning: Tuning | null;
  suggestion: number | null;
  nextLinks: number | null;
  levels: LevelInfo[] | null;
  weak: boolean;
  /** Rises once the picture has stopped changing; tables and details then ask again. */
  settled: number;
}

export const NO_RESULT = {
  phase: 'computing',
  progress: null,
  cost: null,
  shown: null,
  release: RELEASE,
  outcome: {},
  picture: null,
  drawing: null,
  tuning: null,
  suggestion: null,
  nextLinks: null,
  levels: null,
  weak: false,
} satisfies Partial<Work>;

export const useWork = create<Work>(() => ({ source: null, opening: null, settled: 0, ...NO_RESULT }));
