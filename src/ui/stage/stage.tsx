import { ChevronRight, Maximize2, Minimize2, Minus, Plus, Scan } from 'lucide-react';
import {
  Fragment,
  type KeyboardEvent,
  type ReactElement,
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { hasWebGl2 } from '../../graph/webgl.ts';
import { complain } from '../../state/messages.ts';
import { useAnalysisCount } from '../../state/open.ts';
import { usePlaced } from '../../state/placement.ts';
import { useRoute } from '../../state/route.ts';
import { leaveModules, select, useView } from '../../state/view.ts';
import { useWork } from '../../state/work.ts';
import { IconButton } from '../controls/button.tsx';
import { Advice, Hint } from './advice.tsx';
import { useGraphView } from './figure.ts';
import { Legend } from './legend.tsx';
import { onShownChange, shownNow } from './shown.ts';
import { Still } from './still.tsx';

const ZOOM = 1.6;
const PAN: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function onKeyDown(event: KeyboardEvent): void {
  const view = useGraphView.getState();
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key in PAN) view?.pan(...PAN[event.key]);
  else if (event.key === '+' || event.key === '=') view?.zoom(ZOOM);
  else if (event.key === '-') view?.zoom(1 / ZOOM);
  else if (event.key === '0') view?.fit();
  else if (event.key === 'Escape') select(null);
  else return;
  event.preventDefault();
}

function Canvas(): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  // Compiling shaders holds the thread, so it waits until there is something to draw.
  const hasPicture = useWork(({ picture }) => picture !== null);
  const [wanted, setWanted] = useState(false);
  if (hasPicture && !wanted) setWanted(true);
  useEffect(() => {
    if (!wanted) return;
    let unmount: (() => void) | null = () => {};
    const mount = async (): Promise<void> => {
      // Loaded apart, since sigma cannot even be imported without WebGL2.
      const { mountGraph } = await import('./canvas.ts');
      await new Promise(requestAnimationFrame);
      if (!unmount || !container.current) return;
      const mounted = mountGraph(container.current);
      unmount = mounted.unmount;
      useGraphView.setState(mounted.view, true);
    };
    mount().catch(complain);
    return () => {
      unmount?.();
      unmount = null;
      useGraphView.setState(null, true);
    };
  }, [wanted]);
  return (
    <div
      ref={container}
      className="canvas"
      role="application"
      aria-label="The network. Arrow keys move it, plus and minus zoom, and 0 fits it. The tables list the same nodes and modules."
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the keys named in its label.
      tabIndex={0}
      onKeyDown={onKeyDown}
    />
  );
}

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
  return (
    <section className="stage" aria-label="Drawing" aria-busy={settling || !drawn}>
      {!live && (
        <Hint>This browser offers no WebGL2, so the drawing is a still picture. Everything else works.</Hint>
      )}
      {!embed && <Advice key={analysis} />}
      <div className="stage-view">
        {live ? <Canvas /> : <Still />}
        {!drawn && <p className="waiting muted">{waiting}</p>}
        <Trail />
        <div className="stage-tools">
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
      {live && <Legend />}
      {(isMap || omitted) && (
        <p className="caption muted small">
          {isMap && 'Double-click a module to open it. '}
          {omitted}
        </p>
      )}
    </section>
  );
}
