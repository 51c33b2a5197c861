import { type ReactElement, useCallback, useDeferredValue, useEffect, useState } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import type { Bin, MergeStep, Tuning } from '../../session/tuning.ts';
import { hover, select } from '../../state/view.ts';
import { useWork } from '../../state/work.ts';
import { Swatch } from '../controls/swatch.tsx';
import { lightsUp } from '../refs.tsx';
import { useAnswer } from '../use-answer.ts';
import { CountCurve } from './count-curve.tsx';
import { Gradually } from './gradually.tsx';
import { Histogram } from './histogram.tsx';
import { correlationText } from './series.ts';

const keysOf = (steps: MergeStep[]): number[] => [
  ...new Set(steps.flatMap(({ pair }) => pair.map(({ key }) => key))),
];

function Pairs({ title, steps }: { title: string; steps: MergeStep[] }): ReactElement {
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <ul>
        {[...steps.entries()].map(([place, step]) => (
          <li key={place}>
            <button
              type="button"
              className="ref"
              {...lightsUp(keysOf([step]))}
              onClick={() => select({ kind: 'modules', keys: keysOf([step]) }, true)}
            >
              <Swatch colour={step.pair[0].colour} />
              <span className="clip">{step.pair[0].name}</span>
              <Swatch colour={step.pair[1].colour} />
              <span className="clip">{step.pair[1].name}</span>
              <span className="amount">{correlationText(step.correlation)}</span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function AboutToMerge(): ReactElement | null {
  const picture = useWork((work) => work.picture);
  const steps = useAnswer((queries) => queries.merges.steps(), picture);
  if (!steps) return null;
  return (
    <>
      <Pairs title="About to merge" steps={steps.next.slice(0, 5)} />
      {steps.next.length === 0 && <p className="muted">Nothing is left to merge.</p>}
      {steps.last.length > 0 && <Pairs title="Just merged" steps={steps.last} />}
    </>
  );
}

function PairsInBin({ bin }: { bin: Bin }): ReactElement {
  const steps = useAnswer((queries) => queries.merges.pairsIn(bin.low, bin.high), bin.low);
  useEffect(() => {
    if (steps) hover(keysOf(steps));
  }, [steps]);
  useEffect(() => () => hover([]), []);
  const some = steps && steps.length < bin.pairs ? `${steps.length} of ` : '';
  return (
    <Pairs
      title={`${some}${counted(bin.pairs, 'pair')} near ${correlationText((bin.low + bin.high) / 2)}`}
      steps={steps ?? []}
    />
  );
}

/** The charts stand empty while there are no correlations, so that they are set up by the time those come. */
export function MergeTab({ tuning }: { tuning: Tuning | null }): ReactElement {
  const deferred = useDeferredValue(tuning);
  const [bin, setBin] = useState<Bin | null>(null);
  const onBin = useCallback(
    (next: Bin | null) => setBin((before) => (next?.low === before?.low ? before : next)),
    [],
  );
  return (
    <div className="merge-tab">
      <Gradually>
        <Histogram tuning={tuning} onBin={onBin} />
        <CountCurve tuning={deferred} />
        <div className="pairs small">
          {!tuning ? (
            <p className="empty muted">No correlations yet</p>
          ) : bin && bin.pairs > 0 ? (
            <PairsInBin bin={bin} />
          ) : (
            <AboutToMerge />
          )}
        </div>
      </Gradually>
    </div>
  );
}
