import { assert, axeViolations, becomes, openPage } from '../support/kit.js';
import { openWithSite } from '../support/open-with-site.js';
import { failsWith, links, SITE, texts } from '../support/widgets.js';

const SHOWN = {
  'type="recent-posts" number="2"': ['Neap > /neap/', 'Flood > /flood/'],
  'type="recent-posts" category="Ground" tag="t9"': ['Neap > /neap/'],
  'type="WP_Widget_Archives"': ['May 2024 > /2024/05/', 'March 2024 > /2024/03/', 'January 2024 > /2024/01/'],
  'type="categories"': ['Mud > /mud/', 'Sand > /sand/'],
  'type="pages"': ['Visit > /visit/', 'About > /about/', 'Crew > /crew/'],
  'type="pages" sortby="post_title" depth="1"': ['About > /about/', 'Visit > /visit/'],
  'type="pages" sortby="id" exclude="10"': ['Visit > /visit/', 'Crew > /crew/'],
  'type="calendar" month="2024-03"': ['9 > /flood/', '« Jan > /2024/01/', 'May » > /2024/05/'],
  'type="tag_cloud"': ['mile 9 > /t9/', 'Mile 10 > /t10/'],
  'type="recent-comments"': ['Ebb > /ebb/#c1'],
  'type="WP_Nav_Menu_Widget" name="main"': ['Home > /', 'Crew > /crew/'],
  'type="menu" name="#top"': ['Pier > /pier', 'Quay > /quay'],
  'type="meta"': ['Entries feed > /feed.xml'],
};

it('each type shows its links, with no axe violation', async () => {
  const all = Object.keys(SHOWN).map(
    (attributes, index) => `<sc-widget id="w${index}" ${attributes}></sc-widget>`,
  );
  const menu = '<nav id="top"><ul><li><a href="pier">Pier</a><ul><li><a href="quay">Quay</a></ul></ul></nav>';
  const page = await openWithSite(`${menu}${all.join('')}<sc-widget type="search"></sc-widget>`, {
    viewport: { width: 800, height: 4000 },
  });
  for (const [index, expected] of Object.values(SHOWN).entries())
    await becomes(() => links(page, `#w${index}`), expected);
  assert.deepEqual(await axeViolations(page), []);
  assert.deepEqual(await page.errors(), []);
  assert.equal(page.requests.filter((url) => url === '/source.json').length, 1);
});

it('a parent category counts each post once', async () => {
  const page = await openWithSite('<sc-widget type="categories" hierarchical count></sc-widget>');
  await becomes(() => texts(page, '.widget_categories > ul > .cat-item'), ['Ground (2)Mud (1)Sand (2)']);
});

it('dates follow the nearest lang', async () => {
  const page =
    await openWithSite(`<div lang="de_DE"><sc-widget type="recent-posts" show_date tag="t10"></sc-widget>
    <sc-widget id="de" type="calendar" month="2024-01"></sc-widget></div>
    <sc-widget id="us" type="calendar" month="2024-01"></sc-widget>`);
  await becomes(() => texts(page, '.post-date'), ['2. Mai 2024', '31. Januar 2024']);
  const firstDays = () => page.$$eval('th:first-child', (all) => all.map((th) => th.ariaLabel));
  await becomes(firstDays, ['Montag', 'Sunday']);
  assert.deepEqual(await texts(page, '#de tbody tr:last-child'), ['293031']);
  assert.equal(await page.locator('#wp-calendar').count(), 1);
});

it('the calendar changes month in place, and keeps the focus', async () => {
  const page = await openWithSite('<sc-widget type="calendar" month="2024-01"></sc-widget>');
  await page.getByRole('link', { name: 'Mar »' }).press('Enter');
  await becomes(() => texts(page, 'caption, a:focus'), ['March 2024', 'May »']);
  await page.keyboard.press('Enter');
  await becomes(() => texts(page, 'caption, a:focus'), ['May 2024', '« Mar']);
  assert.equal(page.url(), `${page.origin}/`);
});

for (const [type, label, path] of [
  ['archives', 'March 2024', '/2024/03/'],
  ['categories', 'Sand', '/sand/'],
]) {
  it(`the dropdown of ${type} leads to what is chosen`, async () => {
    const page = await openWithSite(`<sc-widget type="${type}" dropdown></sc-widget>`, {
      routes: { [path]: 'There' },
    });
    await page.getByRole('combobox', { name: type }).selectOption({ label });
    await becomes(page.url, page.origin + path);
  });
}

it('search suggests, by keyboard too, and submits as a plain form', async () => {
  const page = await openWithSite('<sc-widget type="search"></sc-widget>', {
    routes: { '/find': 'Results' },
  });
  await page.getByRole('searchbox').fill('CAFE');
  await becomes(() => links(page), ['Flood > /flood/']);
  await page.keyboard.press('ArrowDown');
  assert.deepEqual(await texts(page, 'a:focus'), ['Flood']);
  await page.keyboard.press('Escape');
  await becomes(() => links(page), []);
  await page.keyboard.press('Enter');
  await becomes(page.url, `${page.origin}/find?in=all&q=CAFE`);
});

it('search and text need no source', async () => {
  const page = await openPage(
    '<sc-widget type="search"></sc-widget><sc-widget type="text"><p>Mine</p></sc-widget>',
  );
  await page.locator('.widget_search > .search-form [name=s]').waitFor();
  assert.deepEqual(await texts(page, '.widget_text p'), ['Mine']);
  assert.deepEqual(await page.errors(), []);
});

it('what a source sends stays text, and is not expanded', async () => {
  const title = '<img src=x> [post id=1]';
  const posts = [
    {
      title,
      excerpt: title,
      url: ' JavaScript:go()',
      date: '2024-01-01',
      image: { url: 'data:text/html,x' },
    },
  ];
  const page = await openWithSite(
    '<main><sc-widget type="recent-posts" show-excerpt show-thumbnail></sc-widget></main>',
    {
      site: { ...SITE, posts },
    },
  );
  await becomes(() => texts(page, '.post-excerpt'), [title]);
  assert.equal(await page.locator('sc-widget :is(a, img)').count(), 0);
});

it('an empty site says so', async () => {
  const page = await openWithSite(
    '<sc-widget type="archives" dropdown></sc-widget><sc-widget type="tag-cloud"></sc-widget>',
    {
      site: { sidecode: 1, posts: [], tags: [] },
    },
  );
  await becomes(() => texts(page, 'sc-widget p'), ['No posts yet.', 'No tags yet.']);
});

it('bad types and options name the cause, and keep the fallback', async () => {
  const faults = {
    'type="archivs"': /"archivs".*"archives"/,
    'type="constructor"': /no widget type "constructor"/,
    'type="recent-posts" number="many"': /number must be a number, not "many"/,
    'type="recent-posts" number="-1"': /"number" must be a whole number/,
    'type="recent-posts" category="cliffs"': /no "cliffs" among its categories/,
    'type="calendar" month="2024-13"': /YYYY-MM.*2024-13/,
    'type="pages" sortby="colour"': /one of menu_order, post_title, ID/,
    'type="menu" name="footer"': /no menu "footer"/,
    'scheme="pink"': /scheme="pink".*light or dark/,
  };
  const page = await openWithSite(
    Object.keys(faults)
      .map((each) => `<sc-widget ${each}><p>Kept</p></sc-widget>`)
      .join(''),
    {
      viewport: { width: 800, height: 2000 },
    },
  );
  for (const pattern of Object.values(faults)) await failsWith(page, pattern);
  assert.equal(await page.locator('p').filter({ visible: true }).count(), Object.keys(faults).length);
});

it('a site’s own type gets typed options, a source and update, also when added late', async () => {
  const page = await openWithSite('<sc-widget type="tally" start-at="4"></sc-widget>');
  await failsWith(page, /tally/);
  await page.evaluate(() =>
    Sidecode.widgets.add('tally', {
      title: 'Tally',
      options: { start_at: { type: 'number', default: 0 } },
      async render({ start_at }, { source, lang, update }) {
        const button = document.createElement('button');
        button.append(`${(await source.site()).title} ${lang} ${start_at}`);
        button.onclick = () => update({ start_at: start_at + 1 });
        return button;
      },
    }),
  );
  await page.getByRole('button', { name: 'Dunes en 4' }).click();
  await becomes(() => texts(page, '.widget_tally > h2, button:focus'), ['Tally', 'Dunes en 5']);
  assert.equal((await page.api()).widgets.list().at(-1).type, 'tally');
});

it('a render that always updates is stopped', async () => {
  const add = `Sidecode.widgets.add('spin', { render: (_, { update }) => (update(), 'Round') })`;
  await failsWith(
    await openPage(`<sc-widget type="spin"></sc-widget><script>${add}</script>`),
    /update 100 times/,
  );
});

it('words can be translated after a widget has shown', async () => {
  const page = await openWithSite('<sc-widget type="recent-comments"></sc-widget>');
  await becomes(() => texts(page, 'h2, li'), ['Recent Comments', 'Wren [year] on Ebb']);
  await page.evaluate(() =>
    Sidecode.translate({ 'Recent Comments': 'Stimmen', '{author} on {post}': '{post}: {author}' }),
  );
  await becomes(() => texts(page, 'h2, li'), ['Stimmen', 'Ebb: Wren [year]']);
});

it('the type in docs/widgets.md works', async () => {
  const [, example] = (await (await fetch('/docs/widgets.md')).text()).match(/```js\n(.*?)```/s);
  const page = await openWithSite(`<sc-widget type="newest"></sc-widget><script>${example}</script>`);
  await page.getByRole('button', { name: 'Older' }).click();
  await becomes(() => texts(page, 'h2, a'), ['Newest', 'Flood']);
});
