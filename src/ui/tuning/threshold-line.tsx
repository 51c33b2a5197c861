import type { PointerEvent, ReactElement } from 'react';
import { usePlotArea, type XAxisProps, ZIndexLayer } from 'recharts';
import { placeOf, type ThresholdAxis, thresholdAt, ticksOf } from '../../session/threshold-axis.ts';
import { useWork } from '../../state/work.ts';
import { tickText } from './series.ts';
import { setThreshold, useAxis, useThreshold } from './threshold.tsx';

const ABOVE_MARKS = 3000;

/** Charts plot places on the axis, from 0 to 1, and label them with correlations. */
export function axisProps(axis: ThresholdAxis): XAxisProps {
  const labels = new Map(ticksOf(axis).map((tick) => [placeOf(axis, tick), tickText(tick)]));
  return {
    type: 'number',
    domain: [0, 1],
    ticks: [...labels.keys()],
    tickFormatter: (place: number) => labels.get(place) ?? '',
    interval: 0,
    height: 18,
  };
}

/** The threshold on a chart, movable by dragging. It follows the stores itself, so the chart under it stays as it is. */
export function ThresholdLine({ onPoint }: { onPoint?(place: number | null): void }): ReactElement | null {
  const area = usePlotArea();
  const axis = useAxis();
  const threshold = useThreshold();
  const suggestion = useWork((work) => work.suggestion);
  if (!area) return null;
  const { x, y, width, height } = area;
  const at = (correlation: number): number => x + placeOf(axis, correlation) * width;
  const onPointer = (event: PointerEvent<SVGRectElement>): void => {
    const left = event.currentTarget.ownerSVGElement?.getBoundingClientRect().left ?? 0;
    const place = Math.max(0, Math.min(1, (event.clientX - left - x) / width));
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    const dragging = event.currentTarget.hasPointerCapture(event.pointerId);
    if (dragging) setThreshold(thresholdAt(axis, place));
    onPoint?.(dragging ? null : place);
  };
  const isRight = suggestion !== null && placeOf(axis, suggestion) > 0.6;
  return (
    <ZIndexLayer zIndex={ABOVE_MARKS}>
      <rect
        x={at(threshold)}
        y={y}
        width={at(1) - at(threshold)}
        height={height}
        fill="var(--mark)"
        opacity={0.08}
      />
      {suggestion !== null && (
        <>
          <path
            d={`M${at(suggestion)} ${y - 3}v${height + 3}`}
            stroke="var(--accent)"
            strokeDasharray="3 3"
          />
          <text
            x={at(suggestion) + (isRight ? -7 : 7)}
            y={y - 4}
            textAnchor={isRight ? 'end' : 'start'}
            fontSize={10}
            fill="var(--accent)"
          >
            suggested
          </text>
        </>
      )}
      <path d={`M${at(threshold)} ${y}v${height}`} stroke="var(--mark)" strokeWidth={2} />
      <circle cx={at(threshold)} cy={y} r={4.5} fill="var(--mark)" />
      <rect
        className="drag-area"
        x={x - 8}
        y={y - 8}
        width={width + 16}
        height={height + 8}
        fill="none"
        onPointerDown={onPointer}
        onPointerMove={onPointer}
        onPointerLeave={() => onPoint?.(null)}
      />
    </ZIndexLayer>
  );
}
