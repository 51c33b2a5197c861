/** The sets in public/sets. A project holds its own copy, so that a newer release never changes its results. */
export const SHIPPED_SETS = [
  { file: 'go-human-process.gmt.gz', name: 'GO process (2022-07-01)' },
  { file: 'go-human-component.gmt.gz', name: 'GO component (2022-07-01)' },
];

export const SHIPPED_CREDIT =
  'Gene Ontology Consortium (CC BY 4.0), release 2022-07-01, with NCBI Gene’s human annotations of September 2022.';

/** Whether an attribute of this name holds shipped sets. */
export function isShipped(name: string): boolean {
  return SHIPPED_SETS.some((sets) => sets.name === name);
}
