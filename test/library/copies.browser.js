// Turbo, htmx and WordPress's router put back a copy of a page, in whatever state it was.
import { assert, becomes, visibleText } from '../support/kit.js';
import { openPost } from './open.js';

function restore(page, selector = 'main') {
  const element = page.document.querySelector(selector);
  const copy = element.outerHTML;
  element.outerHTML = copy;
}

it('pages keep their ids and their place, and still turn', async () => {
  const page = await openPost('[paginate]A[nextpage]B[/paginate][paginate]C[nextpage]D[/paginate]');
  const letters = async () => (await visibleText(page)).match(/[A-D]/g).join('');
  await page.getByRole('link', { name: '2' }).last().click();
  await becomes(letters, 'AD');
  restore(page);
  await page.getByRole('link', { name: '2' }).first().click();
  await becomes(letters, 'BD');
  assert.deepEqual(
    [...page.document.querySelectorAll('.sc-page')].map(({ id }) => id),
    ['page-1', 'page-2', 'page-1-2', 'page-2-2'],
  );
});

it('a page’s link leads to it, though the page before has its id inside', async () => {
  const page = await openPost('[paginate]<b id="page-2">A</b>[nextpage]B[/paginate]', { at: '/#page-2' });
  await becomes(async () => (await visibleText(page)).match(/[AB]/g), ['B']);
});

it('a form that was sending can send again', async () => {
  const page = await openPost('[contact action=/send fields=name]', { routes: { '/send': () => {} } });
  const send = async () => {
    await page.getByLabel('Name').fill('Ada');
    await page.getByLabel('Name').press('Enter');
    await page.getByText('Sending…').waitFor();
  };
  await send();
  restore(page);
  await becomes(() => page.getByText('Sending…').count(), 0);
  await send();
  await becomes(() => page.requests.filter((url) => url === '/send').length, 2);
});

it('a playlist stays at its track', async () => {
  const page = await openPost('[playlist ids="301,302"]');
  await page.getByRole('link', { name: 'High' }).click();
  restore(page);
  const player = page.document.querySelector('audio');
  player.removeAttribute('aria-label');
  await becomes(() => player.getAttribute('aria-label'), 'High');
});

it('a video that was playing does not start by itself', async () => {
  const page = await openPost('[embed]https://vimeo.com/42[/embed]');
  const src = () => page.document.querySelector('iframe')?.src;
  await page.getByRole('link').click();
  await becomes(src, 'https://player.vimeo.com/video/42?autoplay=1&dnt=1');
  restore(page);
  await becomes(src, 'https://player.vimeo.com/video/42?dnt=1');
});

it('a dialog that was open does not cover the page, and the gallery opens another', async () => {
  const page = await openPost('[gallery ids="201,202"]');
  await page.getByRole('link', { name: 'Mill' }).press('Enter');
  restore(page, 'dialog');
  restore(page);
  assert.equal(page.document.querySelector('dialog').offsetHeight, 0);
  await page.getByRole('link', { name: 'Creek' }).press('Enter');
  await becomes(() => page.document.querySelector(':modal img')?.alt, 'Creek');
});
