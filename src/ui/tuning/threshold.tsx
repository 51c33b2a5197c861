import { type PointerEvent, type ReactElement, useId } from 'react';
import { usePlotArea, ZIndexLayer } from 'recharts';
import { changeRecipe, useSettings } from '../../state/settings.ts';
import { useWork } from '../../state/work.ts';
import { NumberInput } from '../controls/number-input.tsx';
import { twoPlaces } from '../words.ts';

export const CORRELATION_AXIS = {
  type: 'number' as const,
  domain: [-1, 1],
  ticks: [-1, -0.5, 0, 0.5, 1],
  height: 18,
};
const ABOVE_MARKS = 3000;

function useThreshold(): number {
  const merge = useSettings(({ recipe }) => recipe.merge);
  const suggested = useWork(({ outcome }) => (merge === 'auto' ? outcome.threshold : undefined));
  return typeof merge === 'number' ? merge : (suggested ?? 1);
}

function setThreshold(merge: number): void {
  changeRecipe({ merge });
}

export function ThresholdSlider(): ReactElement {
  const value = useThreshold();
  const id = useId();
  return (
    <div className="threshold row grow">
      <label htmlFor={id}>Merge threshold</label>
      <input
        id={id}
        type="range"
        className="grow"
        min={-1}
        max={1}
        step={0.01}
        value={value}
        aria-valuetext={value === 1 ? '1, no merging' : twoPlaces(value)}
        onChange={(event) => setThreshold(event.target.valueAsNumber)}
      />
      <NumberInput
        label="Threshold, typed"
        value={Number(value.toFixed(4))}
        min={-1}
        max={1}
        onChange={setThreshold}
      />
    </div>
  );
}

/** The threshold on a chart, movable by dragging. It follows the stores itself, so the chart under it stays as it is. */
export function ThresholdLine({
  onPoint,
}: {
  onPoint?(correlation: number | null): void;
}): ReactElement | null {
  const area = usePlotArea();
  const threshold = useThreshold();
  const suggestion = useWork((work) => work.suggestion);
  if (!area) return null;
  const { x, y, width, height } = area;
  const at = (correlation: number): number => x + ((correlation + 1) / 2) * width;
  const onPointer = (event: PointerEvent<SVGRectElement>): void => {
    const left = event.currentTarget.ownerSVGElement?.getBoundingClientRect().left ?? 0;
    const correlation = Math.max(-1, Math.min(1, (2 * (event.clientX - left - x)) / width - 1));
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    const dragging = event.currentTarget.hasPointerCapture(event.pointerId);
    if (dragging) setThreshold(Math.round(100 * correlation) / 100);
    onPoint?.(dragging ? null : correlation);
  };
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
            x={at(suggestion) + (suggestion > 0.3 ? -7 : 7)}
            y={y - 4}
            textAnchor={suggestion > 0.3 ? 'end' : 'start'}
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
