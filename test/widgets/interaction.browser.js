// What the widget types do under a visitor's keys, and what they refuse an author.
import { assert, becomes, openPage, scriptTag, sleep } from '../support/kit.js';

const SITE = JSON.stringify({
  sidecode: 1,
  site: { url: '/', monthUrl: '/month?:year-:month' },
  posts: ['2024-11-13', '2024-10-05'].map((date) => ({ title: `Tide ${date}`, url: `/${date}`, date })),
});

const open = (body, routes) =>
  openPage(body, {
    head: scriptTag('data-source="/site.json"'),
    routes: { '/site.json': SITE, '/month': '<!doctype html><title>Month</title>', ...routes },
  });

const textsOf = (page, selector) =>
  [...page.document.querySelectorAll(selector)].map((each) => each.textContent.trim());

it('arrows look through a dropdown, and Enter goes to the choice', async () => {
  const page = await open('<sc-widget type="archives" dropdown></sc-widget>');
  const select = page.getByRole('combobox');
  await select.press('ArrowDown');
  await select.press('ArrowDown');
  await sleep(300);
  assert.equal(page.window.location.search, '');
  await page.keyboard.press('Enter');
  await becomes(() => page.window.location.search, '?2024-10');
});

it('a choice from the open dropdown goes there at once', async () => {
  const page = await open('<sc-widget type="archives" dropdown></sc-widget>');
  await page.getByRole('combobox').selectOption('November 2024');
  await becomes(() => page.window.location.search, '?2024-11');
});

it('a calendar says which month it turned to, and keeps the focus', async () => {
  const page = await open('<sc-widget type="calendar" month="2024-11"></sc-widget>');
  await page.getByRole('link', { name: /Oct/ }).press('Enter');
  await becomes(() => textsOf(page, '[aria-live]'), ['October 2024']);
  assert.equal(page.document.activeElement.dataset.month, '2024-11');
});

it('suggestions that go take the focus back to the field', async () => {
  const page = await open('<sc-widget type="search"></sc-widget>');
  await page.getByRole('searchbox').fill('tide');
  await becomes(() => textsOf(page, 'li').length, 2);
  for (const key of ['ArrowDown', 'End']) await page.keyboard.press(key);
  assert.equal(page.document.activeElement.textContent, 'Tide 2024-10-05');
  await page.keyboard.press('Escape');
  await becomes(() => [textsOf(page, 'li'), page.document.activeElement.type], [[], 'search']);
});

it('a taxonomy may have capitals in its name', async () => {
  const page = await open(
    '<sc-widget type="tag-cloud" taxonomy="birdGroup" source="/wp-json/"></sc-widget>',
    {
      '/wp-json/wp/v2/taxonomies/birdGroup': '{"rest_base": "groups", "rest_namespace": "birds/v1"}',
      '/wp-json/birds/v1/groups': '[{"id": 4, "name": "Waders", "link": "/waders/", "count": 2}]',
    },
  );
  await becomes(() => textsOf(page, '.tagcloud a'), ['Waders']);
});

describe('a menu of the page', () => {
  const PAGE = `<div id="wpadminbar"><ul id="bar"><li><a href="/wp-admin/">Dashboard</a></ul></div>
    <div id="page"><main id="main"><div class="entry-content"><ul id="menu-main"><li><a href="/x">Author’s</a></ul></div></main>
    <nav><ul id="menu-main"><li><a href="/a">About</a><li><a href="/?_wpnonce=1">Log out</a>
      <li><a href="/?nonce=2">Empty the cart</a><ul><li><a href="/c">Cart</a></ul></ul></nav></div>`;
  const openMenu = (name) => open(`<sc-widget type="menu" name="${name}"></sc-widget>${PAGE}`);

  for (const [name, links] of [
    ['Main', ['About', 'Cart']],
    ['nav', ['About', 'Cart']],
    ['#menu-main', ['About', 'Log out', 'Empty the cart', 'Cart']],
  ]) {
    it(`"${name}" is the site’s, not an author’s`, async () => {
      const page = await openMenu(name);
      await becomes(() => textsOf(page, 'sc-widget a'), links);
    });
  }

  for (const name of ['wpadminbar', '#wpadminbar', 'bar', 'body', ':root', 'page']) {
    it(`"${name}" is no menu`, async () => {
      const page = await openMenu(name);
      await becomes(async () => /There is no menu/.test(await page.errors()), true);
    });
  }

  it('is named by a selector only under full trust', async () => {
    const { shortcodes } = await (await open('')).api();
    shortcodes.trust = 'limited';
    for (const typed of ['[menu name="#cart"]', '[widget type=menu name=".a"]'])
      assert.equal(await shortcodes.expand(typed), typed);
    assert.match(await shortcodes.expand('[menu name="Top bar"]'), /<sc-widget/);
  });
});
