import { type Command, Option } from 'commander';
import type { Grouping } from '../../engine/analysis.ts';
import { equal } from '../../engine/core/numbers.ts';
import { RowBuilder, transpose } from '../../engine/core/sparse.ts';
import { correlate, groupsFromLists, mergeStrengths } from '../../engine/merge/index.ts';
import { CORRELATIONS, type CorrelationMethod } from '../../engine/recipe.ts';
import { readCxb, writeCxb } from '../../formats/cx/index.ts';
import { ReadError } from '../../formats/dataset.ts';
import { chunked } from '../../formats/write/chunks.ts';
import { mergeList } from '../../formats/write/index.ts';
import { inFile } from '../errors.ts';
import { eachLine, excerpt, loadCx } from '../input.ts';
import { CORRELATION_MATRIX, readMatrixFile, STRENGTH_MATRIX } from '../matrix-file.ts';
import { print, produce } from '../output.ts';
import { runTask } from '../progress.ts';
import { numberIn, oneOf } from '../values.ts';

const BINS = 100;

async function correlationMatrix(path: string, method: CorrelationMethod): Promise<Iterable<string>> {
  let builder = new RowBuilder(0);
  await readMatrixFile(path, STRENGTH_MATRIX, (values, module) => {
    if (module === 0) builder = new RowBuilder(values.length);
    for (let node = 0; node < values.length; node++) builder.add(node, values[node]);
    builder.endRow();
  });
  const strengths = transpose(builder.build());
  const correlations = await runTask('correlating', correlate(strengths, method));
  const modules = [...Array(strengths.columnCount).keys()];
  return chunked(modules.length, (a) => `${modules.map((b) => correlations.between(a, b)).join(' ')}\n`);
}

async function histogram(path: string): Promise<Uint8Array> {
  const bins = new Float64Array(BINS);
  const modules = await readMatrixFile(path, CORRELATION_MATRIX, (values, a) => {
    for (const r of values.slice(0, a))
      bins[Math.max(0, Math.min(BINS - 1, Math.floor(((r + 1) * BINS) / 2)))]++;
  });
  // pdf-lib is large, and no other command should wait for it to load.
  const { histogramPdf } = await import('../histogram-pdf.ts');
  return histogramPdf(bins, modules);
}

async function groupsAbove(path: string, threshold: number): Promise<Grouping> {
  const isAbove = (r: number): boolean => r > threshold && !equal(r, threshold);
  const lists: number[][] = [];
  const modules = await readMatrixFile(path, CORRELATION_MATRIX, (values, a) => {
    lists.push([a, ...values.flatMap((r, b) => (b < a && isAbove(r) ? b : []))]);
  });
  return groupsFromLists(modules, lists);
}

async function readGroups(path: string, modules: number): Promise<Grouping> {
  const lists: number[][] = [];
  const lineOf = new Map<number, number>();
  await eachLine(path, ({ text, line }) => {
    const list = text.split(/[\s,]+/).map((word) => {
      const module = Number(word);
      if (!/^\d+$/.test(word) || module >= modules) {
        throw new ReadError(`${excerpt(word)} is not a module number from 0 to ${modules - 1}.`, { line });
      }
      if (lineOf.has(module)) {
        throw new ReadError(`Module ${module} is already in the group on line ${lineOf.get(module)}.`, {
          line,
        });
      }
      lineOf.set(module, line);
      return module;
    });
    lists.push(list);
  });
  return groupsFromLists(modules, lists);
}

async function merged(path: string, listPath: string): Promise<Uint8Array> {
  const { strengths, links, ...rest } = await loadCx(path, readCxb);
  const groups = await inFile(listPath, () => readGroups(listPath, strengths.columnCount));
  return writeCxb({
    ...rest,
    strengths: mergeStrengths(strengths, groups),
    links: links && mergeStrengths(links, groups),
  });
}

export function addMerging(program: Command): void {
  const correlation = new Option(`--correlation <${CORRELATIONS.join('|')}>`, 'the kind of correlation');
  program
    .command('scor.sh')
    .description('correlate the modules of mat.tmp, and write scor.mat')
    .argument('[MATRIX]', 'what mm.sh printed', 'mat.tmp')
    .argument('[OUT]', 'the correlation matrix to write', 'scor.mat')
    .addOption(correlation.argParser(oneOf(CORRELATIONS)).default('spearman'))
    .action((input: string, out: string, options: { correlation: CorrelationMethod }) =>
      produce(out, [input], () => correlationMatrix(input, options.correlation)),
    );

  program
    .command('dohist.sh')
    .description('draw the histogram of scor.mat in hist.pdf')
    .argument('[MATRIX]', 'the correlation matrix', 'scor.mat')
    .argument('[OUT]', 'the PDF to write', 'hist.pdf')
    .action((input: string, out: string) => produce(out, [input], () => histogram(input)));

  program
    .command('spearmerge.py')
    .description('print the groups of modules that correlate above a threshold')
    .argument('<scor.mat>', 'the correlation matrix')
    .argument('<T>', 'the threshold, -1 to 1', numberIn(-1, 1))
    .argument('[full]', 'also print the modules that stay alone', oneOf(['full']))
    .action(async (path: string, threshold: number, full?: string) =>
      print(mergeList(await groupsAbove(path, threshold), Boolean(full))),
    );

  program
    .command('modmerge')
    .description('merge groups of modules')
    .argument('<B.cxb>', 'the memberships')
    .argument('<LIST>', 'a group of module numbers a line; modules not listed stay as they are')
    .argument('<OUT.cxb>', 'the memberships to write')
    .action((input: string, list: string, out: string) => produce(out, [list], () => merged(input, list)));
}
