// Faults, from a stand-in server. test/e2e has the real WordPress.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createSource } from 'sidecode/widget';
import { becomes, openPage, serve } from '../support/pages.js';
import { failsWith, rss, rssItem } from '../support/widgets.js';

const POSTS = JSON.stringify([
  { id: 1, link: '/1', date: '2024-01-01T00:00:00', title: { rendered: 'Caf&eacute; <em>open</em>' } },
]);

/** The title of the newest post, from a REST API that answers with `route`. */
async function newest(t, route) {
  const { origin } = await serve(t, { '/wp-json/wp/v2/posts': route });
  return (await createSource(`${origin}/wp-json/`).posts({ number: 1 }))[0].title;
}

const answering = (status, headers, body) => (_, response) => response.writeHead(status, headers).end(body);

for (const [name, body] of Object.entries({
  'a byte-order mark': `\ufeff${POSTS}`,
  'two of them': `\ufeff\ufeff\n${POSTS}`,
  'a PHP warning': `<br />\n<b>Warning</b>: Undefined key [] or {"a in <b>x.php</b> on line <b>3</b><br />\n${POSTS}`,
  'a plain PHP notice': `Notice: a thing in x.php on line 3\n${POSTS}`,
  'a cache plugin’s comment': `${POSTS}\n<!-- Cached at noon -->`,
  'UTF-16': Buffer.from(`\ufeff${POSTS}`, 'utf16le'),
})) {
  test(`JSON is read with ${name}`, async (t) => assert.equal(await newest(t, body), 'Café open'));
}

for (const [name, route, message] of [
  ['401', answering(401, {}, '{"code":"rest_forbidden"}'), /wp\/v2\/posts.* HTTP 401 \(rest_forbidden\)/],
  ['404', answering(404), /HTTP 404/],
  ['HTML', '<!doctype html><script type="application/ld+json">{"a":1}</script><p>Log in', /HTML where JSON/],
  ['broken JSON', `{"a": ${POSTS}`, /not valid JSON/],
  ['other JSON', '{"a": 1}', /not a list of WordPress posts/],
  ['a list of something else', '[null, 1]', /not a list of WordPress posts/],
  ['an announced 11 MiB', answering(200, { 'content-length': 11 * 2 ** 20 }, '['), /10 MiB/],
  ['a stream past 10 MiB', (_, response) => response.write(Buffer.alloc(11 * 2 ** 20, ' ')), /10 MiB/],
]) {
  test(`${name} names its cause`, (t) => assert.rejects(newest(t, route), message));
}

for (const [status, retryAfter, requests] of [
  [500, '0.01', 3],
  [429, '0.01', 3],
  [429, '3600', 1],
  [503, new Date(Date.now() + 3_600_000).toUTCString(), 1],
  [404, '0.01', 1],
]) {
  test(`${status} with Retry-After of ${retryAfter.slice(-4)} is asked for ${requests} times`, async (t) => {
    let count = 0;
    const route = (_, response) => (count++, response.writeHead(status, { 'retry-after': retryAfter }).end());
    await assert.rejects(newest(t, route), new RegExp(`HTTP ${status}`));
    assert.equal(count, requests);
  });
}

test('a retry waits as long as Retry-After says', async (t) => {
  const times = [];
  const route = (_, response) =>
    times.push(performance.now()) > 1
      ? response.end(POSTS)
      : response.writeHead(429, { 'retry-after': 1 }).end();
  assert.equal(await newest(t, route), 'Café open');
  assert.ok(times[1] - times[0] > 990);
});

test('at most four run at once, and equal ones are one', async (t) => {
  const held = [];
  const { origin, requests } = await serve(t, {
    '/wp-json/wp/v2/posts': (_, response) => held.push(response),
    '/ping': '',
  });
  const source = createSource(`${origin}/wp-json`);
  const all = Promise.all([1, 1, 2, 3, 4, 5, 6].map((number) => source.posts({ number })));
  await becomes(() => held.length, 4);
  await fetch(`${origin}/ping`);
  assert.equal(held.length, 4);
  for (const response of held.splice(0)) response.end(POSTS);
  await becomes(() => held.length, 2);
  for (const response of held) response.end(POSTS);
  await all;
  assert.equal(requests.length, 6 + 1);
});

test('a failure is not cached', async (t) => {
  const bodies = ['<p>Maintenance', POSTS];
  const { origin } = await serve(t, {
    '/wp-json/wp/v2/posts': (_, response) => response.end(bodies.shift()),
  });
  const source = createSource(`${origin}/wp-json/`);
  await assert.rejects(source.posts({ number: 1 }));
  assert.equal((await source.posts({ number: 1 })).length, 1);
});

test('a time-out and a refused cross-origin request name their cause', async (t) => {
  const elsewhere = await serve(t, { '/feed.xml': rss(rssItem('Private')) });
  const page = await openPage(
    t,
    `<sc-widget type="rss" url="${elsewhere.origin}/feed.xml"></sc-widget><sc-widget type="rss" url="/slow.xml"></sc-widget>`,
    {
      routes: { '/slow.xml': (_, response) => response.write('<rss>') },
      before: () => {
        const { timeout } = AbortSignal;
        AbortSignal.timeout = (ms) => timeout.call(AbortSignal, ms / 5);
      },
    },
  );
  await failsWith(page, /feed\.xml .*cross-origin/);
  await failsWith(page, /slow\.xml timed out/);
});

test('a page’s source is its REST link, else its feed link, else there is a hint', async (t) => {
  const routes = { '/wp-json/wp/v2/posts': POSTS, '/odd-name': rss(rssItem('From the feed')) };
  const widget = '<sc-widget type="recent-posts"></sc-widget>';
  const feedLink = '<link rel="alternate" type="application/rss+xml" href="/odd-name">';
  const restLink = '<link rel="https://api.w.org/" href="/wp-json/">';
  await (await openPage(t, widget + feedLink + restLink, { routes })).getByText('Café open').waitFor();
  await (await openPage(t, widget + feedLink, { routes })).getByText('From the feed').waitFor();
  await (
    await openPage(t, widget.replace('>', ' source="/odd-name">'), { routes })
  )
    .getByText('From the feed')
    .waitFor();
  await failsWith(await openPage(t, widget), /no source: add data-source/);
});
