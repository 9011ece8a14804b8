// The files for tabs alone have a stand-in for Lit's base class. A page must not be able to tell.
import { assert, openPage, script, scriptTag } from '../../support/kit.js';
import { TABS_FILE } from './open.js';
import { hasOpen } from './pages.js';
import { tabber, widgets } from './support.js';

const attributesOf = ({ attributes }) =>
  Object.fromEntries([...attributes].map(({ name, value }) => [name, value]));

for (const file of new Set([script, TABS_FILE])) {
  describe(`the properties of a tabber in ${file}`, () => {
    async function open(attributes) {
      const page = await openPage(tabber(attributes), { head: scriptTag('', file) });
      await hasOpen(page, 'Ash');
      return page.document.querySelector('sc-tabber');
    }

    it('have defaults, which are not written as attributes', async () => {
      const host = await open('');
      assert.deepEqual([host.variant, host.collapse, host.hash], ['underline', 0, false]);
      assert.deepEqual(attributesOf(host), {});
    });

    it('are written as attributes by the next update', async () => {
      const host = await open('label="Trees"');
      Object.assign(host, { variant: 'pills', collapse: 200, hash: true, label: null });
      assert.equal(await host.updateComplete, true);
      assert.deepEqual(attributesOf(host), { variant: 'pills', collapse: '200', hash: '' });
    });

    it('follow attributes, and return to their defaults when those go', async () => {
      const host = await open('variant=" Boxed" collapse="200px" hash');
      assert.deepEqual([host.variant, host.collapse, host.hash], ['boxed', 200, true]);
      for (const name of ['variant', 'collapse', 'hash']) host.removeAttribute(name);
      assert.deepEqual([host.variant, host.collapse, host.hash], ['underline', 0, false]);
    });

    it('count when they were set before the element was defined', async () => {
      const set = `<script>Object.assign(document.querySelector('sc-tabber'), { variant: 'pills', selectedIndex: 2 })</script>`;
      const page = await openPage(`<sc-tabber>${widgets()}</sc-tabber>${set}${scriptTag('', file)}`, {
        head: '',
      });
      await hasOpen(page, 'Cedar');
      assert.equal(page.document.querySelector('sc-tabber').getAttribute('variant'), 'pills');
    });
  });
}
