import { useEffect, useEffectEvent, useState } from 'react';
import { ask, type RemoteQueries } from '../state/connection.ts';
import { complain } from '../state/messages.ts';
import { useWork } from '../state/work.ts';

/**
 * Asks the worker, and again when `key` changes or the result has settled anew. The answer before stays until the
 * next arrives, so that nothing flickers. Undefined until the first.
 */
export function useAnswer<T>(request: (queries: RemoteQueries) => Promise<T>, key?: unknown): T | undefined {
  const [answer, setAnswer] = useState<T>();
  const settled = useWork((work) => (work.picture ? work.settled : null));
  const send = useEffectEvent(() => ask(request));
  useEffect(() => {
    if (settled === null) return;
    let wanted = true;
    send().then(
      (value) => wanted && setAnswer(value),
      (error: unknown) => wanted && complain(error),
    );
    return () => {
      wanted = false;
    };
  }, [key, settled]);
  return settled === null ? undefined : answer;
}
