import { type ReactElement, useState } from 'react';
import { ScatterChart, usePlotArea } from 'recharts';
import { counted } from '../../engine/core/numbers.ts';
import { shorten } from '../../graph/drawing/text.ts';
import { joinsAbove, placeOf, ticksOf } from '../../session/threshold-axis.ts';
import type { MergeTree, Tuning } from '../../session/tuning.ts';
import { hover, select } from '../../state/view.ts';
import { Button } from '../controls/button.tsx';
import { useAnswer } from '../use-answer.ts';
import { whole } from '../words.ts';
import { CHART, ChartFrame } from './chart-frame.tsx';
import { AboutToMerge } from './merge-tab.tsx';
import { correlationText, tickText } from './series.ts';
import { useThreshold } from './threshold.tsx';
import { ThresholdLine } from './threshold-line.tsx';
import {
  branchAround,
  levelRuns,
  namedRuns,
  pointOf,
  type Run,
  type TreeFrame,
  treePaths,
} from './tree-shapes.ts';

const BAR_WIDTH = 13;
const NAME_WIDTH = 104;
const LINE_HEIGHT = 9;
/** Rows up to this many have their names, so there is no need to zoom in. */
const FEW_ROWS = 14;
/** Of more rows little can be made out, so the tree opens on the next join. */
const MANY_ROWS = 80;
const MOST_TABLE_ROWS = 500;

interface BranchesProps {
  tree: MergeTree;
  tuning: Tuning;
  root: number;
  onZoom(branch: number): void;
}

function keysOf({ modules, order, first, rows }: MergeTree, branch: number): number[] {
  const leaves = order.subarray(first[branch], first[branch] + rows[branch]);
  return [...new Set(Array.from(leaves, (k) => modules[k].key))];
}

function Branches({ tree, tuning, root, onZoom }: BranchesProps): ReactElement | null {
  const area = usePlotArea();
  const threshold = useThreshold();
  if (!area?.width || !area.height) return null;
  const { axis, levels } = tuning;
  const { width, height } = area;
  const frame: TreeFrame = { tree, root, axis, width, height };
  const made = joinsAbove(tree.correlation, threshold);
  const next = made < tree.correlation.length ? pointOf(frame, tree.leafCount + made) : null;
  const isSparse = height / tree.rows[root] > 4;
  const pointing = ({ branch }: Run): object => ({
    className: 'hit-area',
    onPointerEnter: () => hover(keysOf(tree, branch)),
    onPointerLeave: () => hover([]),
    onClick: () => {
      select({ kind: 'modules', keys: keysOf(tree, branch) });
      if (tree.rows[root] > FEW_ROWS && tree.rows[branch] > 1) onZoom(branch);
    },
  });
  const barsEnd = width + 12 + BAR_WIDTH * tree.ancestors.length;
  return (
    <g transform={`translate(${area.x} ${area.y})`} fontSize={10} fill="var(--muted)">
      <path d={`M0 ${height + 2}H${width}`} stroke="var(--line-strong)" />
      {ticksOf(axis, 0.12).map((tick) => (
        <text key={tick} x={placeOf(axis, tick) * width} y={height + 15} textAnchor="middle" fontSize={11}>
          {tickText(tick)}
        </text>
      ))}
      {[...treePaths(frame, made, placeOf(axis, threshold) * width)].map(([colour, path]) => (
        <path
          key={colour}
          d={path}
          fill="none"
          stroke={colour || 'var(--muted)'}
          strokeWidth={(colour ? 2 : 1) * (isSparse ? 1 : 0.65)}
          strokeLinecap="square"
        />
      ))}
      {next && next[1] >= 0 && next[1] <= height && root >= tree.leafCount + made && (
        <circle cx={next[0]} cy={next[1]} r={5} fill="none" stroke="var(--text)" strokeWidth={1.5} />
      )}
      {[...tree.ancestors.entries()].map(([tier, ancestors]) => (
        <g key={tier} transform={`translate(${width + 10 + BAR_WIDTH * tier} 0)`}>
          {levelRuns(frame, ancestors)
            .filter(({ top, bottom }) => bottom - top > 0.7)
            .map((run) => (
              <rect
                key={run.branch}
                y={run.top}
                width={BAR_WIDTH - 3}
                height={Math.max(0.7, run.bottom - run.top - 1)}
                fill={tree.modules[run.module].colour}
                fillOpacity={levels[tier]?.weak ? 0.35 : 1}
                {...pointing(run)}
              >
                <title>{`${counted(tree.rows[run.branch], 'module')} with one ${levels[tier]?.weak ? 'weak ' : ''}parent`}</title>
              </rect>
            ))}
        </g>
      ))}
      {tree.ancestors.length > 0 && (
        <text x={width + 10} y={-4}>
          {tree.ancestors.length > 1 ? 'levels' : 'level 1'}
        </text>
      )}
      {namedRuns(frame, made, LINE_HEIGHT).map((run) => (
        <text
          key={run.branch}
          x={barsEnd}
          y={(run.top + run.bottom) / 2}
          dy="0.35em"
          fill="var(--text)"
          {...pointing(run)}
        >
          {shorten(tree.modules[run.module].name, 17)}
        </text>
      ))}
    </g>
  );
}

function TreeChart({ tree, tuning }: { tree: MergeTree; tuning: Tuning }): ReactElement {
  const [zoom, setZoom] = useState<{ branch: number | 'next'; of: Tuning } | null>(null);
  const { modules, leader, larger, smaller, correlation, ancestors } = tree;
  const top = leader.length - 1;
  const chosen = zoom?.of === tuning ? zoom.branch : modules.length > MANY_ROWS ? 'next' : top;
  const next = Math.min(joinsAbove(correlation, useThreshold()), correlation.length - 1);
  const root = chosen === 'next' ? branchAround(tree, next, FEW_ROWS) : chosen;
  return (
    <ChartFrame
      title="Tree of merges"
      help="Modules start on the right and join towards the left. The line cuts the tree into the modules that are shown, and the ring marks the next join. Bars show the parents at each level; click one to select its modules and look closer."
      axes={['Correlation']}
      columns={['Module', 'Joins', 'Correlation', 'Modules left']}
      rows={() =>
        Array.from(correlation.subarray(0, MOST_TABLE_ROWS), (value, join) => [
          ...[smaller, larger].map((branches) => modules[leader[branches[join]]].name),
          correlationText(value),
          whole(correlation.length - join),
        ])
      }
      tools={
        modules.length > FEW_ROWS && (
          <Button
            className="quiet"
            onClick={() => setZoom({ branch: chosen === top ? 'next' : top, of: tuning })}
          >
            {chosen === top ? 'Follow the next join' : 'Whole tree'}
          </Button>
        )
      }
    >
      <ScatterChart
        {...CHART}
        margin={{ top: 15, left: 14, right: 12 + BAR_WIDTH * ancestors.length + NAME_WIDTH, bottom: 18 }}
      >
        <Branches {...{ tree, tuning, root }} onZoom={(branch) => setZoom({ branch, of: tuning })} />
        <ThresholdLine />
      </ScatterChart>
    </ChartFrame>
  );
}

export function TreeTab({ tuning }: { tuning: Tuning }): ReactElement {
  const tree = useAnswer((queries) => queries.merges.tree(), tuning);
  return (
    <div className="tree-tab">
      {tree?.correlation.length === tuning.joins.length ? <TreeChart {...{ tree, tuning }} /> : <div />}
      <div className="pairs small">
        <AboutToMerge />
      </div>
    </div>
  );
}
