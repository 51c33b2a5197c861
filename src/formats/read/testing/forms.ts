import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = new URL('../../fixtures/forms/', import.meta.url);

/** One small network in every form that is read, by file name. */
export const FORMS: Record<string, string> = Object.fromEntries(
  readdirSync(FOLDER).map((name) => [name, readFileSync(new URL(name, FOLDER), 'utf8')]),
);

export const FRIENDS = 'Ann-Bob:1.5 Ann-Cy Bob-Cy:2 Cy-Zoë';
