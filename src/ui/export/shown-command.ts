import type { Recipe } from '../../engine/recipe.ts';
import type { TermSettings } from '../../formats/parts/meaning.ts';
import { SHIPPED_SETS } from '../../formats/sets/shipped.ts';
import { quoted, runCommand } from '../../formats/write/command.ts';
import type { Source } from '../../state/work.ts';

const SETS_FILE = /\.(gmt|gaf|obo)(\.gz)?$/i;
/** `run` computes these stages itself. */
const STAGE_FILE = /\.cx[lb]$/i;

/** The command for what is open. The shipped sets go by their word, since the user has no such files. */
export function shownCommand(
  { files, reading }: Pick<Source, 'files' | 'reading'>,
  recipe: Recipe,
  on: TermSettings['on'],
): string {
  const [network, ...added] = files.map(({ name }) => name);
  const tables = added.filter((name) => !SETS_FILE.test(name) && !STAGE_FILE.test(name));
  const sets = added
    .filter((name) => SETS_FILE.test(name))
    .map((name) => (SHIPPED_SETS.some(({ file }) => file === name) ? 'go-human' : name));
  return [
    runCommand([network, ...tables], recipe, reading),
    ...[...new Set(sets)].map((name) => `--sets ${quoted(name)}`),
    ...(sets.length > 0 && on === 'core' ? ['--sets-on core'] : []),
  ].join(' ');
}
