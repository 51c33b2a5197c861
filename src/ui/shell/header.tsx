import {
  ArrowLeft,
  Download,
  ExternalLink,
  FolderOpen,
  GraduationCap,
  History,
  Moon,
  Redo2,
  Sun,
  Undo2,
} from 'lucide-react';
import { lazy, type ReactElement, Suspense, useEffect, useState } from 'react';
import { bringBack, useReplaced } from '../../state/open.ts';
import { travelInTurn } from '../../state/reread.ts';
import { type Page, showPage, useRoute } from '../../state/route.ts';
import { toggleTheme, useTheme } from '../../state/theme.ts';
import { useHistory } from '../../state/undo.ts';
import { useWork } from '../../state/work.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { Boundary } from './boundary.tsx';
import { chooseFiles } from './file-intake.tsx';
import { Status } from './status.tsx';

const ExportDialog = lazy(async () => ({
  default: (await import('../export/export-dialog.tsx')).ExportDialog,
}));

function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  const typing = event.target instanceof Element && event.target.closest('input.input, textarea, dialog');
  if (typing || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  travelInTurn(key === 'y' || event.shiftKey ? 'redo' : 'undo');
}

function WorkActions(): ReactElement {
  const { past, future } = useHistory();
  const hasResult = useWork(({ picture }) => picture !== null);
  const [exporting, setExporting] = useState(false);
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
  return (
    <>
      <IconButton
        icon={Undo2}
        label="Undo"
        disabled={past.length === 0}
        onClick={() => travelInTurn('undo')}
      />
      <IconButton
        icon={Redo2}
        label="Redo"
        disabled={future.length === 0}
        onClick={() => travelInTurn('redo')}
      />
      <Button icon={FolderOpen} onClick={() => chooseFiles()}>
        <span className="roomy">Open</span>
      </Button>
      <Button icon={Download} className="primary" disabled={!hasResult} onClick={() => setExporting(true)}>
        <span className="roomy">Export</span>
      </Button>
      <Boundary>
        <Suspense>{exporting && hasResult && <ExportDialog onClose={() => setExporting(false)} />}</Suspense>
      </Boundary>
    </>
  );
}

/** Offered until the user begins to work on the analysis that took the other's place. */
function BringBack({ open }: { open?: string }): ReactElement | null {
  const name = useReplaced(({ replaced }) => replaced?.files[0].name);
  const untouched = useHistory(({ past }) => past.length === 0);
  if (name === undefined || !untouched) return null;
  return (
    <Button icon={History} className="back" onClick={bringBack}>
      <span className="clip roomy">Bring back {name === open ? 'the previous analysis' : name}</span>
    </Button>
  );
}

export function Header({ page }: { page: Page }): ReactElement {
  const name = useWork(({ source }) => source?.files[0].name);
  const embed = useRoute((route) => route.embed);
  const dark = useTheme() === 'dark';
  if (embed) {
    return (
      <header className="top row embedded">
        <h1 className="clip">{name ?? 'ModuLand'}</h1>
        <Status />
        <a
          className="button quiet"
          href={location.href.replace(/&?embed(=[^&]*)?/, '')}
          target="_blank"
          rel="noreferrer"
        >
          <ExternalLink size={15} aria-hidden /> ModuLand
        </a>
      </header>
    );
  }
  return (
    <header className="top row">
      <button
        type="button"
        className="brand row"
        title="Samples and saved analyses"
        onClick={() => showPage('start')}
      >
        <img src="icon.svg" alt="" width={24} height={24} />
        <span className="roomy">ModuLand</span>
      </button>
      {page === 'work' && <h1 className="clip">{name}</h1>}
      {page === 'work' && <BringBack open={name} />}
      {page !== 'work' && name !== undefined && (
        <Button icon={ArrowLeft} className="back" onClick={() => showPage('work')}>
          <span className="clip">Back to {name}</span>
        </Button>
      )}
      <Status />
      {page === 'work' && <WorkActions />}
      {(page === 'work' || page === 'start') && (
        <Button icon={GraduationCap} className="quiet" onClick={() => showPage('how')}>
          <span className="roomy">How it works</span>
        </Button>
      )}
      <IconButton
        icon={dark ? Sun : Moon}
        label={dark ? 'Light theme' : 'Dark theme'}
        onClick={toggleTheme}
      />
    </header>
  );
}
