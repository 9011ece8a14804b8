// On a small screen, with large text, and to a screen reader.
import { assert, becomes } from '../support/kit.js';
import { openPost } from './open.js';

const PHONE = { width: 320, height: 500 };
const LARGE = '<style>html { font-size: 200% }</style>';
const boxOf = (page, selector) => page.document.querySelector(selector).getBoundingClientRect();
const isWithin = (inner, outer) =>
  inner.top >= outer.top - 1 &&
  inner.left >= outer.left - 1 &&
  inner.bottom <= outer.bottom + 1 &&
  inner.right <= outer.right + 1;

it('a notice’s kind has a name and a sign of its own', async () => {
  const page = await openPost(
    ['info', 'success', 'warning', 'error'].map((type) => `[notice type=${type}]A[/notice]`).join(''),
  );
  for (const name of ['Information', 'Success', 'Warning', 'Error'])
    await page.getByRole('img', { name }).waitFor();
  const signs = [...page.document.querySelectorAll('.sc-icon')].map(
    (icon) => page.window.getComputedStyle(icon, '::before').content,
  );
  assert.equal(new Set(signs).size, 4);
});

it('an accordion’s title stays where it was pressed, as a long item closes above it', async () => {
  const long = '<p style="height:2000px">Long</p>';
  const page = await openPost(
    `${long}[accordion][item title=One open]${long}[/item][item title=Two]b[/item][/accordion]${long}`,
    { viewport: PHONE, head: '<style>* { overflow-anchor: none }</style>' },
  );
  await page.getByText('Two').waitFor();
  page.document.querySelectorAll('summary')[1].scrollIntoView({ block: 'center' });
  const { top } = boxOf(page, 'details + details > summary');
  await page.getByText('Two').press('Enter');
  await becomes(() => [...page.document.querySelectorAll('details')].map(({ open }) => open), [false, true]);
  assert.ok(Math.abs(boxOf(page, 'details + details > summary').top - top) < 2);
});

it('with large text, an embed’s link makes its box taller', async () => {
  const page = await openPost(
    '[embed title="A walk along the sea wall at dawn"]https://vimeo.com/42[/embed]',
    {
      viewport: PHONE,
      head: LARGE,
    },
  );
  await page.getByRole('link').waitFor();
  for (const part of ['span', 'small'])
    assert.ok(isWithin(boxOf(page, part), boxOf(page, '.sc-embed')), part);
  assert.ok(boxOf(page, '.sc-embed').right <= PHONE.width);
});

it('a phone gives a gallery’s captions room', async () => {
  const page = await openPost('[gallery ids="201,202,203" columns=9]', { viewport: PHONE });
  await page.getByText('Flour').waitFor();
  assert.ok(boxOf(page, 'figcaption').width > 120);
});

for (const [name, viewport, head] of [
  ['at 400% zoom', { width: 320, height: 256 }, ''],
  ['with large text', PHONE, LARGE],
]) {
  it(`a gallery’s dialog is all in sight ${name}`, async () => {
    const page = await openPost('[gallery ids="202,201"]', { viewport, head });
    await page.getByRole('link', { name: 'Creek' }).press('Enter');
    await becomes(() => boxOf(page, 'dialog img').height > 100, true);
    const screen = { top: 0, left: 0, right: viewport.width, bottom: viewport.height };
    for (const part of page.document.querySelectorAll('dialog > *'))
      assert.ok(isWithin(part.getBoundingClientRect(), screen), part.outerHTML);
  });
}

it('a gallery’s dialog says each picture, and gives the focus back', async () => {
  const page = await openPost('[gallery ids="201,202,203"]');
  const said = () => page.document.querySelector('dialog [aria-live]')?.textContent.replace(/\s+/g, ' ');
  await page.getByRole('link', { name: 'Creek' }).press('Enter');
  await page.keyboard.press('End');
  await becomes(said, '3/3, A skein');
  await page.keyboard.press('ArrowRight');
  await becomes(said, '1/3 Flour & <sails>, Mill');
  await page.keyboard.press('Escape');
  await becomes(said, undefined);
  assert.equal(page.document.activeElement.querySelector('img').alt, 'Creek');
});
