import { describe, expect, it } from 'vitest';
import { addNode, remove, SPACING, setLink } from '../sandbox/edits.ts';
import { EXAMPLE } from '../sandbox/example.ts';
import { keepSlots } from './painting.ts';
import { analyseSketch, type SketchModules } from './sketch.ts';

const slotAt = ({ members, slots }: SketchModules, id: number) =>
  slots[members.findIndex((list) => list.includes(id))];

describe.each(['auto', 'classic'] as const)('a sketch under %s', (preset) => {
  it('has no modules until it has a link', async () => {
    const empty = { nodes: [], links: [] };
    const two = addNode(addNode(empty, [100, 100]), [200, 100]);
    expect((await analyseSketch(empty, SPACING, preset, null)).members).toEqual([]);
    expect((await analyseSketch(two, SPACING, preset, null)).members).toEqual([]);
    expect((await analyseSketch(setLink(two, 2, 1, 3), SPACING, preset, null)).members).toEqual([[1, 2]]);
  });

  it('keeps the colours of its modules when they are renumbered and a node goes', async () => {
    const before = await analyseSketch(EXAMPLE, SPACING, preset, null);
    const changed = remove(setLink(setLink(EXAMPLE, 10, 12, 10), 10, 13, 10), [1]);
    const after = await analyseSketch(changed, SPACING, preset, before);
    const afresh = await analyseSketch(changed, SPACING, preset, null);
    const slots = (modules: SketchModules) => [3, 8, 12].map((id) => slotAt(modules, id));
    expect(new Set(slots(before)).size).toBe(3);
    expect(slots(afresh)).not.toEqual(slots(before));
    expect(slots(after)).toEqual(slots(before));
  });
});

it('gives the colour of a module that splits to its larger part, and a free one to the other', () => {
  const before = {
    members: [
      [0, 1, 2, 3, 4],
      [5, 6],
    ],
    slots: [2, 0],
  };
  expect(
    keepSlots(
      [
        [0, 1],
        [2, 3, 4],
        [5, 6],
      ],
      before,
    ),
  ).toEqual([1, 2, 0]);
});
