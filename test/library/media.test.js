import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expand } from './support.js';

const valuesOf = (name, html) =>
  [...html.matchAll(new RegExp(` ${name}="(.*?)"`, 'g'))].map((match) => match[1].replaceAll('&amp;', '&'));

test('a caption follows its image, or is an attribute', async () => {
  const image = '<a href="/big"><img src="/a.png" alt="a > b"></a>';
  assert.equal(
    await expand(
      `<p>[caption id="attachment_7" align="alignright" width="300"]${image} A <i>mill</i>[/caption]</p>`,
    ),
    '<figure class="sc-caption wp-caption alignright" id="attachment_7" aria-describedby="caption-attachment-7" style="width:min(300px,100%)">' +
      `${image}<figcaption class="wp-caption-text" id="caption-attachment-7"> A <i>mill</i></figcaption></figure>`,
  );
  assert.equal(
    await expand(`[wp_caption align="" caption="A mill"]${image}[/wp_caption]`),
    `<figure class="sc-caption wp-caption alignnone">${image}<figcaption class="wp-caption-text">A mill</figcaption></figure>`,
  );
  assert.equal(await expand(`[caption width="300"]${image} [/caption]`), `${image} `);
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
  assert.equal(await expand('[video flv="/a.flv"]'), '<a class="wp-embedded-video" href="/a.flv">/a.flv</a>');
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
    ['https://vimeo.com/manage/videos/42/ab12', vimeo('&h=ab12')],
    ['https://vimeo.com/42?share=copy&loop=1', vimeo('&loop=1')],
    ['https://vimeo.com/album/7', 'https://vimeo.com/showcase/7/embed?autoplay=1&dnt=1'],
    ['https://vimeo.com/event/7/embed/ab12', 'https://vimeo.com/event/7/embed/ab12?autoplay=1&dnt=1'],
    [`https://youtu.be/${id}?si=Zx&list=WL`, youtube()],
    [`https://music.youtube.com/watch?v=${id}&list=PL1`, youtube('list=PL1')],
    [`https://www.youtube.com/watch?time_continue=7&v=${id}`, youtube('start=7')],
    [`https://www.youtube.com/watch?v=${id}?t=7`, youtube('start=7')],
    [`http://www.youtube.com/v/${id}&hl=en&fs=1`, youtube()],
    [
      `https://www.youtube.com/embed/${id}?start=5&end=9&loop=1`,
      youtube(`start=5&end=9&loop=1&playlist=${id}`),
    ],
    ['https://www.youtube.com/embed/videoseries?list=PL1', youtube('list=PL1', 'videoseries')],
    [
      'https://www.youtube.com/embed?listType=user_uploads&list=marsh',
      youtube('listType=user_uploads&list=marsh', 'videoseries'),
    ],
    ['https://www.youtube.com/embed/live_stream?channel=UC1', youtube('channel=UC1', 'live_stream')],
    ['https://www.youtube.com/channel/UC1/live', youtube('channel=UC1', 'live_stream')],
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
    'https://vimeo.com/marshwalker',
    'https://www.youtube.com/playlist?list=WL',
  ]) {
    assert.equal(await expand(`[embed]${url}[/embed]`), `<a href="${url}">${url}</a>`);
  }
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

test('with no page to tell this site from others, a frame that loads at once has no origin', async () => {
  assert.doesNotMatch(await expand('[iframe src="https://example.com/" eager]'), /allow-same-origin/);
});

test('a hosted video loops and is muted as a file would, and its provider is told the site', async () => {
  const output = await expand('[video src="https://vimeo.com/42" loop muted=on eager]');
  assert.deepEqual(valuesOf('src', output), ['https://player.vimeo.com/video/42?dnt=1&loop=1&muted=1']);
  assert.deepEqual(valuesOf('referrerpolicy', output), ['strict-origin-when-cross-origin']);
  assert.deepEqual(valuesOf('referrerpolicy', await expand('[iframe src="/a"]')), []);
});

for (const [typed, expected] of [
  ['[caption align="alignwide" width="42.5"]<img src="/a.png"> A[/caption]', /wp-caption alignwide".*\(42px/],
  ['[caption align="Left" width="wide"]<img src="/a.png"> A[/caption]', /wp-caption alignleft">/],
  ['[caption id="a b" caption_id="c.d"]<img src="/a.png"> A[/caption]', /id="ab" aria-describedby="cd"/],
  ['[video src="/a.mp4" width="720px" height="405.5"]', /width="720" height="405"/],
  ['[video src="/a.mp4" width="wide" preload="true"]', /preload="metadata".*width="640"/],
  ['[audio src="/a.mp3" loop="y" autoplay="FALSE" muted="" preload="Auto"]', /preload="auto" loop>/],
  ['[audio src="/a.aiff"]', /^<a class="wp-embedded-audio"/],
  ['[gallery ids="201" columns="4 " link="lightbox" order="sideways"]', /gallery-columns-4.*href="\/mill\/"/],
  ['[gallery ids="201" columns="three"]', /gallery-columns-1/],
  ['[playlist ids="401" type="film" tracklist="show"]', /<video.*<ol>/],
]) {
  test(`${typed} is forgiven, as in WordPress`, async () => assert.match(await expand(typed), expected));
}

test('a file that the source hides is named in the console, and the others show', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  assert.match(await expand('[gallery ids="201, 998, 999"]'), /mill/);
  assert.match(warn.mock.calls[0].arguments[0], /id 998, 999/);
});
