import { expect, it } from 'vitest';
import { RELEASE } from '../engine/release.ts';
import { readProject } from '../formats/project.ts';
import { fromAnotherRelease, frozen, rowsOf } from '../formats/testing/projects.ts';
import { installed } from './testing/built.ts';

const folder = installed();

function withProjects(...names) {
  const work = folder();
  for (const name of names) work.write(`${name}.moduland`, frozen(`${name}.moduland`));
  return work;
}

const namesIn = (work, path) => rowsOf(work.text(path)).map(({ name }) => name);

it('runs a Classic project of version 1 to the numbers that release 0.1.0 exported', () => {
  const work = withProjects('version-1-classic');
  work.sh('moduland run version-1-classic.moduland --out out');
  expect(work.json('out/summary.json')).toMatchObject({
    file: 'football.net',
    recipe: { refine: false, merge: 0.9 },
  });
  const strengths = (text) =>
    rowsOf(text)
      .filter((row) => row.level === '0')
      .map((row) => [row.node, row.module, row.strength]);
  expect(strengths(work.text('out/membership.csv'))).toEqual(
    strengths(frozen('version-1-classic-membership.csv')),
  );
  expect(namesIn(work, 'out/modules.csv')).toContain('West');
});

it('gives the names of a version 1 project under Auto to the modules that match, and says so', () => {
  const work = withProjects('version-1-auto');
  const { stderr } = work.sh('moduland run version-1-auto.moduland --out out');
  expect(stderr).toContain('found afresh');
  const [before, after] = [frozen('version-1-auto-nodes.csv'), work.text('out/nodes.csv')].map(rowsOf);
  const kept = before.filter((row, v) => after[v].module_name === row.module_name);
  expect(kept.length).toBeGreaterThan(0.8 * before.length);
  const shown = [...namesIn(work, 'out/modules.csv'), stderr].join();
  for (const name of Object.values(readProject(frozen('version-1-auto.moduland')).state.names))
    expect(shown).toContain(name);
});

it('writes the saved result of version 2 under its release, or on request computes it afresh', () => {
  const work = folder();
  work.write('study.moduland', fromAnotherRelease());
  work.sh('moduland run study.moduland --out saved');
  const looks = (csv) =>
    rowsOf(csv)
      .filter(({ level }) => level === '0')
      .map(({ name, centre, members, size }) => [name === 'The barricade', centre, members, size]);
  expect(looks(work.text('saved/modules.csv'))).toEqual(looks(frozen('version-2-modules.csv')));
  expect(work.sh('moduland run study.moduland --out new --afresh').stderr).toContain('1 name went to');
  expect(namesIn(work, 'new/modules.csv')).toContain('The barricade');
  expect(['saved', 'new'].map((out) => work.json(`${out}/summary.json`).release)).toEqual(['0.1.9', RELEASE]);
});

it('lets flags change a project’s recipe and reading, and never applies its names to other nodes', () => {
  const work = withProjects('version-1-classic', 'version-1-auto');
  work.sh('moduland run version-1-classic.moduland --out out --merge off --levels 1');
  expect(work.json('out/summary.json').levels).toMatchObject([{ modules: 21 }]);
  const { stderr } = work.sh('moduland run version-1-auto.moduland --out less --min-weight 3');
  expect(stderr).toContain('module names are not used');
  expect(work.text('less/modules.csv')).not.toContain('Circle');
});

it('describes and compares projects as they were saved', () => {
  const work = withProjects('version-1-classic');
  const info = JSON.parse(work.sh('moduland info version-1-classic.moduland --json').stdout);
  expect(info).toMatchObject({ format: 'pajek', nodes: 115, project: { title: 'football.net' } });
  const { stdout } = work.sh(
    'moduland compare version-1-classic.moduland version-1-classic.moduland --out out',
  );
  expect(stdout).toContain('11 modules in A and 11 in B');
  expect(work.text('out/matches.csv')).toContain('West');
});

it('refuses a project that is cut short, or given with other files', () => {
  const work = withProjects('version-1-classic');
  work.write('short.moduland', frozen('version-1-classic.moduland').subarray(0, 900));
  work.refuses('moduland run short.moduland --out out', /short\.moduland.*cut short/);
  work.refuses('moduland run version-1-classic.moduland short.moduland --out out', /is a project/);
});
