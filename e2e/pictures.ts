// Remakes the icons, the samples' thumbnails and the pictures in the docs from the built app.
import { readFileSync, writeFileSync } from 'node:fs';
import { chromium, type Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { serve } from '../src/cli/server.ts';
import { SAMPLES } from '../src/state/sample-list.ts';
import { App } from './app.ts';
import { chromiumPath } from './browsers.ts';

const server = await serve('dist/app', 0);
const browser = await chromium.launch({
  executablePath: chromiumPath(),
  args: ['--enable-unsafe-swiftshader'],
});
const baseURL = `http://127.0.0.1:${server.address().port}/`;

async function visit(
  hash: string,
  width: number,
  height: number,
  use: (app: App, page: Page) => Promise<unknown>,
) {
  const page = await browser.newPage({
    baseURL,
    viewport: { width, height },
    deviceScaleFactor: 1.5,
    serviceWorkers: 'block',
    reducedMotion: 'reduce',
  });
  await page.goto(`./${hash}`);
  if (hash) await drawn(page);
  await use(new App(page), page);
  await page.close();
}

async function drawn(page: Page) {
  await page.waitForSelector('.status[data-phase=done]', { timeout: 120_000 });
  await page.waitForSelector('.stage[aria-busy=false]', { timeout: 120_000 });
}

/** Fits a picture into a frame, with a see-through background where it has one. */
async function save(page: Page, path: string, picture: Buffer | string, width: number, height: number) {
  const encoded = await page.evaluate(
    async ({ bytes, svg, type, width, height }) => {
      const image = new Image();
      image.src = URL.createObjectURL(
        new Blob([new Uint8Array(bytes)], { type: svg ? 'image/svg+xml' : '' }),
      );
      await image.decode();
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      const context = Object.assign(canvas.getContext('2d'), { imageSmoothingQuality: 'high' });
      const scale = Math.min(width / image.width, height / image.height);
      context.drawImage(
        image,
        (width - scale * image.width) / 2,
        (height - scale * image.height) / 2,
        scale * image.width,
        scale * image.height,
      );
      return canvas.toDataURL(type, 0.8).split(',')[1];
    },
    {
      bytes: [...Buffer.from(picture)],
      svg: typeof picture === 'string',
      type: `image/${path.split('.').at(-1)}`,
      width,
      height,
    },
  );
  writeFileSync(path, Buffer.from(encoded, 'base64'));
}

await visit('', 800, 600, async (_, page) => {
  for (const size of [192, 512])
    await save(page, `public/icon-${size}.png`, readFileSync('public/icon.svg', 'utf8'), size, size);
});

for (const { id } of SAMPLES) {
  await visit(`#sample=${id}&nodeLabels=false&moduleLabels=false&embed`, 720, 520, async (_, page) => {
    await page.evaluate(() => {
      document.documentElement.style.colorScheme = 'normal';
      document.body.style.background = 'none';
      for (const part of document.querySelectorAll('.stage-tools, .tuning, .top'))
        part.style.visibility = 'hidden';
    });
    await save(
      page,
      `public/samples/${id}.webp`,
      await page.locator('.canvas').screenshot({ omitBackground: true }),
      480,
      270,
    );
  });
}

await visit('#sample=les-miserables', 1440, 860, async (app, page) => {
  await app.button('Dismiss').click();
  await app.find('Marius');
  await app.button('Fit').click();
  await page.mouse.move(0, 0);
  // The charts are set up in steps, and the camera glides.
  await page.waitForTimeout(3000);
  await page.screenshot({ path: 'docs/pictures/workbench.png' });
});

// Figures as a user gets them: the figure view's PNG, at a resolution that suits a page of the docs.
for (const [id, width, typeSize] of [
  ['karate', 150, 8],
  ['les-miserables', 180, 7],
  ['network-science', 180, 6],
] as const) {
  await visit(`#sample=${id}`, 1280, 720, async (app, page) => {
    await app.button('Make a figure').click();
    await page.getByLabel('Width in mm').fill(String(width));
    await page.getByLabel('Type size in pt').fill(String(typeSize));
    await page.getByLabel('PNG resolution in dpi').fill('250');
    const { buffer } = await app.download('PNG');
    const size = PNG.sync.read(buffer);
    await save(page, `docs/pictures/${id}.webp`, buffer, size.width, size.height);
  });
}

await browser.close();
server.close();
