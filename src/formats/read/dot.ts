// Graphviz's DOT language.
import {
  type ClusterStatementASTNode,
  type DotASTNode,
  type EdgeTargetASTNode,
  parse,
} from '@ts-graphviz/ast';
import { ReadError } from '../dataset.ts';
import type { Draft } from './draft.ts';
import { Items, type Properties } from './items.ts';
import { checkLimit } from './limits.ts';
import { lineAt } from './lines.ts';

/** The parser keeps the whole syntax tree, at some hundred times the size of the text. */
const MOST_CHARACTERS = 10_000_000;
/** What only says how to draw. */
const STYLE =
  /^(?:shape|style|font\w+|width|height|fixedsize|margin|penwidth|peripheries|\w*lp|_\w+_|arrow\w+|len|minlen)$/;

type Defaults = Record<'Node' | 'Edge', Properties>;

function parseDot(text: string): DotASTNode {
  if (text.length > MOST_CHARACTERS)
    throw new ReadError(
      `The DOT file is larger than the limit of ${MOST_CHARACTERS / 1e6} MB. Convert it with gv2gml.`,
    );
  try {
    return parse(text, { maxASTNodes: 0, maxInputSize: 0 });
  } catch (error) {
    const { message, cause } = error as Error & { cause?: { location?: { start: { offset: number } } } };
    const offset = cause?.location?.start.offset;
    throw new ReadError(`The DOT file is damaged or cut short: ${message.slice(0, 120)}`, {
      line: offset === undefined ? undefined : lineAt(text, offset),
    });
  }
}

function withAttributes(
  before: Properties | undefined,
  statements: readonly ClusterStatementASTNode[],
): Properties {
  const properties: Properties = new Map(before);
  for (const statement of statements) {
    if (statement.type !== 'Attribute' || STYLE.test(statement.key.value)) continue;
    const { value, quoted } = statement.value;
    const text =
      quoted === 'html'
        ? value.replace(/<[^<>]*>/g, ' ')
        : value.replace(/\\\n/g, '').replace(/\\[nlr]/g, ' ');
    properties.set(statement.key.value, text.trim());
  }
  return properties;
}

function idsOf(target: EdgeTargetASTNode): string[] {
  return (target.type === 'NodeRef' ? [target] : target.children).map(({ id }) => id.value);
}

export function readDot(text: string, draft: Draft): string {
  const graph = parseDot(text).children.find((child) => child.type === 'Graph');
  if (!graph) throw new ReadError('The DOT file holds no graph.');
  const items = new Items(draft);
  const nodes = new Map<string, Properties>();
  const linked = new Set<string>();

  const walk = (
    statements: readonly ClusterStatementASTNode[],
    outer: Defaults,
    cluster: string,
    depth: number,
  ): void => {
    checkLimit('nesting', depth);
    const defaults = { ...outer };
    const meet = (id: string, own: readonly ClusterStatementASTNode[] = []): void => {
      draft.node(id);
      const properties = withAttributes(nodes.get(id) ?? defaults.Node, own);
      nodes.set(id, cluster ? properties.set('cluster', cluster) : properties);
    };
    for (const statement of statements) {
      if (statement.type === 'AttributeList' && statement.kind !== 'Graph')
        defaults[statement.kind] = withAttributes(defaults[statement.kind], statement.children);
      else if (statement.type === 'Node') meet(statement.id.value, statement.children);
      else if (statement.type === 'Subgraph') {
        const id = statement.id?.value ?? '';
        const own = statement.children.flatMap((child) =>
          child.type === 'AttributeList' && child.kind === 'Graph' ? child.children : child,
        );
        const label = withAttributes(undefined, own).get('label');
        walk(
          statement.children,
          defaults,
          id.startsWith('cluster') ? String(label || id) : cluster,
          depth + 1,
        );
      } else if (statement.type === 'Edge') {
        const ends = statement.targets.map(idsOf);
        const properties = withAttributes(defaults.Edge, statement.children);
        for (const id of ends.flat()) meet(id);
        const pairs = ends
          .slice(1)
          .flatMap((targets, i) => ends[i].flatMap((from) => targets.map((to) => [from, to])));
        for (const pair of pairs) {
          // A strict graph has each link once, however often it is stated.
          const key = JSON.stringify(graph.directed ? pair : pair.toSorted());
          if (graph.strict && linked.has(key)) continue;
          linked.add(key);
          items.link(pair[0], pair[1], properties, graph.directed, statement.location?.start.line);
        }
      }
    }
  };
  walk(graph.children, { Node: new Map(), Edge: new Map() }, '', 0);

  for (const [id, properties] of nodes) {
    if (properties.has('label'))
      properties.set('label', String(properties.get('label')).replaceAll('\\N', id));
    const [x, y] = String(properties.get('pos') ?? '')
      .replace('!', '')
      .split(',');
    if (y !== undefined) properties.set('x', x).set('y', y).delete('pos');
    items.describe(items.declare(id), properties);
  }
  return `Read as Graphviz DOT, ${items.close()}.`;
}
