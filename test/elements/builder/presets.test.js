import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openBuilder, TEXTAREA } from './support.js';

const KEY = 'sidecode:presets';
const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);

async function save({ builder }, name, code) {
  await builder.choose('offer');
  await builder.field('code').fill(code);
  await builder.field('Preset name').fill(name);
  await builder.field('Preset name').press('Enter');
}

test('a preset is kept with a version, used, replaced and deleted', async (t) => {
  const page = await openBuilder(t);
  await page.write('|private words|');
  await save(page, '__proto__', 'OLD');
  await save(page, '__proto__', 'TEN');
  assert.deepEqual(JSON.parse(await stored(page)), {
    version: 1,
    presets: [{ name: '__proto__', tag: 'offer', attrs: { code: 'TEN' }, content: null }],
  });

  await page.reload();
  await page.write('|now|');
  await page.builder.button(/^__proto__/).click();
  await page.builder.insert();
  assert.equal(await page.value(), '[offer code="TEN"]now[/offer]');

  await page.write('[offer co|de=A old=1]x[/offer]');
  await page.builder.button(/^__proto__/).click();
  assert.equal(await page.builder.text(), '[offer old="1" code="TEN"]x[/offer]');

  await page.builder.button('Delete __proto__').click();
  assert.deepEqual(JSON.parse(await stored(page)).presets, []);
});

test('corrupt storage is harmless, and a damaged preset spoils no other', async (t) => {
  const page = await openBuilder(t);
  const good = { name: 'Good', tag: 'offer', attrs: { code: 'A' }, content: null };
  const damaged = [
    null,
    5,
    { ...good, attrs: null },
    { ...good, attrs: { 'a b': 'c' } },
    { ...good, name: {} },
  ];
  for (const [text, kept] of [
    ['{oops', []],
    ['null', []],
    ['{"version":{"valueOf":1,"toString":1}}', []],
    ['{"version":1,"presets":7}', []],
    [
      JSON.stringify({ version: 1, presets: [...damaged, good, { ...good, tag: 'elsewhere' }] }),
      ['Good', 'Good'],
    ],
  ]) {
    await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, text]);
    await save(page, 'New', 'B');
    const names = JSON.parse(await stored(page)).presets.map(({ name }) => name);
    assert.deepEqual(names, [...kept, 'New']);
  }
});

test('what a later version stored is not overwritten', async (t) => {
  const page = await openBuilder(t, TEXTAREA, { before: `localStorage.setItem('${KEY}', '{"version":2}')` });
  await save(page, 'New', 'B');
  assert.equal(await stored(page), '{"version":2}');
  assert.ok((await page.builder.names()).includes('New'));
});

test('with storage blocked a preset lasts for the page, and it says so', async (t) => {
  const before = () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
  const page = await openBuilder(t, TEXTAREA, { before });
  await save(page, 'New', 'B');
  await page.getByText('lasts until you leave the page').waitFor();
  assert.ok((await page.builder.names()).includes('New'));
});
