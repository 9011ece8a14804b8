import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../support/chromium.js';

const TYPES = { '': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

// An isolated page has a clock with steps of 5 microseconds.
const HEADERS = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
  'content-encoding': 'gzip',
};

/** The built scripts, by their paths. They are compressed beforehand, as a CDN has them. */
const builtScripts = () =>
  fs
    .readdirSync('dist', { recursive: true })
    .filter((file) => file.endsWith('.js') && !file.startsWith('modules'))
    .map((file) => [
      `/dist/${file.replaceAll('\\', '/')}`,
      gzipSync(fs.readFileSync(`dist/${file}`), { level: 9 }),
    ]);

/** Starts Chromium, which can reach no other host, and a server that has the scripts of `/dist/`. */
export async function startBrowser() {
  const built = builtScripts();
  let served = new Map();
  const server = http.createServer(({ url }, response) => {
    const [path] = url.split('?');
    if (!served.has(path)) return response.writeHead(404).end();
    response.writeHead(200, { ...HEADERS, 'content-type': TYPES[extname(path)] }).end(served.get(path));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch({ ...(await chromiumOptions()), headless: true });

  /**
   * Runs `work(page, session)` in a new page with its own process and caches. `files` are further texts to serve, by
   * their paths, and `network` is what the DevTools protocol should emulate.
   */
  async function inPage(markup, work, { files, network } = {}) {
    const texts = { ...files, '/': `<!doctype html><html lang="en"><title>Benchmark</title>${markup}` };
    served = new Map([...built, ...Object.entries(texts).map(([path, text]) => [path, gzipSync(text)])]);
    const context = await browser.newContext();
    try {
      const page = await context.newPage();
      const session = await context.newCDPSession(page);
      if (network) {
        await session.send('Network.enable');
        await session.send('Network.emulateNetworkConditions', network);
      }
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      return await work(page, session);
    } finally {
      await context.close();
    }
  }
  return { inPage, version: browser.version(), close: () => (server.close(), browser.close()) };
}
