import AxeBuilder from '@axe-core/playwright';
import { expect, type Page, test } from '@playwright/test';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const caption = (page: Page) => page.locator('.teach-caption');

async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test('the step-through follows the keyboard, the chosen link and the threshold', async ({ page }) => {
  await page.goto('./#page=how');
  await expect(caption(page)).toContainText('link 2–3');
  await page.keyboard.press('ArrowRight');
  await expect(caption(page)).toContainText('Node 1 has the greatest pull, 9,');
  await expectAccessible(page);

  await page.getByLabel('Start link').selectOption({ label: '6–7' });
  await expect(caption(page)).toContainText('link 6–7');
  await button(page, 'Play').click();
  await expect(page.getByRole('slider', { name: 'Step' })).toHaveValue('3');
  await button(page, 'Pause').click();

  await button(page, 'Merge').click();
  await page.getByRole('slider', { name: 'Merge threshold' }).fill('1');
  await expect(caption(page)).toContainText('No pair is above the threshold');
  await button(page, 'Table').click();
  await expect(page.getByRole('row', { name: 'A and C 0.30 no' })).toBeVisible();
  await button(page, 'Auto').click();
  await page.keyboard.press('ArrowLeft');
  await expect(caption(page)).toContainText('3 modules on level 0');

  await page.keyboard.press('End');
  await expect(caption(page)).toContainText('what the workbench shows');
  const [modules] = (await caption(page).innerText()).match(/\d+ modules/) ?? ['none'];
  await page.goto('./#sample=karate');
  await expect(page.getByRole('status')).toContainText(modules);
});

test('modules follow edits in the sandbox, and the drawing goes on to the workbench and the lesson', async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('./#page=sandbox');
  await expect(page.getByRole('heading', { name: '3 modules' })).toBeVisible();
  await page.getByRole('group', { name: 'Your network' }).click({ position: { x: 80, y: 480 } });
  await button(page, 'Add a node').click();
  await button(page, 'Node 14').press('Enter');
  await expect(page.getByRole('heading', { name: '4 modules' })).toBeVisible();
  await button(page, 'Link 14–15, weight 3').press('+');
  await expect(page.getByRole('slider', { name: 'Weight' })).toHaveValue('4');
  await expectAccessible(page);
  await button(page, 'Node 15').press('Delete');
  await expect(page.getByRole('heading', { name: '3 modules' })).toBeVisible();

  await button(page, 'Open in the workbench').click();
  await expect(page.getByRole('status')).toContainText(/\d+ modules/);
  await page.goto('./#page=how');
  await page.getByRole('radio', { name: 'sandbox.net' }).check();
  await expect(page.getByLabel('Start link').locator('option')).toHaveCount(23);
});

test('the generator scores both presets against the planted groups', async ({ page }) => {
  await page.goto('./#page=generator');
  const score = async (): Promise<number> =>
    Number((await page.getByRole('listitem').filter({ hasText: 'Auto' }).innerText()).replace('Auto', ''));
  await expect.poll(score).toBeGreaterThan(0.8);
  await expect(page.getByRole('listitem').filter({ hasText: 'Classic' })).toContainText(/\d\.\d\d/);
  await page.getByRole('slider', { name: 'Mixing' }).fill('0.8');
  await expect.poll(score).toBeLessThan(0.4);
  await button(page, 'Table').click();
  await expect(page.getByRole('row')).toHaveCount(121);
  await expectAccessible(page);
  await button(page, 'Open in the workbench').click();
  await expect(page.getByRole('status')).toContainText(/\d+ modules?/);
});
