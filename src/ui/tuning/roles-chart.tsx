import { type PointerEvent, type ReactElement, useMemo, useState } from 'react';
import {
  CartesianGrid,
  ScatterChart,
  usePlotArea,
  useXAxisScale,
  useYAxisScale,
  XAxis,
  YAxis,
  ZIndexLayer,
} from 'recharts';
import { MEASURES } from '../../engine/measures/table.ts';
import { shorten, textWidth } from '../../graph/drawing/text.ts';
import type { Roles } from '../../session/charts.ts';
import { brief } from '../../session/measure-names.ts';
import { select, useSelection } from '../../state/view.ts';
import { NodeButton } from '../refs.tsx';
import { useAnswer } from '../use-answer.ts';
import { whole } from '../words.ts';
import { AXIS, CHART, ChartFrame } from './chart-frame.tsx';

type Dot = Roles['points'][number] & { x: number; y: number };

const NAMED = 8;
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
    () =>
      points.map((point) => ({ ...point, x: toX?.(point.centrality) ?? 0, y: toY?.(point.bridgeness) ?? 0 })),
    [points, toX, toY],
  );
  const cloud = useMemo(
    () =>
      dots.map(({ node, x, y, colour }) => (
        <circle key={node} cx={x} cy={y} r={dots.length > 300 ? 2.2 : 3.5} fill={colour} />
      )),
    [dots],
  );
  if (!area) return null;
  const onPointer = (event: PointerEvent<SVGRectElement>): void => {
    const { left = 0, top = 0 } = event.currentTarget.ownerSVGElement?.getBoundingClientRect() ?? {};
    const away = ({ x, y }: Dot): number => Math.hypot(left + x - event.clientX, top + y - event.clientY);
    const nearest = dots.reduce((best, dot) => (away(dot) < away(best) ? dot : best));
    const node = away(nearest) < REACH ? nearest.node : null;
    setPointed(node);
    if (event.type === 'pointerdown') select(node === null ? null : { kind: 'node', node }, node !== null);
  };
  const ringed = dots.filter(({ node }) => node === selected || node === pointed);
  return (
    <ZIndexLayer zIndex={ABOVE_GRID}>
      <g fillOpacity={0.8}>{cloud}</g>
      {ringed.map(({ node, x, y }) => (
        <circle key={node} cx={x} cy={y} r={6} fill="none" stroke="var(--text)" strokeWidth={1.5} />
      ))}
      {named(ringed, dots, area.x + area.width).map((dot) => (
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

/** Round ticks that lie about evenly on a square-root scale. */
function rootAxis(values: number[]): {
  type: 'number';
  scale: 'sqrt';
  domain: number[];
  ticks: number[];
  tickFormatter(value: number): string;
} {
  const top = Math.max(...values) || 1;
  const ticks = [0, 0.05, 0.2, 0.45, 0.8].map((part) => Number((part * top).toPrecision(1)));
  return {
    type: 'number',
    scale: 'sqrt',
    domain: [0, 1.04 * top],
    ticks: [...new Set(ticks)].filter((tick) => tick <= top),
    tickFormatter: brief,
  };
}

export function RolesChart(): ReactElement | null {
  const selected = useSelection(({ selection }) => (selection?.kind === 'node' ? selection.node : null));
  const roles = useAnswer((queries) => queries.details.roles(selected), selected);
  if (!roles) return null;
  const { points, of } = roles;
  const label = { fill: 'var(--muted)', fontSize: 11 };
  return (
    <ChartFrame
      title="Centrality and bridgeness"
      help={`Cores of modules lie to the right and bridges between them at the top, on square-root scales. Centrality: ${MEASURES.centrality.help} Bridgeness: ${MEASURES.bridgeness.help}`}
      columns={[
        points.length > TABLE_ROWS ? `The ${TABLE_ROWS} greatest bridges` : 'Node',
        'Centrality',
        'Bridgeness',
      ]}
      rows={() =>
        points
          .slice(0, TABLE_ROWS)
          .map((point) => [
            <NodeButton key="node" node={point} colour={point.colour} />,
            brief(point.centrality),
            brief(point.bridgeness),
          ])
      }
      tools={
        of > points.length && (
          <span className="readout muted small clip">
            {whole(points.length)} dots stand for {whole(of)} nodes
          </span>
        )
      }
    >
      <ScatterChart {...CHART} data={points.slice(0, 1)} margin={{ top: 10, right: 16, left: 4 }}>
        <CartesianGrid stroke="var(--line)" />
        <XAxis
          {...AXIS}
          {...rootAxis(points.map(({ centrality }) => centrality))}
          dataKey="centrality"
          height={32}
          label={{ ...label, value: 'Centrality', position: 'insideBottom', offset: 2 }}
        />
        <YAxis
          {...AXIS}
          {...rootAxis(points.map(({ bridgeness }) => bridgeness))}
          dataKey="bridgeness"
          width={62}
          label={{ ...label, value: 'Bridgeness', angle: -90, position: 'insideLeft', textAnchor: 'middle' }}
        />
        <Dots points={points} selected={selected} />
      </ScatterChart>
    </ChartFrame>
  );
}
