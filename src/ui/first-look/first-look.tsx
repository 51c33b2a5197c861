import { lazy, type ReactElement, Suspense } from 'react';
import { usePlaced } from '../../state/placement.ts';
import { useWork } from '../../state/work.ts';

const PieceDrawing = lazy(() => import('./piece-drawing.tsx'));

/** Smaller networks are done before a piece of them would be worth looking at. */
const LEAST_LINKS = 400_000;

/** Stands in for the drawing of a huge network until that is ready. */
export function FirstLook(): ReactElement | null {
  const info = useWork(({ source }) => source?.info);
  const coming = useWork(({ phase, picture }) => phase === 'computing' || picture !== null);
  const isFirst = usePlaced(({ key }) => key === null);
  if (!info || info.links < LEAST_LINKS || !coming || !isFirst) return null;
  return (
    <Suspense>
      <PieceDrawing key={`${info.nodes}:${info.links}`} nodes={info.nodes} />
    </Suspense>
  );
}
