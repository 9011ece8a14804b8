import {
  assert,
  axeViolations,
  becomes,
  documentWith,
  inPieces,
  openPage,
  visibleText,
} from '../../support/kit.js';
import { TABS_FILE, tabsScript } from './open.js';
import { hasOpen, hasTabs, tab, withoutEnhancements } from './pages.js';
import { TREES, widget, widgets } from './support.js';

const side = `<aside id="side">${widgets()}</aside>`;
const head = tabsScript('data-tabs="#side"');
const tabberCount = (page) => page.locator('sc-tabber').count();

it('loaded twice, it makes one tabber with the options and words of its tag', async () => {
  const script = tabsScript(
    `data-tabs="#side" data-tabs-selected="birch" data-tabs-class="mine" data-words='{"Tab {n}":"Reiter {n}"}'`,
  );
  const page = await openPage(
    `<aside id="side">${widgets()}<div class="widget">Text</div></aside>${script}`,
    { head: script },
  );
  await hasTabs(page, [...TREES, 'Reiter 4']);
  await hasOpen(page, 'Birch');
  assert.deepEqual([await tabberCount(page), await page.locator('#side > sc-tabber.mine').count()], [1, 1]);
});

it('a bad selector and bad words are reported, and the page stays as it is', async () => {
  // The loader reads the words only once there is something to say them.
  const head = tabsScript(`data-tabs="#side," data-words="[1]"`);
  const page = await openPage(`${side}<sc-tabber></sc-tabber>`, { head });
  const [selector, words] = (await page.errors()).sort();
  assert.match(words, /^data-words='\[1\]' must be a JSON object/);
  assert.equal(selector, 'data-tabs="#side," is not a valid selector.');
  assert.equal(await page.locator('#side sc-tabber').count(), 0);
});

it('follows children added, contents swapped, and a body restored from a snapshot', async () => {
  const page = await openPage(side, { head });
  await page.evaluate((markup) => window.side.insertAdjacentHTML('afterbegin', markup), widget('Alder'));
  await hasTabs(page, ['Alder', ...TREES]);
  await page.evaluate((markup) => (window.side.innerHTML = markup), widgets(['Oak', 'Pine']));
  await tab(page, 'Pine').click();
  await page.evaluate(() => document.body.replaceWith(document.body.cloneNode(true)));
  await hasTabs(page, ['Oak', 'Pine']);
  await hasOpen(page, 'Pine');
  await page.evaluate((markup) => (document.body.innerHTML = `<main>${markup}</main>`), side);
  await hasTabs(page, TREES);
  assert.equal(await tabberCount(page), 1);
});

it('a list is wrapped from outside, in its place', async () => {
  const items = TREES.map((name) => `<li><h2>${name}</h2><p>Text</p></li>`).join('');
  const page = await openPage(`<ul id="side" style="float:right;width:300px">${items}</ul><p>Post</p>`, {
    head,
  });
  await hasTabs(page, TREES);
  const { x, width } = await page.locator('sc-tabber:has(> ul)').boundingBox();
  assert.deepEqual([x > 900, width, await axeViolations(page)], [true, 300, []]);
});

it('a match inside a match gives one strip', async () => {
  const page = await openPage(`<div class="area"><div class="area">${widgets()}</div></div>`, {
    head: tabsScript('data-tabs=".area"'),
  });
  await hasTabs(page, TREES);
});

for (const [browser, before] of [['a current browser'], ['one without moveBefore', withoutEnhancements]]) {
  it(`a slow page is tabs as it arrives, and starts on a late tab with no event, in ${browser}`, async () => {
    const watch = `<script>
      addEventListener('sc-change', () => (window.changed = true));
      (function look() {
        window.most = Math.max(window.most ?? 0, document.body?.innerText.match(/All about/g)?.length ?? 0);
        requestAnimationFrame(look);
      })();</script>`;
    const whole = documentWith(side, tabsScript('data-tabs="#side" data-tabs-selected="cedar"') + watch);
    const page = await openPage('', {
      before,
      routes: { '/': inPieces(...whole.split(/(?=rch<|<section|about C)/)) },
    });
    await hasTabs(page, TREES);
    await hasOpen(page, 'Cedar');
    assert.deepEqual(await page.evaluate(() => [window.most, window.changed]), [1, undefined]);
  });
}

it('sidebar= waits for a sidebar that is still on its way', async () => {
  const whole = documentWith(`<sc-tabber sidebar="side"></sc-tabber>${side}`, tabsScript());
  const page = await openPage('', { routes: { '/': inPieces(...whole.split(/(?=<aside|<section)/)) } });
  await hasTabs(page, TREES);
  assert.deepEqual(await page.errors(), []);
});

it('a late script reloads no iframe, and keeps typed text and focus', async () => {
  const content =
    widget('Ash', '<iframe title="Map" src="/frame"></iframe><input aria-label="Name">') + widget('Birch');
  const page = await openPage(`<aside id="side">${content}</aside>`, {
    head: '',
    routes: { '/frame': 'Map' },
  });
  await page.getByLabel('Name').fill('Ada');
  await page.evaluate((src) => {
    const script = Object.assign(document.createElement('script'), { src });
    script.dataset.tabs = '#side';
    document.head.append(script);
  }, `/dist/${TABS_FILE}`);
  await hasOpen(page, 'Ash');
  assert.equal(await page.locator('input:focus').inputValue(), 'Ada');
  // Only `moveBefore` can move a frame without loading it again.
  if (Element.prototype.moveBefore) assert.equal(page.requests.filter((url) => url === '/frame').length, 1);
});

it('works under a strict policy with Trusted Types', async () => {
  const policy = "default-src 'self'; require-trusted-types-for 'script'";
  const strict = (_, response) =>
    response.setHeader('content-security-policy', policy).end(documentWith(side, head));
  const page = await openPage('', { routes: { '/': strict } });
  await tab(page, 'Cedar').click();
  await becomes(async () => (await visibleText(page)).match(/All about \w+/g), ['All about Cedar']);
  assert.deepEqual(
    page.messages.filter((message) => /Policy|Trusted/.test(message)),
    [],
  );
});

it('a browser older than those supported keeps the sidebar as the server sent it', async () => {
  const body = `${side}<sc-tabber>${widgets(['Elder', 'Fir'])}</sc-tabber>`;
  const page = await openPage(body, { head, before: () => (CSS.supports = () => false) });
  assert.equal(page.document.body.innerHTML.trim(), body.replaceAll(' >', '>'));
  assert.equal(page.document.querySelector('sc-tabber').shadowRoot, null);
  await becomes(() => page.document.getAnimations().length, 0);
  assert.deepEqual(await page.errors(), []);
});
