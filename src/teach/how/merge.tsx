import type { ReactElement } from 'react';
import type { Grouping } from '../../engine/analysis.ts';
import { counted } from '../../engine/core/numbers.ts';
import { Slider } from '../../ui/controls/fields.tsx';
import { twoPlaces } from '../../ui/words.ts';
import { Bars } from '../diagram/bars.tsx';
import { Chip } from '../diagram/chip.tsx';
import { fitGround } from '../diagram/fit.ts';
import { Modules } from '../diagram/marks.tsx';
import { Plot } from '../diagram/plot.tsx';
import type { TableData } from '../values-table.tsx';
import { letter } from '../words.ts';
import type { Chapter, SettingProps, StepProps } from './chapter.ts';

const MOST_BARS = 8;

/** "A+C" for the group of those two modules. */
export function groupNames({ groupCount, groupOf }: Grouping): string[] {
  return Array.from({ length: groupCount }, (_, group) => {
    const letters = [...groupOf.keys()].filter((k) => groupOf[k] === group).map(letter);
    return (letters.length > 3 ? [...letters.slice(0, 2), '…'] : letters).join('+');
  });
}

// Step 0 shows the modules and step 1 their correlations; a step for each join follows.
const frameOf = (step: number): number => Math.max(0, step - 1);

function caption({ lesson, step }: StepProps): string {
  const { frames, pairs, threshold } = lesson.trace.merging;
  const { joined, groupCount } = frames[frameOf(step)];
  const modules = counted(groupCount, 'module');
  if (pairs.length === 0)
    return 'The landscape has a single hill, so there is one module and nothing to merge.';
  if (step === 0) {
    return `We go on with ProportionalHill’s ${modules}. A bump on the side of a hill also counts as a top, so two modules may be much the same.`;
  }
  if (joined) {
    const [a, b, correlation] = joined;
    return `${letter(a)} and ${letter(b)} correlate at ${twoPlaces(correlation)}, above the threshold of ${twoPlaces(threshold)}, so their strengths are added. That leaves ${modules}.`;
  }
  const outcome =
    frames.length > 1
      ? 'Pairs above the threshold will merge.'
      : 'No pair is above the threshold; lower it to see a merge.';
  return `Two modules correlate when the same nodes are strong in both. ${outcome}`;
}

function table({ lesson, step }: StepProps): TableData {
  const { frames, pairs } = lesson.trace.merging;
  const { groupOf } = frames[frameOf(step)];
  if (step === 0) {
    const rows = lesson.merges[0].members.map((nodes, k) => [
      letter(k),
      nodes.map((v) => lesson.names[v]).join(', '),
    ]);
    return { caption: 'The modules before merging', head: ['Module', 'Members, strongest first'], rows };
  }
  return {
    caption: 'Spearman correlations between modules',
    head: ['Pair', 'Correlation', 'Merged'],
    rows: pairs.map(([a, b, r]) => [
      `${letter(a)} and ${letter(b)}`,
      twoPlaces(r),
      groupOf[a] === groupOf[b] ? 'yes' : 'no',
    ]),
  };
}

function Picture({ lesson, step }: StepProps): ReactElement {
  const { network, names } = lesson;
  const { frames, pairs, threshold } = lesson.trace.merging;
  const frame = frames[frameOf(step)];
  const painting = lesson.merges[frameOf(step)];
  return (
    <div className="teach-split">
      <Plot label={`The network, with ${counted(frame.groupCount, 'module')}`} className="teach-map">
        {(size) => <Modules fit={fitGround(lesson, size)} {...{ network, names, painting }} />}
      </Plot>
      <div className="teach-aside">
        <h2>{counted(frame.groupCount, 'module')}</h2>
        <p className="teach-chips">
          {groupNames(frame).map((name, k) => (
            <Chip key={name} slot={painting.slots[k]} name={name} />
          ))}
        </p>
        {step > 0 && (
          <>
            <h2>Correlation of their strengths</h2>
            <Bars
              low={-1}
              high={1}
              line={{ value: threshold, text: `threshold ${twoPlaces(threshold)}` }}
              bars={pairs.slice(0, MOST_BARS).map(([a, b, r]) => ({
                key: `${a} ${b}`,
                name: (
                  <>
                    <Chip slot={a} name={letter(a)} /> <Chip slot={b} name={letter(b)} />
                  </>
                ),
                value: r,
                text: twoPlaces(r),
                passes: r > threshold,
              }))}
            />
            <p className="muted">
              {pairs.length > MOST_BARS && `The highest ${MOST_BARS} of ${pairs.length} pairs. `}
              The threshold starts just low enough to show a merge, if any pair is above 0. The Classic recipe
              does not merge.
            </p>
          </>
        )}
      </div>
    </div>
  );
}

function Setting({ lesson, choices, onChoose }: SettingProps): ReactElement {
  return (
    <Slider
      label="Merge threshold"
      min={-1}
      max={1}
      step={0.05}
      value={choices.threshold ?? lesson.trace.merging.threshold}
      onChange={(threshold) => onChoose({ threshold })}
    />
  );
}

export const merge: Chapter = {
  title: 'Merge',
  steps: ({ trace: { merging } }) => (merging.pairs.length === 0 ? 1 : merging.frames.length + 1),
  caption,
  table,
  Picture,
  Setting,
};
