// The tabs-only script on a page that a real WordPress serves with Twenty Twenty-One.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { hasOpen, hasTabs, tab } from '../elements/tabber/pages.js';
import { axeViolations, eventually, visit } from '../support/pages.js';
import { startWordPress } from './support/wordpress.js';

const site = await startWordPress();
const TABS = ['Search', 'Latest', 'Categories', 'Opening hours', 'Calendar'];

// Classic and block widgets together, with a Heading block saved as a widget of its own.
site.php(`
  update_option('widget_search', [2 => ['title' => '']]);
  update_option('widget_recent-posts', [2 => ['title' => 'Latest']]);
  update_option('widget_calendar', [2 => ['title' => 'Calendar']]);
  update_option('widget_block', [
    2 => ['content' => '<!-- wp:group --><div class="wp-block-group"><!-- wp:heading --><h2>Categories</h2><!-- /wp:heading --><!-- wp:categories /--></div><!-- /wp:group -->'],
    3 => ['content' => '<!-- wp:heading --><h2>Opening hours</h2><!-- /wp:heading -->'],
    4 => ['content' => '<!-- wp:paragraph --><p>Nine to five.</p><!-- /wp:paragraph -->'],
  ]);
  wp_set_sidebars_widgets(['sidebar-1' => ['search-2', 'recent-posts-2', 'block-2', 'block-3', 'block-4', 'calendar-2']]);
`);
fs.writeFileSync(
  path.join(site.root, 'wp-content/mu-plugins/tabs.php'),
  `<?php add_action('wp_head', function () {
    if (!isset($_GET['plain'])) echo '<script src="/dist/sidecode-tabs.js" data-tabs=".widget-area" data-tabs-remember></script>';
  });`,
);

for (const width of [360, 1280]) {
  test(`the widget area is tabs that fill its grid, at ${width} px`, async (t) => {
    const viewport = { width, height: 800 };
    const page = await visit(t, site.url, { viewport });
    await hasTabs(page, TABS);
    await tab(page, 'Opening hours').click();
    await page.getByText('Nine to five.').waitFor();
    await eventually(async () => {
      const [area, strip, text] = await Promise.all(
        [page.locator('.widget-area'), page.getByRole('tablist'), page.getByText('Nine to five.')].map(
          (each) => each.boundingBox(),
        ),
      );
      assert.deepEqual([strip.x, strip.width, text.x], [area.x, area.width, area.x]);
    });
    await tab(page, 'Categories').click();
    const [group, strip] = [
      await page.locator('.wp-block-categories').boundingBox(),
      await page.getByRole('tablist').boundingBox(),
    ];
    assert.equal(group.x, strip.x);
    const plain = await visit(t, `${site.url}/?plain`, { viewport });
    const rulesBroken = async (each) => (await axeViolations(each)).map((line) => line.split(':')[0]);
    const known = await rulesBroken(plain);
    assert.deepEqual(
      (await rulesBroken(page)).filter((rule) => !known.includes(rule)),
      [],
    );
  });
}

test('the search form works in its tab, and the open tab lasts to the next page', async (t) => {
  const page = await visit(t, site.url);
  await page.getByRole('tabpanel', { name: 'Search' }).waitFor();
  await page.locator('.widget_search [name=s]').fill('hello');
  await page.keyboard.press('Enter');
  await page.waitForURL(/s=hello/);
  await tab(page, 'Latest').click();
  await page.locator('.widget_recent_entries a').click();
  await page.locator('body.single').waitFor();
  await hasOpen(page, 'Latest');
});
