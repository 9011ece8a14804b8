// The kit must notice what it promises to, on every engine.
import { assert, axeViolations, becomes, documentWith, openPage, serve, visibleText, visit } from './kit.js';

it('keys and the pointer are real', async () => {
  const page = await openPage(
    '<input aria-label="Name"><div style="height:2000px"></div><button>Go</button>',
  );
  await page.evaluate(
    () => (document.querySelector('button').onclick = (event) => console.log(event.isTrusted)),
  );
  await page.getByLabel('Name').fill('A');
  await page.keyboard.type('da L');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Space');
  await page.getByRole('button', { name: 'Go' }).click();
  await page.keyboard.press('Shift+Tab');
  assert.equal(await page.locator(':focus').inputValue(), 'Ada  ');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  assert.deepEqual(page.messages, ['true', 'true']);
});

it('routes have a status, headers and a body, and requests are listed', async () => {
  const other = await serve({
    '/a': { headers: { 'access-control-allow-origin': '*' }, body: 'é', delay: 20 },
  });
  const page = await openPage('', {
    head: '',
    routes: { '/echo': ({ body }, response) => response.writeHead(418).end(body) },
  });
  const answers = await page.evaluate(async (origin) => {
    const all = [await fetch('/echo?x', { method: 'POST', body: 'Tea' }), await fetch(`${origin}/a`)];
    return Promise.all(all.map(async (each) => `${each.status} ${await each.text()}`));
  }, other.origin);
  assert.deepEqual(
    [answers, page.requests, other.requests],
    [['418 Tea', '200 é'], ['/', '/echo?x'], ['/a']],
  );
});

it('the engine refuses any host but 127.0.0.1, and the page lists what it asked for', async () => {
  const { origin, requests } = await serve({ '/a': '' });
  const byName = `${origin.replace('127.0.0.1', 'localhost')}/a`;
  await assert.rejects(fetch(byName, { mode: 'no-cors' }));
  const page = await openPage(`<img alt="" src="${byName}">`);
  await becomes(() => [...new Set(page.outside)], [byName]);
  assert.deepEqual(requests, []);
});

it('errors, the script’s reports and faults of accessibility are noticed', async () => {
  const page = await openPage(
    '<img src="/pictures/mill.svg"><p data-shortcodes>[post]</p><script>null.a</script>',
  );
  await page.evaluate(() => void Promise.reject(new Error('Late')));
  await becomes(() => page.uncaught.length, 2);
  page.uncaught.length = 0;
  await becomes(async () => (await page.errors()).length, 1);
  assert.deepEqual(await axeViolations(page), ['image-alt: img']);
});

it('a page with a strict policy can be worked, and tells what was refused', async () => {
  const headers = { 'content-security-policy': "script-src 'nonce-abc'; require-trusted-types-for 'script'" };
  const body = documentWith('<script>document.title = "Ran"</script>', '');
  const page = await visit('/', { routes: { '/': { headers, body } }, before: () => (window.early = true) });
  assert.deepEqual(await page.evaluate(() => [document.title, window.early]), ['Test', true]);
  await becomes(() => page.messages.some((message) => /Policy: script-src/.test(message)), true);
});

it('a page has its own viewport, and can be watched as it arrives', async () => {
  let response;
  const [start, end] = documentWith(`<p>First</p>${' '.repeat(2000)}§`, '').split('§');
  const page = await visit('/', {
    routes: { '/': (_, its) => (response = its).write(start) },
    viewport: { width: 360, height: 2000 },
    waitUntil: 'commit',
  });
  await page.getByText('First').waitFor();
  assert.deepEqual(await page.evaluate(() => [innerWidth, innerHeight, document.readyState]), [
    360,
    2000,
    'loading',
  ]);
  response.end(`<p>Last</p>${end}`);
  await becomes(async () => (await visibleText(page)).trim().split(/\s+/), ['First', 'Last']);
});

it('a page keeps nothing of the one before it', async () => {
  const first = await openPage('', { head: '' });
  await first.evaluate(() =>
    fetch('/site.json')
      .then((answer) => answer.text())
      .then((text) => (localStorage.site = text)),
  );
  const page = await openPage('', { head: '', routes: { '/site.json': 'Mine' } });
  assert.deepEqual(
    await page.evaluate(async () => [await (await fetch('/site.json')).text(), localStorage.length]),
    ['Mine', 0],
  );
});
