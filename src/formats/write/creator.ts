import { RELEASE } from '../../engine/release.ts';
import type { LevelData } from './level-data.ts';

/** For formats with room to say what made a file. */
export const CREATOR = `ModuLand ${RELEASE}`;

export function description({ level, release = RELEASE }: LevelData): string {
  return `Modules of level ${level}, found by ModuLand ${release.replace(/[^\w.+-]/g, '')}`;
}
