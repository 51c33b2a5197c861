// Analyses kept in this browser. What is large has a record of its own, which is written only when it changes.
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { Fields } from '../formats/saved-part.ts';

export interface Summary {
  id: string;
  /** Rises with each save, which is how a tab notices that another has saved since. */
  revision: number;
  title: string;
  savedAt: number;
  nodes: number;
  modules: number | null;
  /** Version 1 has none of these. */
  links?: number;
  /** The recipe, the names and the reading options, in a few words. */
  about?: string;
  /** The release that made the saved result. */
  release?: string | null;
}

interface Schema extends DBSchema {
  summaries: { key: string; value: Summary };
  /** A ProjectState without its parts. It carries its own version. */
  states: { key: string; value: unknown };
  /** The files under the id, and each piece and part under "id/name". */
  files: { key: string; value: unknown };
}

const STORES = ['summaries', 'states', 'files'] as const;

/** The name of the record that holds the files. */
export const FILES = '';

const keyOf = (id: string, name: string): string => (name === FILES ? id : `${id}/${name}`);
const recordsOf = (id: string): IDBKeyRange => IDBKeyRange.bound(`${id}/`, `${id}0`, false, true);

/** A connection for each use, so that none is left to block another tab's upgrade. */
async function withStore<T>(use: (database: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
  // Raising this version would end autosave in tabs that still run an earlier release.
  const database = await openDB<Schema>('moduland', 1, {
    upgrade(created) {
      for (const name of STORES) created.createObjectStore(name);
    },
  });
  try {
    return await use(database);
  } finally {
    database.close();
  }
}

/**
 * Saves over the revision before `summary`'s, all or nothing, and deletes the records given as undefined.
 * Resolves to false, having changed nothing, if another tab has saved or deleted that revision since.
 */
export function saveAnalysis(summary: Summary, state: unknown, records: Fields): Promise<boolean> {
  return withStore(async (database) => {
    const transaction = database.transaction(STORES, 'readwrite');
    const { id, revision } = summary;
    const write = async (): Promise<boolean> => {
      const stored = await transaction.objectStore('summaries').get(id);
      if ((stored?.revision ?? 0) !== revision - 1) return false;
      const files = transaction.objectStore('files');
      for (const [name, record] of Object.entries(records))
        await (record === undefined ? files.delete(keyOf(id, name)) : files.put(record, keyOf(id, name)));
      await transaction.objectStore('states').put(state, id);
      await transaction.objectStore('summaries').put(summary, id);
      return true;
    };
    const whole = write().catch((error: unknown) => {
      // A put that throws, unlike one that fails, leaves the transaction running.
      if (!transaction.error) transaction.abort();
      throw error;
    });
    const [written, done] = await Promise.allSettled([whole, transaction.done]);
    if (written.status === 'rejected') throw transaction.error ?? written.reason;
    if (done.status === 'rejected') throw done.reason;
    return written.value;
  });
}

export function loadAnalysis(
  id: string,
): Promise<{ summary: Summary; state: unknown; records: Fields } | null> {
  return withStore(async (database) => {
    const transaction = database.transaction(STORES);
    const store = transaction.objectStore('files');
    const [summary, state, files, keys, values] = await Promise.all([
      transaction.objectStore('summaries').get(id),
      transaction.objectStore('states').get(id),
      store.get(id),
      store.getAllKeys(recordsOf(id)),
      store.getAll(recordsOf(id)),
    ]);
    const others = Object.fromEntries(keys.map((key, i) => [key.slice(id.length + 1), values[i]]));
    return summary && files ? { summary, state, records: { ...others, [FILES]: files } } : null;
  });
}

/** The latest first. */
export function listAnalyses(): Promise<Summary[]> {
  return withStore(async (database) =>
    (await database.getAll('summaries')).sort((a, b) => b.savedAt - a.savedAt),
  );
}

export function loadState(id: string): Promise<unknown> {
  return withStore((database) => database.get('states', id));
}

export function deleteAnalysis(id: string): Promise<void> {
  return withStore(async (database) => {
    const transaction = database.transaction(STORES, 'readwrite');
    await Promise.all([
      ...STORES.map((name) => transaction.objectStore(name).delete(id)),
      transaction.objectStore('files').delete(recordsOf(id)),
      transaction.done,
    ]);
  });
}

/** `randomUUID` is missing on plain http, where the app must work too. */
export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
