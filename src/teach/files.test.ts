import { expect, it } from 'vitest';
import { readAttributes, readNetwork } from '../formats/read.ts';
import { runTrial } from './answers/trial.ts';
import { sketchFile, trialFiles } from './files.ts';

const bytesOf = async (file: File) => new Uint8Array(await file.arrayBuffer());

it('hands over a sketch with its names, places and unlinked nodes', async () => {
  const nodes = [
    { id: 2, x: 100, y: 50 },
    { id: 5, x: 400, y: 300 },
    { id: 9, x: 200, y: 100 },
  ];
  const file = sketchFile({ nodes, links: [{ a: 2, b: 9, weight: 2.5 }] });
  const { names, network, positions } = (await readNetwork(await bytesOf(file), file.name)).dataset;
  expect(names).toEqual(['2', '5', '9']);
  expect([...network.source, ...network.target, ...network.weight]).toEqual([0, 2, 2.5]);
  // Node 5 is right of node 2 and below it.
  expect([positions[2] - positions[0], positions[3] - positions[1]]).toEqual([0.75, -0.625]);
});

it('hands over a planted network and its overlapping groups', async () => {
  const trial = await runTrial({ nodes: 80, mixing: 0.1, overlap: 0.3, seed: 3 });
  const [net, table] = trialFiles(trial);
  const { dataset } = await readNetwork(await bytesOf(net), net.name);
  expect(dataset.network).toEqual(trial.network);
  const [groups] = (await readAttributes(await bytesOf(table), table.name, dataset)).attributes;
  const asText = (lists: number[][]) => lists.map((list) => list.toSorted((a, b) => a - b).join()).sort();
  expect(asText(groups.members)).toEqual(asText(trial.truth.members));
});
