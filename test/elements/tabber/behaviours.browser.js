// The loader brings each optional behaviour by itself, so this file takes the parts and not the package's entry.
import { expect, fixture, nextFrame } from '@open-wc/testing';
import { addBehaviour } from '../../../dist/modules/elements/tabber/behaviours.js';
import { menu } from '../../../dist/modules/elements/tabber/optional/menu.js';
import { remember } from '../../../dist/modules/elements/tabber/optional/remember.js';
import { Tabber } from '../../../dist/modules/elements/tabber/tabber.js';
import { MANY, openLabel, part, tabber, widgets } from './support.js';

customElements.define('sc-tabber', Tabber);

describe('a behaviour that comes late', () => {
  it('turns a strip that scrolls into one with a menu', async () => {
    const host = await fixture(tabber('overflow="menu" style="width:250px"', widgets(MANY)));
    await nextFrame();
    expect(host.shadowRoot.querySelectorAll('[part=scroll-button]:not([hidden])')).to.have.length(1);
    addBehaviour(menu);
    await host.updateComplete;
    await nextFrame();
    expect(host.shadowRoot.querySelectorAll('[part=scroll-button]:not([hidden])')).to.have.length(0);
    part(host, 'menu-button').click();
    expect(part(host, 'menu').textContent).to.contain('Elsewhere');
  });

  it('restores the remembered tab, unless the visitor has chosen one', async () => {
    localStorage.setItem('sidecode:tabs:late', '{"version":1,"tab":"cedar"}');
    const [waiting, used] = (await fixture(`<div>${tabber('remember="late"').repeat(2)}</div>`)).children;
    used.select(1);
    addBehaviour(remember);
    await nextFrame();
    expect([openLabel(waiting), openLabel(used)]).to.eql(['Cedar', 'Birch']);
    localStorage.removeItem('sidecode:tabs:late');
  });
});
