import type { Command } from 'commander';
import { matrixRows } from '../../formats/write/matrix-csv.ts';
import { cxText, strengthsFromText } from '../cx-text.ts';
import { inFile } from '../errors.ts';
import { loadCx } from '../input.ts';
import { print } from '../output.ts';

async function printMatrix(path?: string): Promise<void> {
  if (path === undefined && process.stdin.isTTY) {
    throw new Error('This is a filter. Use it as in: moduland cpxext_cat B.cxb | moduland mm.sh > mat.tmp');
  }
  await print(matrixRows(await inFile(path ?? 'Standard input', () => strengthsFromText(path))));
}

export function addTextFilters(program: Command): void {
  program
    .command('cpxext_cat')
    .description('print any cx* file as text')
    .argument('<FILE>', 'a cxg, cxl, cxb or cxp')
    .action(async (path: string) => print(await loadCx(path, cxText)));

  for (const [name, kind] of [
    ['mm.sh', 'cxb'],
    ['mm_proj.sh', 'cxp'],
  ]) {
    program
      .command(name)
      .description(`turn the text of a ${kind} into a matrix: a row per module, a value per node`)
      .argument('[TEXT]', 'what cpxext_cat printed (default: standard input)')
      .action(printMatrix);
  }
}
