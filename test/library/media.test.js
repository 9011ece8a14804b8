import assert from 'node:assert/strict';
import { test } from 'node:test';
import { axeViolations, becomes } from '../support/pages.js';
import { expand, openPost } from './support.js';

const valuesOf = (name, html) =>
  [...html.matchAll(new RegExp(` ${name}="(.*?)"`, 'g'))].map((match) => match[1].replaceAll('&amp;', '&'));

test('a caption follows its image, or is an attribute', async () => {
  const image = '<a href="/big"><img src="/a.png" alt="a > b"></a>';
  assert.equal(
    await expand(
      `<p>[caption id="attachment_7" align="alignright" width="300"]${image} A <i>mill</i>[/caption]</p>`,
    ),
    '<figure class="sc-caption wp-caption alignright" id="attachment_7" aria-describedby="caption-attachment-7" style="width:300px">' +
      `${image}<figcaption class="wp-caption-text" id="caption-attachment-7"> A <i>mill</i></figcaption></figure>`,
  );
  assert.equal(
    await expand(`[wp_caption align="" caption="A mill"]${image}[/wp_caption]`),
    `<figure class="sc-caption wp-caption alignnone">${image}<figcaption class="wp-caption-text">A mill</figcaption></figure>`,
  );
  assert.equal(await expand(`[caption width="300"]${image} [/caption]`), `${image} `);
});

test('on a page a caption keeps its nodes, however WordPress broke its lines', async (t) => {
  const image = '<a href="/big"><img src="/pictures/mill.svg" alt="Mill"></a>';
  const page = await openPost(t, '');
  for (const between of [' ', '<br>\n', '</p>\n<p>']) {
    const found = await page.evaluate(async (markup) => {
      const scope = document.body.appendChild(document.createElement('div'));
      scope.innerHTML = markup;
      const [link, word] = scope.querySelectorAll('a, i');
      await Sidecode.expand(scope);
      const [figure, text] = scope.querySelectorAll('figure, figcaption');
      return [
        figure.contains(link),
        text.contains(link),
        text.contains(word),
        text.innerText,
        scope.textContent,
      ];
    }, `<p>Before [caption width=300]${image}${between}A <i>mill</i> [kbd]K[/kbd][/caption] after</p>`);
    assert.deepEqual(found.slice(0, 4), [true, false, true, 'A mill K']);
    assert.match(found[4], /^Before\s+A mill K after$/);
  }
});

test('players take the forms that old posts have', async () => {
  for (const [typed, types, files] of [
    ['[audio mp3="/a.mp3" ogg="/a.ogg"][/audio]', ['audio/mpeg', 'audio/ogg'], ['/a.mp3', '/a.ogg']],
    ['[audio https://example.com/A.M4A?v=2]', ['audio/mp4'], ['https://example.com/A.M4A?v=2']],
    ['[video width="100%" mp4="/a.mp4" loop="on"]', ['video/mp4'], ['/a.mp4']],
    ['[video autoplay /a.webm]', ['video/webm'], ['/a.webm']],
    ['[embed]/a.mp3[/embed]', ['audio/mpeg'], ['/a.mp3']],
    ['[embed] /a.ogv [/embed]', ['video/ogg'], ['/a.ogv']],
  ]) {
    const output = await expand(typed);
    assert.deepEqual([valuesOf('type', output), valuesOf('src', output)], [types, files], typed);
  }
  assert.match(await expand('[video src="/a.mp4"]<track src="/a.vtt">[/video]'), /<track.*<\/video>/);
  assert.equal(await expand('[video flv="/a.flv"]'), '<a href="/a.flv">/a.flv</a>');
});

test('an embed knows YouTube and Vimeo in all their forms, and is a link without a script', async () => {
  const id = 'abc-DEF_123';
  const youtube = (rest = '', video = id) =>
    `https://www.youtube-nocookie.com/embed/${video}?autoplay=1&${rest}`;
  const vimeo = (rest = '') => `https://player.vimeo.com/video/42?autoplay=1&dnt=1${rest}`;
  for (const [url, player] of [
    [`https://www.youtube.com/watch?feature=share&amp;v=${id}`, youtube()],
    [`http://m.youtube.com/watch?v=${id}#t=1h2m3s`, youtube('start=3723')],
    [`youtu.be/${id}?t=30`, youtube('start=30')],
    [`//www.youtube-nocookie.com/embed/${id}?start=5`, youtube('start=5')],
    ...['shorts', 'live', 'v'].map((path) => [`https://YouTube.com/${path}/${id}`, youtube()]),
    ['https://www.youtube.com/playlist?list=PL1', youtube('list=PL1', 'videoseries')],
    ...['', 'channels/picks/', 'groups/7/videos/', 'showcase/7/video/'].map((path) => [
      `https://vimeo.com/${path}42`,
      vimeo(),
    ]),
    ['https://vimeo.com/42/ab12#t=1m5s', vimeo('&h=ab12#t=65s')],
    ['https://player.vimeo.com/video/42?h=ab12', vimeo('&h=ab12')],
  ]) {
    for (const typed of [`[embed]${url}[/embed]`, `[video ${url}]`]) {
      const output = await expand(typed);
      assert.deepEqual(valuesOf('data-src', output), [player], typed);
      assert.match(output, /<a href="https:\/\//);
    }
  }
  for (const url of [
    'https://example.com/post/',
    `https://youtube.com.example.com/watch?v=${id}`,
    'https://www.youtube.com/@someone',
    'https://www.youtube.com/MarshWalker',
    'https://vimeo.com/showcase/7',
  ]) {
    assert.equal(await expand(`[embed]${url}[/embed]`), `<a href="${url}">${url}</a>`);
  }
});

test('frames of other sites load on a click, in the room that their link had', async (t) => {
  const page = await openPost(
    t,
    '[embed]https://vimeo.com/42[/embed] [map lat=52 lng=1] [map]Wells & Cley[/map] [iframe src="https://example.com/" title="Other" width=400 height=300]',
  );
  await becomes(() => page.getByRole('link').count(), 4);
  const boxes = () =>
    page.$$eval('.sc-embed', (all) => all.map((box) => [box.offsetWidth, box.offsetHeight]));
  const before = await boxes();
  assert.deepEqual(before[3], [400, 300]);
  assert.deepEqual(page.outside, []);
  for (const name of ['Other', 'Map: Wells & Cley', 'Map', 'Vimeo'])
    await page.getByRole('link', { name }).press('Enter');
  await becomes(
    () => page.outside.map((url) => new URL(url).host).sort(),
    ['example.com', 'player.vimeo.com', 'www.google.com', 'www.openstreetmap.org'],
  );
  assert.deepEqual(await boxes(), before);
  assert.equal(await page.evaluate(() => document.activeElement.title), 'Vimeo');
  assert.match(await page.getAttribute('[title=Other]', 'sandbox'), /allow-same-origin/);
});

test('a frame of this site loads at once, and cannot reach the page', async (t) => {
  const inner = '<p id="out"></p><script>out.textContent = origin</script>';
  const page = await openPost(t, '[iframe src="/inner"]', { routes: { '/inner': inner } });
  await becomes(() => page.frameLocator('iframe').locator('p').textContent(), 'null');
  const sandboxes = await page.evaluate(() =>
    [location.href, `//${location.host}/`, `\\\\${location.host}`, `https://x@${location.hostname}/`].map(
      (src) => Sidecode.shortcodes.expand(`[iframe src="${src}" eager]`).match(/sandbox="(.*?)"/)[1],
    ),
  );
  assert.deepEqual([...new Set(sandboxes)], ['allow-scripts allow-forms allow-popups']);
  assert.doesNotMatch(await expand('[iframe src="https://example.com/" eager]'), /allow-same-origin/);
});

test('a gallery has WordPress’s markup, order and links', async () => {
  const output = await expand('[gallery ids="202 ,201, 301,999" columns="2"]');
  assert.match(output, /^<div class="sc-gallery gallery gallery-columns-2 gallery-size-thumbnail"/);
  assert.deepEqual(valuesOf('src', output), ['/pictures/creek.svg', '/pictures/mill.svg?small']);
  assert.deepEqual(valuesOf('href', output), ['/pictures/creek.svg', '/mill/']);
  assert.match(output, /gallery-icon portrait.*gallery-icon landscape.*Flour &amp; &lt;sails&gt;/);
  assert.deepEqual(valuesOf('href', await expand('[gallery ids=201 link=file]')), ['/pictures/mill.svg']);
  assert.doesNotMatch(await expand('[gallery include=201 link=none size=constructor]'), /<a|<dialog/);
  const sorted = await expand('[gallery ids="202,201,203" orderby="title" order="desc"]');
  assert.deepEqual(valuesOf('alt', sorted), ['Mill', 'A skein', 'Creek']);
});

test('a gallery opens in a dialog that the keyboard works', async (t) => {
  const page = await openPost(t, '[gallery ids="201,202,203"]');
  const shown = () => page.getAttribute('dialog[open] img', 'alt');
  await page.getByRole('link', { name: 'Mill' }).press('Enter');
  assert.match(await page.getAttribute('dialog img', 'src'), /mill\.svg$/);
  assert.deepEqual(await axeViolations(page), []);
  await page.keyboard.press('ArrowLeft');
  assert.equal(await shown(), 'A skein');
  await page.getByRole('button', { name: 'Previous' }).click();
  assert.equal(await shown(), 'Creek');
  await page.getByRole('button', { name: 'Close' }).click();
  assert.equal(await page.evaluate(() => document.activeElement.pathname), '/mill/');
});

test('a playlist plays the track that is clicked, and then the next', async (t) => {
  const page = await openPost(t, '[playlist ids="301,302"]');
  await page.getByRole('link', { name: 'Low – Bell' }).click();
  assert.match(await page.innerText('li'), /1:05/);
  await becomes(() => page.innerText('[aria-current]'), 'High');
  assert.match(await page.getAttribute('audio', 'src'), /high-bell/);
  assert.match(
    await expand('[playlist type=video ids=401 tracklist=false]'),
    /<video.*480\/270.*<ol hidden>/,
  );
});
