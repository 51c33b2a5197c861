import type { ReactElement, ReactNode } from 'react';
import type { Activity } from '../../session/messages.ts';
import { useWork } from '../../state/work.ts';

interface StepProps {
  title: string;
  result: string | false;
  activities?: Activity[];
  children: ReactNode;
}

export function Step({ title, result, activities = [], children }: StepProps): ReactElement {
  const fraction = useWork(({ progress }) =>
    progress && activities.includes(progress.activity) ? progress.fraction : null,
  );
  return (
    <section className="step stack" aria-label={title}>
      <div className="row wrap">
        <h2 className="grow">{title}</h2>
        {fraction !== null && <progress aria-label={`${title} progress`} value={fraction} />}
        <span className="step-result">{result}</span>
      </div>
      {children}
    </section>
  );
}

export function Fold({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <details className="fold">
      <summary>{label}</summary>
      <div className="stack">{children}</div>
    </details>
  );
}
