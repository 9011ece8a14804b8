import { assert, axeViolations, becomes, visit } from '../../support/kit.js';
import { TABS_FILE } from './open.js';

it('every example of the demo has tabs beside its markup, with no error and no axe violation', async () => {
  const routes = { '/dist/sidecode.js': await (await fetch(`/dist/${TABS_FILE}`)).text() };
  const page = await visit('/tabs.html', { routes });
  const examples = await page.locator('.tabs-example').count();
  assert.ok(examples > 0);
  await becomes(() => page.locator('.tabs-example:has(pre)').locator('[part~=selected]').count(), examples);
  assert.deepEqual([await page.errors(), page.outside, await axeViolations(page)], [[], [], []]);
});
