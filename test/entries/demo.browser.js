import { assert, axeViolations, isLoader, visit } from '../support/kit.js';
import { checkBlog, NARROW } from './blog.js';

it('the demo’s blog works on a narrow page, with no other host', async () => {
  await checkBlog(await visit('/', { viewport: NARROW }), axeViolations);
});

it('Before shows the same page without the script', async () => {
  const page = await visit('/');
  await page.getByLabel('Before').check();
  const before = page.locator('.before').contentFrame();
  await before.getByText('[gallery ids=').waitFor();
  assert.equal(await before.locator('.widget').filter({ visible: true }).count(), 6);
});

it('the page for old posts shows what a pasted post becomes, and what was left out', async function () {
  // The kit puts this run's script in the page, and sidecode.js has no packs.
  if (!isLoader) this.skip();
  const page = await visit('/packs.html');
  const preview = page.locator('sc-preview');
  await preview.getByRole('heading', { name: 'Hire the hall' }).waitFor();
  await preview.getByText('[contact-form-7] is a form').waitFor();
  assert.deepEqual(await axeViolations(page), []);
  await page.getByLabel('Post').fill('[et_pb_blurb title="Tea"]Hot[/et_pb_blurb]');
  await preview.getByRole('heading', { name: 'Tea' }).waitFor();
});
