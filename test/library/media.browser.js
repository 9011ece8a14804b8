import { assert, axeViolations, becomes, openPage, scriptTag } from '../support/kit.js';
import { openPost } from './open.js';
import { expand } from './support.js';

it('on a page a caption keeps its nodes, however WordPress broke its lines', async () => {
  const image = '<a href="/big"><img src="/pictures/mill.svg" alt="Mill"></a>';
  const page = await openPost('');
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
        text.innerText.trim(),
        scope.textContent,
      ];
    }, `<p>Before [caption width=300]${image}${between}A <i>mill</i> [kbd]K[/kbd][/caption] after</p>`);
    assert.deepEqual(found.slice(0, 4), [true, false, true, 'A mill K']);
    assert.match(found[4], /^Before\s+A mill K after$/);
  }
});

it('frames of other sites load on a click, in the room that their link had', async () => {
  const page = await openPost(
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
  assert.match(await page.locator('[title=Other]').first().getAttribute('sandbox'), /allow-same-origin/);
});

it('a frame of this site loads at once, and cannot reach the page', async () => {
  const inner = '<script>parent.postMessage(origin, "*")</script>';
  const page = await openPost('[iframe src="/inner"]', {
    routes: { '/inner': inner },
    before: () => addEventListener('message', ({ data }) => console.log(data)),
  });
  await becomes(() => page.messages, ['null']);
  await page.api();
  const sandboxes = await page.evaluate(() =>
    [location.href, `//${location.host}/`, `\\\\${location.host}`, `https://x@${location.hostname}/`].map(
      (src) => Sidecode.shortcodes.expand(`[iframe src="${src}" eager]`).match(/sandbox="(.*?)"/)[1],
    ),
  );
  assert.deepEqual([...new Set(sandboxes)], ['allow-scripts allow-forms allow-popups']);
});

it('a gallery opens in a dialog that the keyboard works', async () => {
  const page = await openPost('[gallery ids="201,202,203"]');
  const shown = () => page.locator('dialog[open] img').first().getAttribute('alt');
  await page.getByRole('link', { name: 'Mill' }).press('Enter');
  assert.match(await page.locator('dialog img').first().getAttribute('src'), /mill\.svg$/);
  assert.deepEqual(await axeViolations(page), []);
  await page.keyboard.press('ArrowLeft');
  assert.equal(await shown(), 'A skein');
  await page.getByRole('button', { name: 'Previous' }).click();
  assert.equal(await shown(), 'Creek');
  await page.getByRole('button', { name: 'Close' }).click();
  assert.equal(await page.evaluate(() => document.activeElement.pathname), '/mill/');
});

it('a playlist plays the track that is clicked, and then the next', async () => {
  const page = await openPost('[playlist ids="301,302"]');
  await page.getByRole('link', { name: 'Low – Bell' }).click();
  assert.match(await page.locator('li').first().innerText(), /1:05/);
  await becomes(() => page.locator('[aria-current]').first().innerText(), 'High');
  assert.match(await page.locator('audio').first().getAttribute('src'), /high-bell/);
  assert.match(
    await expand('[playlist type=video ids=401 tracklist=false]'),
    /<video.*480\/270.*<ol hidden>/,
  );
});

it('a gallery takes no description for a caption, and sorts by date', async () => {
  const row = (id, date, caption, description) => ({
    id,
    date,
    source_url: `/pictures/mill.svg?${id}`,
    mime_type: 'image/svg+xml',
    caption: { rendered: `<p>${caption}</p>` },
    description: { rendered: `<p>${description}</p>` },
  });
  const rows = [
    row(1, '2021-03-02T08:00:00', 'An egret', 'An egret at dawn'),
    row(2, '2021-03-03T08:00:00', 'Licence ends in May', 'Licence ends in May'),
    row(3, '2021-03-01T08:00:00', 'A long note [&hellip;]', 'A long note that goes on'),
  ];
  const page = await openPage('<main>[gallery ids="1,2,3" orderby="post_date"]</main>', {
    head: scriptTag('data-shortcodes="main" data-source="/wp-json/"'),
    routes: { '/wp-json/wp/v2/media': { headers: { 'x-wp-total': 3 }, body: JSON.stringify(rows) } },
  });
  await becomes(() => page.$$eval('img', (all) => all.map(({ src }) => src.at(-1)).join()), '3,1,2');
  assert.deepEqual(await page.locator('figcaption').allTextContents(), ['An egret']);
});
