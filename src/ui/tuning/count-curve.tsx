import { memo, type ReactElement } from 'react';
import { Line, LineChart, ReferenceLine, XAxis, YAxis } from 'recharts';
import { twoPlaces, whole } from '../words.ts';
import { AXIS, CHART, ChartFrame } from './chart-frame.tsx';
import { Gradually } from './gradually.tsx';
import { compact, stretchesOf } from './series.ts';
import { CORRELATION_AXIS, ThresholdLine } from './threshold.tsx';

/** Hidden; it only gives the axes something to span. */
const NO_CURVE = [{ at: 1, modules: 1 }];

export const CountCurve = memo(function CountCurve({ counts }: { counts: number[] }): ReactElement {
  const stretches = stretchesOf(counts);
  return (
    <ChartFrame
      title="Module count"
      help="The number of modules at each threshold. Along a green stretch it does not change, so a threshold there is a safe choice."
      columns={['Threshold', 'Modules', 'Stable']}
      rows={() =>
        stretches.map(({ from, to, modules, stable }) => [
          `${twoPlaces(from)} to ${twoPlaces(to)}`,
          whole(modules),
          stable ? 'yes' : '',
        ])
      }
    >
      <LineChart
        {...CHART}
        data={
          counts.length > 0
            ? stretches.flatMap(({ from, to, modules }) => [
                { at: from, modules },
                { at: to, modules },
              ])
            : NO_CURVE
        }
        margin={{ top: 15, right: 10 }}
      >
        <Gradually>
          <XAxis {...AXIS} {...CORRELATION_AXIS} dataKey="at" />
          <YAxis
            {...AXIS}
            width={38}
            allowDecimals={false}
            tickCount={4}
            padding={{ top: 6 }}
            tickFormatter={compact}
          />
          <g>
            {stretches
              .filter(({ stable }) => stable)
              .map(({ from, to, modules }) => (
                <ReferenceLine
                  key={from}
                  segment={[
                    { x: from, y: modules },
                    { x: to, y: modules },
                  ]}
                  stroke="#12a084"
                  strokeWidth={7}
                  strokeOpacity={0.45}
                />
              ))}
          </g>
          <Line
            type="stepAfter"
            dataKey="modules"
            stroke="var(--text)"
            strokeWidth={1.4}
            visibility={counts.length > 0 ? undefined : 'hidden'}
            dot={false}
            activeDot={false}
            isAnimationActive={false}
          />
          <ThresholdLine />
        </Gradually>
      </LineChart>
    </ChartFrame>
  );
});
