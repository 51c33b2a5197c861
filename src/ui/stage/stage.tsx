import { ChevronRight, Frame, Maximize2, Minimize2, Minus, Plus, Scan } from 'lucide-react';
import { Fragment, lazy, type ReactElement, Suspense, useSyncExternalStore } from 'react';
import { hasWebGl2 } from '../../graph/webgl.ts';
import { openFigureView, useFigureView } from '../../state/figure.ts';
import { useAnalysisCount } from '../../state/open.ts';
import { usePlaced } from '../../state/placement.ts';
import { useRoute } from '../../state/route.ts';
import { useSecondDrawing } from '../../state/second-drawing.ts';
import { leaveModules, useView } from '../../state/view.ts';
import { useWork } from '../../state/work.ts';
import { IconButton } from '../controls/button.tsx';
import { FirstLook } from '../first-look/first-look.tsx';
import { Advice, Hint } from './advice.tsx';
import { EditBar } from './edit-bar.tsx';
import { Legend } from './legend.tsx';
import { Live, useGraphView, ZOOM } from './live.tsx';
import { onShownChange, shownNow } from './shown.ts';
import { Still } from './still.tsx';

const FigurePreview = lazy(async () => ({
  default: (await import('../figure/figure-preview.tsx')).FigurePreview,
}));

function Trail(): ReactElement | null {
  const trail = useView(({ view }) => view.trail);
  if (trail.length === 0) return null;
  const names = ['Whole network', ...trail.map(({ name }) => name)];
  return (
    <nav className="trail note plain row" aria-label="Opened modules">
      {[...names.entries()].slice(0, -1).map(([depth, name]) => (
        <Fragment key={depth}>
          <button type="button" className="link clip" onClick={() => leaveModules(depth)}>
            {name}
          </button>
          <ChevronRight size={14} aria-hidden />
        </Fragment>
      ))}
      <b className="clip">{names.at(-1)}</b>
    </nav>
  );
}

interface StageProps {
  maximised: boolean;
  onMaximise?(maximised: boolean): void;
}

export function Stage({ maximised, onMaximise }: StageProps): ReactElement {
  const view = useGraphView();
  const analysis = useAnalysisCount();
  const embed = useRoute((route) => route.embed);
  const omitted = useWork(({ drawing }) => drawing?.omitted);
  const isMap = useWork(({ picture }) => picture?.mode === 'modules');
  const waiting = useWork(({ picture, phase }) =>
    picture ? 'Laying out…' : phase === 'computing' ? 'Finding modules…' : '',
  );
  const settling = usePlaced((placed) => placed.settling);
  const drawn = useSyncExternalStore(onShownChange, () => shownNow() !== null);
  // Asking makes a context, which is slow while the first run has all cores busy.
  const asked = useWork(({ picture }) => picture !== null) || view !== null;
  const live = !asked || hasWebGl2();
  const titles = useSecondDrawing(({ second }) => second?.titles);
  const previewing = useFigureView(({ open }) => open);
  return (
    <section className="stage" aria-label="Drawing" aria-busy={settling || !drawn}>
      {!live && (
        <Hint>This browser offers no WebGL2, so the drawing is a still picture. Everything else works.</Hint>
      )}
      {!embed && !previewing && <Advice key={analysis} />}
      <div className="stage-view">
        <div className="drawings" inert={previewing}>
          {(titles ?? ['']).map((title, place) => (
            <div key={place} className="drawing">
              {live ? <Live place={place} /> : <Still place={place} />}
              {title && <b className="drawing-title clip">{title}</b>}
            </div>
          ))}
        </div>
        <Suspense>{previewing && <FigurePreview />}</Suspense>
        {!embed && <EditBar />}
        {!drawn && <p className="waiting muted">{waiting}</p>}
        {!drawn && <FirstLook />}
        <Trail />
        <div className="stage-tools" hidden={previewing}>
          {onMaximise && drawn && (
            <IconButton className="" icon={Frame} label="Make a figure" onClick={openFigureView} />
          )}
          {onMaximise && (
            <IconButton
              className=""
              icon={maximised ? Minimize2 : Maximize2}
              label={maximised ? 'Show the panels' : 'Hide the panels'}
              onClick={() => onMaximise(!maximised)}
            />
          )}
          {view && (
            <>
              <IconButton className="" icon={Plus} label="Zoom in" onClick={() => view.zoom(ZOOM)} />
              <IconButton className="" icon={Minus} label="Zoom out" onClick={() => view.zoom(1 / ZOOM)} />
              <IconButton className="" icon={Scan} label="Fit" onClick={() => view.fit()} />
            </>
          )}
        </div>
      </div>
      {!previewing && <Legend />}
      {!previewing && (isMap || omitted) && (
        <p className="caption muted small">
          {isMap && 'Double-click a module to open it. '}
          {omitted}
        </p>
      )}
    </section>
  );
}
