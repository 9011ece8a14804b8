// What takes a whole Chromium: emulated media.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { becomes, openPage, visibleText } from '../support/pages.js';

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
