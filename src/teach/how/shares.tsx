import type { ReactElement } from 'react';
import { HILL_METHODS, type HillMethod } from '../../engine/recipe.ts';
import { between, fitGround, pathThrough } from '../diagram/fit.ts';
import { endsOf, Nodes, Strands, slicesOf, solid } from '../diagram/marks.tsx';
import { Plot } from '../diagram/plot.tsx';
import type { TableData } from '../values-table.tsx';
import { figure, letter, sharesInWords } from '../words.ts';
import { type Chapter, linkName, type StepProps } from './chapter.ts';
import { Profile } from './profile.tsx';

const METHODS: Record<HillMethod, [name: string, rule: string]> = {
  proportional: ['ProportionalHill', 'Mixes the higher neighbours, by their heights'],
  gradient: ['GradientHill', 'Copies the highest neighbour'],
  total: ['TotalHill', 'Mixes all neighbours, solved for all links at once'],
};

function caption({ lesson, step }: StepProps): string {
  const { frames } = lesson.trace.shares;
  const { example, assigned } = frames[step];
  if (example === null) {
    return 'Each top belongs wholly to its own module. Every other link is shared out among the modules, and there are three ways to do it.';
  }
  const name = linkName(lesson, example);
  if (step === frames.length - 1) {
    return 'A node’s strength in a module adds up its links’ shares, each times the link’s height. A node of several colours lies where modules overlap.';
  }
  if (step === 1)
    return `Shares flow downhill. Link ${name} is the highest that is not a top, and takes its shares from its neighbours.`;
  const lowest = figure(lesson.trace.heights[assigned[assigned.length - 1]]);
  return `The shares have come down to height ${lowest}. Compare what the three methods give link ${name}.`;
}

function table({ lesson, step }: StepProps): TableData {
  const { heights, shares } = lesson.trace;
  const { assigned, strengths } = shares.frames[step];
  const methods = HILL_METHODS.map((method) => METHODS[method][0]);
  const words = (matrices: typeof strengths, row: number): string[] =>
    HILL_METHODS.map((method) => sharesInWords(matrices[method], row, letter));
  if (step > 0 && step === shares.frames.length - 1) {
    const rows = lesson.names.map((name, v) => [name, ...words(strengths, v)]);
    return { caption: 'How each node’s strength is divided', head: ['Node', ...methods], rows };
  }
  return {
    caption: 'The links that have their shares, latest first',
    head: ['Link', 'Height', ...methods],
    rows: assigned
      .toReversed()
      .map((e) => [linkName(lesson, e), figure(heights[e]), ...words(shares.memberships, e)]),
  };
}

function Method({ lesson, step, method }: StepProps & { method: HillMethod }): ReactElement {
  const { network, names, trace } = lesson;
  const { assigned, example, strengths } = trace.shares.frames[step];
  const memberships = trace.shares.memberships[method];
  const [name, rule] = METHODS[method];
  const done = new Set(assigned);
  const isLast = step === trace.shares.frames.length - 1;
  const marked = isLast ? null : example;
  const letters = Array.from(trace.descent.tops, (top, k): [number, string] => [top, letter(k)]);
  return (
    <div className="teach-aside">
      <h2>{name}</h2>
      <p className="muted">{rule}</p>
      <Plot
        label={`The network, with links coloured by their shares under ${name}`}
        className="teach-small-map"
      >
        {(size) => {
          const fit = fitGround(lesson, size);
          const ends = marked === null ? [] : [network.source[marked], network.target[marked]];
          return (
            <>
              <Strands {...{ fit, network }} className="teach-link faint" width={1} />
              {marked !== null && (
                <Strands
                  {...{ fit, network }}
                  links={[marked]}
                  className="teach-example"
                  width={1.2 * fit.radius}
                />
              )}
              {assigned
                .toReversed()
                .flatMap((e) =>
                  slicesOf(memberships, e).map(({ colour, from, share }) => (
                    <path
                      key={`${e} ${from}`}
                      d={pathThrough(
                        [from, from + share].map((along) => between(...endsOf(fit, network, e), along)),
                      )}
                      stroke={colour}
                      strokeWidth={fit.radius * (e === marked || trace.descent.topOf[e] >= 0 ? 0.6 : 0.22)}
                    />
                  )),
                )}
              <Nodes {...{ fit, names }} named={ends} slices={(v) => slicesOf(strengths[method], v)} />
            </>
          );
        }}
      </Plot>
      <Profile
        lesson={lesson}
        slices={(e) => (done.has(e) ? slicesOf(memberships, e) : solid('var(--line)'))}
        tags={marked === null ? letters : [[marked, '▾']]}
      />
      <p className="teach-example-text clip">
        {marked !== null && (
          <>
            Link {linkName(lesson, marked)}: <b>{sharesInWords(memberships, marked, letter)}</b>
          </>
        )}
      </p>
    </div>
  );
}

function Picture({ lesson, step }: StepProps): ReactElement {
  return (
    <div className="teach-thirds">
      {HILL_METHODS.map((method) => (
        <Method key={method} {...{ lesson, step, method }} />
      ))}
    </div>
  );
}

export const shares: Chapter = {
  title: 'Shares',
  steps: ({ trace }) => trace.shares.frames.length,
  caption,
  table,
  Picture,
};
