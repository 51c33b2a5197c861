import type { Network } from '../../engine/core/network.ts';
import { largest } from '../../engine/core/numbers.ts';
import type { SparseRows } from '../../engine/core/sparse.ts';
import { finish } from '../../engine/core/task.ts';
import { matchModules } from '../../engine/evaluate/nmi.ts';
import { members } from '../../engine/measures/members.ts';
import { PRESETS } from '../../engine/recipe.ts';
import { place } from '../../graph/drawing/unit-layout.ts';
import { layOut } from '../../graph/layout/layout.ts';
import type { Ring } from '../../graph/regions/grid.ts';
import type { Outline } from '../../graph/regions/outline.ts';
import { Outlines } from '../../graph/regions/outlines.ts';
import { summariseModules } from '../../session/module-summary.ts';

/** What makes modules recognisable from one result to the next. */
export interface Known {
  members: number[][];
  /** A number per module, all different, that stands for its colour and its letter. */
  slots: number[];
}

/** A set of modules, ready to draw. */
export interface Painting extends Known {
  strengths: SparseRows;
  outlines: Ring[][];
}

/** Where nodes are, and the usual distance between adjacent ones. */
export interface Ground {
  positions: Float32Array;
  spacing: number;
}

/** A module takes the slot of the earlier one that is most like it; where two want one, the closer match wins. */
export function keepSlots(now: number[][], before: Known | null): number[] {
  const slots = now.map(() => -1);
  const matches = before ? matchModules(now, before.members).sort((p, q) => q.jaccard - p.jaccard) : [];
  for (const { a, b } of matches) {
    if (before && b >= 0 && !slots.includes(before.slots[b])) slots[a] = before.slots[b];
  }
  let free = 0;
  for (const module of slots.keys()) {
    while (slots.includes(free)) free++;
    if (slots[module] < 0) slots[module] = free;
  }
  return slots;
}

function membersIn(strengths: SparseRows): number[][] {
  return members(strengths, PRESETS.classic.cutoff);
}

/** Paints any number of results on one ground. */
export function painter(ground: Ground): (strengths: SparseRows, before: Known | null) => Painting {
  const outlines = new Outlines(ground.positions, ground.spacing);
  return (strengths, before) => {
    const lists = membersIn(strengths);
    const found: (Outline | undefined)[] = [];
    finish(outlines.find(lists, found));
    return {
      strengths,
      members: lists,
      slots: keepSlots(lists, before),
      outlines: lists.map((_, module) => found[module]?.rings ?? []),
    };
  };
}

/** Lays the network out with these modules as regions, and the same room for every node. */
export function groundFor({ nodeCount, source, target, weight }: Network, strengths: SparseRows): Ground {
  const heaviest = largest(weight);
  const { positions, spacing } = place(
    layOut({
      source,
      target,
      weight: Float32Array.from(weight, (w) => 0.5 * Math.sqrt(w / heaviest)),
      pies: summariseModules(strengths, null, 1).pies,
      sizes: new Float32Array(nodeCount).fill(1),
    }),
  );
  return { positions, spacing };
}
