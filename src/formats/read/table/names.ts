import { counted } from '../../../engine/core/numbers.ts';
import type { Draft } from '../draft.ts';
import { isWhole } from '../numerals.ts';
import { quoted } from '../wording.ts';

/** In a typed table a name is all that identifies a node, so a slip makes a second one. */
export function noteDoubtfulNames({ ids, notices }: Draft): void {
  const seen = new Map<string, string>();
  let pair = '';
  let count = 0;
  for (const id of ids) {
    if (isWhole(id)) continue;
    if (/^(?:NA|NaN|nan|#N\/A|#REF!|#NAME\?|#VALUE!|NULL|null)$/.test(id)) {
      notices.push(`Kept ${quoted(id)} as a node, though it may stand for a missing value.`);
    }
    const key = id.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').replace(/\.$/, '');
    const other = seen.get(key);
    if (other === undefined) seen.set(key, id);
    else if (other !== id && count++ === 0) pair = `${quoted(other)} and ${quoted(id)}`;
  }
  if (count > 0)
    notices.push(`Kept apart ${counted(count, 'pair')} of names that are almost the same, such as ${pair}.`);
}
