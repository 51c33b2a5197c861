import type { Remote } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import { Bridge, messageOf, WorkerDied } from '../workers/bridge.ts';
import type { TeachApi } from './teach.worker.ts';

export type Question<T> = (api: Remote<TeachApi>) => Promise<T>;

export interface Answer<T> {
  /** The latest answer, which stays while the next is worked out. */
  value: T | null;
  error: string | null;
  busy: boolean;
  retry(): void;
}

let bridge: Bridge<TeachApi> | null = null;

async function ask<T>(question: Question<T>): Promise<T> {
  bridge ??= new Bridge(new Worker(new URL('./teach.worker.ts', import.meta.url), { type: 'module' }));
  try {
    return await bridge.call(question);
  } catch (error) {
    if (error instanceof WorkerDied) bridge = null;
    throw error;
  }
}

/** Asks the worker whenever `question` changes. One that is outdated before its turn is skipped, so no queue builds up. */
export function useTeachWorker<T>(question: Question<T>): Answer<T> {
  const [state, setState] = useState<Pick<Answer<T>, 'value' | 'error'> & { to?: Question<T> }>({
    value: null,
    error: null,
  });
  const turn = useRef(Promise.resolve());
  const isAnswered = state.to === question;
  useEffect(() => {
    if (isAnswered) return;
    let wanted = true;
    turn.current = turn.current.then(async () => {
      if (!wanted) return;
      try {
        setState({ value: await ask(question), error: null, to: question });
      } catch (error) {
        setState({ value: null, error: messageOf(error), to: question });
      }
    });
    return () => {
      wanted = false;
    };
  }, [question, isAnswered]);
  const retry = (): void => setState({ value: null, error: null });
  return { value: state.value, error: state.error, busy: !isAnswered, retry };
}
