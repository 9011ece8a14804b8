import { assert, becomes, openPage } from '../../support/kit.js';
import { openTabs } from './open.js';
import { hasOpen, tab, TALL, withoutEnhancements } from './pages.js';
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
  it(`a link or hash opens nested tabs outside in, and cannot be cancelled, in ${browser}`, async () => {
    const inner = tabber('', widget('Oak') + widget('Pine', `${TALL}<p id="fees">Fees</p>`));
    const page = await openTabs(`<a href="#fees">Go</a>${TALL}${inSecond(inner)}${TALL}`, { before });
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

it('a link opens its tab again when the URL already has its hash', async () => {
  const page = await openTabs(`<a href="#birch">Go</a>${tabber()}`, { at: '/#birch' });
  await hasOpen(page, 'Birch');
  await tab(page, 'Ash').click();
  await page.getByRole('link').click();
  await hasOpen(page, 'Birch');
});

it('a malformed hash is harmless', async () => {
  const page = await openTabs(tabber('hash'), { at: '/#%E0%"]\\' });
  await hasOpen(page, 'Ash');
});

it('the first invalid field of a form gets its tab and the focus', async () => {
  const field = (name) => widget(name, `<input aria-label="${name}" name="${name}" required>`);
  const page = await openTabs(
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

it('hash gives ids from titles, and Back and Forward follow two tabbers without scrolling', async () => {
  const flat = '<h2>Één</h2><p>a</p><h2>Q &amp; A</h2><p>b</p><h2>Ash</h2><p>c</p>';
  const page = await openTabs(`<p>Top</p>${tabber('hash')}${tabber('hash', flat)}${TALL}`);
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

it('a hash made from a title opens its tab on a fresh visit', async () => {
  const page = await openTabs(tabber('hash', '<h2>One</h2><p>a</p><h2>Über uns</h2><p>b</p>'), {
    at: '/#%C3%BCber-uns',
  });
  await hasOpen(page, 'Über uns');
});

it('remember stores a version, keeps tabbers apart, beats selected, and loses to a hash', async () => {
  const page = await openTabs(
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
  it(`storage that is ${storage} is harmless`, async () => {
    const page = await openTabs(tabber('remember="trees"'), { before });
    await hasOpen(page, 'Ash');
    await tab(page, 'Birch').click();
    await hasOpen(page, 'Birch');
  });
}

it('cycle advances, and writes no history', async () => {
  const page = await openTabs(`<p style="height:99px">Top</p>${tabber('hash cycle="2"')}`);
  await hasOpen(page, 'Birch');
  assert.equal(await hashOf(page), '');
});

it('a text fragment opens its tab, despite an important [hidden] rule', async function () {
  const link = '<a href="#:~:text=quince">Go</a>';
  const plain = await openPage(`${link}<p hidden="until-found">A ripe quince.</p>`, { head: '' });
  await plain.getByRole('link').click();
  // WebKit in a frame, and the headless shell that comes from npm, do not search hidden text.
  await plain
    .locator('p:not([hidden])')
    .waitFor({ timeout: 2000 })
    .catch(() => this.skip());

  const page = await openTabs(link + inSecond('<p>A ripe quince.</p>'), {
    css: '[hidden]{display:none!important}',
  });
  await page.getByRole('link').click();
  await hasOpen(page, 'Birch');
});
