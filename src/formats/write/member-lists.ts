import { type Chunks, chunked } from './chunks.ts';
import { type LevelData, membersOf } from './level-data.ts';
import { cleanNames, NAME_RULES } from './names.ts';

/** Line n holds module n, so a module without members leaves an empty line. */
export function modulesTxt(results: LevelData): Chunks {
  const { dataset } = results;
  const names = cleanNames(dataset.names, NAME_RULES.tabbed);
  const lists = membersOf(results);
  return chunked(lists.length, (module) => `${lists[module].map((node) => names[node]).join('\t')}\n`);
}

/** Gene sets need distinct names and at least one member, so modules are numbered and empty ones left out. */
export function gmt(results: LevelData): Chunks {
  const { dataset, level, moduleNames } = results;
  const names = cleanNames(dataset.names, NAME_RULES.tabbed);
  const lists = membersOf(results);
  return chunked(lists.length, (module) => {
    if (lists[module].length === 0) return '';
    const head = [`level${level}_module${module}`, NAME_RULES.tabbed.clean(moduleNames[module])];
    return `${[...head, ...lists[module].map((node) => names[node])].join('\t')}\n`;
  });
}
