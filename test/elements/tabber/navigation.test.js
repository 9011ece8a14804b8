import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chromiumOptions } from '../../support/chromium.js';
import { becomes, visibleText } from '../../support/pages.js';
import { hasOpen, openTabs, tab, TALL, withoutEnhancements } from './pages.js';
import { tabber, widget, widgets } from './support.js';

const inSecond = (body, attributes) => tabber(attributes, widget('Ash') + widget('Birch', body));
const hashOf = (page) => page.evaluate(() => decodeURIComponent(location.hash));
const isInView = (page, selector) =>
  becomes(
    () =>
      page
        .locator(selector)
        .evaluate(
          (element) => element.checkVisibility() && Math.abs(element.getBoundingClientRect().top - 350) < 352,
        ),
    true,
  );

for (const [browser, before] of [['a current browser'], ['one without until-found', withoutEnhancements]]) {
  test(`a link or hash opens nested tabs outside in, and cannot be cancelled, in ${browser}`, async (t) => {
    const inner = tabber('', widget('Oak') + widget('Pine', `${TALL}<p id="fees">Fees</p>`));
    const page = await openTabs(t, `<a href="#fees">Go</a>${TALL}${inSecond(inner)}${TALL}`, { before });
    await page.evaluate(() => {
      window.opened = [];
      addEventListener('sc-before-change', (event) => event.preventDefault());
      addEventListener('sc-change', ({ detail }) => window.opened.push(detail.id));
    });
    await page.getByRole('link').click();
    await isInView(page, '#fees');
    await page.evaluate(() => (location.hash = 'ash'));
    await isInView(page, '#ash p');
    assert.deepEqual(await page.evaluate(() => window.opened), ['birch', 'pine', 'ash']);
  });
}

test('a link opens its tab again when the URL already has its hash', async (t) => {
  const page = await openTabs(t, `<a href="#birch">Go</a>${tabber()}`, { at: '/#birch' });
  await hasOpen(page, 'Birch');
  await tab(page, 'Ash').click();
  await page.getByRole('link').click();
  await hasOpen(page, 'Birch');
});

test('a text fragment opens its tab, despite an important [hidden] rule', async (t) => {
  // The headless shell that comes from npm does not search hidden text.
  if ((await chromiumOptions()).headless === 'shell') return t.skip();
  const body = `<a href="#:~:text=quince">Go</a>${inSecond('<p>A ripe quince.</p>')}`;
  const page = await openTabs(t, body, { css: '[hidden]{display:none!important}' });
  await page.getByRole('link').click();
  await hasOpen(page, 'Birch');
});

test('a malformed hash is harmless', async (t) => {
  const page = await openTabs(t, tabber('hash'), { at: '/#%E0%"]\\' });
  await hasOpen(page, 'Ash');
});

test('the first invalid field of a form gets its tab and the focus', async (t) => {
  const field = (name) => widget(name, `<input aria-label="${name}" name="${name}" required>`);
  const page = await openTabs(
    t,
    `<form>${tabber('', widget('Ash') + field('Birch') + field('Cedar'))}<button>Send</button></form>`,
  );
  await page.evaluate(() => addEventListener('input', ({ target }) => target.form.checkValidity()));
  await page.getByRole('button', { name: 'Send' }).click();
  await becomes(() => page.evaluate(() => document.activeElement.name), 'Birch');
  await page.keyboard.type('typing');
  await hasOpen(page, 'Birch');
  await page.getByRole('button', { name: 'Send' }).click();
  await hasOpen(page, 'Cedar');
});

test('hash gives ids from titles, and Back and Forward follow two tabbers without scrolling', async (t) => {
  const flat = '<h2>Één</h2><p>a</p><h2>Q &amp; A</h2><p>b</p><h2>Ash</h2><p>c</p>';
  const page = await openTabs(t, `<p>Top</p>${tabber('hash')}${tabber('hash', flat)}${TALL}`);
  assert.deepEqual(await page.locator('sc-tabber > h2').evaluateAll((all) => all.map(({ id }) => id)), [
    'één',
    'q-a',
    'ash-2',
  ]);
  await tab(page, 'Cedar').click();
  await tab(page, 'Q & A').click();
  assert.equal(await hashOf(page), '#q-a');
  await page.goBack();
  await hasOpen(page, 'Cedar', 'Één');
  await page.goBack();
  await hasOpen(page, 'Ash', 'Één');
  await page.goForward();
  await hasOpen(page, 'Cedar', 'Één');
  await becomes(() => page.evaluate(() => [location.hash, scrollY]), ['#cedar', 0]);
});

test('a hash made from a title opens its tab on a fresh visit', async (t) => {
  const page = await openTabs(t, tabber('hash', '<h2>One</h2><p>a</p><h2>Über uns</h2><p>b</p>'), {
    at: '/#%C3%BCber-uns',
  });
  await hasOpen(page, 'Über uns');
});

test('remember stores a version, keeps tabbers apart, beats selected, and loses to a hash', async (t) => {
  const page = await openTabs(
    t,
    tabber('remember="trees" selected="birch"') + tabber('remember', widgets(['Oak', 'Pine'])),
  );
  await tab(page, 'Cedar').click();
  await tab(page, 'Pine').click();
  assert.equal(await page.evaluate(() => localStorage['sidecode:tabs:trees']), '{"version":1,"tab":"cedar"}');
  await page.goto(`${page.origin}/?next`);
  await hasOpen(page, 'Cedar', 'Pine');
  await page.goto(`${page.origin}/#ash`);
  await hasOpen(page, 'Ash', 'Pine');
});

for (const [storage, before] of [
  ['blocked', `Object.defineProperty(window, 'localStorage', { get() { throw new Error('Blocked'); } })`],
  ['corrupt', `localStorage['sidecode:tabs:trees'] = '{"version'`],
  ['of another version', `localStorage['sidecode:tabs:trees'] = '{"version":2,"tab":"cedar"}'`],
]) {
  test(`storage that is ${storage} is harmless`, async (t) => {
    const page = await openTabs(t, tabber('remember="trees"'), { before });
    await hasOpen(page, 'Ash');
    await tab(page, 'Birch').click();
    await hasOpen(page, 'Birch');
  });
}

test('cycle advances, rests on hover and focus, pauses, and writes no history', async (t) => {
  const page = await openTabs(t, `<p style="height:99px">Top</p>${tabber('hash')}`);
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await page.evaluate(() => (document.querySelector('sc-tabber').cycle = 5));
  const afterOneTurn = async (name) => {
    await page.clock.runFor(5000);
    assert.equal(await page.locator('[part~=selected]').textContent(), name);
  };
  await afterOneTurn('Birch');
  await page.getByText('All about Birch').hover();
  await afterOneTurn('Birch');
  await page.mouse.move(0, 0);
  await tab(page, 'Birch').focus();
  await afterOneTurn('Birch');
  await page.getByRole('button', { name: 'Pause' }).click();
  await afterOneTurn('Birch');
  await page.getByRole('button', { name: 'Play' }).click();
  await afterOneTurn('Cedar');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.getByRole('button').waitFor({ state: 'detached' });
  await afterOneTurn('Cedar');
  assert.equal(await hashOf(page), '');
});

test('printing shows every widget under its title, and no strip', async (t) => {
  const page = await openTabs(
    t,
    tabber('', `${widgets(['Ash', 'Birch'])}<div id="given" data-tab-title="Given">Last</div>`),
    { css: '[hidden]{display:none}' },
  );
  await page.emulateMedia({ media: 'print' });
  assert.deepEqual((await visibleText(page)).split(/\n+/), [
    'Ash',
    'All about Ash.',
    'Birch',
    'All about Birch.',
    'Last',
  ]);
  assert.ok((await page.locator('#ash h2').boundingBox()).height > 10);
  assert.equal(
    await page.locator('#given').evaluate((each) => getComputedStyle(each, '::before').content),
    '"Given"',
  );
  assert.equal(await page.getByRole('tab').count(), 0);
});
