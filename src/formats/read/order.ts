/** Files with their places. An ontology names the terms of annotations, and so comes after them. */
export function inReadingOrder<T extends { name: string }>(files: T[]): [number, T][] {
  const isLate = ([, { name }]: [number, T]): number => Number(/\.obo(?:\.gz)?$/i.test(name));
  return [...files.entries()].sort((a, b) => isLate(a) - isLate(b));
}
