import { auto } from './auto.tsx';
import type { Chapter } from './chapter.ts';
import { landscape } from './landscape.tsx';
import { levels } from './levels.tsx';
import { merge } from './merge.tsx';
import { shares } from './shares.tsx';
import { tops } from './tops.tsx';
import { zone } from './zone.tsx';

export const CHAPTERS: Chapter[] = [zone, landscape, tops, shares, merge, levels, auto];
