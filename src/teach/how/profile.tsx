import type { ReactElement } from 'react';
import { largest, sum } from '../../engine/core/numbers.ts';
import type { Lesson } from '../answers/lesson.ts';
import { type Slice, Tag } from '../diagram/marks.tsx';
import { Plot } from '../diagram/plot.tsx';
import { figure } from '../words.ts';

interface ProfileProps {
  lesson: Lesson;
  /** The finished landscape when absent. */
  heights?: Float64Array;
  /** The height at the top of the scale, if not the greatest of all. */
  ceiling?: number;
  slices(link: number): Slice[];
  tags?: [link: number, text: string][];
  water?: number;
}

const TOP = 28;
const BOTTOM = 2;

/** Where a few links tower over the rest, pictures show the square root of the height, or the rest would vanish. */
export function powerOf({ trace: { heights } }: Lesson): number {
  return sum(heights) / heights.length < 0.1 * largest(heights) ? 0.5 : 1;
}

/** The landscape from the side: a bar for each link. */
export function Profile({
  lesson,
  heights = lesson.trace.heights,
  slices,
  tags,
  water,
  ...rest
}: ProfileProps): ReactElement {
  const { profile } = lesson.trace.water;
  const ceiling = rest.ceiling ?? largest(heights);
  const power = powerOf(lesson);
  const left = 10 + 8 * figure(largest(lesson.trace.heights)).length;
  return (
    <Plot label="The links' heights as bars, side by side" className="teach-profile">
      {({ width, height }) => {
        const pitch = (width - left - 8) / profile.length;
        const floor = height - BOTTOM;
        const rise = (value: number): number => (floor - TOP) * (value / ceiling) ** power;
        return (
          <>
            <path className="teach-axis" d={`M${left} ${TOP}H${width}M${left} ${floor}H${width}`} />
            <text className="teach-tick" x={left - 6} y={TOP + 4}>
              {figure(ceiling)}
            </text>
            <text className="teach-tick" x={left - 6} y={floor}>
              0
            </text>
            {power < 1 && (
              <text className="teach-tick" x={width} y={TOP + 16}>
                square-root scale
              </text>
            )}
            {profile.map((e, i) => (
              <g
                key={e}
                className="teach-moving"
                style={{
                  transform: `translate(${left + i * pitch}px, ${floor}px) scale(1, ${-rise(heights[e])})`,
                }}
              >
                {slices(e).map(({ colour, from, share }) => (
                  <rect
                    key={from}
                    y={from}
                    width={pitch > 3 ? pitch - 0.8 : pitch + 0.3}
                    height={share}
                    fill={colour}
                  />
                ))}
              </g>
            ))}
            {water !== undefined && (
              <g className="teach-moving" style={{ transform: `translateY(${floor - rise(water)}px)` }}>
                <rect className="teach-flood" x={left} width={width - left} height={height} />
                <path className="teach-surface" d={`M${left} 0H${width}`} />
              </g>
            )}
            {tags?.map(([e, text]) => {
              const reach = 8 + 4.3 * text.length;
              const x = Math.min(
                width - reach,
                Math.max(left + reach, left + (profile.indexOf(e) + 0.5) * pitch),
              );
              return <Tag key={e} at={[x, floor - rise(heights[e]) - 14]} text={text} />;
            })}
          </>
        );
      }}
    </Plot>
  );
}
