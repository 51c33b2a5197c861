import { create } from 'zustand';
import { messageOf, wasCancelled } from '../workers/bridge.ts';

export interface Message {
  text: string;
  action?: { label: string; run(): void };
  /** For news that must not go before it has been read. */
  stays?: boolean;
}

/** One of each kind at a time. A failed save has its own, so that no other message hides it. */
export const useMessages = create<Record<'error' | 'unsaved' | 'news' | 'update', Message | null>>(() => ({
  error: null,
  unsaved: null,
  news: null,
  update: null,
}));

export function tell(text: string, action?: Message['action']): void {
  useMessages.setState({ news: { text, action } });
}

export function complain(error: unknown, action?: Message['action']): void {
  if (wasCancelled(error)) return;
  const [text, shown] = [messageOf(error), useMessages.getState().error];
  // One failure can end several requests, and those that have no remedy must not hide the one that has.
  if (action || text !== shown?.text) useMessages.setState({ error: { text, action } });
}
