import { Download, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Fact, Shares } from '../../session/details.ts';
import type { ExportKind } from '../../session/exports.ts';
import { complain } from '../../state/messages.ts';
import { select } from '../../state/view.ts';
import { IconButton } from '../controls/button.tsx';
import { Help } from '../controls/help.tsx';
import { ModuleButton } from '../refs.tsx';
import { percent, whole } from '../words.ts';

export function Heading({ kind, children }: { kind: string; children: ReactNode }): ReactElement {
  return (
    <div className="row details-head">
      <span className="muted small">{kind}</span>
      {children}
      <IconButton icon={X} label="Close the details" onClick={() => select(null)} />
    </div>
  );
}

export function Part({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section aria-label={title}>
      <h3 className="muted small clip">{title}</h3>
      {children}
    </section>
  );
}

export function SaveTable({ kind, label }: { kind: ExportKind; label: string }): ReactElement {
  const save = (): Promise<void> =>
    import('../export/files.ts').then(({ saveExport }) => saveExport(kind), complain);
  return <IconButton className="quiet save-table" icon={Download} label={label} onClick={save} />;
}

export function Facts({ facts }: { facts: Fact[] }): ReactElement {
  return (
    <ul>
      {[...facts.entries()].map(([i, { label, value, help }]) => (
        <li key={i} className="field-head fact">
          <span className="muted">{label}</span>
          {help && <Help text={help} />}
          <b>{value}</b>
        </li>
      ))}
    </ul>
  );
}

export function ShareList({ shares: { top, more } }: { shares: Shares }): ReactElement {
  if (top.length === 0) return <p className="muted">It belongs to no module.</p>;
  return (
    <Part title="Shares">
      <div className="share-bar">
        {top.map(({ key, share, colour }) => (
          <span key={key} style={{ width: `${100 * share}%`, background: colour }} />
        ))}
      </div>
      {top.map((module) => (
        <ModuleButton key={module.key} module={module}>
          <span className="amount">{percent(module.share)}</span>
        </ModuleButton>
      ))}
      {more > 0 && <p className="muted small">and {whole(more)} smaller</p>}
    </Part>
  );
}
