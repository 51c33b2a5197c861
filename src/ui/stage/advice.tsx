// What the user should know before trusting, or waiting for, a result.
import { X } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { PRESETS } from '../../engine/recipe.ts';
import { presetOf } from '../../engine/recipe-check.ts';
import { cancel, runAnyway } from '../../state/run.ts';
import { SAMPLES } from '../../state/sample-list.ts';
import { changeRecipe, useSettings } from '../../state/settings.ts';
import { useWork } from '../../state/work.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { duration } from '../words.ts';

export function Hint({
  plain,
  children,
  action,
}: {
  plain?: boolean;
  children: ReactNode;
  action?: ReactNode;
}): ReactElement | null {
  const [dismissed, setDismissed] = useState(false);
  if (dismissed) return null;
  return (
    <div className={`hint note row small ${plain ? 'plain' : ''}`}>
      <p className="grow">{children}</p>
      {action}
      <IconButton icon={X} label="Dismiss" onClick={() => setDismissed(true)} />
    </div>
  );
}

function UseAuto(): ReactElement {
  return (
    <Button className="primary" onClick={() => changeRecipe(PRESETS.auto)}>
      Use Auto
    </Button>
  );
}

function CostWarning({ seconds, megabytes }: { seconds: number; megabytes: number }): ReactElement {
  const isAuto = useSettings(({ recipe }) => presetOf(recipe) === 'auto');
  const memory =
    megabytes > 1000
      ? ` and ${(megabytes / 1000).toFixed(1)} GB of memory, which may be more than a tab gets`
      : '';
  return (
    <div className="hint note stack">
      <p>
        On this network, this recipe may take about {duration(seconds)}
        {memory}.{!isAuto && ' Auto is much faster.'}
      </p>
      <div className="row">
        {!isAuto && <UseAuto />}
        <Button onClick={runAnyway}>Run anyway</Button>
        <Button onClick={cancel}>Cancel</Button>
      </div>
    </div>
  );
}

export function Advice(): ReactElement | null {
  const cost = useWork((work) => work.cost);
  const weak = useWork((work) => work.weak);
  const single = useWork(({ outcome, shown }) => outcome.unmerged === 1 && shown?.refine === false);
  const one = useWork(({ outcome }) => outcome.modules === 1);
  const source = useWork((work) => work.source);
  const sample = SAMPLES.find(({ id }) => id === source?.sample);
  if (cost) return <CostWarning {...cost} />;
  if (single) {
    return (
      <Hint key="single" action={<UseAuto />}>
        This landscape has a single top, so there is one module.{' '}
        {source?.info.weighted
          ? 'Every zone grows into the same dense core.'
          : 'Without weights, every zone tends to grow into the same dense core.'}
      </Hint>
    );
  }
  if (weak) {
    return (
      <Hint key="weak">
        {one ? 'The result is' : 'These modules are'} no stronger than in a random network of the same
        degrees, so do not read much into {one ? 'it' : 'them'}.
      </Hint>
    );
  }
  return sample ? (
    <Hint key={sample.id} plain>
      <b>Try:</b> {sample.toTry}
    </Hint>
  ) : null;
}
