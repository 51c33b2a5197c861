import type { ReactElement } from 'react';
import { create } from 'zustand';
import { probabilityText } from '../../engine/meaning/statistics.ts';
import type { Term, TermRef } from '../../session/meaning/terms.ts';
import { ask } from '../../state/connection.ts';
import { useMarks } from '../../state/marks.ts';
import { complain } from '../../state/messages.ts';
import { useSelection } from '../../state/view.ts';
import { whole } from '../words.ts';

/** The term whose nodes are lit. */
const useLitTerm = create<string | null>(() => null);

const idOf = ({ source, set }: TermRef): string => `${set}:${source}`;

function putOut(): void {
  if (useLitTerm.getState() === null) return;
  useLitTerm.setState(null, true);
  useMarks.setState({ lit: [], litTitle: '' });
}

// A click on the background renews `shared` even when nothing was selected.
useSelection.subscribe((now, before) => {
  if (now.selection !== before.selection || (!now.selection && now.shared !== before.shared)) putOut();
});

export function lightTerm(term: TermRef): void {
  useLitTerm.setState(idOf(term), true);
  ask((queries) => queries.meaning.termNodes(term)).then((lit) => {
    if (useLitTerm.getState() === idOf(term)) useMarks.setState({ lit, litTitle: term.name });
  }, complain);
}

export function qText(logQ: number): string {
  return `q ${probabilityText(logQ, 2)}`;
}

export function TermButton({ term }: { term: Term }): ReactElement {
  const lit = useLitTerm((id) => id === idOf(term));
  const { name, id, source, hits, of, size, logQ } = term;
  return (
    <button
      type="button"
      className="term"
      aria-pressed={lit}
      title={`${id === name ? source : `${id}, ${source}`}. Click to light its nodes.`}
      onClick={() => (lit ? putOut() : lightTerm(term))}
    >
      <span>{name}</span>
      <span className="row muted small">
        <span className="clip">
          {whole(hits)} of {whole(of)} here, {size > hits ? whole(size - hits) : 'none'} elsewhere
        </span>
        <span className="amount">{qText(logQ)}</span>
      </span>
    </button>
  );
}
