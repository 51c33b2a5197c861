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
}>(() => ({ marked: [], markedTitle: 'My list', lit: [], litTitle: '' }));
