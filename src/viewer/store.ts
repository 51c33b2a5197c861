import { createStore } from 'zustand/vanilla';
import type { Theme } from '../graph/drawing/theme.ts';
import type { Modules, Result } from './result.ts';

export interface Selection {
  kind: 'node' | 'module';
  index: number;
}

export interface State {
  level: number;
  threshold: number;
  modules: Modules;
  selection: Selection | null;
  /** Rises when the drawing should move to the selection. */
  reveals: number;
  theme: Theme;
  /** Whether nodes have the saved colouring in place of their pies. */
  coloured: boolean;
}

export interface Viewer {
  result: Result;
  state(): State;
  /** Calls `render` now, and whenever one of these fields changes. */
  watch(fields: (keyof State)[], render: (state: State) => void): void;
  select(selection: Selection | null, reveal?: boolean): void;
  show(level: number, threshold: number): void;
  colour(coloured: boolean): void;
  toggleTheme(): void;
}

export function createViewer(result: Result): Viewer {
  const { level, threshold } = result.data;
  const { getState, setState, subscribe } = createStore<State>(() => ({
    level,
    threshold,
    modules: result.modules(level, threshold),
    selection: null,
    reveals: 0,
    coloured: result.data.colouring !== undefined,
    theme: matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light',
  }));
  return {
    result,
    state: getState,
    watch(fields, render) {
      render(getState());
      subscribe((state, before) => fields.some((field) => state[field] !== before[field]) && render(state));
    },
    select: (selection, reveal = false) =>
      setState({ selection, reveals: getState().reveals + Number(reveal) }),
    show(level, threshold) {
      const before = getState();
      if (level === before.level && result.countAt(threshold) === result.countAt(before.threshold)) {
        setState({ threshold });
        return;
      }
      // Modules are numbered anew, so only a node stays selected.
      const selection = before.selection?.kind === 'node' ? before.selection : null;
      setState({ level, threshold, modules: result.modules(level, threshold), selection });
    },
    colour: (coloured) => setState({ coloured }),
    toggleTheme: () => setState({ theme: getState().theme === 'dark' ? 'light' : 'dark' }),
  };
}
