import type { ReactElement } from 'react';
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
const ROW = 17;
const RADIUS = 7.5;
const KEY_WIDTH = 110;
const KEY_HEIGHT = 190;
/** The sine and cosine of the angle of the modules' names. */
const SLANT = Math.SQRT1_2;

const radius = (part: number): number => Math.max(1.5, RADIUS * Math.sqrt(part));

/** Colours go by the logarithm of −log q, as one very small q would otherwise make all others alike. */
function qScale(logQs: number[]): { at(logQ: number): number; least: number } {
  const most = Math.log(SIGNIFICANT);
  const least = Math.min(Math.log(1e-3), ...logQs);
  return { at: (logQ) => Math.log(logQ / most) / Math.log(least / most), least };
}

const colourAt = (t: number): string => rampColour(0.9 * (1 - t));

function Key({ x, least }: { x: number; least: number }): ReactElement {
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

function Plot({ plot, onTerm }: { plot: DotPlot; onTerm(term: TermRef): void }): ReactElement {
  const { modules, terms, dots } = plot;
  const rows = terms.map(({ name }) => shorten(name, 52));
  const columns = modules.map(({ name, size }) => `${shorten(name, 24)} (${whole(size)})`);
  const widest = (texts: string[]): number => Math.max(...texts.map((text) => textWidth(text, FONT)));
  const step = modules.length > 12 ? 20 : 28;
  const left = Math.max(widest(rows) + 14, SLANT * widest(columns) + 8);
  const [right, bottom] = [left + step * modules.length, 4 + ROW * terms.length];
  const [width, height] = [
    right + 16 + KEY_WIDTH,
    Math.max(KEY_HEIGHT, bottom + 28 + SLANT * widest(columns)),
  ];
  const [toX, toY] = [
    (m: number): number => left + step * (m + 0.5),
    (t: number): number => 4 + ROW * (t + 0.5),
  ];
  const { at, least } = qScale(dots.map(({ logQ }) => logQ));
  return (
    <svg
      className="dot-plot"
      viewBox={`0 0 ${width} ${height}`}
      width={width}
      height={height}
      fontSize={FONT}
      fill="var(--text)"
      aria-hidden
    >
      {modules.map(({ key, colour }, m) => (
        <g key={key} transform={`translate(${toX(m)} ${bottom})`}>
          <line y2={4 - bottom} stroke="var(--line)" />
          <rect x={-6} y={3} width={12} height={6} rx={2} fill={colour} />
          <text transform="translate(3 19) rotate(-45)" textAnchor="end">
            {columns[m]}
          </text>
        </g>
      ))}
      {terms.map((term, t) => (
        <g key={`${term.set}:${term.source}`} className="term-row" onPointerUp={() => onTerm(term)}>
          <line x1={left} x2={right} y1={toY(t)} y2={toY(t)} stroke="var(--line)" />
          <text x={left - 8} y={toY(t) + 4} textAnchor="end">
            <title>{term.name}</title>
            {rows[t]}
          </text>
          {dots
            .filter((dot) => dot.term === t)
            .map(({ module, hits, of, logQ }) => (
              <circle
                key={module}
                cx={toX(module)}
                cy={toY(t)}
                r={radius(hits / of)}
                fill={colourAt(at(logQ))}
              >
                <title>{`${modules[module].name}: ${whole(hits)} of ${whole(of)}, ${qText(logQ)}`}</title>
              </circle>
            ))}
        </g>
      ))}
      <Key x={right + 16} least={least} />
    </svg>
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
    <Dialog title="Dot plot" onClose={onClose}>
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
        {dots.length > 0 && <Plot plot={plot} onTerm={onTerm} />}
      </ChartFrame>
    </Dialog>
  );
}
