// Faults, from a stand-in server. test/e2e has the real WordPress.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createSource } from 'sidecode/widget';
import { becomes, serve } from '../support/pages.js';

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
