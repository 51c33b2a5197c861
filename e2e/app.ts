// The app as the tests drive it. Every test also fails on a script error, a policy violation or a foreign request.
import { readFileSync } from 'node:fs';
import { test as base, expect, type Page } from '@playwright/test';
import { PNG } from 'pngjs';

export const sample = (name: string) => `public/samples/${name}`;
export const typed = (name: string, text: string | Buffer) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(text),
});

export class App {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  get status() {
    return this.page.getByRole('status');
  }

  get alert() {
    return this.page.getByRole('alert');
  }

  get threshold() {
    return this.page.getByRole('slider', { name: 'Merge threshold' });
  }

  get details() {
    return this.page.getByRole('region', { name: 'Details' });
  }

  get rows() {
    return this.page.locator('.data-table tbody button');
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  radio(name: string) {
    return this.page.getByRole('radio', { name, exact: true });
  }

  tab(name: string) {
    return this.page.getByRole('tab', { name, exact: true });
  }

  async drop(...files) {
    await this.page.locator('body').drop({ files });
  }

  /** Waits until this many modules are drawn and nothing is left to compute. */
  async shows(count: number | RegExp = /^\d+ module/) {
    await expect(this.status).toHaveText(typeof count === 'number' ? new RegExp(`^${count} module`) : count);
    await expect(this.page.locator('.status')).toHaveAttribute('data-phase', 'done');
    await expect(this.page.getByRole('region', { name: 'Drawing' })).toHaveAttribute('aria-busy', 'false');
  }

  async classic(id: string, count: number, more = '') {
    await this.page.goto(`./#sample=${id}&preset=classic${more}`);
    await this.shows(count);
  }

  async find(name: string) {
    await this.page.getByLabel('Search by name').fill(name);
    await this.page.keyboard.press('Enter');
    await expect(this.details.getByRole('heading', { level: 2 })).toHaveText(name);
  }

  async download(button: string) {
    const dialog = this.page.getByRole('dialog');
    const scope = (await dialog.isVisible()) ? dialog : this.page;
    const [download] = await Promise.all([
      this.page.waitForEvent('download'),
      scope.getByRole('button', { name: button, exact: true }).click(),
    ]);
    return typed(download.suggestedFilename(), readFileSync(await download.path()));
  }

  /** Saves from the export dialog, and closes it again. */
  async export(button: string) {
    await this.button('Export').click();
    await expect(this.page.getByRole('dialog')).toBeVisible();
    const file = await this.download(button);
    await this.page.keyboard.press('Escape');
    return file;
  }

  async pixels() {
    return PNG.sync.read(await this.page.locator('.canvas').screenshot());
  }
}

export function colourAt({ data, width }: PNG, x: number, y: number) {
  const at = 4 * (Math.round(y) * width + Math.round(x));
  return `#${data.subarray(at, at + 3).toString('hex')}`;
}

export const test = base.extend<{ app: App }>({
  app: async ({ page, context }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on(
      'console',
      (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()),
    );
    context.on('request', (request) => {
      const { origin } = new URL(request.url());
      const own = page.url() === 'about:blank' || origin === new URL(page.url()).origin;
      if (!own || request.method() !== 'GET') faults.push(`${request.method()} ${request.url()}`);
    });
    await use(new App(page));
    expect(faults).toEqual([]);
  },
});

export { expect };
