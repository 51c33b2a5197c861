import { Trash2 } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import { RELEASE } from '../../engine/release.ts';
import { deleteSaved, openSaved, saveNow } from '../../state/autosave.ts';
import { refreshList, useSaved } from '../../state/saved-list.ts';
import { useSlot } from '../../state/slot.ts';
import { Button, IconButton } from '../controls/button.tsx';

const SHOWN = 4;
const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

export function SavedList(): ReactElement | null {
  const analyses = useSaved((saved) => saved.analyses);
  const openId = useSlot(({ slot }) => slot.id);
  const [all, setAll] = useState(false);
  const [doomed, setDoomed] = useState<string | null>(null);
  // Other tabs may have saved since.
  useEffect(() => void saveNow().then(refreshList), []);
  if (analyses.length === 0) return null;
  return (
    <section className="stack" aria-label="Earlier analyses">
      <h2>Earlier analyses, kept in this browser</h2>
      <ul className="saved">
        {analyses
          .slice(0, all ? undefined : SHOWN)
          .map(({ id, title, about, nodes, links, modules, release, savedAt }) => (
            <li key={id} className="row">
              <button type="button" className="grow stack" onClick={() => void openSaved(id)}>
                <span className="row">
                  <b className="clip">{title}</b>
                  {id === openId && <span className="open-now small">open</span>}
                  <span className="muted small when">{when.format(savedAt)}</span>
                </span>
                <span className="small about" title={about}>
                  {about}
                </span>
                <span className="muted small clip">
                  {counted(nodes, 'node')}
                  {links !== undefined && `, ${counted(links, 'link')}`}
                  {modules !== null && `, ${counted(modules, 'module')}`}
                  {release && release !== RELEASE && ` · made by ModuLand ${release}`}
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
