import { type ReactElement, useState } from 'react';
import { SIGNIFICANT } from '../../engine/meaning/statistics.ts';
import { useAnswer } from '../use-answer.ts';
import { whole } from '../words.ts';
import { Part } from './parts.tsx';
import { TermButton } from './term-button.tsx';

const FEW = 4;
const MOST = 300;

export function ModuleTerms({ moduleKey }: { moduleKey: number }): ReactElement | null {
  const [all, setAll] = useState(false);
  const found = useAnswer((queries) => queries.meaning.terms(moduleKey, all ? null : FEW), all);
  if (!found) return null;
  const { terms, of } = found;
  return (
    <Part title="Terms">
      {of === 0 && <p className="muted small">None reaches q ≤ {SIGNIFICANT}.</p>}
      {terms.slice(0, MOST).map((term) => (
        <TermButton key={`${term.set}:${term.source}`} term={term} />
      ))}
      {terms.length > MOST && (
        <p className="muted small">The saved table has {whole(terms.length - MOST)} more.</p>
      )}
      {(all || of > terms.length) && (
        <button type="button" className="link small" onClick={() => setAll(!all)}>
          {all ? 'Only the best' : `All ${whole(of)}, with similar ones`}
        </button>
      )}
    </Part>
  );
}
