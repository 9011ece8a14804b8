import assert from 'node:assert/strict';
import { test } from 'node:test';
import { axeViolations, becomes, serve, visit } from '../support/pages.js';

for (const colorScheme of ['light', 'dark']) {
  test(`the demo's blog works on a narrow ${colorScheme} page, with no other host`, async (t) => {
    const page = await visit(t, (await serve(t)).origin, {
      colorScheme,
      viewport: { width: 360, height: 2400 },
    });
    await becomes(() => page.getByRole('tab').count(), 6);
    await page.locator('.post-date').first().waitFor();
    await page.locator('.sc-gallery').waitFor();
    assert.deepEqual((await page.locator('.entry-content').textContent()).match(/\[\w+/g), ['[year']);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    assert.deepEqual([await page.errors(), page.outside, await axeViolations(page)], [[], [], []]);
  });
}

test('Before shows the same page without the script', async (t) => {
  const page = await visit(t, (await serve(t)).origin);
  await page.getByLabel('Before').check();
  const before = page.frameLocator('.before');
  await before.getByText('[gallery ids=').waitFor();
  assert.equal(await before.locator('.widget:visible').count(), 6);
});
