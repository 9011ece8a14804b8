import { assert, becomes, openPage, scriptTag } from '../support/kit.js';

/** Gives a function that expands a text on the page, as an author with limited trust. */
async function limitedOn(options) {
  const page = await openPage('', options);
  await page.api();
  const { shortcodes } = page.window.Sidecode;
  shortcodes.trust = 'limited';
  return Object.assign((text) => shortcodes.expand(text), { page });
}

describe('under limited trust', () => {
  it('[page] and [share] keep the visitor’s query and hash to themselves', async () => {
    for (const link of ['', '<link rel="canonical" href="">']) {
      const expand = await limitedOn({ at: '/?preview_nonce=secret#secret', head: link + scriptTag() });
      assert.equal(expand('[page field=url]'), `${expand.page.window.location.origin}/`);
      for (const typed of ['[share]', '[share url="#top"]']) {
        assert.match(expand(typed), /facebook/);
        assert.doesNotMatch(expand(typed), /secret/);
      }
    }
  });

  it('[page] gives the canonical link whole, and no meta tag', async () => {
    const head = '<link rel="canonical" href="https://example.com/?p=7"><meta name="user" content="Ada">';
    const expand = await limitedOn({ head: head + scriptTag() });
    assert.equal(expand('[page field=url] [page field=user]'), 'https://example.com/?p=7 [page field=user]');
  });

  it('[widget] and its shortcuts refuse a type’s privileged option, in any spelling', async () => {
    const expand = await limitedOn();
    const options = { api_url: { privileged: true }, size: {} };
    for (const type of ['weather', 'pages'])
      expand.page.window.Sidecode.widgets.add(type, { options, render: () => '' });
    for (const typed of ['[widget type=weather api-url=/a]', '[sitemap API_URL=/a]'])
      assert.equal(expand(typed), typed);
    assert.equal(
      expand('[widget type=weather size=2 source=/a layout=tabs id=b]'),
      '<sc-widget size="2" type="weather"></sc-widget>',
    );
  });
});

it('a player or a map loads no other site from markup that only looks like its own', async () => {
  const page = await openPage('');
  await page.api();
  async function loads(tag, src) {
    page.document.body.innerHTML = `<div class="sc-embed"><a href="#" data-src="${src}"><span>Go</span></a></div>`;
    const { setup } = page.window.Sidecode.shortcodes.list().find((each) => each.tag === tag);
    setup(page.document.querySelector('div'));
    await page.getByText('Go').click();
    return !!page.document.querySelector('iframe');
  }
  for (const [tag, src, expected] of [
    ['embed', 'https://player.vimeo.com/video/42', true],
    ['embed', 'https://example.com/', false],
    ['video', 'https://player.vimeo.com/video/../other', false],
    ['map', 'https://www.google.com/maps?q=Cley', true],
    ['map', 'https://www.google.com/url?q=https://example.com/', false],
    ['iframe', 'javascript:void 0', false],
  ]) {
    assert.equal(await loads(tag, src), expected, `${tag} ${src}`);
  }
  await becomes(() => page.outside.filter((url) => url.includes('//example.com/')), []);
});
