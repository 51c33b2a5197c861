/** The factor by which `detail`, from -1 to 1, is to change the number of modules. */
export function countFactor(detail: number): number {
  return 4 ** detail;
}
