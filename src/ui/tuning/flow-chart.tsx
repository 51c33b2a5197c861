import type { ReactElement } from 'react';
import { Sankey, type SankeyLinkProps, type SankeyNodeProps } from 'recharts';
import { shorten } from '../../graph/drawing/text.ts';
import type { Flow } from '../../session/charts.ts';
import { brief } from '../../session/measure-names.ts';
import { changeView, hover, selectModule, useSelection } from '../../state/view.ts';
import { useWork } from '../../state/work.ts';
import { useAnswer } from '../use-answer.ts';
import { CHART, ChartFrame } from './chart-frame.tsx';

function Block({
  module,
  x,
  y,
  width,
  height,
}: SankeyNodeProps & { module: Flow['nodes'][number] }): ReactElement {
  const here = useWork(({ picture }) => picture?.level === module.level);
  const selected = useSelection(
    ({ selection }) => here && selection?.kind === 'modules' && selection.keys.includes(module.key),
  );
  const choose = (): void => {
    changeView({ level: module.level });
    if (module.key >= 0) selectModule(module.key);
  };
  return (
    <g
      className="hit-area"
      onPointerDown={choose}
      onPointerEnter={() => hover(here ? [module.key] : [])}
      onPointerLeave={() => hover([])}
    >
      <rect
        x={x}
        y={y}
        width={width}
        height={Math.max(1, height)}
        fill={module.colour}
        stroke={selected ? 'var(--text)' : 'none'}
        strokeWidth={2}
      />
      <text
        x={x + width + 4}
        y={y + height / 2}
        dy="0.35em"
        fontSize={11}
        fontWeight={selected ? 700 : 400}
        fill="var(--text)"
      >
        {shorten(module.name, 18)}
      </text>
    </g>
  );
}

function Band({
  colour,
  sourceX,
  sourceY,
  sourceControlX,
  targetControlX,
  targetX,
  targetY,
  linkWidth,
}: SankeyLinkProps & { colour: string }): ReactElement {
  const edge = (dy: number): string[] => [
    `${sourceX} ${sourceY + dy}`,
    `${sourceControlX} ${sourceY + dy}`,
    `${targetControlX} ${targetY + dy}`,
    `${targetX} ${targetY + dy}`,
  ];
  const [top, bottom] = [edge(-linkWidth / 2), edge(linkWidth / 2).reverse()];
  return (
    <path d={`M${top[0]}C${top.slice(1)}L${bottom[0]}C${bottom.slice(1)}Z`} fill={colour} fillOpacity={0.3} />
  );
}

export function FlowChart(): ReactElement | null {
  const flow = useAnswer((queries) => queries.merges.flow());
  if (!flow) return null;
  const { nodes, links } = flow;
  if (links.length === 0)
    return <p className="empty muted">There is only one level, so nothing flows upwards.</p>;
  const name = (i: number): string => `${nodes[i].name} (level ${nodes[i].level})`;
  return (
    <ChartFrame
      title={`Levels ${nodes[0].level} to ${nodes.at(-1)?.level}`}
      help="Each column is a level. A band shows how much of a module’s size goes into a module of the level above. Click a module to show it."
      columns={['From', 'Into', 'Size']}
      rows={() =>
        links
          .toSorted((a, b) => a.source - b.source || b.value - a.value)
          .map(({ source, target, value }) => [name(source), name(target), brief(value)])
      }
    >
      <Sankey
        {...CHART}
        data={flow}
        nodeWidth={9}
        nodePadding={11}
        margin={{ top: 8, right: 110, bottom: 8, left: 4 }}
        node={(props: SankeyNodeProps) => <Block {...props} module={nodes[props.index]} />}
        link={(props: SankeyLinkProps) => (
          <Band {...props} colour={nodes[links[props.index].source].colour} />
        )}
      />
    </ChartFrame>
  );
}
