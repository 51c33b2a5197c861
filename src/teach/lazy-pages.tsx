import { type ReactElement, useMemo } from 'react';
import { session } from '../state/connection.ts';
import { openFiles } from '../state/drop.ts';
import { showPage, type TeachingPage } from '../state/route.ts';
import { useWork } from '../state/work.ts';
import { Teach } from './teach.tsx';

/** Ties the teaching pages, which know nothing of the workbench, to the open network. */
export function Teaching({ page }: { page: TeachingPage }): ReactElement {
  const source = useWork((work) => work.source);
  const own = useMemo(
    () =>
      source && {
        name: source.files[0].name,
        nodes: source.info.nodes,
        links: source.info.links,
        load: () => session((remote) => remote.dataset()),
      },
    [source],
  );
  return <Teach page={page} onPage={showPage} own={own} onOpenFiles={(files) => void openFiles(files)} />;
}
