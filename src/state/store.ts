// Analyses kept in this browser. The files are stored apart from the state, which changes far more often.
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { SourceFile } from '../session/messages.ts';

export interface Summary {
  id: string;
  /** Rises with each save, which is how a tab notices that another has saved since. */
  revision: number;
  title: string;
  savedAt: number;
  nodes: number;
  modules: number | null;
}

interface Schema extends DBSchema {
  summaries: { key: string; value: Summary };
  /** A ProjectState, which carries its own version. */
  states: { key: string; value: unknown };
  files: { key: string; value: SourceFile[] };
}

const STORES = ['summaries', 'states', 'files'] as const;

/** A connection for each use, so that none is left to block another tab's upgrade. */
async function withStore<T>(use: (database: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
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
 * Saves over `summary.revision`. If another tab has saved or deleted that since, saves under a new id instead.
 * Files are written only when `filesChanged` or the id is new.
 */
export function saveAnalysis(
  summary: Summary,
  state: unknown,
  files: SourceFile[],
  filesChanged: boolean,
): Promise<Summary> {
  return withStore(async (database) => {
    const transaction = database.transaction(STORES, 'readwrite');
    const write = async (): Promise<Summary> => {
      const stored = await transaction.objectStore('summaries').get(summary.id);
      const ours = (stored?.revision ?? 0) === summary.revision;
      const saved = { ...summary, id: ours ? summary.id : newId(), revision: summary.revision + 1 };
      if (filesChanged || !ours) await transaction.objectStore('files').put(files, saved.id);
      await transaction.objectStore('states').put(state, saved.id);
      await transaction.objectStore('summaries').put(saved, saved.id);
      return saved;
    };
    return (await Promise.all([write(), transaction.done]))[0];
  });
}

export function loadAnalysis(
  id: string,
): Promise<{ summary: Summary; state: unknown; files: SourceFile[] } | null> {
  return withStore(async (database) => {
    const transaction = database.transaction(STORES);
    const [summary, state, files] = await Promise.all([
      transaction.objectStore('summaries').get(id),
      transaction.objectStore('states').get(id),
      transaction.objectStore('files').get(id),
    ]);
    return summary && files ? { summary, state, files } : null;
  });
}

export function listAnalyses(): Promise<Summary[]> {
  return withStore(async (database) =>
    (await database.getAll('summaries')).sort((a, b) => b.savedAt - a.savedAt),
  );
}

export function deleteAnalysis(id: string): Promise<void> {
  return withStore(async (database) => {
    const transaction = database.transaction(STORES, 'readwrite');
    await Promise.all([...STORES.map((name) => transaction.objectStore(name).delete(id)), transaction.done]);
  });
}

/** `randomUUID` is missing on plain http, where the app must work too. */
export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
