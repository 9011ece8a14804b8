import assert from 'node:assert/strict';
import { test } from 'node:test';
import { axeViolations, becomes, eventually, openPage } from '../../support/pages.js';
import { hasOpen, hasTabs, openTabs, tab, tabsScript, TALL } from './pages.js';
import { MANY, tabber, TREES, widget, widgets } from './support.js';

const narrow = (attributes, dir = 'ltr') =>
  `<div dir="${dir}" id="column" style="width:280px">${tabber(attributes, widgets(MANY))}</div>`;
const set = (page, properties) =>
  page.locator('sc-tabber').evaluate((host, values) => void Object.assign(host, values), properties);
const styleOf = (locator, name) => locator.evaluate((element, name) => getComputedStyle(element)[name], name);
const focusedText = (page) => page.locator('button:focus').textContent();

const isWithinColumn = (page, locator) =>
  eventually(async () => {
    const [{ x, width }, column] = [await locator.boundingBox(), await page.locator('#column').boundingBox()];
    assert.ok(x >= column.x - 1 && x + width <= column.x + column.width + 1, `it is at ${x}`);
  });

for (const dir of ['ltr', 'rtl']) {
  test(`scroll buttons show where there is more, and the open tab stays in view (${dir})`, async (t) => {
    const page = await openTabs(t, narrow('', dir), { reducedMotion: 'reduce' });
    const buttons = page.locator('[part=scroll-button]:visible');
    await becomes(() => buttons.count(), 1);
    await buttons.click();
    await becomes(() => buttons.count(), 2);
    await hasOpen(page, 'Archives');
    await set(page, { selected: 'elsewhere' });
    await isWithinColumn(page, tab(page, 'Elsewhere'));
    await becomes(() => buttons.count(), 1);
    await set(page, { overflow: 'wrap' });
    await becomes(() => buttons.count(), 0);
    await isWithinColumn(page, tab(page, 'Archives'));
  });

  test(`the menu works by keyboard, and goes when all tabs fit (${dir})`, async (t) => {
    const page = await openTabs(t, narrow('overflow="menu"', dir));
    const more = page.getByRole('button', { name: 'More' });
    await more.press('ArrowDown');
    await isWithinColumn(page, page.getByRole('menu'));
    assert.deepEqual(await axeViolations(page), []);
    await page.keyboard.press('Escape');
    assert.equal(await focusedText(page), 'More');
    for (const key of ['Enter', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
    await hasOpen(page, 'Elsewhere');
    await isWithinColumn(page, tab(page, 'Elsewhere'));
    await page.keyboard.press(dir === 'ltr' ? 'ArrowLeft' : 'ArrowRight');
    assert.equal(await focusedText(page), 'Links');
    await page.locator('#column').evaluate((column) => (column.style.width = '1200px'));
    await hasTabs(page, MANY);
    await more.waitFor({ state: 'hidden' });
  });
}

test('an accordion keeps the focus, and every option can change while it runs', async (t) => {
  const page = await openTabs(t, narrow('collapse="400" overflow="menu" placement="start"'));
  await page.getByRole('button', { name: 'Comments', expanded: false }).press('Enter');
  assert.equal(await focusedText(page), 'Comments');
  await page.getByRole('region', { name: 'Comments' }).waitFor();
  assert.deepEqual(await axeViolations(page), []);
  await set(page, { collapse: 0 });
  await hasTabs(page, MANY);
  assert.equal(await page.getByRole('tablist').getAttribute('aria-orientation'), 'vertical');
  await set(page, { placement: 'bottom' });
  await page.getByRole('button', { name: 'More' }).waitFor();
  assert.ok(
    (await tab(page, 'Comments').boundingBox()).y > (await page.locator('#comments p').boundingBox()).y,
  );
});

test('closed content of any kind takes no room and no focus, and keeps its width', async (t) => {
  const closed = `<h2>Two</h2>words <a href="/">link</a><input aria-label="Field"><table><tr><td>cell</table>
    <iframe title="Frame"></iframe><img alt="" width="99" height="99"><div class="box"><div id="map"></div><button>Press</button></div>`;
  const page = await openTabs(
    t,
    `${tabber('', '<h2>One</h2><p>a</p>')}${tabber('', `<h2>One</h2><p>a</p>${closed}`)}<a id="after" href="/">After</a>`,
    {
      css: '.box { display: grid !important; padding-block: 2em !important; min-height: 9em }',
    },
  );
  const [alone, withClosed] = await page
    .locator('sc-tabber')
    .evaluateAll((all) => all.map((each) => each.offsetHeight));
  assert.equal(withClosed, alone);
  assert.equal(await page.locator('#map').evaluate((map) => map.offsetWidth), 1264);
  await page.getByRole('tabpanel').last().press('Tab');
  assert.equal(await page.evaluate(() => document.activeElement.id), 'after');
});

test('opening a shorter tab at the foot of a page does not scroll it', async (t) => {
  const page = await openTabs(
    t,
    TALL + tabber('', widget('Ash', '<p style="height:400px">Long</p>') + widget('Birch')),
  );
  const bottom = await page.evaluate(() => (scrollTo(0, 9999), scrollY));
  await tab(page, 'Birch').click();
  await hasOpen(page, 'Birch');
  assert.equal(await page.evaluate(() => scrollY), bottom);
});

test('the strip takes the widgets’ font, colours and indent, also after a switch to dark', async (t) => {
  const css = `.widget { font: 13px monospace; color: #123; background: #eee; padding: 0 30px } .dark .widget { color: #fed; background: #111 }`;
  const page = await openTabs(t, tabber(), { css });
  const look = async () => [
    ...(await Promise.all(
      ['fontFamily', 'fontSize', 'color'].map((name) => styleOf(tab(page, 'Ash'), name)),
    )),
    (await tab(page, 'Ash').boundingBox()).x,
  ];
  await becomes(look, ['monospace', '13px', 'rgb(17, 34, 51)', 38]);
  await page.evaluate(() => (document.body.className = 'dark'));
  await becomes(look, ['monospace', '13px', 'rgb(255, 238, 221)', 38]);
  assert.deepEqual(await axeViolations(page), []);
});

for (const variant of ['underline', 'pills', 'boxed']) {
  test(`the custom properties reach the ${variant} variant`, async (t) => {
    const css =
      'sc-tabber { --sc-accent: rgb(1, 2, 3); --sc-gap: 7px; --sc-panel-padding: 9px; --sc-radius: 5px }';
    const page = await openTabs(t, tabber(`variant="${variant}"`), { css });
    const marker = variant === 'boxed' ? 'boxShadow' : 'borderBottomColor';
    assert.match(await styleOf(tab(page, 'Ash'), marker), /rgb\(1, 2, 3\)/);
    assert.equal(await styleOf(page.getByRole('tablist'), 'columnGap'), '7px');
    assert.equal(await styleOf(page.getByRole('tabpanel'), 'padding'), '9px');
    assert.deepEqual(await axeViolations(page), []);
  });
}

for (const [layout, css] of [
  ['a grid', '#side { display: grid; grid-template-columns: repeat(3, 1fr) }'],
  ['a flex row', '#side { display: flex } .widget { width: 30% }'],
  ['a flex column', '#side { display: flex; flex-direction: column; align-items: center }'],
  ['floats', '.widget { float: left; width: 30% }'],
  ['columns', '#side { columns: 3 }'],
]) {
  test(`the open widget has the whole width of ${layout}`, async (t) => {
    const page = await openPage(t, `<aside id="side" style="width:600px">${widgets()}</aside>`, {
      head: `<style>${css}</style>${tabsScript('data-tabs="#side"')}`,
    });
    await hasTabs(page, TREES);
    assert.equal((await page.locator('#ash').boundingBox()).width, 600);
  });
}

test('thirty tabbers start with no more layouts than one', async (t) => {
  const page = await openTabs(t, '');
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const layouts = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;
  async function layoutsToStart(count) {
    const before = await layouts();
    await page.evaluate(async (markup) => {
      document.body.innerHTML = markup;
      for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
    }, narrow('selected="elsewhere"').repeat(count));
    return (await layouts()) - before;
  }
  const forOne = await layoutsToStart(1);
  assert.ok((await layoutsToStart(30)) <= forOne + 1);
});

test('an accordion shows the headers that a menu would have held', async (t) => {
  const page = await openTabs(t, narrow('overflow="menu" collapse="400"'));
  await page.getByRole('button', { expanded: true }).waitFor();
  await becomes(() => page.getByRole('button').allTextContents(), MANY);
});

test('the focus stays on its tab when a widget before it goes', async (t) => {
  const page = await openTabs(t, narrow(''));
  await tab(page, MANY[1]).click();
  await page
    .locator('.widget')
    .first()
    .evaluate((first) => first.remove());
  await hasTabs(page, MANY.slice(1));
  assert.equal(await page.locator('[role=tab]:focus').textContent(), MANY[1]);
});

test('a nested strip takes neither the colour nor the indent of the outer one', async (t) => {
  const inner = '<sc-tabber id="inner"><div><h3>In</h3>One</div><div><h3>Out</h3>Two</div></sc-tabber>';
  const page = await openTabs(t, `<sc-tabber><div class="widget"><h2>Outer</h2>${inner}</div></sc-tabber>`, {
    css: '.widget { padding: 20px; color: #00f } #inner { color: #f00 }',
  });
  const lookOf = (name) =>
    tab(page, name).evaluate((each) => [getComputedStyle(each).color, each.getBoundingClientRect().left]);
  await becomes(() => lookOf('Outer'), ['rgb(0, 0, 255)', 28]);
  await becomes(() => lookOf('In'), ['rgb(255, 0, 0)', 28]);
});

test('widgets keep the theme’s custom properties, whatever their names', async (t) => {
  const names = ['--accent', '--line', '--tint', '--radius', '--gap', '--padding', '--widget-color'];
  const page = await openTabs(
    t,
    `<style>:root{${names.map((name) => `${name}:7px`).join(';')}}</style>${narrow('')}`,
  );
  await page.getByRole('tab').first().waitFor();
  const values = await page
    .locator('.widget')
    .first()
    .evaluate(
      (element, names) => names.map((name) => getComputedStyle(element).getPropertyValue(name)),
      names,
    );
  assert.deepEqual(new Set(values), new Set(['7px']));
});
