import type { ReactElement } from 'react';
import { Button } from '../ui/controls/button.tsx';
import type { Answer } from './use-teach-worker.ts';

/** Stands in for a picture whose answer has not come, or has failed. */
export function Waiting({ answer }: { answer: Answer<unknown> }): ReactElement {
  return (
    <div className="teach-waiting">
      {answer.error === null ? (
        <p className="muted">Working it out…</p>
      ) : (
        <div className="note error row" role="alert">
          <span className="grow">{answer.error}</span>
          <Button onClick={answer.retry}>Try again</Button>
        </div>
      )}
    </div>
  );
}
