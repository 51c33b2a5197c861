import { create } from 'zustand';
import type { Life } from './life.ts';

/** The analysis on screen, and the one being opened, which takes its place only if that succeeds. */
export const useLives = create<{ current: Life | null; next: Life | null }>(() => ({
  current: null,
  next: null,
}));
