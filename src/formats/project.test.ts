import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readProject, writeProject } from './project.ts';
import { isProject } from './project-state.ts';

// Saved by the app and never to be made again: every later version must open it.
const FROZEN = new Uint8Array(readFileSync(new URL('fixtures/version-1.moduland', import.meta.url)));

it('opens a project of version 1 whole', () => {
  expect(isProject(FROZEN)).toBe(true);
  const { state, files } = readProject(FROZEN);
  expect(files.map(({ name }) => name)).toEqual(['karate.net', 'karate.groups.tsv']);
  expect(new TextDecoder().decode(files[0].bytes)).toContain('*Vertices 34');
  expect(state).toMatchObject({
    sample: 'karate',
    recipe: { landscape: 'linkland', merge: 0.85 },
    view: { colourBy: 'overlap' },
  });
  expect(Object.values(state.names)).toEqual(['The officers']);
  expect(state.placements['nodes:all'].xy).toHaveLength(68);
});

it('survives a round trip', () => {
  const project = readProject(FROZEN);
  expect(readProject(writeProject(project))).toEqual(project);
});

it('says whether a project is cut short, damaged or newer', () => {
  const { state, files, pieces } = readProject(FROZEN);
  const changed = (change) => () =>
    readProject(writeProject({ state: { ...state, ...change }, files, pieces }));
  expect(() => readProject(FROZEN.subarray(0, FROZEN.length - 50))).toThrow('cut short');
  expect(changed({ version: 3 })).toThrow('newer ModuLand');
  expect(changed({ view: { ...state.view, level: -1 } })).toThrow('"view"');
  expect(changed({ placements: { a: { keys: [1], xy: [] } } })).toThrow('"placements"');
  expect(() => readProject(writeProject({ state, files: [], pieces }))).toThrow('files is missing');
});
