import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  axeViolations,
  becomes,
  documentWith,
  inPieces,
  openPage,
  visibleText,
} from '../../support/pages.js';
import { hasOpen, hasTabs, tab, tabsScript, withoutEnhancements } from './pages.js';
import { TREES, widget, widgets } from './support.js';

const side = `<aside id="side">${widgets()}</aside>`;
const head = tabsScript('data-tabs="#side"');
const tabberCount = (page) => page.locator('sc-tabber').count();

test('the module can be imported where there is no DOM', async () => {
  assert.deepEqual(Object.keys(await import('sidecode/tabber')), ['Tabber', 'translate']);
});

test('loaded twice, it makes one tabber with the options and words of its tag', async (t) => {
  const script = tabsScript(
    `data-tabs="#side" data-tabs-selected="birch" data-tabs-class="mine" data-words='{"Tab {n}":"Reiter {n}"}'`,
  );
  const page = await openPage(
    t,
    `<aside id="side">${widgets()}<div class="widget">Text</div></aside>${script}`,
    { head: script },
  );
  await hasTabs(page, [...TREES, 'Reiter 4']);
  await hasOpen(page, 'Birch');
  assert.deepEqual([await tabberCount(page), await page.locator('#side > sc-tabber.mine').count()], [1, 1]);
});

test('a bad selector and bad words are reported, and the page stays as it is', async (t) => {
  const page = await openPage(t, side, { head: tabsScript(`data-tabs="#side," data-words="[1]"`) });
  const [words, selector] = await page.errors();
  assert.match(words, /^data-words='\[1\]' must be a JSON object/);
  assert.equal(selector, 'data-tabs="#side," is not a valid selector.');
  assert.equal(await tabberCount(page), 0);
});

test('follows children added, contents swapped, and a body restored from a snapshot', async (t) => {
  const page = await openPage(t, side, { head });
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

test('a list is wrapped from outside, in its place', async (t) => {
  const items = TREES.map((name) => `<li><h2>${name}</h2><p>Text</p></li>`).join('');
  const page = await openPage(t, `<ul id="side" style="float:right;width:300px">${items}</ul><p>Post</p>`, {
    head,
  });
  await hasTabs(page, TREES);
  const { x, width } = await page.locator('sc-tabber:has(> ul)').boundingBox();
  assert.deepEqual([x > 900, width, await axeViolations(page)], [true, 300, []]);
});

test('a match inside a match gives one strip', async (t) => {
  const page = await openPage(t, `<div class="area"><div class="area">${widgets()}</div></div>`, {
    head: tabsScript('data-tabs=".area"'),
  });
  await hasTabs(page, TREES);
});

for (const [browser, before] of [['a current browser'], ['one without moveBefore', withoutEnhancements]]) {
  test(`a slow page is tabs as it arrives, and starts on a late tab with no event, in ${browser}`, async (t) => {
    const watch = `<script>
      addEventListener('sc-change', () => (window.changed = true));
      (function look() {
        window.most = Math.max(window.most ?? 0, document.body?.innerText.match(/All about/g)?.length ?? 0);
        requestAnimationFrame(look);
      })();</script>`;
    const whole = documentWith(side, tabsScript('data-tabs="#side" data-tabs-selected="cedar"') + watch);
    const page = await openPage(t, '', {
      before,
      routes: { '/': inPieces(...whole.split(/(?=rch<|<section|about C)/)) },
    });
    await hasTabs(page, TREES);
    await hasOpen(page, 'Cedar');
    assert.deepEqual(await page.evaluate(() => [window.most, window.changed]), [1, undefined]);
  });
}

test('sidebar= waits for a sidebar that is still on its way', async (t) => {
  const whole = documentWith(`<sc-tabber sidebar="side"></sc-tabber>${side}`, tabsScript());
  const page = await openPage(t, '', { routes: { '/': inPieces(...whole.split(/(?=<aside|<section)/)) } });
  await hasTabs(page, TREES);
  assert.deepEqual(await page.errors(), []);
});

test('a late script reloads no iframe, and keeps typed text and focus', async (t) => {
  const content =
    widget('Ash', '<iframe title="Map" src="/frame"></iframe><input aria-label="Name">') + widget('Birch');
  const page = await openPage(t, `<aside id="side">${content}</aside>`, {
    head: '',
    routes: { '/frame': 'Map' },
  });
  await page.getByLabel('Name').fill('Ada');
  await page.evaluate(() => {
    const script = Object.assign(document.createElement('script'), { src: '/dist/sidecode-tabs.js' });
    script.dataset.tabs = '#side';
    document.head.append(script);
  });
  await hasOpen(page, 'Ash');
  assert.equal(await page.locator('input:focus').inputValue(), 'Ada');
  assert.equal(page.requests.filter((url) => url === '/frame').length, 1);
});

test('works under a strict policy with Trusted Types', async (t) => {
  const policy = "default-src 'self'; require-trusted-types-for 'script'";
  const strict = (_, response) =>
    response.setHeader('content-security-policy', policy).end(documentWith(side, head));
  const page = await openPage(t, '', { routes: { '/': strict } });
  await tab(page, 'Cedar').click();
  await becomes(async () => (await visibleText(page)).match(/All about \w+/g), ['All about Cedar']);
  assert.deepEqual(
    page.messages.filter((message) => /Policy|Trusted/.test(message)),
    [],
  );
});

test('removed tabbers are collected, and leave no listener', async (t) => {
  const page = await openPage(t, '', { head });
  const session = await page.context().newCDPSession(page);
  const afterMaking = async (count) => {
    await page.evaluate(
      async ([count, content]) => {
        for (let made = 0; made < count; made++) {
          document.body.innerHTML = `<sc-tabber hash remember cycle="9" overflow="menu">${content}</sc-tabber>`;
          // The last one gets a frame too: until then, some versions of Chromium keep what was observed.
          await ((count - made) % 20 > 1 ? null : new Promise(requestAnimationFrame));
        }
        document.body.innerHTML = '';
      },
      [count, widgets()],
    );
  };
  const counters = async () => {
    await session.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    return { nodes, jsEventListeners };
  };
  await afterMaking(1);
  const before = await counters();
  await afterMaking(1000);
  await becomes(async () => {
    const after = await counters();
    return after.nodes <= before.nodes && after.jsEventListeners <= before.jsEventListeners
      ? 'no more'
      : after;
  }, 'no more');
});
