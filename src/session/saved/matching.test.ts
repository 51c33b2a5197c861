import { expect, it } from 'vitest';
import { PRESETS } from '../../engine/recipe.ts';
import { carryOver, wantedModules } from '../../formats/carry-over.ts';
import { openSession } from './open.ts';

// Three cliques of five, nodes 0–4, 5–9 and 10–14.
const LINKS = [0, 5, 10].flatMap((at) =>
  [1, 2, 3, 4].flatMap((i) => Array.from({ length: i }, (_, j) => `n${at + j} n${at + i}`)),
);

async function carried(state, earlier) {
  const files = [{ name: 'cliques.txt', blob: new Blob([LINKS.join('\n')]) }];
  const { keeper } = await openSession({ files, reading: {} }, {});
  await keeper.update(PRESETS.classic);
  const whole = { names: {}, placements: {}, parts: {}, ...state };
  const { keys } = await keeper.session.current().layer(0);
  return { keys, ...carryOver(whole, earlier, await keeper.match(earlier, wantedModules(whole))) };
}

it('moves names, colours and map positions to the modules with the most members in common', async () => {
  const earlier = {
    levels: [
      {
        keys: [3, 7],
        members: [
          [10, 11, 12, 3],
          [4, 5, 6, 7, 8],
        ],
      },
    ],
  };
  const nodes = { keys: [3, 7], xy: [5, 6, 7, 8] };
  const { keys, state, notice } = await carried(
    {
      names: { '0:3': 'Last', '0:7': 'Middle' },
      placements: { 'modules:0:all': { keys: [3, 7], xy: [1, 2, 3, 4] }, 'nodes:all': nodes },
      parts: { colours: { '0:3': '#123456' }, moves: { 'modules:0:all': { 7: [1, 1] } } },
    },
    earlier,
  );
  expect(state).toEqual({
    names: { [`0:${keys[2]}`]: 'Last', [`0:${keys[1]}`]: 'Middle' },
    placements: { 'modules:0:all': { keys: [keys[2], keys[1]], xy: [1, 2, 3, 4] }, 'nodes:all': nodes },
    parts: {
      colours: { [`0:${keys[2]}`]: '#123456' },
      moves: { 'modules:0:all': { [keys[1]]: [1, 1] } },
      earlierModules: null,
    },
  });
  expect(notice).toBe('The modules were found afresh. 2 names went to the modules that match best.');
});

it('says which names of version 1 find no module, and keeps them for another recipe', async () => {
  const names = { '0:1': 'One', '0:3': 'Same clique', '0:27': 'Second of its centre', '4:1': 'Too high' };
  const { keys, state, notice } = await carried({ names }, { levels: null });
  expect(state.names).toEqual({
    [`0:${keys[0]}`]: 'One',
    [`0:${keys[2]}`]: 'Second of its centre',
    '0:3': 'Same clique',
    '4:1': 'Too high',
  });
  expect(notice).toContain('No module is left for “Same clique”, “Too high”.');
});
