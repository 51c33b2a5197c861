import type { ReactElement } from 'react';
import { counted, largest } from '../../engine/core/numbers.ts';
import type { Lesson } from '../answers/lesson.ts';
import type { Painting } from '../answers/painting.ts';
import { Chip } from '../diagram/chip.tsx';
import { type Fit, fitGround } from '../diagram/fit.ts';
import { Modules, Nodes, Strands } from '../diagram/marks.tsx';
import { Plot } from '../diagram/plot.tsx';
import type { TableData } from '../values-table.tsx';
import { figure, letter, sharesInWords } from '../words.ts';
import { type Chapter, linkName, type StepProps } from './chapter.ts';

interface AutoStep {
  title: string;
  caption: string;
  /** Null while there are only heights. */
  painting: Painting | null;
}

function inSeveral({ members }: Painting): number[] {
  const all = members.flat();
  return [...new Set(all.filter((node, i) => all.indexOf(node) !== i))];
}

function sharesOfNode({ strengths, slots }: Painting, node: number): string {
  return sharesInWords(strengths, node, (k) => letter(slots[k]));
}

function stepsOf({ auto: { hills, main, levels }, names }: Lesson): AutoStep[] {
  const [ground, ...upper] = levels;
  const modules = counted(ground.slots.length, 'module');
  const several = inSeveral(ground);
  const example =
    several.length > 0
      ? `So node ${names[several[0]]} has ${sharesOfNode(ground, several[0])}.`
      : 'Here no node has enough links into a second module to be its member.';
  const overlapping = `${several.length > 0 ? counted(several.length, 'node') : 'no node'} in more than one`;
  return [
    {
      title: 'Landscape',
      caption:
        'That was Classic, which often finds one hill where there are several groups. Auto, the default, first stresses the links whose ends share neighbours, and then grows a zone from every node.',
      painting: null,
    },
    {
      title: 'Hills',
      caption: `This landscape has ${counted(hills.slots.length, 'hill')}. Auto takes them as a first guess, and cuts them into small seeds.`,
      painting: hills,
    },
    {
      title: 'Refinement',
      caption: `By turns, each node moves to the module that best explains its links, and two modules join if their links look like those of one. That leaves ${modules}.`,
      painting: main,
    },
    {
      title: 'Shares',
      caption: `A node’s share in a module follows the number of its links that lead into it, and links that may be chance count less. ${example}`,
      painting: ground,
    },
    ...upper.map((painting, i) => ({
      title: `Level ${i + 1}`,
      caption: `Modules with many links between them nest in the ${counted(painting.slots.length, 'module')} of level ${i + 1}. ${painting.weak ? 'Chance would group them as well, so the level is marked weak' : 'That is more than chance would give'}.`,
      painting,
    })),
    {
      title: 'Result',
      caption: `This is what the workbench shows for this network: ${modules}, with ${overlapping}. There, the merge threshold joins them one pair at a time.`,
      painting: ground,
    },
  ];
}

function table({ lesson, step }: StepProps): TableData {
  const { title, painting } = stepsOf(lesson)[step];
  if (!painting) {
    const rows = Array.from(lesson.auto.heights, (height, e) => [linkName(lesson, e), figure(height)]);
    return { caption: 'The heights under Auto', head: ['Link', 'Height'], rows };
  }
  const rows = lesson.names.map((name, v) => [name, sharesOfNode(painting, v)]);
  return { caption: `Auto: ${title}`, head: ['Node', 'Modules'], rows };
}

function Heights({ lesson: { auto, network, names }, fit }: { lesson: Lesson; fit: Fit }): ReactElement {
  const highest = largest(auto.heights);
  return (
    <>
      {Array.from(auto.heights, (height, e) => (
        <Strands
          key={e}
          {...{ fit, network }}
          links={[e]}
          className="teach-link"
          width={0.5 + (0.9 * fit.radius * height) / highest}
        />
      ))}
      <Nodes {...{ fit, names }} />
    </>
  );
}

function Picture({ lesson, step }: StepProps): ReactElement {
  const { network, names, auto } = lesson;
  const steps = stepsOf(lesson);
  const { title, painting } = steps[step];
  return (
    <div className="teach-split">
      <Plot label={`The network under Auto: ${title}`} className="teach-map">
        {(size) => {
          const fit = fitGround({ ...lesson, ...auto }, size);
          return painting ? (
            <Modules {...{ fit, network, names, painting }} />
          ) : (
            <Heights {...{ lesson, fit }} />
          );
        }}
      </Plot>
      <ol className="teach-aside teach-ladder">
        {steps.slice(0, step + 1).map((each, i) => (
          <li key={each.title} aria-current={i === step}>
            <h2>{each.title}</h2>
            {i === step && (
              <p className="teach-chips">
                {each.painting?.slots.map((slot) => <Chip key={slot} slot={slot} name={letter(slot)} />) ??
                  'The wider a link, the higher it is.'}
              </p>
            )}
          </li>
        ))}
      </ol>
    </div>
  );
}

export const auto: Chapter = {
  title: 'Auto',
  steps: (lesson) => stepsOf(lesson).length,
  caption: ({ lesson, step }) => stepsOf(lesson)[step].caption,
  table,
  Picture,
};
