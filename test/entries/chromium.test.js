// What takes a whole Chromium: an emulated colour scheme.
import { test } from 'node:test';
import { axeViolations, serve, visit } from '../support/pages.js';
import { checkBlog, NARROW } from './blog.js';

test('the demo’s blog works on a narrow dark page', async (t) => {
  const page = await visit(t, (await serve(t)).origin, { colorScheme: 'dark', viewport: NARROW });
  await checkBlog(page, axeViolations);
});
