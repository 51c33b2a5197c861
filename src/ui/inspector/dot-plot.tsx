import { type ReactElement, useEffect, useRef, useState } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import { probabilityText, SIGNIFICANT } from '../../engine/meaning/statistics.ts';
import { rampColour } from '../../graph/colours.ts';
import { shorten, textWidth } from '../../graph/drawing/text.ts';
import type { DotPlot } from '../../session/meaning/dot-plot.ts';
import type { TermRef } from '../../session/meaning/terms.ts';
import { Dialog } from '../controls/dialog.tsx';
import { ChartFrame } from '../tuning/chart-frame.tsx';
import { useAnswer } from '../use-answer.ts';
import { percent, whole } from '../words.ts';
import { lightTerm, qText } from './term-button.tsx';

const FONT = 11;
const LEAST_ROW = 12;
const LEAST_STEP = 16;
const MOST_STEP = 26;
const KEY_WIDTH = 84;
/** The sine and cosine of the angle of the modules' names. */
const SLANT = Math.SQRT1_2;

/** Colours go by the logarithm of −log q, as one very small q would otherwise make all others alike. */
function qScale(logQs: number[]): { at(logQ: number): number; least: number } {
  const most = Math.log(SIGNIFICANT);
  const least = Math.min(Math.log(1e-3), ...logQs);
  return { at: (logQ) => Math.log(logQ / most) / Math.log(least / most), least };
}

const colourAt = (t: number): string => rampColour(0.9 * (1 - t));

function Key({ x, least, radius }: { x: number; least: number; radius(part: number): number }): ReactElement {
  const most = Math.log(SIGNIFICANT);
  const steps = [1, 2 / 3, 1 / 3, 0];
  return (
    <g transform={`translate(${x} 0)`}>
      <text y={14}>Part of module</text>
      {[1, 0.5, 0.1].map((part, i) => (
        <g key={part} transform={`translate(8 ${30 + 18 * i})`}>
          <circle r={radius(part)} fill="var(--muted)" />
          <text x={14} y={4}>
            {percent(part)}
          </text>
        </g>
      ))}
      <text y={102}>q</text>
      {steps.map((t, i) => (
        <g key={t} transform={`translate(8 ${118 + 18 * i})`}>
          <circle r={6} fill={colourAt(t)} />
          <text x={14} y={4}>
            {probabilityText(most * (least / most) ** t, 1)}
          </text>
        </g>
      ))}
    </g>
  );
}

function fitted(text: string, width: number): string {
  let most = 80;
  while (most > 4 && textWidth(shorten(text, most), FONT) > width) most--;
  return shorten(text, most);
}

interface PlotProps {
  plot: DotPlot;
  onTerm(term: TermRef): void;
}

function Plot({ plot, onTerm, width, height }: PlotProps & { width: number; height: number }): ReactElement {
  const { terms, dots } = plot;
  const modules = plot.modules.slice(0, Math.max(1, (0.57 * width - KEY_WIDTH) / LEAST_STEP));
  const widest = (texts: string[]): number => Math.max(...texts.map((text) => textWidth(text, FONT)));
  const columns = modules.map(({ name, size }) => `${fitted(name, 0.27 * height)} (${whole(size)})`);
  const tall = height - 40 - SLANT * widest(columns);
  const wanted = terms.filter(({ module }) => module < modules.length);
  const lastRank = wanted.map(({ rank }) => rank).sort((a, b) => a - b)[
    Math.max(1, Math.floor(tall / LEAST_ROW)) - 1
  ];
  const rows = wanted.filter(({ rank }) => !(rank > lastRank));
  const names = rows.map(({ name }) =>
    fitted(name, Math.max(0.3 * width, width - KEY_WIDTH - LEAST_STEP * modules.length - 24)),
  );
  const margin = Math.max(widest(names) + 12, SLANT * widest(columns) + 4);
  const step = Math.min(MOST_STEP, (width - margin - KEY_WIDTH - 12) / modules.length);
  const left = margin + (width - margin - KEY_WIDTH - 12 - step * modules.length) / 2;
  const row = Math.min(MOST_STEP, tall / rows.length);
  const [right, bottom] = [left + step * modules.length, 4 + row * rows.length];
  const toX = (m: number): number => left + step * (m + 0.5);
  const radius = (part: number): number =>
    Math.max(1.5, Math.min(8, 0.5 * Math.min(row, step)) * Math.sqrt(part));
  const { at, least } = qScale(dots.map(({ logQ }) => logQ));
  return (
    <svg width={width} height={height} fontSize={FONT} fill="var(--text)" aria-hidden>
      {modules.map(({ key, colour }, m) => (
        <g key={key} transform={`translate(${toX(m)} ${bottom})`}>
          <line y2={4 - bottom} stroke="var(--line)" />
          <rect x={-0.3 * step} y={3} width={0.6 * step} height={5} fill={colour} />
          <text transform="translate(3 18) rotate(-45)" textAnchor="end">
            {columns[m]}
          </text>
        </g>
      ))}
      {rows.map((term, i) => (
        <g
          key={term.rank}
          className="term-row"
          transform={`translate(0 ${4 + row * (i + 0.5)})`}
          onPointerUp={() => onTerm(term)}
        >
          <title>{term.name}</title>
          <line x1={left} x2={right} stroke="var(--line)" />
          <text x={left - 8} y={4} textAnchor="end">
            {names[i]}
          </text>
          {dots
            .filter((dot) => terms[dot.term] === term && dot.module < modules.length)
            .map(({ module, hits, of, logQ }) => (
              <circle key={module} cx={toX(module)} r={radius(hits / of)} fill={colourAt(at(logQ))}>
                <title>{`${modules[module].name}: ${whole(hits)} of ${whole(of)}, ${qText(logQ)}`}</title>
              </circle>
            ))}
        </g>
      ))}
      <Key x={right + 12} least={least} radius={radius} />
      {(rows.length < terms.length || modules.length < plot.modules.length) && (
        <text x={4} y={height - 4} fill="var(--muted)">
          {`Room for ${rows.length} of ${terms.length} terms and ${modules.length} of ${plot.modules.length} modules`}
        </text>
      )}
    </svg>
  );
}

/** Takes the size of its box, which is that of the figure when it is saved. */
function FittedPlot(props: PlotProps): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<{ width: number; height: number } | null>(null);
  useEffect(() => {
    const sizes = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: contentRect.width, height: contentRect.height }),
    );
    if (box.current) sizes.observe(box.current);
    return () => sizes.disconnect();
  }, []);
  return (
    <div ref={box} className="dot-plot">
      {size && <Plot {...props} {...size} />}
    </div>
  );
}

export function DotPlotDialog({ onClose }: { onClose(): void }): ReactElement | null {
  const plot = useAnswer((queries) => queries.meaning.dotPlot());
  if (!plot) return null;
  const { modules, terms, dots, more } = plot;
  const onTerm = (term: TermRef): void => {
    lightTerm(term);
    onClose();
  };
  return (
    <Dialog title="Dot plot" className="dot-plot-dialog" onClose={onClose}>
      <ChartFrame
        title="Modules and terms"
        help={`A dot marks a term with q ≤ ${SIGNIFICANT} in a module. Each module brings its best terms, without those that have nearly the same nodes as one already listed. Click a term to light its nodes.`}
        columns={['Module', 'Term', 'Nodes', 'q']}
        rows={() =>
          dots.map(({ module, term, hits, of, logQ }) => [
            modules[module].name,
            terms[term].name,
            `${whole(hits)} of ${whole(of)}`,
            probabilityText(logQ, 2),
          ])
        }
        tools={
          more > 0 && <span className="readout muted small">Without {counted(more, 'smaller module')}</span>
        }
      >
        {dots.length > 0 && <FittedPlot plot={plot} onTerm={onTerm} />}
      </ChartFrame>
    </Dialog>
  );
}
