import type { StoredIdentity } from '../../formats/stored-work.ts';
import type { Identified } from '../identity.ts';

/** Modules are known here by their strengths, and the groups of level 0 by their `groupOf`. */
const saved = new WeakMap<object, StoredIdentity>();

export function identityOf({ keys, colours, summary: { centre, leader } }: Identified): StoredIdentity {
  return { keys, colours, centre, leader };
}

export function rememberIdentity(source: object, identity: StoredIdentity): void {
  saved.set(source, identity);
}

/** Modules from a project keep their keys, their colours and the nodes that name them, whatever today's rules say. */
export function asSaved(source: object, modules: Identified): Identified {
  const identity = saved.get(source);
  if (!identity) return modules;
  const { keys, colours, centre, leader } = identity;
  return { ...modules, keys, colours, summary: { ...modules.summary, centre, leader } };
}
