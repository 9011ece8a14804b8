// Each type beside what WordPress's own widget prints, read from another origin.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { createSource } from 'sidecode/widget';
import { axeViolations, becomes, openPage, scriptTag, visit } from '../support/pages.js';
import { failsWith, links, texts } from '../support/widgets.js';
import { startWordPress } from './support/wordpress.js';

const site = await startWordPress();
const ids = JSON.parse(site.php(`require $input;`, `${import.meta.dirname}/support/widgets-seed.php`));

const usePermalinks = (structure) =>
  site.php(`$GLOBALS['wp_rewrite']->set_permalink_structure($input); flush_rewrite_rules(false);`, structure);

const ownWidget = (name, options, month) =>
  site.php(`wp_set_current_user(0); $GLOBALS['m'] = $input[2]; the_widget($input[0], $input[1]);`, [
    name,
    options,
    month,
  ]);

const openWidget = (t, attributes, { source = site.url, beside = '' } = {}) =>
  openPage(t, `<main><sc-widget ${attributes}></sc-widget></main><div id="own" hidden>${beside}</div>`, {
    head: scriptTag(`data-source="${source}"`),
    timezoneId: 'America/Anchorage',
  });

/** The title, then each link or option with its depth, its classes and the words beside it. */
function describe(root) {
  // The theme turns the calendar's arrows into icons.
  const words = (node) => node.textContent.replace(/[\s«»]/g, '');
  const rows = [...root.querySelectorAll('li a, .tagcloud a, .calendar_wrap a, option')].map((link) => {
    const item = link.closest('li')?.cloneNode(true) ?? link;
    item.querySelector('ul')?.remove();
    let depth = 0;
    for (let node = link; node !== root; node = node.parentElement) depth += node.matches('li');
    const size = Math.round(parseFloat(link.style.fontSize));
    return [words(link), words(item), depth, item.className, size, link.ariaLabel, link.href];
  });
  return [[root.className, root.querySelector('h2')?.textContent], ...rows];
}

/** Archives and feeds are linked by their query, which reaches them under every permalink structure. */
const byQuery = (rows) =>
  rows.map((row) =>
    row
      .join(' | ')
      .replace(/\/(\d{4})\/(\d\d)\/(?:(\d\d)\/)?$/, '/?m=$1$2$3')
      .replace(/\/comments\/feed\/$/, '/?feed=comments-rss2')
      .replace(/\/feed\/$/, '/?feed=rss2'),
  );

const CASES = [
  ['WP_Widget_Recent_Posts', { number: 6, show_date: 1 }],
  ['WP_Widget_Recent_Posts', { number: 105 }],
  ['WP_Widget_Archives', { count: 1 }],
  ['WP_Widget_Archives', { count: 1, dropdown: 1 }],
  ['WP_Widget_Categories', { count: 1 }],
  ['WP_Widget_Categories', { count: 1, hierarchical: 1 }],
  ['WP_Widget_Categories', { count: 1, hierarchical: 1, dropdown: 1 }],
  ['WP_Widget_Pages', {}],
  ['WP_Widget_Pages', { sortby: 'post_title', exclude: ids.maps }],
  ['WP_Widget_Pages', { sortby: 'ID', exclude: ids.guide }],
  ['WP_Widget_Calendar', { month: '2022-01' }],
  ['WP_Widget_Calendar', { month: '2022-03' }],
  ['WP_Widget_Calendar', { month: '2021-09' }],
  ['WP_Widget_Tag_Cloud', { count: 1 }],
  ['WP_Widget_Tag_Cloud', { taxonomy: 'category' }],
  ['WP_Widget_Recent_Comments', {}],
  ['WP_Widget_Meta', {}],
];

for (const [structure, root] of [
  ['', '/index.php?rest_route=/'],
  ['/%postname%/', '/wp-json/'],
]) {
  test(`with permalinks "${structure}"`, async (t) => {
    usePermalinks(structure);
    for (const [index, [name, options]] of CASES.entries()) {
      const attributes = Object.entries({ type: name, ...options }).map(
        ([key, value]) => `${key}="${value}"`,
      );
      await t.test(attributes.join(' '), async (t) => {
        const beside = ownWidget(name, options, options.month?.replace('-', '')).replace(
          /<script.*?<\/script>/gs,
          '',
        );
        const page = await openWidget(t, attributes.join(' '), {
          source: site.url + (index % 2 ? root : ''),
          beside,
        });
        const expected = byQuery(await page.$eval('#own > *', describe));
        assert.ok(expected.length > 1);
        await becomes(async () => byQuery(await page.$eval('sc-widget', describe)), expected, 20_000);
        if (!structure) assert.deepEqual(await axeViolations(page), []);
      });
    }

    await t.test('an archive’s link reaches the archive', async () => {
      const { months } = await createSource(site.url + root).months(100);
      assert.match(await (await fetch(months[0].url)).text(), /<title>February 2024/);
    });
  });
}

test('recent posts by category and tag, with excerpts and thumbnails', async (t) => {
  await becomes(
    texts.bind(
      null,
      await openWidget(t, 'type="recent-posts" number="2" category="coast" tag="2024" show-excerpt'),
      'li',
    ),
    ['Tide 109 The water stood at 109 inches.', 'Tide 99 The water stood at 99 inches.'],
  );
  await becomes(
    texts.bind(null, await openWidget(t, `type="recent-posts" number="1" category="${ids.marsh}"`), 'li'),
    ['Tide 108'],
  );
  const page = await openWidget(t, 'type="recent-posts" show-thumbnail');
  assert.match(await page.getAttribute('.wp-post-image', 'src'), /sky-150x150\.png$/);
  await failsWith(await openWidget(t, 'type="recent-posts" tag="cliffs"'), /no "cliffs" among its tags/);
});

test('a block theme’s navigation', async (t) => {
  const page = await openWidget(t, 'type="menu" name="Top bar"');
  await becomes(
    () => links(page, '.menu > .menu-item >'),
    [`Tides & times > ${site.url}/tides/`, `Walks > ${site.url}/walks/`],
  );
  assert.deepEqual(await texts(page, '.sub-menu a'), ['Short']);
});

test('search suggests, and leads to the site’s results', async (t) => {
  const page = await openWidget(t, 'type="search"');
  await page.getByRole('searchbox').fill('chips');
  await becomes(() => texts(page, 'li'), ['Fish & “chips” — twice']);
  await page.keyboard.press('Enter');
  await page.waitForURL(`${site.url}/?s=chips`);
});

test('posts, pages and media by id or slug, in Node', async () => {
  const source = createSource(site.url);
  assert.equal((await source.post({ slug: 'fish' })).title, 'Fish & “chips” — twice');
  assert.equal((await source.post({ id: ids.guide })).slug, 'guide');
  assert.equal(await source.post({ id: 99999 }), undefined);
  const [sky, ...others] = await source.media([99999, ids.sky]);
  assert.deepEqual(
    [others, sky.title, sky.caption, sky.alt, sky.mimeType, sky.width, sky.sizes.medium.width],
    [[], 'Sky', 'Night & day', 'A dark sky', 'image/png', 600, 300],
  );
});

test('comments on a protected post are passed over', async (t) => {
  site.php(
    `for ($i = 0; $i < 7; $i++) wp_insert_comment(['comment_post_ID' => get_page_by_path('members', OBJECT, 'post')->ID]);`,
  );
  const page = await openWidget(t, 'type="recent-comments" number="2"');
  await becomes(() => texts(page, 'li'), ['Walker & dog 109 on Tide 109', 'Anonymous on Tide 108']);
});

test('the lines in docs/wordpress.md add the script, which finds the site by itself', async (t) => {
  const [, lines] = fs.readFileSync('docs/wordpress.md', 'utf8').match(/```php\n(add_action.*?)```/s);
  const theme = `${site.root}/wp-content/themes/twentytwentyone`;
  fs.cpSync('dist/web', `${theme}/sidecode`, { recursive: true });
  fs.appendFileSync(`${theme}/functions.php`, `\n${lines}`);
  const url = site.php(
    `update_option('widget_categories', [2 => []]); update_option('widget_meta', [2 => []]);
    update_option('sidebars_widgets', ['sidebar-1' => ['categories-2', 'meta-2'], 'array_version' => 3]);
    echo get_permalink(wp_insert_post(['post_type' => 'page', 'post_title' => 'Try', 'post_status' => 'publish', 'post_content' => $input]));`,
    '[widget type="archives" title="Past posts" count=1]\n\n[widget type="rss" url="/?feed=rss2" items="1"]\n\nSee [post slug="fish"].',
  );
  const page = await visit(t, url, { viewport: { width: 1280, height: 3000 } });
  await becomes(
    () => texts(page, 'sc-widget :is(h2, li:first-child), .entry-content > p a'),
    ['Past posts', 'February 2024 (3)', 'Test Site', 'Fish & “chips” — twice', 'Fish & “chips” — twice'],
  );
  await becomes(() => page.getByRole('tab').allInnerTexts(), ['Categories', 'Meta']);
  assert.deepEqual(await page.errors(), []);
});
