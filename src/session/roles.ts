// Two measures of every node against each other.
import { isMeasure, type MeasureId } from '../engine/measures/table.ts';
import { ROLES, type RoleAxes } from '../formats/parts/meaning.ts';
import { NO_COLOUR } from '../graph/colours.ts';
import { describe, fieldOf } from './fields.ts';
import { type Layer, nodeRef } from './layer.ts';
import { matchList } from './meaning/my-list.ts';
import type { NodeRef } from './messages.ts';
import { mainOf } from './module-summary.ts';

export interface RoleAxis {
  /** The field shown, which is the usual one where the chosen one is missing. */
  id: string;
  label: string;
  help: string;
}

export interface Roles {
  x: RoleAxis;
  y: RoleAxis;
  /** By falling y. */
  points: (NodeRef & { x: number; y: number; colour: string; listed: boolean })[];
  /** The nodes that have both values. */
  of: number;
}

const MOST_POINTS = 2500;

async function axisOf(
  layer: Layer,
  id: string,
  usual: MeasureId,
): Promise<RoleAxis & { values: Float64Array }> {
  const field = await fieldOf(layer, id);
  if (field?.kind !== 'number') return axisOf(layer, usual, usual);
  const help = isMeasure(id) ? describe(layer.dataset, id).help : '';
  return { id, label: field.name, help, values: field.values };
}

/** Each node's place along an axis, from 0 to 1, roughly as it will be drawn. */
function placesOn(values: Float64Array, nodes: number[], log: boolean): Float64Array {
  const least = nodes.reduce((low, v) => (values[v] > 0 ? Math.min(low, values[v]) : low), Infinity);
  const signed = nodes.some((v) => values[v] < 0);
  const bent = values.map((value) => (signed ? value : log ? Math.log1p(value / least) : Math.sqrt(value)));
  const low = nodes.reduce((at, v) => Math.min(at, bent[v]), Infinity);
  const high = nodes.reduce((at, v) => Math.max(at, bent[v]), -Infinity);
  return bent.map((value) => (value - low) / (high - low) || 0);
}

/** On large networks, nodes that would be drawn on the same spot are represented by one of them. */
export async function roles(layer: Layer, selected: number | null, axes: RoleAxes): Promise<Roles> {
  const { values: xs, ...x } = await axisOf(layer, axes.x, ROLES.initial.x as MeasureId);
  const { values: ys, ...y } = await axisOf(layer, axes.y, ROLES.initial.y as MeasureId);
  const isKnown = (v: number): boolean => Number.isFinite(xs[v]) && Number.isFinite(ys[v]);
  const all = [...xs.keys()].filter(isKnown);
  const [across, up] = [placesOn(xs, all, axes.log), placesOn(ys, all, axes.log)];
  const thinned = (nodes: number[], grid = 200): number[] => {
    if (nodes.length <= MOST_POINTS) return nodes;
    const cells = nodes.map(
      (v) => [Math.floor(across[v] * grid) * 256 + Math.floor(up[v] * grid), v] as const,
    );
    return thinned([...new Map(cells).values()], Math.floor(grid * 0.7));
  };
  const listed = new Set(matchList(layer.hierarchy.context).nodes.filter(isKnown));
  const nodes = new Set([...thinned(all), ...thinned([...listed])]);
  if (selected !== null && isKnown(selected)) nodes.add(selected);
  const points = [...nodes].map((v) => ({
    ...nodeRef(layer, v),
    x: xs[v],
    y: ys[v],
    colour: layer.colours[mainOf(layer.summary, v)] ?? NO_COLOUR,
    listed: listed.has(v),
  }));
  return { x, y, points: points.sort((a, b) => b.y - a.y), of: all.length };
}
