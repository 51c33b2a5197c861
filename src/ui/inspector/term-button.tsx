import type { ReactElement } from 'react';
import { create } from 'zustand';
import { probabilityText } from '../../engine/meaning/statistics.ts';
import type { Term, TermRef } from '../../session/meaning/terms.ts';
import type { Marks } from '../../session/questions/meaning.ts';
import { ask } from '../../state/connection.ts';
import { useMarks } from '../../state/marks.ts';
import { complain } from '../../state/messages.ts';
import { useSelection } from '../../state/view.ts';
import { useWork } from '../../state/work.ts';
import { whole } from '../words.ts';

/** The term whose nodes are lit. */
const useLitTerm = create<TermRef | null>(() => null);

function show(term: TermRef | null, found: Marks | null): void {
  const marks = { lit: found?.nodes ?? [], litModules: found?.modules ?? [], litTitle: term?.name ?? '' };
  useLitTerm.setState(term, true);
  useMarks.setState(marks);
}

function putOut(): void {
  if (useLitTerm.getState()) show(null, null);
}

export function lightTerm(term: TermRef): void {
  useLitTerm.setState(term, true);
  ask((queries) => queries.meaning.termMarks(term)).then((found) => {
    if (useLitTerm.getState() === term) show(found && term, found);
  }, complain);
}

// A click on the background renews `shared` even when nothing was selected.
useSelection.subscribe((now, before) => {
  if (now.selection !== before.selection || (!now.selection && now.shared !== before.shared)) putOut();
});

useWork.subscribe((now, before) => {
  const term = useLitTerm.getState();
  if (!now.picture) putOut();
  else if (term && now.settled !== before.settled) lightTerm(term);
});

export function qText(logQ: number): string {
  return `q ${probabilityText(logQ, 2)}`;
}

export function TermButton({ term }: { term: Term }): ReactElement {
  const lit = useLitTerm((other) => other?.set === term.set && other.source === term.source);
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
