import { memo, type ReactElement, useState } from 'react';
import { Bar, BarChart, type BarShapeProps, XAxis, YAxis } from 'recharts';
import { Button } from '../controls/button.tsx';
import { twoPlaces, whole } from '../words.ts';
import { AXIS, CHART, ChartFrame } from './chart-frame.tsx';
import { Gradually } from './gradually.tsx';
import { type Bin, binsOf, compact } from './series.ts';
import { CORRELATION_AXIS, ThresholdLine } from './threshold.tsx';

/** Lifts a single pair off the axis. */
const LOG_FLOOR = 0.35;

/** Recharts' own bar sets up an animation even when it has none, which is slow fifty times over. */
function PlainBar({ x, y, width, height }: BarShapeProps): ReactElement {
  return <rect {...{ x, y, width, height }} fill="var(--bar)" />;
}

interface HistogramProps {
  histogram: number[];
  onBin(bin: Bin | null): void;
}

export const Histogram = memo(function Histogram({ histogram, onBin }: HistogramProps): ReactElement {
  const [log, setLog] = useState(true);
  const bins = binsOf(histogram);
  const data = bins.map(({ low, high, pairs }) => ({
    at: (low + high) / 2,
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
    onBin((at !== null && bins.find(({ high }) => at <= high)) || null);
  return (
    <ChartFrame
      title="Correlations"
      help="How many pairs of unmerged modules correlate how strongly. Pairs to the right of the line are joined. Drag the line; point at a bar to light up its pairs."
      columns={['Correlation', 'Pairs']}
      rows={() =>
        bins
          .filter(({ pairs }) => pairs > 0)
          .map(({ low, high, pairs }) => [`${twoPlaces(low)} to ${twoPlaces(high)}`, whole(pairs)])
      }
      tools={
        <Button className="quiet" aria-label="Log counts" aria-pressed={log} onClick={() => setLog(!log)}>
          Log
        </Button>
      }
    >
      <BarChart {...CHART} data={data} barCategoryGap={0.4} margin={{ top: 15, right: 10 }}>
        <Gradually>
          <XAxis {...AXIS} {...CORRELATION_AXIS} dataKey="at" />
          <YAxis {...AXIS} width={38} allowDecimals={false} tickFormatter={compact} {...(log && logAxis)} />
          <Bar dataKey="height" shape={PlainBar} isAnimationActive={false} />
          <ThresholdLine onPoint={onPoint} />
        </Gradually>
      </BarChart>
    </ChartFrame>
  );
});
