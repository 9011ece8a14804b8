import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { axeViolations, becomes, serve, visit } from '../../support/pages.js';

test('every example of the demo has tabs beside its markup, with no error and no axe violation', async (t) => {
  const { origin } = await serve(t, { '/dist/sidecode.js': fs.readFileSync('dist/sidecode-tabs.js') });
  const page = await visit(t, `${origin}/tabs.html`, { reducedMotion: 'reduce' });
  const examples = await page.locator('.tabs-example').count();
  assert.ok(examples > 0);
  await becomes(() => page.locator('.tabs-example:has(pre) [part~=selected]').count(), examples);
  assert.deepEqual([await page.errors(), page.outside, await axeViolations(page)], [[], [], []]);
});
