import { once } from 'node:events';
import http from 'node:http';
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../support/chromium.js';

/** Starts Chromium. `inPage` runs `work` in a new page with its own process and caches, and closes it. */
export async function startBrowser() {
  let html = '';
  // An isolated page has a clock with steps of 5 microseconds.
  const headers = {
    'content-type': 'text/html; charset=utf-8',
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  };
  const server = http.createServer((_, response) => response.writeHead(200, headers).end(html));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch({ ...(await chromiumOptions()), headless: true });

  async function inPage(markup, work) {
    html = `<!doctype html><html lang="en"><title>Benchmark</title>${markup}`;
    const context = await browser.newContext();
    await context.route(
      ({ hostname }) => hostname !== '127.0.0.1',
      (route) => route.abort(),
    );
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
