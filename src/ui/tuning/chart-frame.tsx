import { Download, Table2 } from 'lucide-react';
import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import { download, stem } from '../../state/save.ts';
import { IconButton } from '../controls/button.tsx';
import { Help } from '../controls/help.tsx';
import { standaloneSvg } from './standalone-svg.ts';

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
  tools?: ReactNode;
  children: ReactNode;
}

/** A chart that can be saved as SVG or swapped for a table of its numbers. */
export function ChartFrame({ title, help, columns, rows, tools, children }: ChartFrameProps): ReactElement {
  const [tabled, setTabled] = useState(false);
  const body = useRef<HTMLDivElement>(null);
  const save = (): void => {
    const svg = body.current?.querySelector('svg');
    if (svg) download(`${stem()}-${title.toLowerCase().replaceAll(' ', '-')}.svg`, standaloneSvg(svg, title));
  };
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
        <IconButton icon={Download} label={`Save ${title} as SVG`} disabled={tabled} onClick={save} />
      </div>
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
        <div ref={body} className="chart-body" role="img" aria-label={help}>
          {children}
        </div>
      )}
    </figure>
  );
}
