// Each page takes away what Safari 16.4 or Firefox 121 lacks.
import { assert, axeViolations, becomes } from '../support/kit.js';
import { openPost } from './open.js';

it('without relative colours, text can be read on any fill', async () => {
  const colours = ['gold', 'navy', 'black', '#777'];
  const page = await openPost(
    `[button url=/a]Go[/button] [highlight]A[/highlight] ${colours.map((color) => `[button url=/a color=${color}]Go[/button]`).join(' ')}`,
    {
      head: '<style>body { background: #111; color: #eee }</style>',
      before: () => {
        const { replaceSync } = CSSStyleSheet.prototype;
        CSSStyleSheet.prototype.replaceSync = function (css) {
          replaceSync.call(this, css.replace(/\(\s*from /g, '(unknown '));
        };
      },
    },
  );
  await becomes(() => page.locator('.sc-fill').count(), 6);
  const fills = [...page.document.querySelectorAll('.sc-fill')].map(
    (each) => page.window.getComputedStyle(each).backgroundColor,
  );
  assert.equal(new Set(fills).size, 6);
  assert.deepEqual(await axeViolations(page), []);
});

it('where details know no groups, an accordion still opens one item at a time', async () => {
  const page = await openPost('[accordion][item title=One open]a[/item][item title=Two]b[/item][/accordion]');
  await page.getByText('Two').waitFor();
  const items = [...page.document.querySelectorAll('details')];
  // The browser sees a name of its own on each, and a script sees the one that they were given.
  for (const [index, item] of items.entries()) {
    const name = item.getAttribute('name');
    item.setAttribute('name', index);
    item.getAttribute = () => name;
  }
  const opened = () => items.map(({ open }) => open);
  await page.getByText('Two').click();
  await becomes(opened, [false, true]);
  items[0].open = true;
  await becomes(opened, [true, false]);
});
