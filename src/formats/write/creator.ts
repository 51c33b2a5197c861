import { RELEASE } from '../../engine/release.ts';

/** For formats with room to say what made a file. */
export const CREATOR = `ModuLand ${RELEASE}`;
