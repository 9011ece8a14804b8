import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../support/chromium.js';

/**
 * Starts Chromium, which can reach no other host. `inPage` runs `work` in a new page with its own process and
 * caches, where `/script.js` is `code`.
 */
export async function startBrowser() {
  let html = '';
  let script = '';
  // An isolated page has a clock with steps of 5 microseconds.
  const headers = {
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  };
  const server = http.createServer(({ url }, response) => {
    const isScript = url === '/script.js';
    response.writeHead(200, { ...headers, 'content-type': isScript ? 'text/javascript' : 'text/html' });
    response.end(isScript ? script : html);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch({ ...(await chromiumOptions()), headless: true });

  async function inPage(markup, work, code = fs.readFileSync('dist/sidecode.js')) {
    script = code;
    html = `<!doctype html><html lang="en"><title>Benchmark</title>${markup}`;
    const context = await browser.newContext();
    const page = await context.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    try {
      return await work(page);
    } finally {
      await context.close();
    }
  }
  return { inPage, version: browser.version(), close: () => (server.close(), browser.close()) };
}
