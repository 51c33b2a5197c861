import type { ReactElement } from 'react';
import { counted, largest } from '../../engine/core/numbers.ts';
import { categoryColour } from '../../graph/palette.ts';
import { between, fitGround } from '../diagram/fit.ts';
import { endsOf, Nodes, Strands, solid, Tag } from '../diagram/marks.tsx';
import { Plot } from '../diagram/plot.tsx';
import type { WaterFrame } from '../trace/water.ts';
import type { TableData } from '../values-table.tsx';
import { figure, letter, listed } from '../words.ts';
import { type Chapter, linkName, type StepProps } from './chapter.ts';
import { Profile } from './profile.tsx';

/** Step 0 has everything under water. */
function frameAt({ lesson: { trace }, step }: StepProps): WaterFrame {
  const level = 1.05 * largest(trace.heights);
  return (
    trace.water.frames[step - 1] ?? { level, dry: 0, emerged: [], topCount: 0, islands: 0, joined: false }
  );
}

function caption(props: StepProps): string {
  const { lesson, step } = props;
  const { level, dry, emerged, topCount, joined } = frameAt(props);
  const at = `At height ${figure(level)}`;
  if (step === 0) return 'To find the hills, flood the whole landscape. Then let the water fall.';
  if (dry === lesson.network.linkCount) {
    return `The water is gone, and ${counted(topCount, 'top')} came up. Each top is the heart of one module, so nobody had to say how many to look for.`;
  }
  if (emerged.length > 1) {
    return `${at}, ${emerged.length} new islands come up. Their tops begin modules ${listed(emerged.map(letter))}.`;
  }
  if (emerged.length === 1) {
    const { tops, topOf } = lesson.trace.descent;
    const others = topOf.filter((k) => k === emerged[0]).length - 1;
    const link = `link ${linkName(lesson, tops[emerged[0]])}`;
    const top = others > 0 ? `a plateau of ${link} and ${others} more` : link;
    return `${at}, ${top} comes up as ${step === 1 ? 'the first' : 'a new'} island. With no higher neighbour it is a top, and begins module ${letter(emerged[0])}.`;
  }
  return joined
    ? `${at}, islands grow together over a saddle. Their tops stay separate modules.`
    : `${at}, ${counted(dry, 'link')} are dry. The new ones lie on the slope of a higher link, so they begin no module.`;
}

function table(props: StepProps): TableData {
  const { lesson } = props;
  const { heights, descent } = lesson.trace;
  const { level, dry } = frameAt(props);
  const stateOf = (e: number): string =>
    descent.topOf[e] < 0 ? 'slope' : `top of ${letter(descent.topOf[e])}`;
  return {
    caption: `Links with the water at ${figure(level)}`,
    head: ['Link', 'Height', 'Place'],
    rows: Array.from(descent.order, (e, i) => [
      linkName(lesson, e),
      figure(heights[e]),
      i < dry ? stateOf(e) : 'under water',
    ]),
  };
}

function Picture(props: StepProps): ReactElement {
  const { lesson } = props;
  const { network, names, trace } = lesson;
  const { order, topOf } = trace.descent;
  const { level, dry, emerged, topCount, islands } = frameAt(props);
  const links = [...order.subarray(0, dry)];
  const tops = [...trace.descent.tops.subarray(0, topCount)];
  const ashore = new Set(links.flatMap((e) => [network.source[e], network.target[e]]));
  const isUp = (e: number): boolean => topOf[e] >= 0 && topOf[e] < topCount;
  const topAt = (v: number): number | undefined =>
    network.linkAt.subarray(network.offset[v], network.offset[v + 1]).find(isUp);
  const isDrained = dry === order.length;
  // A little under the lowest dry links, so that they show, but over the next.
  const surface = isDrained ? 0 : Math.max(0.96 * level, (level + trace.heights[order[dry]]) / 2);
  return (
    <div className="teach-split">
      <Plot
        label={`The network, with ${counted(islands, 'island')} above the water`}
        className={`teach-map ${isDrained ? '' : 'teach-sea'}`}
      >
        {(size) => {
          const fit = fitGround(lesson, size);
          return (
            <>
              <Strands
                {...{ fit, network }}
                links={order.subarray(dry)}
                className="teach-link sunk"
                width={1.2}
              />
              <g className="teach-sunk">
                <Nodes {...{ fit, names }} />
              </g>
              <Strands {...{ fit, network, links }} className="teach-land" width={3.2 * fit.radius} />
              <Strands {...{ fit, network, links }} className="teach-ridge" width={0.6 + fit.radius / 10} />
              {tops.map((top, k) => (
                <Strands
                  key={top}
                  {...{ fit, network }}
                  links={links.filter((e) => topOf[e] === k)}
                  colour={categoryColour(k)}
                  width={0.7 * fit.radius}
                />
              ))}
              <Nodes
                {...{ fit, names }}
                only={ashore}
                named={
                  emerged.length === 1
                    ? [network.source[tops[emerged[0]]], network.target[tops[emerged[0]]]]
                    : []
                }
                slices={(v) => {
                  const top = topAt(v);
                  return top === undefined ? [] : solid(categoryColour(topOf[top]));
                }}
              />
              {tops.map((top, k) => (
                <Tag key={top} at={between(...endsOf(fit, network, top))} text={letter(k)} />
              ))}
            </>
          );
        }}
      </Plot>
      <div className="teach-aside">
        <h2>The landscape from the side</h2>
        <p className="muted">
          {counted(topCount, 'top')} on {counted(islands, 'island')}
        </p>
        <Profile
          lesson={lesson}
          water={surface}
          slices={(e) => solid(isUp(e) ? categoryColour(topOf[e]) : 'var(--teach-ridge)')}
          tags={tops.map((top, k) => [top, letter(k)])}
        />
      </div>
    </div>
  );
}

export const tops: Chapter = {
  title: 'Tops',
  steps: ({ trace }) => trace.water.frames.length + 1,
  caption,
  table,
  Picture,
};
