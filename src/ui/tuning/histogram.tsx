import { memo, type ReactElement, useState } from 'react';
import { Bar, BarChart, type BarShapeProps, XAxis, YAxis } from 'recharts';
import { FULL_AXIS } from '../../session/threshold-axis.ts';
import type { Bin, Tuning } from '../../session/tuning.ts';
import { Button } from '../controls/button.tsx';
import { whole } from '../words.ts';
import { AXIS, CHART, ChartFrame } from './chart-frame.tsx';
import { Gradually } from './gradually.tsx';
import { compact, correlationText } from './series.ts';
import { axisProps, ThresholdLine } from './threshold-line.tsx';

/** Lifts a single pair off the axis. */
const LOG_FLOOR = 0.35;

/** Recharts' own bar sets up an animation even when it has none, which is slow fifty times over. */
function PlainBar({ x, y, width, height }: BarShapeProps): ReactElement {
  return <rect {...{ x, y, width, height }} fill="var(--bar)" />;
}

const NO_BINS = new Array<Bin>(50).fill({ low: 0, high: 0, pairs: 0 });

interface HistogramProps {
  tuning: Tuning | null;
  onBin(bin: Bin | null): void;
}

export const Histogram = memo(function Histogram({ tuning, onBin }: HistogramProps): ReactElement {
  const [log, setLog] = useState(true);
  const bins = tuning?.bins ?? NO_BINS;
  const data = bins.map(({ pairs }, bar) => ({
    at: (bar + 0.5) / bins.length,
    height: log && pairs > 0 ? LOG_FLOOR + Math.log10(pairs) : pairs,
  }));
  const top = Math.max(LOG_FLOOR + 1, ...data.map(({ height }) => height));
  const every = Math.ceil(top / 4);
  const logAxis = {
    domain: [0, top],
    ticks: Array.from({ length: Math.floor((top - LOG_FLOOR) / every) + 1 }, (_, i) => LOG_FLOOR + i * every),
    tickFormatter: (height: number) => compact(Math.round(10 ** (height - LOG_FLOOR))),
  };
  const onPoint = (at: number | null): void =>
    onBin(at === null ? null : bins[Math.min(bins.length - 1, Math.floor(at * bins.length))]);
  return (
    <ChartFrame
      title="Correlations"
      help="How many pairs of unmerged modules correlate how strongly, over the range in which modules join. The further right, the sooner they do. Drag the line; point at a bar to light up its pairs."
      axes={['Correlation', 'Pairs of modules']}
      columns={['Correlation', 'Pairs']}
      rows={() =>
        bins
          .filter(({ pairs }) => pairs > 0)
          .map(({ low, high, pairs }) => [
            `${correlationText(low)} to ${correlationText(high)}`,
            whole(pairs),
          ])
      }
      tools={
        <Button className="quiet" aria-label="Log counts" aria-pressed={log} onClick={() => setLog(!log)}>
          Log
        </Button>
      }
    >
      <BarChart {...CHART} data={data} barCategoryGap={0.4} margin={{ top: 15, right: 10 }}>
        <Gradually>
          <XAxis {...AXIS} {...axisProps(tuning?.axis ?? FULL_AXIS)} dataKey="at" />
          <YAxis {...AXIS} width={38} allowDecimals={false} tickFormatter={compact} {...(log && logAxis)} />
          <Bar dataKey="height" shape={PlainBar} isAnimationActive={false} />
          <ThresholdLine onPoint={onPoint} />
        </Gradually>
      </BarChart>
    </ChartFrame>
  );
});
