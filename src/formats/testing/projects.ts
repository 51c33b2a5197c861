import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { joined, readPiece, writePiece } from '../piece.ts';
import { readProject, writeProject } from '../project.ts';

/** A file that a release saved, and that is never to be made again. */
export const frozen = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));

export const rowsOf = (csv) => Papa.parse(String(csv), { header: true, skipEmptyLines: true }).data;

/** The frozen project of version 2 after `change` has edited one of its pieces. */
export function withPiece(name, change) {
  const project = readProject(frozen('version-2.moduland'));
  const tree = readPiece(project.pieces[name], name);
  change(tree);
  return Buffer.from(
    writeProject({ ...project, pieces: { ...project.pieces, [name]: joined(writePiece(tree)) } }),
  );
}

/** The same project as a later release will see it: with a result of a release that is not its own. */
export const fromAnotherRelease = () =>
  withPiece('modules', (modules) => Object.assign(modules, { release: '0.1.9' }));
