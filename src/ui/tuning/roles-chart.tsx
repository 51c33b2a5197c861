import { type PointerEvent, type ReactElement, useMemo, useState } from 'react';
import {
  CartesianGrid,
  ScatterChart,
  usePlotArea,
  useXAxisScale,
  useYAxisScale,
  XAxis,
  type XAxisProps,
  YAxis,
  ZIndexLayer,
} from 'recharts';
import type { RoleAxes } from '../../formats/parts/meaning.ts';
import { shorten, textWidth } from '../../graph/drawing/text.ts';
import { brief } from '../../session/measure-names.ts';
import type { Roles } from '../../session/roles.ts';
import { useMeaning } from '../../state/meaning.ts';
import { select, useSelection } from '../../state/view.ts';
import { Button } from '../controls/button.tsx';
import { Select } from '../controls/fields.tsx';
import { useFieldChoices } from '../field-choices.ts';
import { NodeButton } from '../refs.tsx';
import { useAnswer } from '../use-answer.ts';
import { whole } from '../words.ts';
import { AXIS, CHART, ChartFrame } from './chart-frame.tsx';
import { type Axis, axisFor } from './roles-axis.ts';

type Dot = Roles['points'][number];

const NAMED = 8;
const NAMED_OF_LIST = 30;
const REACH = 14;
const GAP = 8;
const TABLE_ROWS = 200;
const ABOVE_GRID = 600;

/** Names go to the right of their dot, unless that would leave the chart. */
function nameSpan({ x, name }: Dot, right: number): [number, number] {
  const width = textWidth(shorten(name, 18), 11);
  return x + GAP + width < right ? [x + GAP, x + GAP + width] : [x - GAP - width, x - GAP];
}

/** The wanted dots and then the greatest of each axis, as far as their names do not collide. */
function named(wanted: Dot[], dots: Dot[], right: number): Dot[] {
  const kept: Dot[] = [];
  for (const dot of [...wanted, ...dots.slice(0, NAMED), ...dots.toSorted((a, b) => b.x - a.x).slice(0, 3)]) {
    const [from, to] = nameSpan(dot, right);
    const clear = (other: Dot): boolean => {
      const [start, end] = nameSpan(other, right);
      return Math.abs(other.y - dot.y) > 12 || from > end + GAP || start > to + GAP;
    };
    if (kept.every(clear)) kept.push(dot);
  }
  return kept;
}

function Dots({
  points,
  selected,
}: {
  points: Roles['points'];
  selected: number | null;
}): ReactElement | null {
  const [area, toX, toY] = [usePlotArea(), useXAxisScale(), useYAxisScale()];
  const [pointed, setPointed] = useState<number | null>(null);
  const dots = useMemo(
    () => points.map((point) => ({ ...point, x: toX?.(point.x) ?? 0, y: toY?.(point.y) ?? 0 })),
    [points, toX, toY],
  );
  const cloud = useMemo(
    () =>
      dots.map(({ node, x, y, colour }) => (
        <circle key={node} cx={x} cy={y} r={dots.length > 300 ? 2.2 : 3.5} fill={colour} />
      )),
    [dots],
  );
  if (!area || dots.length === 0) return null;
  const onPointer = (event: PointerEvent<SVGRectElement>): void => {
    const { left = 0, top = 0 } = event.currentTarget.ownerSVGElement?.getBoundingClientRect() ?? {};
    const away = ({ x, y }: Dot): number => Math.hypot(left + x - event.clientX, top + y - event.clientY);
    const nearest = dots.reduce((best, dot) => (away(dot) < away(best) ? dot : best));
    const node = away(nearest) < REACH ? nearest.node : null;
    setPointed(node);
    if (event.type === 'pointerdown') select(node === null ? null : { kind: 'node', node }, node !== null);
  };
  const listed = dots.filter((dot) => dot.listed);
  const ringed = dots.filter(({ node }) => node === selected || node === pointed);
  return (
    <ZIndexLayer zIndex={ABOVE_GRID}>
      <g fillOpacity={listed.length > 0 ? 0.5 : 0.8}>{cloud}</g>
      {listed.map(({ node, x, y, colour }) => (
        <circle key={node} cx={x} cy={y} r={4} fill={colour} stroke="var(--text)" strokeWidth={1.5} />
      ))}
      {ringed.map(({ node, x, y }) => (
        <circle key={node} cx={x} cy={y} r={7} fill="none" stroke="var(--text)" strokeWidth={1.5} />
      ))}
      {named([...ringed, ...listed.slice(0, NAMED_OF_LIST)], dots, area.x + area.width).map((dot) => (
        <text
          key={dot.node}
          x={nameSpan(dot, area.x + area.width)[0]}
          y={dot.y + 4}
          fontSize={11}
          fill="var(--text)"
          stroke="var(--panel)"
          strokeWidth={3}
          paintOrder="stroke"
        >
          {shorten(dot.name, 18)}
        </text>
      ))}
      <rect
        className="hit-area"
        x={area.x - 8}
        y={area.y - 8}
        width={area.width + 16}
        height={area.height + 16}
        fill="none"
        onPointerMove={onPointer}
        onPointerDown={onPointer}
        onPointerLeave={() => setPointed(null)}
      />
    </ZIndexLayer>
  );
}

/** Recharts draws the axis from 0 to 1, with the ticks where the scale puts them. */
function axisProps({
  at,
  ticks,
}: Axis): Pick<XAxisProps, 'type' | 'domain' | 'ticks' | 'interval' | 'tickFormatter'> {
  const places = ticks.map(at);
  return {
    type: 'number',
    domain: [-0.015, 1.03],
    ticks: places,
    interval: 0,
    tickFormatter: (place: number) => brief(ticks[places.indexOf(place)]),
  };
}

const SCALE_NAMES = { linear: '', root: ', root', log: ', log' };

function AxisChoices({ x, y }: Roles): ReactElement {
  const log = useMeaning(({ roles }) => roles.log);
  const choices = useFieldChoices().numbers;
  const change = (part: Partial<RoleAxes>): void =>
    useMeaning.setState(({ roles }) => ({ roles: { ...roles, ...part } }));
  return (
    <div className="row roles-axes">
      <Select label="Across" value={x.id} choices={choices} onChange={(id) => change({ x: id })} />
      <Select label="Up" value={y.id} choices={choices} onChange={(id) => change({ y: id })} />
      <Button
        className="quiet"
        aria-pressed={log}
        title="Logarithmic axes"
        onClick={() => change({ log: !log })}
      >
        Log
      </Button>
    </div>
  );
}

export function RolesChart(): ReactElement | null {
  const selected = useSelection(({ selection }) => (selection?.kind === 'node' ? selection.node : null));
  const axes = useMeaning(({ roles }) => roles);
  const roles = useAnswer(
    (queries) => queries.details.roles(selected, axes),
    JSON.stringify([selected, axes]),
  );
  const placed = useMemo(() => {
    const points = roles?.points ?? [];
    const [across, up] = (['x', 'y'] as const).map((axis) =>
      axisFor(
        points.map((point) => point[axis]),
        axes.log,
      ),
    );
    return {
      across,
      up,
      places: points.map((point) => ({ ...point, x: across.at(point.x), y: up.at(point.y) })),
    };
  }, [roles, axes.log]);
  if (!roles) return null;
  const { x, y, points, of } = roles;
  const { across, up, places } = placed;
  const label = { fill: 'var(--muted)', fontSize: 11 };
  const notes = [
    of > points.length && `${whole(points.length)} dots stand for ${whole(of)} nodes`,
    points.some(({ listed }) => listed) && 'ringed: My list',
  ].filter(Boolean);
  const meanings = [x, y].map(({ label, help }) => (help ? `${label}: ${help}` : ''));
  return (
    <ChartFrame
      title={`${x.label} and ${y.help ? y.label.toLowerCase() : y.label}`}
      help={`A dot for each node, on a linear, square-root or log scale. ${meanings.join(' ')} A log axis shows as 0 what is under a millionth of the greatest value.`}
      columns={[points.length > TABLE_ROWS ? `The ${TABLE_ROWS} highest` : 'Node', x.label, y.label]}
      rows={() =>
        points
          .slice(0, TABLE_ROWS)
          .map((point) => [
            <NodeButton key="node" node={point} colour={point.colour} />,
            brief(point.x),
            brief(point.y),
          ])
      }
      tools={<AxisChoices {...roles} />}
    >
      <ScatterChart {...CHART} data={[{ x: 0, y: 0 }]} margin={{ top: 10, right: 16, left: 4 }}>
        <CartesianGrid stroke="var(--line)" syncWithTicks />
        <XAxis
          {...AXIS}
          {...axisProps(across)}
          dataKey="x"
          height={32}
          label={{
            ...label,
            value: [x.label + SCALE_NAMES[across.scale], ...notes].join('; '),
            position: 'insideBottom',
            offset: 2,
          }}
        />
        <YAxis
          {...AXIS}
          {...axisProps(up)}
          dataKey="y"
          width={66}
          label={{
            ...label,
            value: y.label + SCALE_NAMES[up.scale],
            angle: -90,
            position: 'insideLeft',
            textAnchor: 'middle',
          }}
        />
        <Dots points={places} selected={selected} />
      </ScatterChart>
    </ChartFrame>
  );
}
