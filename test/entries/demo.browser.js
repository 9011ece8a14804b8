import { assert, axeViolations, visit } from '../support/kit.js';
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
