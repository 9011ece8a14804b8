// What takes a whole Chromium: touch, and print.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { becomes, openPage, scriptTag, visibleText } from '../support/pages.js';

const head = scriptTag('data-shortcodes="main"', 'web/loader.js');
const TIP =
  '<main><p>At the edge, a [tooltip text="The tide with the least range of all."]neap[/tooltip]</p></main>';

test('a tap opens a tooltip inside a narrow window, and another closes it', async (t) => {
  const page = await openPage(t, TIP, { head, viewport: { width: 320, height: 500 }, hasTouch: true });
  const tip = page.getByRole('tooltip');
  await page.getByRole('button').tap();
  await becomes(async () => {
    const { x, width } = await tip.boundingBox();
    return x >= 0 && x + width <= 320;
  }, true);
  await page.getByRole('button').tap();
  await tip.waitFor({ state: 'hidden' });
});

test('a tip prints in brackets, and a carousel prints every slide', async (t) => {
  const page = await openPage(t, `${TIP}<main>[carousel]<p>One</p><p>Two</p>[/carousel]</main>`, { head });
  await page.getByRole('button', { name: 'Next' }).waitFor();
  await page.emulateMedia({ media: 'print' });
  assert.match(await visibleText(page), /neap \(The tide with the least range of all\.\)/);
  assert.ok(await page.locator('.sc-slides').evaluate((row) => row.scrollWidth <= row.clientWidth));
});
