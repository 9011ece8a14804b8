// The main flows in Firefox, over WebDriver BiDi.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { tabsScript, TALL } from '../elements/tabber/pages.js';
import { MANY, tabber, widget, widgets } from '../elements/tabber/support.js';
import { findOnPath } from '../support/chromium.js';
import { becomes, documentWith, serve } from '../support/pages.js';

const executablePath = process.env.FIREFOX_PATH ?? findOnPath('firefox-esr', 'firefox');
assert.ok(executablePath, 'Firefox is not on PATH. Install firefox-esr, or set FIREFOX_PATH.');

const browser = await puppeteer.launch({
  browser: 'firefox',
  executablePath,
  // Every name resolves to loopback, so no request can reach another host.
  extraPrefsFirefox: {
    'network.dns.forceResolve': '127.0.0.1',
    'network.proxy.type': 0,
    'network.trr.mode': 5,
  },
});
after(() => browser.close());

async function open(t, body, { attributes, at = '/' } = {}) {
  const { origin } = await serve(t, {
    '/': documentWith(body, `<style>[hidden]{display:none}</style>${tabsScript(attributes)}`),
  });
  const page = await browser.newPage();
  const uncaught = [];
  page.on('pageerror', (error) => uncaught.push(error.message));
  t.after(async () => {
    await page.close();
    assert.deepEqual(uncaught, []);
  });
  await page.goto(origin + at);
  return page;
}

const click = async (page, selector) =>
  (await page.waitForSelector(`sc-tabber >>> ${selector}`, { visible: true })).click();

/** Waits until the one widget in sight is that with this id. */
const shows = (page, id) =>
  becomes(
    () =>
      page.$$eval('.widget > p', (all) =>
        all.filter((each) => each.checkVisibility()).map((each) => each.parentNode.id),
      ),
    [id],
  );

const narrow = (attributes) => `<div style="width:280px">${tabber(attributes, widgets(MANY))}</div>`;

test('data-tabs, clicks and keys, with the strip as one tab stop', async (t) => {
  const page = await open(t, `<aside style="width:280px">${widgets(MANY)}</aside>`, {
    attributes: 'data-tabs="aside"',
  });
  await shows(page, 'archives');
  await click(page, '#tab-1');
  await shows(page, 'categories');
  await page.keyboard.press('End');
  await shows(page, 'elsewhere');
  await becomes(
    () => page.$eval('sc-tabber >>> #tab-7', (tab) => tab.getBoundingClientRect().right < 290),
    true,
  );
  await page.keyboard.press('Tab');
  assert.equal(await page.$eval('sc-tabber', (host) => host.shadowRoot.activeElement.role), 'tabpanel');
});

test('the menu opens under its button, and reaches the last tab', async (t) => {
  const page = await open(t, narrow('overflow="menu"'));
  await click(page, '[part=menu-button]');
  const boxOf = async (part) => (await page.$(`sc-tabber >>> [part=${part}]`)).boundingBox();
  const [button, menu] = [await boxOf('menu-button'), await boxOf('menu')];
  assert.ok(Math.hypot(menu.y - button.y - button.height, menu.x + menu.width - button.x - button.width) < 2);
  await click(page, '[role=menuitem]:last-child');
  await shows(page, 'elsewhere');
});

test('the accordion', async (t) => {
  const page = await open(t, narrow('collapse="400"'));
  await click(page, '#tab-3[aria-expanded=false]');
  await shows(page, 'calendar');
});

test('hash, Back and remember', async (t) => {
  const page = await open(t, tabber('hash remember') + TALL, { at: '/#birch' });
  await shows(page, 'birch');
  await click(page, '#tab-2');
  assert.equal(await page.evaluate(() => location.hash), '#cedar');
  await page.evaluate(() => history.back());
  await shows(page, 'birch');
  await page.goto(new URL('/?next', page.url()).href);
  await shows(page, 'birch');
});

test('a link, a text fragment and an invalid field open their tabs, and a closed widget has its width', async (t) => {
  const content =
    widgets() +
    widget('Elm', '<p>A ripe quince.</p>') +
    widget('Oak', '<p id="map"><input name="age" required></p>');
  const page = await open(
    t,
    `<a id="link" href="#cedar">Link</a> <a id="text" href="#:~:text=quince">Text</a><form>${tabber('', content)}<button>Send</button></form>`,
  );
  assert.ok((await page.$eval('#map', (map) => map.offsetWidth)) > 700);
  await page.click('#link');
  await shows(page, 'cedar');
  await page.click('#text');
  await shows(page, 'elm');
  await page.click('form > button');
  await shows(page, 'oak');
  await becomes(() => page.evaluate(() => document.activeElement.name), 'age');
});
