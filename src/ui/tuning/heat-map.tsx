import { type PointerEvent, type ReactElement, useState } from 'react';
import { ScatterChart, usePlotArea } from 'recharts';
import { shorten } from '../../graph/drawing/text.ts';
import type { HeatMap } from '../../session/tuning.ts';
import { hover, select } from '../../state/view.ts';
import { useAnswer } from '../use-answer.ts';
import { twoPlaces, whole } from '../words.ts';
import { CHART, ChartFrame } from './chart-frame.tsx';
import { correlationText } from './series.ts';

const inkOf = (correlation: number, full: number): { fill: string; fillOpacity: number } => ({
  fill: correlation < 0 ? 'var(--accent)' : 'var(--mark)',
  fillOpacity: Math.min(1, Math.abs(correlation) / full),
});

function Cells({
  map,
  onCell,
}: {
  map: HeatMap;
  onCell(cell: number | null, clicked: boolean): void;
}): ReactElement | null {
  const area = usePlotArea();
  if (!area?.width || !area.height) return null;
  const { modules, correlations, groups } = map;
  const n = modules.length;
  const [tall, wide] = [area.height / n, Math.min(area.width / n, (2.5 * area.height) / n)];
  // The ink follows the strongest pair, or modules that overlap little would give a blank map.
  const strongest = Math.max(...correlations.map((r, cell) => (cell % (n + 1) ? Math.abs(r) : 0)));
  const full = [0.02, 0.1, 0.2, 0.4, 0.6].find((limit) => limit >= strongest) ?? 1;
  const fontSize = Math.min(12, tall);
  const onPointer = (event: PointerEvent<SVGRectElement>): void => {
    const box = event.currentTarget.getBoundingClientRect();
    const place = (offset: number, size: number): number =>
      Math.max(0, Math.min(n - 1, Math.floor(offset / size)));
    onCell(
      place(event.clientY - box.top, tall) * n + place(event.clientX - box.left, wide),
      event.type === 'pointerdown',
    );
  };
  return (
    <g transform={`translate(${area.x} ${area.y})`} fontSize={fontSize}>
      {[...modules.entries()].map(([i, { name, colour }]) => (
        <g key={i}>
          <text x={-14} y={(i + 0.5) * tall} dy="0.35em" textAnchor="end" fill="var(--text)">
            {shorten(name, 18)}
          </text>
          <rect x={-9} y={i * tall} width={6} height={tall - 1} fill={colour} />
          <rect x={i * wide} y={-9} width={wide - 1} height={6} fill={colour} />
        </g>
      ))}
      {[...correlations.entries()].map(([cell, r]) => {
        const [row, column] = [Math.floor(cell / n), cell % n];
        const joined = row !== column && groups[row] === groups[column];
        const ink = row === column ? { fill: 'var(--line)' } : inkOf(r, full);
        return (
          <rect
            key={cell}
            x={column * wide}
            y={row * tall}
            width={wide - 1}
            height={tall - 1}
            {...ink}
            stroke={joined ? 'var(--text)' : 'none'}
          />
        );
      })}
      {[full, full / 2, 0, -full / 2, -full].map((r, i) => (
        <g key={r} transform={`translate(${n * wide + 14} ${16 * i})`}>
          <rect width={14} height={14} {...inkOf(r, full)} stroke="var(--line)" />
          <text x={20} y={11} fontSize={11} fill="var(--muted)">
            {twoPlaces(r)}
          </text>
        </g>
      ))}
      <rect
        className="hit-area"
        width={n * wide}
        height={n * tall}
        fill="none"
        onPointerMove={onPointer}
        onPointerDown={onPointer}
        onPointerLeave={() => onCell(null, false)}
      />
    </g>
  );
}

export function HeatMapChart(): ReactElement | null {
  const map = useAnswer((queries) => queries.merges.heatMap());
  const [pointed, setPointed] = useState('');
  if (!map) return null;
  const { modules, correlations, of } = map;
  const pairOf = (cell: number): HeatMap['modules'] => [
    modules[Math.floor(cell / modules.length)],
    modules[cell % modules.length],
  ];
  const describe = (cell: number): string[] => [
    ...pairOf(cell).map(({ name }) => name),
    correlationText(correlations[cell]),
  ];
  const onCell = (cell: number | null, clicked: boolean): void => {
    const keys = cell === null ? [] : [...new Set(pairOf(cell).map(({ key }) => key))];
    setPointed(cell === null ? '' : describe(cell).join(' · '));
    if (clicked) select({ kind: 'modules', keys }, true);
    else hover(keys);
  };
  return (
    <ChartFrame
      title="Correlation heat map"
      help="The correlations of the largest unmerged modules, ordered so that those which merge lie side by side. Framed pairs are merged."
      columns={['Module', 'Module', 'Correlation']}
      rows={() =>
        [...correlations.keys()]
          .filter((cell) => cell % modules.length > cell / modules.length)
          .sort((a, b) => correlations[b] - correlations[a])
          .map(describe)
      }
      tools={
        <span className="readout muted small clip">
          {pointed || (of > modules.length && `The ${modules.length} largest of ${whole(of)}`)}
        </span>
      }
    >
      <ScatterChart {...CHART} margin={{ top: 10, left: 130, right: 70, bottom: 2 }}>
        <Cells map={map} onCell={onCell} />
      </ScatterChart>
    </ChartFrame>
  );
}
