import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { spotOf } from '../drawing/spots.ts';
import { StyledScene } from '../drawing/styled-scene.ts';
import { toSvg } from '../drawing/to-svg.ts';
import { appearanceOf, cliqueRing, figureOf, lattice } from '../testing/scenes.ts';
import { toPdf } from './to-pdf.ts';

const has = (program: string) => !spawnSync(program, ['-v']).error;
const folder = mkdtempSync(join(tmpdir(), 'moduland-figure-'));
afterAll(() => rmSync(folder, { recursive: true }));
const run = (program: string, ...values: string[]) => execFileSync(program, values, { cwd: folder });

const NAMES = [
  'Valjean',
  'Müller',
  'Erdős',
  'Nguyễn',
  'NF-κB',
  'Толстой',
  'office',
  '(a)\\b',
  '東京',
  'القاهرة',
];
const { scene, shares } = cliqueRing(3, 3);
const appearance = appearanceOf(shares);
const styled = new StyledScene(
  { ...scene, names: scene.names.map((name, i) => NAMES[i] ?? name) },
  lattice(12, 3),
  appearance,
  'light',
);
const { figure, panels } = figureOf(styled, { width: 127, height: 127 });

/** Each node's right half has the colour of its first module, and its left half that of its last. */
function expectPies(picture: Buffer) {
  const { data, width } = PNG.sync.read(picture);
  const scale = width / figure.width;
  for (const [node, own] of shares.entries()) {
    const { x, y, radius } = spotOf(styled, panels[0].view, node);
    const colours = [0.5, -0.5].map((side) => {
      const at = 4 * (Math.round(y * scale) * width + Math.round((x + side * radius) * scale));
      return `#${data.subarray(at, at + 3).toString('hex')}`;
    });
    expect(colours).toEqual(
      [own[0], own[own.length - 1]].map(([module]) => appearance.moduleColours[module]),
    );
  }
}

describe.skipIf(!has('pdftotext'))('a PDF, read by poppler', () => {
  let pictured: string[];
  beforeAll(async () => {
    const made = await toPdf(figure, {
      loadFont: async ({ url }) =>
        Uint8Array.from(readFileSync(`node_modules/@fontsource/arimo/files/${basename(url)}`)).buffer,
      pictureOfLine: async () => ({
        png: Uint8Array.from(PNG.sync.write(new PNG({ width: 2, height: 2 }))).buffer,
        left: 0,
        top: 9,
        width: 20,
        height: 12,
      }),
    });
    writeFileSync(join(folder, 'a.pdf'), made.bytes);
    pictured = made.pictured;
  });

  it('has the size asked for, and only fonts that it embeds', () => {
    expect(String(run('pdfinfo', 'a.pdf'))).toMatch(/Page size: +360 x 360 pts/);
    const fonts = String(run('pdffonts', 'a.pdf')).trim().split('\n').slice(2);
    expect(fonts.length).toBeGreaterThan(2);
    for (const line of fonts) expect(line).toMatch(/^[A-Z]{6}\+Arimo-.* yes yes yes /);
  });

  it('holds each name once as text, and says which had to be pictures', () => {
    const words = String(run('pdftotext', '-raw', 'a.pdf', '-')).split(/\s+/);
    for (const name of NAMES.slice(0, 8)) expect(words.filter((word) => word === name)).toEqual([name]);
    expect(pictured.toSorted()).toEqual(NAMES.slice(8).sort());
    expect(String(run('pdfimages', '-list', 'a.pdf')).match(/^ +1 +\d+ image /gm)).toHaveLength(2);
  });

  it('shows the pies', () => expectPies(run('pdftoppm', '-r', '144', '-png', 'a.pdf')));
});

it.skipIf(!has('rsvg-convert'))('an SVG shows the pies in librsvg, at the size asked for', () => {
  writeFileSync(join(folder, 'a.svg'), toSvg(figure));
  const picture = run('rsvg-convert', '--dpi-x=144', '--dpi-y=144', 'a.svg');
  expect(Math.abs(PNG.sync.read(picture).width - 720)).toBeLessThanOrEqual(1);
  expectPies(picture);
});
