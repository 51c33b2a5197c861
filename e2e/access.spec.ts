import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './app.ts';

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ app, page }) => {
    const check = async () => {
      const { violations } = await new AxeBuilder({ page }).analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    };
    await page.emulateMedia({ colorScheme });
    await app.classic('karate', 3, '&colourBy=overlap');
    await app.find('34');
    await check();
    await app.rows.first().click();
    await app.tab('Compare').click();
    await app.tab('Roles').click();
    await expect(page.getByText('Overlapping NMI')).toBeVisible();
    await check();
    for (const opener of ['Export', 'Reading options']) {
      await app.button(opener).click();
      await expect(page.getByRole('dialog')).toBeVisible();
      await check();
      await page.keyboard.press('Escape');
    }
    await app.button('ModuLand').click();
    await expect(page.getByRole('region', { name: 'Earlier analyses' })).toBeVisible();
    await check();
  });
}

test('the main journey needs no pointer', async ({ app, page }) => {
  const tabTo = async (target) => {
    for (let presses = 0; presses < 120; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press('Tab');
    }
    throw new Error(`Tab never reaches ${target}`);
  };
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('./');
  await tabTo(app.button('Dolphins'));
  await page.keyboard.press('Enter');
  await app.shows();
  await tabTo(app.radio('Auto'));
  await page.keyboard.press('ArrowRight');
  await expect(app.radio('Cores')).toBeChecked();
  await page.keyboard.press('ArrowRight');
  await app.shows(4);

  await tabTo(page.getByRole('application'));
  const still = (await app.pixels()).data;
  await page.keyboard.press('ArrowLeft');
  await expect.poll(async () => still.equals((await app.pixels()).data)).toBe(false);
  await tabTo(app.threshold);
  await page.keyboard.press('Home');
  await app.shows(1);
  await page.keyboard.press('Control+z');
  await app.shows(4);
  await tabTo(app.rows.first());
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Module name', { exact: true })).toHaveValue(
    await app.rows.nth(1).innerText(),
  );
});

test('on a phone everything fits the width', async ({ app, page }) => {
  const tooWide = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('html, .top, .start, .workbench, .dialog')]
        .filter((part) => part.scrollWidth > part.clientWidth)
        .map((part) => part.className || part.tagName),
    );
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('./');
  await expect(app.button('Open a file')).toBeInViewport();
  expect(await tooWide()).toEqual([]);
  await app.button('Les Misérables').click();
  await app.shows();
  await expect(page.getByRole('application')).toBeInViewport({ ratio: 1 });
  await app.radio('Classic').check();
  await app.shows(5);
  await app.button('Export').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  expect(await tooWide()).toEqual([]);
});
