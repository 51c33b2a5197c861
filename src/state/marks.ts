import { create } from 'zustand';

/** Nodes that the drawing points out without changing their colours, by their number in the network. */
export const useMarks = create<{
  /** Ringed and labelled. */
  marked: number[];
  /** What the legend calls them. */
  markedTitle: string;
  /** Labelled, while all the others fade. */
  lit: number[];
  litTitle: string;
  /** The keys of the modules that stand for them on a map. */
  markedModules: number[];
  litModules: number[];
}>(() => ({ marked: [], markedTitle: 'My list', lit: [], litTitle: '', markedModules: [], litModules: [] }));
