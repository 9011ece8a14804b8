import { expect, fixture, nextFrame } from '@open-wc/testing';
import 'sidecode/tabber';
import { labelsOf, tabber, tabsOf, TREES, widgets } from './support.js';

const side = (extra = '') => `<aside id="side">${widgets()}${extra}</aside>`;

/** Puts `markup` on the page. Gives its errors, and whether the page is still as it was sent. */
async function outcomeOf(markup) {
  const page = await fixture('<div></div>');
  const errors = [];
  const { error } = console;
  console.error = () => {};
  page.addEventListener('sc-error', ({ detail }) => errors.push(detail.message));
  page.innerHTML = markup;
  const sent = page.innerHTML;
  await nextFrame();
  console.error = error;
  return { errors, unchanged: page.innerHTML === sent };
}

describe('sidebar=', () => {
  it('brings an element by id or selector, and gives it back', async () => {
    const page = await fixture(
      `<div>${tabber('sidebar="side"', '')}${side()}<nav>${widgets(['Oak'])}</nav></div>`,
    );
    const host = page.firstChild;
    await nextFrame();
    expect(labelsOf(host)).to.eql(TREES);
    host.sidebar = 'div > nav';
    await nextFrame();
    host.select(0);
    expect(labelsOf(host)).to.eql(['Oak']);
    expect(page.lastElementChild.innerHTML).to.equal(widgets().replaceAll(' >', '>'));
  });

  it('leaves the original its sidebar when it is cloned', async () => {
    const page = await fixture(`<div>${tabber('sidebar="side"', '')}${side()}</div>`);
    await nextFrame();
    page.append(page.firstChild.cloneNode(true));
    await nextFrame();
    expect([...page.children].map((host) => tabsOf(host).length)).to.eql([3, 3]);
  });

  const naming = (name, attributes = '') => tabber(`sidebar="${name}" ${attributes}`, '');
  for (const [fault, markup, ...messages] of [
    ['itself', naming('me', 'id="me"'), 'sidebar="me" names the tabber itself or an element round it.'],
    ['an ancestor', side(naming('side')), 'sidebar="side" names the tabber itself or an element round it.'],
    ['nothing', naming('nowhere'), 'sidebar="nowhere" matches nothing.'],
    ['no selector', naming('>>'), 'sidebar=">>" is neither an id nor a valid selector.'],
    [
      'a cycle',
      `<div id="a">${naming('b')}</div><div id="b">${naming('a')}</div>`,
      'sidebar="b" makes a cycle of tabbers.',
      'sidebar="a" makes a cycle of tabbers.',
    ],
    ['bad widgets', tabber('widgets="..x"'), 'widgets="..x" is not a valid selector.'],
    ['bad titles', tabber('titles="h2,"'), 'titles="h2," is not a valid selector.'],
    ['bad except', tabber('except=">"'), 'except=">" is not a valid selector.'],
  ]) {
    it(`reports ${fault} once, and changes nothing`, async () => {
      const errors = messages.map((message) => `<sc-tabber> ${message}`);
      expect(await outcomeOf(markup)).to.eql({ errors, unchanged: true });
    });
  }
});
