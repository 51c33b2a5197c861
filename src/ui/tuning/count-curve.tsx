import { memo, type ReactElement } from 'react';
import { Line, LineChart, ReferenceLine, XAxis, YAxis } from 'recharts';
import { FULL_AXIS, thresholdAt } from '../../session/threshold-axis.ts';
import type { Tuning } from '../../session/tuning.ts';
import { whole } from '../words.ts';
import { AXIS, CHART, ChartFrame } from './chart-frame.tsx';
import { Gradually } from './gradually.tsx';
import { compact, correlationText, stretchesOf } from './series.ts';
import { axisProps, ThresholdLine } from './threshold-line.tsx';

/** Hidden; it only gives the axes something to span. */
const NO_CURVE = [{ at: 1, modules: 1 }];

const LEVEL_LABEL = {
  value: 'level 1',
  position: 'insideTopRight',
  fontSize: 10,
  fill: 'var(--muted)',
  offset: 3,
  dx: -22,
} as const;

export const CountCurve = memo(function CountCurve({ tuning }: { tuning: Tuning | null }): ReactElement {
  const stretches = tuning ? stretchesOf(tuning) : [];
  const axis = tuning?.axis ?? FULL_AXIS;
  return (
    <ChartFrame
      title="Module count"
      help="The number of modules at each threshold. Along a green stretch it does not change, so a threshold there is a safe choice. Dotted lines show how many modules the levels have."
      axes={['Merge threshold', 'Modules']}
      columns={['Threshold', 'Modules', 'Stable']}
      rows={() =>
        stretches.map(({ from, to, modules, stable }) => [
          [from, to].map((place) => correlationText(thresholdAt(axis, place))).join(' to '),
          whole(modules),
          stable ? 'yes' : '',
        ])
      }
    >
      <LineChart
        {...CHART}
        data={
          tuning
            ? stretches.flatMap(({ from, to, modules }) => [
                { at: from, modules },
                { at: to, modules },
              ])
            : NO_CURVE
        }
        margin={{ top: 15, right: 10 }}
      >
        <Gradually>
          <XAxis {...AXIS} {...axisProps(axis)} dataKey="at" />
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
                  key={`from ${from}`}
                  segment={[
                    { x: from, y: modules },
                    { x: to, y: modules },
                  ]}
                  stroke="#12a084"
                  strokeWidth={7}
                  strokeOpacity={0.45}
                />
              ))}
            {[...(tuning?.levels ?? []).entries()].map(([tier, { modules }]) => (
              <ReferenceLine
                key={tier}
                y={modules}
                stroke="var(--muted)"
                strokeDasharray="1 3"
                label={
                  tier === 0 && 2 * modules <= stretches[stretches.length - 1].modules
                    ? LEVEL_LABEL
                    : undefined
                }
              />
            ))}
          </g>
          <Line
            type="stepAfter"
            dataKey="modules"
            stroke="var(--text)"
            strokeWidth={1.4}
            visibility={tuning ? undefined : 'hidden'}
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
