// The scripts come from the docs, so what users copy is what is tested.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument } from 'pdf-lib';
import { expect, it } from 'vitest';
import { sum } from '../engine/core/numbers.ts';
import { rowSums } from '../engine/core/sparse.ts';
import { finish } from '../engine/core/task.ts';
import { correlate } from '../engine/merge/index.ts';
import { loadSample } from '../engine/testing/samples.ts';
import { readCxb, readCxl } from '../formats/cx/index.ts';
import { analyse, PRESETS, strengthsAt } from '../index.ts';
import { docBlocks, hasTool, installed } from './testing/built.ts';
import { byModule, expectClose, parseMatrix } from './testing/matrices.ts';

const folder = installed();

async function classic(sample, changes) {
  return analyse((await loadSample(sample)).network, { ...PRESETS.classic, ...changes });
}

// network-science has many modules that overlap nothing, and must reach the next level all the same.
it.each(['les-miserables', 'network-science'])('projects the second level of %s', async (sample) => {
  const work = folder(sample);
  work.sh(docBlocks('commands.md', 'Two levels, projected')[0]);
  const result = await classic(sample, { landscape: 'nodeland', hills: 'total', levels: 2 });
  expectClose(parseMatrix(work.text('level1.csv')), byModule(strengthsAt(result, 1)));
});

it("merges TotalHill's modules by the correlations of ProportionalHill's", async () => {
  const work = folder('football');
  work.sh(docBlocks('commands.md', 'Merging')[0]);
  const plain = (await classic('football', { levels: 1 })).levels[0].strengths;
  expect(parseMatrix(work.text('mat.tmp'))).toEqual(byModule(plain));

  const correlations = finish(correlate(plain, 'spearman'));
  const modules = [...Array(21).keys()];
  expectClose(
    parseMatrix(work.text('scor.mat'), ' '),
    modules.map((a) => modules.map((b) => correlations.between(a, b))),
  );
  expect((await PDFDocument.load(work.bytes('hist.pdf'))).getTitle()).toBe(
    'Correlations of 21 modules (210 pairs)',
  );

  const { strengths } = (await classic('football', { hills: 'total', merge: 0.5, levels: 1 })).levels[0];
  const groups = parseMatrix(work.text('groups.txt'), ' ');
  expect(groups.flat().sort((a, b) => a - b)).toEqual(modules);
  expect(groups.length).toBeGreaterThan(1);
  expect(groups.length).toBeLessThan(21);
  const merged = readCxb(work.bytes('merged.cxb'));
  expectClose(byModule(merged.strengths), byModule(strengths));
  expect(merged.links.columnCount).toBe(groups.length);
  expectClose([rowSums(merged.links)], [readCxl(work.bytes('network.cxl')).heights], 1e-6);
});

it('adds three ranges of PerturLand up to the whole', async () => {
  const work = folder('les-miserables');
  work.sh(`moduland pajek_conv network.net g.cxg
    moduland perturland g.cxg 0.05 0 a.cxl 0 0 19
    moduland perturland g.cxg 0.05 0 b.cxl 0 20 20
    moduland perturland g.cxg 0.05 0 c.cxl 0 21 76
    moduland landscape_union g.cxg whole.cxl c.cxl a.cxl b.cxl`);
  const { heights } = readCxl(work.bytes('whole.cxl'));
  expectClose(
    [heights],
    [(await classic('les-miserables', { landscape: 'perturland' })).levels[0].heights],
    1e-7,
  );
  expect(sum(heights)).toBeCloseTo(1794.5356, 3);
});

it.skipIf(!hasTool('parallel', '--version'))('runs the recipe for GNU parallel', async () => {
  const work = folder('les-miserables');
  work.sh(docBlocks('cluster.md', 'GNU parallel')[0]);
  const [{ heights, strengths }] = (await classic('les-miserables', { levels: 1 })).levels;
  expect(readCxl(work.bytes('network.cxl')).heights).toEqual(heights);
  expectClose(byModule(readCxb(work.bytes('network.cxb')).strengths), byModule(strengths));
});

// It runs a job at once, with the variables that Slurm would set from the script's own #SBATCH lines.
const SBATCH = `#!/bin/bash -e
if [ "$1" = --dependency=afterok:77 ] && [ "$2" = --wrap ]; then exec sh -c "$3"; fi
[ "$1" = --parsable ]
setting() { sed -n "s/^#SBATCH --$1=//p" "$2"; }
for task in $(seq $(setting array "$2" | tr - ' ')); do
  SLURM_ARRAY_TASK_ID=$task SLURM_CPUS_PER_TASK=$(setting cpus-per-task "$2") bash "$2"
done
echo '77;cluster'`;

it('runs the Slurm array, with a stand-in for sbatch', async () => {
  const work = folder('karate');
  const [script, submission] = docBlocks('cluster.md', 'Slurm');
  work.write('part.sbatch', script);
  work.write('sbatch', SBATCH);
  chmodSync(join(work.cwd, 'sbatch'), 0o755);
  work.sh(submission);
  const { levels } = await classic('karate', { landscape: 'perturland' });
  expectClose([readCxl(work.bytes('network.cxl')).heights], [levels[0].heights], 1e-7);
});
