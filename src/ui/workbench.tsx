import './styles/workbench.css';
import { type ReactElement, useState } from 'react';
import { useAnalysisCount } from '../state/open.ts';
import { useRoute } from '../state/route.ts';
import { Inspector } from './inspector/inspector.tsx';
import { RecipePanel } from './recipe/recipe-panel.tsx';
import { Stage } from './stage/stage.tsx';
import { ViewBar } from './stage/view-bar.tsx';
import { TuningPanel } from './tuning/tuning-panel.tsx';

export function Workbench(): ReactElement {
  const embed = useRoute((route) => route.embed);
  const analysis = useAnalysisCount();
  const [maximised, setMaximised] = useState(false);
  const bare = embed || maximised;
  return (
    <div className={`workbench ${bare ? 'bare' : ''}`}>
      {!bare && <RecipePanel />}
      <div className="centre">
        <ViewBar />
        <Stage maximised={maximised} onMaximise={embed ? undefined : setMaximised} />
        <TuningPanel bare={bare} />
      </div>
      {!bare && <Inspector key={analysis} />}
    </div>
  );
}
