import { Children, type ReactNode, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

const GAP_MS = 8;
let queue = Promise.resolve();

/** One queue for all charts, or React would batch their steps into one long task again. */
function inTurn(step: () => void): void {
  queue = queue.then(() => new Promise((resolve) => setTimeout(resolve, GAP_MS))).then(() => flushSync(step));
}

/** Mounts its children a task at a time. The first setting up of a whole chart would hold the thread too long. */
export function Gradually({ children }: { children: ReactNode }): ReactNode {
  const parts = Children.toArray(children);
  const [mounted, setMounted] = useState(0);
  const done = mounted >= parts.length;
  useEffect(() => {
    if (!done) inTurn(() => setMounted(mounted + 1));
  }, [mounted, done]);
  return parts.slice(0, mounted);
}
