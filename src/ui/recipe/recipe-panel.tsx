import type { ReactElement } from 'react';
import { measureStability, slowStability } from '../../state/run.ts';
import { useWork } from '../../state/work.ts';
import { Button } from '../controls/button.tsx';
import { duration } from '../words.ts';
import { HillsStep } from './hills-step.tsx';
import { LandscapeStep } from './landscape-step.tsx';
import { LevelsStep } from './levels-step.tsx';
import { MergeStep } from './merge-step.tsx';
import { NetworkStep } from './network-step.tsx';
import { Presets } from './presets.tsx';
import { Step } from './step.tsx';

function TrustStep(): ReactElement {
  const notices = useWork(({ outcome }) => outcome.notices);
  const ready = useWork(({ picture, progress }) => picture !== null && progress?.activity !== 'stability');
  const slow = useWork(({ shown }) => shown && slowStability(shown));
  const measured = useWork(({ picture }) => picture?.hasStability ?? false);
  return (
    <Step title="Trust" result={measured && 'stability measured'} activities={['stability']}>
      {notices?.map((notice) => (
        <p key={notice} className="note small">
          {notice}
        </p>
      ))}
      <p className="muted small">
        Runs the recipe again on resampled links, and colours each node by how well it keeps its modules.
      </p>
      {slow && <p className="note small">On this network that may take about {duration(slow)}.</p>}
      <Button disabled={!ready} onClick={() => void measureStability()}>
        Measure stability
      </Button>
    </Step>
  );
}

export function RecipePanel(): ReactElement {
  return (
    <aside className="recipe" aria-label="Recipe">
      <div className="step stack">
        <Presets />
      </div>
      <NetworkStep />
      <LandscapeStep />
      <HillsStep />
      <MergeStep />
      <LevelsStep />
      <TrustStep />
    </aside>
  );
}
