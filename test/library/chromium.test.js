// What takes a whole Chromium: emulated media, and touch.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { becomes, openPage, scriptTag, visibleText } from '../support/pages.js';
import { SITE } from './support.js';

test('all pages print', async (t) => {
  const page = await openPage(
    t,
    '<main data-shortcodes><p>[paginate]A</p><p>[nextpage]</p><p>B</p><p>[nextpage]</p><p>C[/paginate]</p>[paginate]D[nextpage]E[/paginate]</main>',
    { at: '/#page-2' },
  );
  const letters = async () => (await visibleText(page)).match(/[A-E]/g).join('');
  await becomes(letters, 'BD');
  await page.emulateMedia({ media: 'print' });
  assert.equal(await letters(), 'ABCDE');
});

test('a gallery’s dialog follows a swipe, in the direction of the text', async (t) => {
  const page = await openPage(t, '<main>[gallery ids="201,202,203"]</main>', {
    head: scriptTag('data-shortcodes="main" data-source="/source.json"'),
    routes: { '/source.json': JSON.stringify(SITE) },
    viewport: { width: 320, height: 500 },
    hasTouch: true,
  });
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  const picture = page.locator('dialog img');
  async function swipe(across, down = 0, whileDown) {
    await touch('touchStart', { x: 160, y: 200 });
    for (const part of [0.5, 1]) await touch('touchMove', { x: 160 + across * part, y: 200 + down * part });
    await whileDown?.();
    await touch('touchEnd');
  }
  const shows = (alt) => becomes(() => picture.getAttribute('alt'), alt);

  await page.getByRole('link', { name: 'Mill' }).tap();
  await swipe(-100, 0, () =>
    becomes(() => picture.evaluate((img) => getComputedStyle(img).translate), '-100px'),
  );
  await shows('Creek');
  await swipe(-30);
  await swipe(-60, 150);
  await swipe(100);
  await shows('Mill');

  await page.keyboard.press('Escape');
  await page.evaluate(() => (document.dir = 'rtl'));
  await page.getByRole('link', { name: 'Mill' }).tap();
  await swipe(100);
  await shows('Creek');
});
