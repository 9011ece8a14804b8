// What takes a whole Chromium: a fake clock.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../../support/pages.js';
import { twoFrames } from '../../support/widgets.js';
import { asked, counting, feedWidget } from './support.js';

test('refresh reloads while it is visible, and not after it is removed', async (t) => {
  const page = await openPage(t, '', { routes: counting() });
  await page.clock.install();
  await page.evaluate((markup) => (document.body.innerHTML = markup), feedWidget('refresh="600"'));
  await page.getByText('Edition 1').waitFor();
  await page.clock.fastForward(601_000);
  await page.getByText('Edition 2').waitFor();

  async function staysQuietAfter(change) {
    const before = asked(page);
    await page.$eval('sc-widget', change);
    await twoFrames(page);
    await page.clock.fastForward(601_000);
    await page.evaluate(() => fetch('/site.json'));
    assert.equal(asked(page), before);
  }
  await staysQuietAfter((widget) => (widget.hidden = true));
  await page.$eval('sc-widget', (widget) => (widget.hidden = false));
  await page.getByText('Edition 3').waitFor();
  await staysQuietAfter((widget) => widget.remove());
});
