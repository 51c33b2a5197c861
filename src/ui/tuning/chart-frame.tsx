import { Download, Table2 } from 'lucide-react';
import { lazy, type ReactElement, type ReactNode, Suspense, useState } from 'react';
import { IconButton } from '../controls/button.tsx';
import { Help } from '../controls/help.tsx';

const ChartDialog = lazy(async () => ({ default: (await import('../figure/chart-dialog.tsx')).ChartDialog }));

/** Props that all recharts charts here share. Their keyboard stand-ins are the slider and the tables. */
export const CHART = { responsive: true, width: '100%', height: '100%', accessibilityLayer: false } as const;
export const AXIS = {
  stroke: 'var(--line-strong)',
  tickSize: 3,
  tick: { fill: 'var(--muted)', fontSize: 11 },
} as const;

interface ChartFrameProps {
  title: string;
  help: string;
  columns: string[];
  /** Called only when the table is asked for. */
  rows(): ReactNode[][];
  /** Captions for the saved figure, where the chart itself has no room for them: across, and up. */
  axes?: [string, string?];
  tools?: ReactNode;
  children: ReactNode;
}

/** A chart that can be saved as a figure or swapped for a table of its numbers. */
export function ChartFrame({
  title,
  help,
  columns,
  rows,
  axes,
  tools,
  children,
}: ChartFrameProps): ReactElement {
  const [tabled, setTabled] = useState(false);
  const [saving, setSaving] = useState(false);
  return (
    <figure className="chart" aria-label={title}>
      <div className="field-head">
        <h3>{title}</h3>
        <Help text={help} />
        <span className="grow" />
        {tools}
        <IconButton
          icon={Table2}
          label={`${title} as a table`}
          aria-pressed={tabled}
          onClick={() => setTabled(!tabled)}
        />
        <IconButton icon={Download} label={`Save ${title}`} onClick={() => setSaving(true)} />
      </div>
      <Suspense>
        {saving && (
          <ChartDialog title={title} axes={axes} onClose={() => setSaving(false)}>
            {children}
          </ChartDialog>
        )}
      </Suspense>
      {tabled ? (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it.
        <div className="chart-table small" tabIndex={0}>
          <table className="table">
            <thead>
              <tr>
                {[...columns.entries()].map(([i, column]) => (
                  <th key={i}>{column}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {[...rows().entries()].map(([row, cells]) => (
                <tr key={row}>
                  {[...cells.entries()].map(([i, cell]) => (
                    <td key={i}>{cell}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      ) : (
        <div className="chart-body" role="img" aria-label={help}>
          {children}
        </div>
      )}
    </figure>
  );
}
