import { unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { SAVED_PARTS } from '../../formats/saved-parts.ts';
import { frozen, rowsOf, withPiece } from '../../formats/testing/projects.ts';
import { openSession } from './open.ts';
import { packProject, unpackProject } from './project-file.ts';

const runLandscape = () => Promise.reject(new Error('A landscape was computed.'));

/** Opens a project with its source files emptied and with no way to compute modules. */
async function opened(bytes) {
  const saved = unpackProject(bytes);
  const { state, pieces } = saved;
  const files = saved.files.map(({ name }) => ({ name, blob: new Blob([]) }));
  const { keeper } = await openSession(
    { files, reading: state.reading, sorted: true, pieces },
    { runLandscape },
  );
  const { release } = await keeper.update(state.recipe);
  await keeper.session.picture(state.view, state.names, null, state.parts.colours);
  return { ...saved, keeper, release, session: keeper.session };
}

it('opens a project of version 2 to what release 0.2.0 exported, without reading or computing', async () => {
  const { session, state, release } = await opened(frozen('version-2.moduland'));
  const { layer } = session.shown();
  const members = await layer.members();
  expect(release).toBe('0.2.0');
  expect(layer.names.map((name, k) => [name, layer.colours[k], String(members[k].length)])).toEqual(
    rowsOf(frozen('version-2-modules.csv')).map((row) => [row.name, row.colour, row.members]),
  );
  const { module, share } = layer.summary.pies;
  const slices = module.length / layer.dataset.names.length;
  for (const [v, row] of rowsOf(frozen('version-2-nodes.csv')).entries()) {
    expect([layer.dataset.names[v], layer.names[module[v * slices]]]).toEqual([row.node, row.module_name]);
    expect(share[v * slices]).toBeCloseTo(Number(row.share), 5);
  }
  expect((await session.levels()).levels.length).toBeGreaterThan(1);
  expect(Object.values(session.current().pipeline.runs).every((count) => count === 0)).toBe(true);
  expect(layer.dataset.attributes).toMatchObject([{ kind: 'groups', labels: ['Students', 'Priests'] }]);
  expect(Object.keys(state.parts)).toEqual(
    expect.arrayContaining(['colours', 'moves', 'list', 'figure', 'pin', 'second']),
  );

  session.ask.networks.set(state.parts.second);
  expect(await session.ask.networks.report()).not.toBeNull();
});

it('names and colours saved modules as they were, where this release would do otherwise', async () => {
  const project = withPiece('levels', ({ identities: [{ leader, colours }] }) => {
    leader[1] = 1;
    colours[1] = '#010203';
  });
  const { layer } = (await opened(project)).session.shown();
  expect([layer.names[1], layer.colours[1]]).toEqual(['Napoleon', '#010203']);
});

it('has nothing new to save after opening, and saves a moved threshold on the same modules', async () => {
  const saved = await opened(frozen('version-2.moduland'));
  const { keeper, state } = saved;
  saved.session.ask.networks.set(state.parts.second);
  expect((await keeper.snapshot(true)).pieces).toEqual({});

  const recipe = { ...state.recipe, merge: -1 };
  const { outcome } = await keeper.update(recipe);
  await saved.session.picture(state.view, state.names, null);
  const [{ strengths }] = await saved.session.current().levels();
  const { pieces } = await keeper.snapshot(true);
  expect(Object.keys(pieces).sort()).toEqual(['levels', 'sides']);
  const project = await packProject({
    ...saved,
    state: { ...state, recipe },
    pieces: { ...saved.pieces, ...pieces },
  });
  const again = await opened(new Uint8Array(await project.arrayBuffer()));
  expect([again.session.shown().layer.keys.length, again.release]).toEqual([outcome.modules, '0.2.0']);
  expect((await again.session.current().levels())[0].strengths).toEqual(strengths);
});

it('names the entry of a project that is damaged', async () => {
  const entries = unzipSync(frozen('version-2.moduland'));
  entries['pieces/modules'][entries['pieces/modules'].length - 9] ^= 1;
  await expect(opened(zipSync(entries))).rejects.toThrow('"modules"');
  const faults = [
    ['network', ({ reading }) => reading.dataset.network.target.fill(999)],
    ['network', ({ reading }) => reading.dataset.names.pop()],
    ['modules', ({ modules }) => modules.strengths.column.fill(-1)],
    ['modules', ({ identity }) => identity.colours.pop()],
    ['levels', ({ merge }) => merge.groupOf.fill(999)],
    ['levels', ({ levels }) => levels.shift()],
  ];
  for (const [piece, change] of faults)
    await expect(opened(withPiece(piece, change))).rejects.toThrow(`"${piece}"`);

  const saved = unpackProject(frozen('version-2.moduland'));
  for (const { name } of SAVED_PARTS) {
    const project = await packProject({ ...saved, state: { ...saved.state, parts: { [name]: 7 } } });
    await expect(opened(new Uint8Array(await project.arrayBuffer()))).rejects.toThrow(`"${name}"`);
  }
});
