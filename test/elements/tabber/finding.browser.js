import { expect, fixture, nextFrame } from '@open-wc/testing';
import 'sidecode/tabber';
import { SAMPLES } from './samples.js';
import { labelsOf, openLabel, tabber, tabsOf, widget, widgets } from './support.js';

const visibleControls = (host) =>
  [...host.querySelectorAll('a,input,button')].filter((each) => each.checkVisibility());
const isHiddenFromSight = (element) => element.getBoundingClientRect().height <= 1;

describe('finding the tabs', () => {
  for (const [name, markup, titles, lead] of SAMPLES) {
    it(`${name}: makes the tabs, and shows each link and field under exactly one`, async () => {
      const host = await fixture(tabber('', `<aside>${markup}</aside>`));
      expect(labelsOf(host)).to.eql(titles);
      const shown = tabsOf(host).flatMap((tab) => {
        tab.click();
        if (lead) expect(host.innerText).to.contain(lead);
        return visibleControls(host);
      });
      expect(shown).to.have.ordered.members([...host.querySelectorAll('a,input,button')]);
    });

    it(`${name}: a clone, and the widgets with no wrapper, give the same tabs`, async () => {
      const host = await fixture(tabber('', markup));
      const clone = host.cloneNode(true);
      host.after(clone);
      await clone.updateComplete;
      expect([labelsOf(host), labelsOf(clone)]).to.eql([titles, titles]);
    });
  }

  it('moves a title to its tab, but leaves one that holds a link or says something else', async () => {
    const host = await fixture(
      tabber(
        '',
        widget('Ash') +
          '<div><h2><a href="/">Feed</a></h2><p>a</p></div>' +
          widget('Elm', undefined, 'data-tab-title="Other"'),
      ),
    );
    const hidden = [...host.querySelectorAll('h2')].map(
      (title, index) => host.select(index) && isHiddenFromSight(title),
    );
    expect(labelsOf(host)).to.eql(['Ash', 'Feed', 'Other']);
    expect(hidden).to.eql([true, false, false]);
  });

  it('shows pictures, sprites and font icons in the tab, and keeps them out of its name', async () => {
    const page = await fixture(`<div><style>.star::before{content:"*";font-family:monospace}</style>
      <svg hidden><symbol id="dot" viewBox="0 0 2 2"><circle r="1" cx="1" cy="1"/></symbol></svg>
      ${tabber('', `<h2><img alt="Logo" src="data:,"> One</h2><p>a</p><h2><svg><use href="#dot"/></svg>Two</h2><p>b</p><h2><i class="star"></i>Three</h2><p>c</p>`)}</div>`);
    await nextFrame();
    const [picture, sprite, glyph] = tabsOf(page.lastElementChild);
    expect(labelsOf(page.lastElementChild)).to.eql(['One', 'Two', 'Three']);
    expect(picture.querySelector('img').closest('[aria-hidden=true]')).to.exist;
    expect(sprite.querySelector('use').getBBox().width).to.be.above(0);
    expect(getComputedStyle(glyph.querySelector('i'), '::before')).to.include({
      content: '"*"',
      fontFamily: 'monospace',
    });
  });

  it('takes a list of links to panels as the strip, in its order', async () => {
    const host = await fixture(
      tabber(
        '',
        `<div><ul><li><a href="#b">Bee</a></li><li><a class="selected" href="#%C3%A4">Ant</a></li></ul>
        <div id="ä" style="display:none"><h3>Heading</h3>ants</div><div id="b" hidden>bees</div><p>Footnote</p></div>`,
      ),
    );
    expect([labelsOf(host), openLabel(host)]).to.eql([['Bee', 'Ant'], 'Ant']);
    expect(host.innerText.split(/\s+/)).to.eql(['Heading', 'ants', 'Footnote']);
    host.select('b');
    expect(host.innerText.split(/\s+/)).to.eql(['bees', 'Footnote']);
  });

  it('does not take a table of contents, or one widget’s own tabs, for the strip', async () => {
    const contents = await fixture(
      tabber('', '<ul><li><a href="#one">To one</a></li></ul><h2 id="one">One</h2><p>a</p>'),
    );
    const inner = await fixture(
      tabber(
        '',
        `<div class="widget"><ul><li><a href="#x">X</a></li></ul><div id="x">x</div></div>${widget('Ash')}`,
      ),
    );
    expect([labelsOf(contents), labelsOf(inner)]).to.eql([
      ['Tab 1', 'One'],
      ['Tab 1', 'Ash'],
    ]);
  });

  it('lets widgets and titles override the rules, and leaves the rest in sight', async () => {
    const box = (name) => `<div class="box"><p>Before</p><b>${name}</b><h2>Not this</h2></div>`;
    const host = await fixture(
      tabber('widgets=".box" titles="b"', `<div>${box('One')}<p>Between</p>${box('Two')}</div>`),
    );
    expect(labelsOf(host)).to.eql(['One', 'Two']);
    host.next();
    expect(host.innerText).to.contain('Between');
  });

  it('labels an sc-widget by its heading attribute, its label property or the heading inside', async () => {
    const host = await fixture(
      tabber(
        '',
        '<sc-widget heading="One"></sc-widget><sc-widget></sc-widget><sc-widget><h3>Three</h3></sc-widget>',
      ),
    );
    Object.defineProperty(host.children[1], 'label', { value: 'Two' });
    host.select(0);
    expect(labelsOf(host)).to.eql(['One', 'Two', 'Three']);
  });

  it('puts what comes before the widgets above the strip', async () => {
    const host = await fixture(tabber('', `<p>A walking blog</p>${widgets()}`));
    expect(host.firstElementChild.getBoundingClientRect().bottom).to.be.at.most(
      tabsOf(host)[0].getBoundingClientRect().top,
    );
  });

  it('leaves the widgets as they were when it is taken away from round them', async () => {
    const page = await fixture(`<div>${tabber()}</div>`);
    await nextFrame();
    page.firstChild.replaceWith(...page.firstChild.children);
    expect(page.querySelectorAll('[hidden],[data-sc]')).to.have.length(0);
  });

  it('follows widgets that are added, retitled, filled, hidden and removed', async () => {
    const host = await fixture(
      tabber('selected="birch"', `${widgets()}<div class="widget" aria-label="Advert"></div>`),
    );
    const ash = host.firstElementChild;
    host.insertAdjacentHTML('afterbegin', widget('Alder'));
    host.querySelector('#birch h2').firstChild.data = 'Bouleau';
    host.querySelector('#cedar').hidden = true;
    host.lastElementChild.append('Buy now');
    host.after(ash);
    await nextFrame();
    expect([labelsOf(host), openLabel(host)]).to.eql([['Alder', 'Bouleau', 'Advert'], 'Bouleau']);
    expect(ash.outerHTML).to.equal(
      '<section class="widget" id="ash"><h2>Ash</h2><p>All about Ash.</p></section>',
    );
  });
});
