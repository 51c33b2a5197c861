import type { ReactElement } from 'react';
import { largest } from '../../engine/core/numbers.ts';
import { rampColour } from '../../graph/palette.ts';
import { fitGround, pathThrough } from '../diagram/fit.ts';
import { endsOf, Nodes, Strands, solid } from '../diagram/marks.tsx';
import { Plot } from '../diagram/plot.tsx';
import { linksInside } from '../trace/pile.ts';
import type { TableData } from '../values-table.tsx';
import { figure } from '../words.ts';
import { type Chapter, linkName, type StepProps } from './chapter.ts';
import { Profile, powerOf } from './profile.tsx';

function caption({ lesson, step }: StepProps): string {
  const { pile } = lesson.trace;
  const { count, start } = pile[step];
  const name = linkName(lesson, start);
  if (step === pile.length - 1) {
    return 'With a zone from every link, the heights form a landscape. Links in the heart of a dense group lie in many zones and stand high.';
  }
  if (step === 0) {
    return `The finished zone raises each link inside it by that link’s weight times the weight of its start, ${figure(lesson.network.weight[start])}.`;
  }
  if (step === 1)
    return `Every link gets a turn as the start. This is the zone of link ${name}, and it raises its links too.`;
  if (count === step + 1)
    return `The zone of link ${name} comes next. Where zones overlap, their gains add up.`;
  const rescaled = pile[step - 1].count === step ? ', and the scale now makes room for all' : '';
  return `${count} of the ${lesson.network.linkCount} zones have piled up${rescaled}. The latest is that of link ${name}.`;
}

function table({ lesson, step }: StepProps): TableData {
  const { count, heights, zone } = lesson.trace.pile[step];
  const inside = new Set(linksInside(lesson.network, zone));
  return {
    caption: `Heights after ${count} of ${heights.length} zones`,
    head: ['Link', 'Weight', 'Height', 'In the latest zone'],
    rows: [...heights.keys()]
      .sort((a, b) => heights[b] - heights[a])
      .map((e) => [
        linkName(lesson, e),
        figure(lesson.network.weight[e]),
        figure(heights[e]),
        inside.has(e) ? 'yes' : 'no',
      ]),
  };
}

function Picture({ lesson, step }: StepProps): ReactElement {
  const { network, names, trace } = lesson;
  const { count, start, zone, heights } = trace.pile[step];
  const isDone = count === network.linkCount;
  // The first few zones would be lost on the final scale, so they share a closer one.
  const early = trace.pile.filter((frame, i) => frame.count === i + 1);
  const ceiling = largest(step < early.length ? early[early.length - 1].heights : trace.heights);
  const raised = [...heights.keys()].filter((e) => heights[e] > 0).sort((a, b) => heights[a] - heights[b]);
  const power = powerOf(lesson);
  const colourOf = (e: number): string => rampColour((heights[e] / ceiling) ** power);
  const ends = isDone ? [] : [network.source[start], network.target[start]];
  return (
    <div className="teach-split">
      <Plot label="The network, with links coloured by height" className="teach-map">
        {(size) => {
          const fit = fitGround(lesson, size);
          return (
            <>
              {!isDone && (
                <Strands
                  {...{ fit, network }}
                  links={linksInside(network, zone)}
                  className="teach-zone"
                  width={3.4 * fit.radius}
                />
              )}
              <Strands {...{ fit, network }} className="teach-link faint" width={1} />
              {raised.map((e) => (
                <path
                  key={e}
                  d={pathThrough(endsOf(fit, network, e))}
                  stroke={colourOf(e)}
                  strokeWidth={1.3 + (0.6 * fit.radius * heights[e]) / ceiling}
                />
              ))}
              <Nodes
                {...{ fit, names }}
                named={ends}
                slices={(v) => (!isDone && zone.includes(v) ? solid('var(--accent)') : [])}
              />
            </>
          );
        }}
      </Plot>
      <div className="teach-aside">
        <h2>The landscape from the side</h2>
        <p className="muted">
          A bar for each link, after {count} of {network.linkCount} zones
        </p>
        <Profile {...{ lesson, heights, ceiling }} slices={(e) => solid(colourOf(e))} />
      </div>
    </div>
  );
}

export const landscape: Chapter = {
  title: 'Landscape',
  steps: ({ trace }) => trace.pile.length,
  caption,
  table,
  Picture,
};
