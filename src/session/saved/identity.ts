import type { Identified } from '../identity.ts';

type Identity = Pick<Identified, 'keys' | 'colours'>;

/** Modules are known here by their strengths, and the groups of level 0 by their `groupOf`. */
const saved = new WeakMap<object, Identity>();

export function rememberIdentity(source: object, identity: Identity): void {
  saved.set(source, identity);
}

/** Modules from a project keep the keys and colours that they were saved with. */
export function asSaved(source: object, modules: Identified): Identified {
  return { ...modules, ...saved.get(source) };
}
