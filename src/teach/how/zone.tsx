import type { MouseEvent, ReactElement } from 'react';
import { counted, largest, sum } from '../../engine/core/numbers.ts';
import { distanceToSegment } from '../../graph/geometry.ts';
import { Select } from '../../ui/controls/fields.tsx';
import { Bars } from '../diagram/bars.tsx';
import { between, type Fit, fitGround, pathThrough } from '../diagram/fit.ts';
import { endsOf, Nodes, Strands, solid, Tag } from '../diagram/marks.tsx';
import { Plot } from '../diagram/plot.tsx';
import { linksInside } from '../trace/pile.ts';
import type { TableData } from '../values-table.tsx';
import { figure, listed } from '../words.ts';
import { type Chapter, linkName, type SettingProps, type StepProps } from './chapter.ts';

const MOST_BARS = 8;
/** A click picks the nearest link within this many pixels. */
const REACH = 24;

// Step 0 shows the start alone; step i shows round i - 1.
function caption({ lesson, step }: StepProps): string {
  const { names, network, trace } = lesson;
  if (step === 0) {
    return `ModuLand first asks which nodes gather round each link. We start from link ${linkName(lesson, trace.start)}, of weight ${figure(network.weight[trace.start])}; click any other to start there.`;
  }
  const { zone, density, pulls, added } = trace.zone[step - 1];
  const best = figure(largest(pulls.map(([, pull]) => pull)));
  const size = counted(zone.length, 'node');
  if (pulls.length === 0) return `No link leads out of the zone, so it is complete with ${size}.`;
  if (added.length === 0) {
    return `The greatest pull, ${best}, is now under the density, ${figure(density)}, so any further node would thin the zone. It is complete with ${size}.`;
  }
  const who = listed(added.map((v) => names[v]));
  const lead = step === 1 ? 'A node’s pull is the weight of its links into the zone. ' : '';
  return added.length === 1
    ? `${lead}Node ${who} has the greatest pull, ${best}, which is at least the zone’s density, ${figure(density)}, so it joins.`
    : `${lead}Nodes ${who} tie for the greatest pull, ${best}, which is at least the density, ${figure(density)}, so they join together.`;
}

function table({ lesson, step }: StepProps): TableData {
  const { zone, density, pulls, added } = lesson.trace.zone[Math.max(0, step - 1)];
  const outside = pulls.toSorted((a, b) => b[1] - a[1]);
  return {
    caption: `The zone, of density ${figure(density)}, and its neighbours`,
    head: ['Node', 'Place', 'Pull'],
    rows: [
      ...zone.map((v) => [lesson.names[v], 'in the zone', '']),
      ...outside.map(([v, pull]) => [lesson.names[v], added.includes(v) ? 'joins' : 'outside', figure(pull)]),
    ],
  };
}

function ZoneMap({ lesson, step, onChoose, fit }: StepProps & SettingProps & { fit: Fit }): ReactElement {
  const { network, names, trace } = lesson;
  const { source, target, weight } = network;
  const { zone, pulls, added } = step > 0 ? trace.zone[step - 1] : { ...trace.zone[0], pulls: [], added: [] };
  const inside = linksInside(network, zone);
  const joining = linksInside(network, [...zone, ...added]).filter(
    (e) => zone.includes(source[e]) !== zone.includes(target[e]),
  );
  const heaviest = Math.max(largest(weight), (2 * sum(weight)) / weight.length);
  const classOf = (e: number): string => {
    if (inside.includes(e)) return 'teach-link inside';
    if (joining.includes(e)) return 'teach-link joining';
    return step === 0 || zone.includes(source[e]) || zone.includes(target[e])
      ? 'teach-link'
      : 'teach-link faint';
  };
  const pick = ({ nativeEvent, currentTarget }: MouseEvent<SVGElement>): void => {
    const { left, top } = currentTarget.getBoundingClientRect();
    const away = Array.from(weight, (_, e) =>
      distanceToSegment(
        nativeEvent.clientX - left,
        nativeEvent.clientY - top,
        endsOf(fit, network, e).flat(),
        0,
        1,
      ),
    );
    const least = Math.min(...away);
    if (least <= REACH) onChoose({ start: away.indexOf(least) });
  };
  const tagged = pulls
    .toSorted((a, b) => b[1] - a[1])
    .slice(0, fit.radius >= 12 && names.length <= 40 ? undefined : MOST_BARS);
  return (
    <>
      <Strands {...{ fit, network }} links={inside} className="teach-zone" width={3.4 * fit.radius} />
      {[...weight.keys()].map((e) => (
        <path
          key={e}
          d={pathThrough(endsOf(fit, network, e))}
          className={classOf(e)}
          strokeWidth={0.7 + (0.3 * fit.radius * weight[e]) / heaviest}
        />
      ))}
      <Nodes
        {...{ fit, names }}
        named={step === 0 ? zone : added.slice(0, 2)}
        slices={(v) =>
          zone.includes(v) ? solid('var(--accent)') : added.includes(v) ? solid('var(--mark)') : []
        }
      />
      {step === 0 && (
        <Tag
          at={between(...endsOf(fit, network, trace.start))}
          text={figure(weight[trace.start])}
          tone="quiet"
        />
      )}
      {tagged.reverse().map(([v, pull]) => (
        <Tag
          key={v}
          at={[fit.at(v)[0] + fit.radius + 2, fit.at(v)[1] - fit.radius - 3]}
          text={figure(pull)}
          tone={added.includes(v) ? 'marked' : 'quiet'}
        />
      ))}
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the list of start links does the same by keyboard */}
      <rect className="teach-picker" width={fit.width} height={fit.height} onClick={pick} />
    </>
  );
}

function Picture(props: StepProps & SettingProps): ReactElement {
  const { lesson, step } = props;
  const { zone, density, pulls, added } = lesson.trace.zone[Math.max(0, step - 1)];
  const ranked = pulls.toSorted((a, b) => b[1] - a[1]);
  const high = largest(
    lesson.trace.zone.flatMap((round) => [round.density, ...round.pulls.map(([, pull]) => pull)]),
  );
  return (
    <div className="teach-split">
      <Plot label={`The network, with a zone of ${counted(zone.length, 'node')}`} className="teach-map">
        {(size) => <ZoneMap {...props} fit={fitGround(lesson, size)} />}
      </Plot>
      <div className="teach-aside">
        <h2>Density of the zone</h2>
        <p>
          weight inside {figure(density * zone.length)} ÷ {zone.length} nodes = <b>{figure(density)}</b>
        </p>
        {step === 0 ? (
          <p className="muted">
            A zone is a set of nodes that grows while its density does not fall. Thicker links weigh more.
          </p>
        ) : (
          <>
            <h2>Pulls of its neighbours</h2>
            <p className="muted">The small numbers in the picture</p>
            <Bars
              low={0}
              high={high}
              line={{ value: density, text: `density ${figure(density)}` }}
              bars={ranked.slice(0, MOST_BARS).map(([v, pull]) => ({
                key: v,
                name: lesson.names[v],
                value: pull,
                text: figure(pull),
                passes: added.includes(v),
              }))}
            />
            {ranked.length > MOST_BARS && <p className="muted">and {ranked.length - MOST_BARS} more</p>}
          </>
        )}
      </div>
    </div>
  );
}

function Setting({ lesson, choices, onChoose }: SettingProps): ReactElement {
  return (
    <Select
      label="Start link"
      value={String(choices.start)}
      choices={Array.from(lesson.network.weight, (_, e) => [String(e), linkName(lesson, e)] as const)}
      onChange={(link) => onChoose({ start: Number(link) })}
    />
  );
}

export const zone: Chapter = {
  title: 'Zone',
  steps: ({ trace }) => trace.zone.length + 1,
  caption,
  table,
  Picture,
  Setting,
};
