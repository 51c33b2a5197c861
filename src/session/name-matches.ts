/** Without case or accents. */
export const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

const plainNames = new WeakMap<(string | null)[], string[]>();

/** Whole names first, then those that start with the plain text, then the rest. */
export function matches(names: (string | null)[], wanted: string): number[] {
  const plainer = plainNames.get(names) ?? names.map((name) => plain(name ?? ''));
  plainNames.set(names, plainer);
  const ranks: number[][] = [[], [], []];
  plainer.forEach((name, i) => {
    const at = name.indexOf(wanted);
    if (at >= 0) ranks[at > 0 ? 2 : Number(name !== wanted)].push(i);
  });
  return ranks.flat();
}
