import assert from 'node:assert/strict';
import { test } from 'node:test';
import { axeViolations, becomes, openPage, scriptTag } from '../../support/pages.js';
import { openBuilder, scripts, TEXTAREA } from './support.js';

const SHEET = '<sc-builder></sc-builder>';

test('lists every shortcode and widget type, also those that come later', async (t) => {
  const page = await openBuilder(t);
  const expected = await page.evaluate(() => {
    Sidecode.add('late', () => '');
    Sidecode.widgets.add('weather', { title: 'Forecast', render: () => '' });
    return [...Sidecode.shortcodes.list(), ...Sidecode.widgets.list()].map((each) => each.tag ?? each.type);
  });
  await page.builder.root.getByRole('searchbox').focus();
  assert.deepEqual((await page.builder.names()).sort(), expected.sort());
  await page.builder.button('offer A coupon for the café. [offer code="SPRING"]').waitFor();
});

test('finds by name, description and attribute, the best match first', async (t) => {
  const { builder } = await openBuilder(t);
  const first = async (query) => {
    await builder.root.getByRole('searchbox').fill(query);
    return (await builder.names())[0];
  };
  assert.equal(await first(' [TAB] '), 'tab');
  assert.equal(await first('cafe coupon'), 'offer');
  assert.equal(await first('is_new'), 'offer');
  assert.equal(await first('tag cloud'), 'tag-cloud');
  assert.equal(await first('zzz'), undefined);
  await builder.root.getByText('Nothing matches.').waitFor();
});

test('alone it is a cheat sheet that copies examples, and what is built', async (t) => {
  const page = await openBuilder(t, SHEET, { permissions: ['clipboard-read', 'clipboard-write'] });
  const { builder } = page;
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await builder.button('Copy offer').click();
  await becomes(clipboard, '[offer code="SPRING"]');
  assert.deepEqual(await axeViolations(page), []);

  await page.evaluate(() => (navigator.clipboard.writeText = undefined));
  await builder.choose('offer');
  await builder.field('code').fill('TEN');
  await page.keyboard.press('Enter');
  await becomes(clipboard, '[offer code="TEN"]');
  assert.equal(await builder.button(/^Insert/).count(), 0);
  await builder.button('Close').click();
  await builder.field('code').waitFor({ state: 'detached' });
});

test('works from the keyboard alone', async (t) => {
  const page = await openBuilder(t);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.write('a |b| c');
  await press('Tab');
  await page.keyboard.type('column');
  await press('ArrowDown', 'ArrowDown', 'Enter');
  assert.match(await page.builder.text(), /^\[columns/);
  await press('Escape', 'Control+a');
  await page.keyboard.type('offer');
  await press('Tab', 'Space');
  await page.keyboard.type('TEN');
  await press('Tab', 'Tab', 'ArrowDown', 'Control+Enter');
  await page.keyboard.type('!');
  assert.equal(await page.value(), 'a [offer code="TEN" size="l"]b[/offer]! c');
});

test('follows data-prefix and translations', async (t) => {
  const page = await openBuilder(t, TEXTAREA, { head: scripts('data-prefix="x_"') });
  await page.builder.choose('archives');
  await page.evaluate(() => Sidecode.translate({ Insert: 'Einfügen' }));
  await page.builder.button('Einfügen').click();
  assert.equal(await page.value(), '[x_widget type="archives"]');
});

test('says so when sidecode.js is missing, and works when it only comes later', async (t) => {
  const builderScript = scriptTag('', 'sidecode-builder.js');
  const page = await openPage(t, SHEET, { head: builderScript });
  await page.getByRole('alert').getByText('sidecode.js is missing').waitFor();
  assert.equal((await page.errors()).length, 1);

  const late = await openPage(t, SHEET + scriptTag('defer'), { head: builderScript + builderScript });
  await late.getByRole('button', { name: 'Copy notice' }).waitFor();
  assert.deepEqual(await late.errors(), []);
});

test('names a `for` that is no editor, and takes a better one', async (t) => {
  const page = await openBuilder(t, `<p id="words"></p>${TEXTAREA.replace('for="text"', 'for="txet"')}`);
  const setFor = (id) => page.builder.root.evaluate((builder, id) => (builder.for = id), id);
  await becomes(page.errors, ['<sc-builder>: for="txet" is the id of no element.']);
  await setFor('words');
  await page.getByRole('alert').getByText('neither a textarea nor').waitFor();
  await setFor('text');
  await page.builder.choose('year');
  await page.builder.insert();
  assert.equal(await page.value(), '[year]');
});

test('its modules load in Node', async () => {
  assert.equal(typeof (await import('sidecode/builder')).Builder, 'function');
  assert.equal(typeof (await import('sidecode/tinymce')).registerPlugin, 'function');
});
