import type { ReactElement } from 'react';
import { counted, largest } from '../../engine/core/numbers.ts';
import { transpose } from '../../engine/core/sparse.ts';
import { categoryColour } from '../../graph/palette.ts';
import type { Lesson } from '../answers/lesson.ts';
import { Chip } from '../diagram/chip.tsx';
import { between, type Fit, fitGround, type Point, pathThrough, spreadOut } from '../diagram/fit.ts';
import { Disc, Modules, slicesOf, solid, Tag } from '../diagram/marks.tsx';
import { Plot } from '../diagram/plot.tsx';
import type { TableData } from '../values-table.tsx';
import { figure, letter, sharesInWords, sharesOf } from '../words.ts';
import type { Chapter, StepProps } from './chapter.ts';
import { groupNames } from './merge.tsx';

const PHASES = ['nodes', 'hills', 'projection'] as const;
const MOST_TAGS = 3;

function steps({ levels }: Lesson): number {
  return PHASES.length * (levels.length - 1) + 1;
}

/** Each level above the first takes three steps. The last step sums up, back on level 0. */
function stageOf({ lesson, step }: StepProps): { level: number; phase: (typeof PHASES)[number] } {
  if (step === steps(lesson) - 1) return { level: 0, phase: 'projection' };
  return { level: 1 + Math.floor(step / PHASES.length), phase: PHASES[step % PHASES.length] };
}

function moduleNames({ levels, trace: { merging } }: Lesson, level: number): string[] {
  if (level === 0) return groupNames(merging.frames[merging.frames.length - 1]);
  return levels[level].slots.map((slot) => letter(slot) + level);
}

function caption(props: StepProps): string {
  const { level, phase } = stageOf(props);
  const counts = props.lesson.levels.map(({ slots }) => slots.length);
  if (level === 0) {
    const end = counts.at(-1) === 1 ? 'one module is left' : 'no modules overlap';
    const result = counts.length > 1 ? `a hierarchy of ${counts.length} levels` : 'this single level';
    return `The climb ends when ${end}. Classic’s result is ${result}, with ${counted(counts[0], 'module')} on level 0, shown here.`;
  }
  if (phase === 'nodes') {
    return `The ${counts[level - 1]} modules of level ${level - 1} become the nodes of level ${level}. The more two modules overlap, the heavier the link between them.`;
  }
  return phase === 'hills'
    ? `Here the weights serve as heights, and the hills are found as before. Level ${level} has ${counted(counts[level], 'module')}.`
    : `Each original node follows its modules upwards, so level ${level} can be drawn on the network we began with.`;
}

function table(props: StepProps): TableData {
  const { lesson } = props;
  const { level, phase } = stageOf(props);
  const { network, strengths, projected } = lesson.trace.levels[level];
  const nodes = phase === 'projection' ? lesson.names : moduleNames(lesson, level - 1);
  if (phase === 'nodes') {
    const rows = Array.from(network.weight, (w, e) => [
      `${nodes[network.source[e]]} and ${nodes[network.target[e]]}`,
      figure(w),
    ]);
    return { caption: `The links of level ${level}`, head: ['Link', 'Weight'], rows };
  }
  const modules = moduleNames(lesson, level);
  return {
    caption: `The modules of level ${level}`,
    head: ['Node', 'Modules'],
    rows: nodes.map((name, v) => [
      name,
      sharesInWords(phase === 'hills' ? strengths : projected, v, (k) => modules[k]),
    ]),
  };
}

/** The network of a level, with each node in the middle of the module that it stands for. */
function Upper({ fit, ...props }: StepProps & { fit: Fit }): ReactElement {
  const { lesson } = props;
  const { level, phase } = stageOf(props);
  const { network, strengths } = lesson.trace.levels[level];
  const below = lesson.levels[level - 1];
  const names = moduleNames(lesson, level - 1);
  const byModule = transpose(below.strengths);
  const points = names.map((_, k) =>
    sharesOf(byModule, k).reduce<Point>(
      ([x, y], [v, share]) => [x + share * fit.at(v)[0], y + share * fit.at(v)[1]],
      [0, 0],
    ),
  );
  const ends = (e: number): [Point, Point] => [points[network.source[e]], points[network.target[e]]];
  const radius = Math.max(14, Math.min(fit.width, fit.height) / (9 + names.length));
  spreadOut(points, 3 * radius);
  const heaviest = largest(network.weight);
  const links = [...network.weight.keys()].sort((a, b) => network.weight[b] - network.weight[a]);
  return (
    <>
      {links.map((e) => (
        <path
          key={e}
          d={pathThrough(ends(e))}
          className="teach-link upper"
          strokeWidth={0.5 + (0.3 * radius * network.weight[e]) / heaviest}
        />
      ))}
      {names.map((name, k) => (
        <Disc
          key={name}
          at={points[k]}
          radius={radius}
          text={name}
          slices={
            phase === 'nodes'
              ? solid(categoryColour(below.slots[k]))
              : slicesOf(strengths, k, lesson.levels[level].slots)
          }
        />
      ))}
      {links.length <= MOST_TAGS &&
        links.map((e) => <Tag key={e} at={between(...ends(e))} text={figure(network.weight[e])} />)}
    </>
  );
}

function Picture({ lesson, step }: StepProps): ReactElement {
  const { network, names } = lesson;
  const { level, phase } = stageOf({ lesson, step });
  const isUpper = phase !== 'projection';
  const reached = lesson.trace.levels.slice(0, level === 0 ? undefined : level + 1);
  return (
    <div className="teach-split">
      <Plot label={`The ${isUpper ? 'network' : 'modules'} of level ${level}`} className="teach-map">
        {(size) => {
          const fit = fitGround(lesson, size);
          return (
            <>
              <g className={isUpper ? 'teach-behind' : undefined}>
                <Modules {...{ fit, network, names }} painting={lesson.levels[isUpper ? level - 1 : level]} />
              </g>
              {isUpper && <Upper {...{ fit, lesson, step }} />}
            </>
          );
        }}
      </Plot>
      <ol className="teach-aside teach-ladder">
        {[...reached.entries()].map(([i, { network: own, strengths }]) => {
          const isFound = i !== level || phase !== 'nodes';
          return (
            <li key={i} aria-current={i === level}>
              <h2>Level {i}</h2>
              <p>
                {counted(own.nodeCount, 'node')}, {counted(own.linkCount, 'link')}
                {isFound && <b> → {counted(strengths.columnCount, 'module')}</b>}
              </p>
              <p className="teach-chips">
                {isFound &&
                  moduleNames(lesson, i).map((name, k) => (
                    <Chip key={name} slot={lesson.levels[i].slots[k]} name={name} />
                  ))}
              </p>
            </li>
          );
        })}
      </ol>
    </div>
  );
}

export const levels: Chapter = { title: 'Levels', steps, caption, table, Picture };
