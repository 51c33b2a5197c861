/** The package's version. Results name it, since Auto may find other modules in another release. */
export const RELEASE = '0.2.0';
