import { moduleCores } from '../../engine/measures/index.ts';
import { type Chunks, chunked } from './chunks.ts';
import { type LevelData, membersOf } from './level-data.ts';
import { claim, cleanNames, NAME_RULES } from './names.ts';

/** Line n holds module n, so a module without members leaves an empty line. */
export function modulesTxt(results: LevelData): Chunks {
  const { dataset } = results;
  const names = cleanNames(dataset.names, NAME_RULES.tabbed);
  const lists = membersOf(results);
  return chunked(lists.length, (module) => `${lists[module].map((node) => names[node]).join('\t')}\n`);
}

/** Gene sets need a member, so empty modules are left out. `head` gives a set's name and description. */
function geneSets({ dataset }: LevelData, lists: number[][], head: (module: number) => string[]): Chunks {
  const names = cleanNames(dataset.names, NAME_RULES.tabbed);
  return chunked(lists.length, (module) => {
    if (lists[module].length === 0) return '';
    return `${[...head(module), ...lists[module].map((node) => names[node])].join('\t')}\n`;
  });
}

export function gmt(results: LevelData): Chunks {
  const { level, moduleNames } = results;
  return geneSets(results, membersOf(results), (module) => [
    `level${level}_module${module}`,
    NAME_RULES.tabbed.clean(moduleNames[module]),
  ]);
}

/** Each module's core. Enrichment tools show a set's first cell, so the name goes there, made distinct. */
export function coresGmt(results: LevelData): Chunks {
  const taken = new Set<string>();
  const names = results.moduleNames.map((name) => claim(NAME_RULES.tabbed.clean(name), taken));
  return geneSets(results, moduleCores(results.strengths), (module) => [
    names[module],
    `level${results.level}_module${module}_core`,
  ]);
}
