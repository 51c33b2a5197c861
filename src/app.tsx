import { lazy, type ReactElement, Suspense, useEffect } from 'react';
import { usePreview } from './state/open.ts';
import { useRoute } from './state/route.ts';
import { useWork } from './state/work.ts';
import { Boundary } from './ui/shell/boundary.tsx';
import { FileIntake } from './ui/shell/file-intake.tsx';
import { Header } from './ui/shell/header.tsx';
import { Messages } from './ui/shell/messages.tsx';
import { Start } from './ui/start/start.tsx';

// The first screen needs none of these, and they hold the large libraries.
const Workbench = lazy(async () => ({ default: (await import('./ui/workbench.tsx')).Workbench }));
const Teaching = lazy(async () => ({ default: (await import('./teach/lazy-pages.tsx')).Teaching }));
const PreviewDialog = lazy(async () => ({
  default: (await import('./ui/preview/preview-dialog.tsx')).PreviewDialog,
}));

export function App(): ReactElement {
  const asked = useRoute(({ page }) => page);
  const name = useWork(({ source }) => source?.files[0].name);
  const previewed = usePreview(({ opening }) => opening);
  const page = asked === 'work' && name === undefined ? 'start' : asked;
  useEffect(() => {
    document.title = page === 'work' ? `${name} – ModuLand` : 'ModuLand';
  }, [page, name]);
  return (
    <>
      <Header page={page} />
      <main>
        <Boundary key={page}>
          <Suspense>
            {page === 'start' ? <Start /> : page === 'work' ? <Workbench /> : <Teaching page={page} />}
          </Suspense>
          <Suspense>{previewed && <PreviewDialog opening={previewed} />}</Suspense>
        </Boundary>
        <Messages />
        <FileIntake />
      </main>
    </>
  );
}
