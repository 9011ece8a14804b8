// A tab that closes, a tabber that is copied, and a behaviour that comes late.
import { assert, becomes, openPage } from '../../support/kit.js';
import { hasOpen, hasTabs, tab } from './pages.js';
import { tabber, TREES, widget, widgets } from './support.js';

const withFirst = async (body) => {
  const page = await openPage(tabber('', widget('Ash', body) + widget('Birch')));
  await hasOpen(page, 'Ash');
  return [page, page.document.querySelector('sc-tabber')];
};

describe('a tab that closes', () => {
  it('hands the focus to the tab that opens', async () => {
    const [page, host] = await withFirst('<input aria-label="Name">');
    await page.getByLabel('Name').click();
    host.next();
    assert.equal(host.shadowRoot.activeElement.textContent, 'Birch');
  });

  it('closes its dialog, which would block the page', async () => {
    const [page, host] = await withFirst('<p>Text</p><dialog><button>Close</button></dialog>');
    host.querySelector('dialog').showModal();
    host.next();
    await tab(page, 'Ash').click();
    await hasOpen(page, 'Ash');
    assert.equal(host.querySelector('dialog').open, false);
  });

  it('asks its video player to pause', async () => {
    const player = `<script>onmessage = ({ data }) => (parent.heard = JSON.parse(data)); parent.isReady = true</script>`;
    const page = await openPage(
      tabber('', widget('Ash', '<iframe title="Film" src="/youtube"></iframe>') + widget('Birch')),
      {
        routes: { '/youtube': player },
      },
    );
    await becomes(() => page.window.isReady, true);
    await tab(page, 'Birch').click();
    await becomes(() => page.window.heard?.func, 'pauseVideo');
  });
});

it('a panel keeps the focus when a link arrives in it', async () => {
  const [page, host] = await withFirst('<p>Loading</p>');
  await tab(page, 'Ash').press('Tab');
  host.querySelector('p').innerHTML = '<a href="/">News</a>';
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  assert.equal(host.shadowRoot.activeElement?.role, 'tabpanel');
});

describe('a tabber that is put back', () => {
  for (const [what, markup] of [
    ['its widgets', tabber('overflow="menu" except="#oak"', widgets(['Oak', ...TREES]))],
    [
      'a sidebar that it brought',
      `${tabber('sidebar="main > aside"', '')}<main><aside>${widgets()}</aside></main>`,
    ],
  ]) {
    it(`from its outerHTML works on ${what}, at the same tab`, async () => {
      const page = await openPage(markup);
      await tab(page, 'Birch').click();
      const host = page.document.querySelector('sc-tabber');
      host.outerHTML = `${host.outerHTML}`;
      await hasOpen(page, 'Birch');
      await tab(page, 'Cedar').click();
      await becomes(() => page.document.querySelector('#cedar').hidden, false);
      assert.deepEqual(await page.errors(), []);
    });
  }

  it('marks its widgets again when a framework takes the marks off', async () => {
    const page = await openPage(tabber());
    await hasTabs(page, TREES);
    const birch = page.document.querySelector('#birch');
    birch.removeAttribute('data-sc');
    await becomes(() => birch.dataset.sc, 'widget closed');
  });
});

it('the second tabber that names a sidebar is reported, and the first keeps it', async () => {
  const page = await openPage(
    `${tabber('sidebar="side"', '').repeat(2)}<aside id="side">${widgets()}</aside>`,
  );
  await becomes(() => page.errors(), ['<sc-tabber> sidebar="side" is already shown by another tabber.']);
  assert.ok(page.document.querySelector('sc-tabber:first-child > #side'));
  await hasTabs(page, TREES);
});
