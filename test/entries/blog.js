import { assert, becomes } from '../support/assert.js';

export const NARROW = { width: 360, height: 2400 };

/** Checks the demo's first page, whether the kit or Playwright opened it. */
export async function checkBlog(page, axeViolations) {
  await becomes(() => page.getByRole('tab').count(), 6);
  await page.locator('.post-date').first().waitFor();
  await page.locator('.sc-gallery').waitFor();
  assert.deepEqual((await page.locator('.entry-content').textContent()).match(/\[\w+/g), ['[year']);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  assert.deepEqual([await page.errors(), page.outside, await axeViolations(page)], [[], [], []]);
}
