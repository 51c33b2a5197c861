import { Trash2 } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import { deleteSaved, openSaved, refreshList, useSaved } from '../../state/autosave.ts';
import { Button, IconButton } from '../controls/button.tsx';

const SHOWN = 4;
const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function SavedList(): ReactElement | null {
  const analyses = useSaved((saved) => saved.analyses);
  const [all, setAll] = useState(false);
  const [doomed, setDoomed] = useState<string | null>(null);
  // Other tabs may have saved since.
  useEffect(() => void refreshList(), []);
  if (analyses.length === 0) return null;
  return (
    <section className="stack" aria-label="Earlier analyses">
      <h2>Earlier analyses, kept in this browser</h2>
      <ul className="saved">
        {analyses.slice(0, all ? undefined : SHOWN).map(({ id, title, nodes, modules, savedAt }) => (
          <li key={id} className="row">
            <button type="button" className="grow stack" onClick={() => void openSaved(id)}>
              <b className="clip">{title}</b>
              <span className="muted small clip">
                {counted(nodes, 'node')}
                {modules !== null && `, ${counted(modules, 'module')}`} · {when.format(savedAt)}
              </span>
            </button>
            {doomed === id && <Button onClick={() => void deleteSaved(id)}>Delete for good</Button>}
            <IconButton
              icon={Trash2}
              label={`Delete ${title}`}
              aria-pressed={doomed === id}
              onClick={() => setDoomed(doomed === id ? null : id)}
            />
          </li>
        ))}
      </ul>
      {!all && analyses.length > SHOWN && (
        <button type="button" className="link" onClick={() => setAll(true)}>
          Show all {analyses.length}
        </button>
      )}
    </section>
  );
}
