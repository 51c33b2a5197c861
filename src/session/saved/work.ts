import type { StoredIdentity, StoredWork } from '../../formats/stored-work.ts';
import type { Session } from '../session.ts';
import { identityOf, rememberIdentity } from './identity.ts';

/** The session's current result, with whatever levels were still missing. */
export async function workOf(session: Session, weak: boolean | null): Promise<StoredWork> {
  const { release } = session;
  const hierarchy = session.current();
  const { pipeline, recipe, context, unmerged, stability } = hierarchy;
  const { signal, pause } = context.control();
  const result = await pipeline.store(recipe, { signal, pause });
  const levels = await hierarchy.levels();
  const identities: StoredIdentity[] = [];
  for (const level of levels.keys()) identities.push(await hierarchy.identity(level));
  return {
    ...result,
    levels,
    release,
    identity: identityOf(unmerged),
    identities,
    weak,
    stability,
  };
}

export function restoreWork(session: Session, work: StoredWork): void {
  rememberIdentity(work.modules.strengths, work.identity);
  for (const [level, identity] of work.identities.entries())
    rememberIdentity(level === 0 ? work.merge.groupOf : work.levels[level].strengths, identity);
  session.analyser.pipelines.restore(work, work.release);
}
