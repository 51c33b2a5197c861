import './styles/stage.css';
import './styles/workbench.css';
import { lazy, type ReactElement, Suspense, useEffect, useState } from 'react';
import { useFigureView } from '../state/figure.ts';
import { useAnalysisCount } from '../state/open.ts';
import { useRoute } from '../state/route.ts';
import { Splitter } from './controls/splitter.tsx';
import { Inspector } from './inspector/inspector.tsx';
import { RecipePanel } from './recipe/recipe-panel.tsx';
import { Stage } from './stage/stage.tsx';
import { ViewBar } from './stage/view-bar.tsx';
import { TuningPanel } from './tuning/tuning-panel.tsx';

const FigurePanel = lazy(async () => ({ default: (await import('./figure/figure-panel.tsx')).FigurePanel }));

export function Workbench(): ReactElement {
  const embed = useRoute((route) => route.embed);
  const analysis = useAnalysisCount();
  const previewing = useFigureView(({ open }) => open);
  const [maximised, setMaximised] = useState(false);
  useEffect(() => () => useFigureView.setState(useFigureView.getInitialState()), [analysis]);
  const bare = embed || (maximised && !previewing);
  return (
    <div className={`workbench ${bare ? 'bare' : ''}`}>
      {!bare && (
        <>
          <Suspense fallback={<div className="recipe" />}>
            {previewing ? <FigurePanel /> : <RecipePanel />}
          </Suspense>
          <Splitter
            label="Width of the settings"
            variable="--recipe-size"
            selector=".workbench > .recipe"
            side="left"
            least={220}
          />
        </>
      )}
      <div className="centre">
        <ViewBar />
        <Stage maximised={maximised} onMaximise={embed ? undefined : setMaximised} />
        {!bare && !previewing && (
          <Splitter
            label="Height of the charts"
            variable="--tuning-size"
            selector=".tuning-body"
            side="below"
            least={100}
          />
        )}
        <TuningPanel bare={bare || previewing} />
      </div>
      {!bare && (
        <>
          <Splitter
            label="Width of the tables"
            variable="--inspector-size"
            selector=".workbench > .inspector"
            side="right"
            least={260}
          />
          <Inspector key={analysis} />
        </>
      )}
    </div>
  );
}
