// The kinds of rule that themes have, and what the built-ins make of each.
import { assert, axeViolations, becomes } from '../support/kit.js';
import { openPost } from './open.js';

const themed = (css, markup, options) => openPost(markup, { head: `<style>${css}</style>`, ...options });
const find = (page, selector) => page.document.querySelector(selector);
const box = (page, selector) => find(page, selector)?.getBoundingClientRect();
const stylesOf = (page, selector, ...names) =>
  names.map((name) => find(page, selector) && page.window.getComputedStyle(find(page, selector))[name]);

/** The red, green and blue that a style paints, however the engine spells it. */
function painted(page, selector, name) {
  const pen = document.createElement('canvas').getContext('2d');
  [pen.fillStyle] = stylesOf(page, selector, name);
  pen.fillRect(0, 0, 1, 1);
  return [...pen.getImageData(0, 0, 1, 1).data].slice(0, 3);
}

describe('a button', () => {
  const BUTTON = '[button url=/a]Go[/button]';
  const LOOK = 'background: navy; color: yellow; border-radius: 20px; padding: 12px 30px; font-size: 20px';

  for (const selector of ['.wp-element-button', 'input[type=submit]', 'button', '.btn.btn-primary']) {
    it(`looks like the theme’s ${selector}`, async () => {
      const page = await themed(`${selector} { ${LOOK} } main a { color: red }`, BUTTON);
      await becomes(
        () =>
          stylesOf(page, 'a', 'backgroundColor', 'color', 'borderTopLeftRadius', 'paddingLeft', 'fontSize'),
        ['rgb(0, 0, 128)', 'rgb(255, 255, 0)', '20px', '30px', '20px'],
      );
      assert.equal(page.document.querySelectorAll('input, button').length, 0);
    });
  }

  it('yields to a colour of the author’s or the site’s, and to the site’s rules', async () => {
    const page = await themed(
      `button { ${LOOK} } .sc-button { padding: 1px }`,
      `${BUTTON} <b>[button url=/a color=gold]Go[/button]</b>`,
    );
    await becomes(() => stylesOf(page, 'b a', 'fontSize', 'paddingLeft'), ['20px', '1px']);
    assert.deepEqual(painted(page, 'b a', 'color'), [0, 0, 0]);
    page.document.body.style.setProperty('--sc-accent', 'white');
    assert.deepEqual(painted(page, 'a', 'backgroundColor'), [255, 255, 255]);
    assert.deepEqual(painted(page, 'a', 'color'), [0, 0, 0]);
  });

  for (const [fault, css] of [
    ['has no look', 'button { background: none; color: white }'],
    [
      'has the colour of its text fields',
      '.wp-element-button { background: #333 } input, button { color: #444 }',
    ],
    ['is too light for white text', 'button { background: #13aff0; color: white }'],
  ]) {
    it(`can be read where the theme’s ${fault}`, async () => {
      const page = await themed(css, BUTTON);
      await page.getByRole('link').waitFor();
      assert.deepEqual(await axeViolations(page), []);
    });
  }
});

it('listings and keys keep the pair of colours that a theme gives them', async () => {
  const page = await themed('pre, kbd { background: #222; color: #eee }', '[code]a[/code] [kbd]Esc[/kbd]');
  await page.getByText('Esc').waitFor();
  assert.deepEqual(await axeViolations(page), []);
});

it('a link in a notice can be read on the tint', async () => {
  const page = await themed('main a { color: #767676 }', '[notice]See <a href="/a">this</a>[/notice]');
  await page.locator('.sc-notice').waitFor();
  assert.deepEqual(await axeViolations(page), []);
});

it('blocks keep to a column that the theme gives each child of the post', async () => {
  const page = await themed(
    'main > * { max-width: 400px; margin-inline: auto !important }',
    '[code]a[/code][quote]b[/quote][box]c[/box][video src=/a.mp4 width=900][embed width=900]https://vimeo.com/1[/embed]' +
      '[caption width=900]<img alt=""> d[/caption]',
    { viewport: { width: 800, height: 600 } },
  );
  const widths = () => [...find(page, 'main').children].map((block) => block.offsetWidth);
  await becomes(widths, Array(6).fill(400));
  await page.setViewportSize({ width: 316, height: 600 });
  await becomes(widths, Array(6).fill(find(page, 'main').offsetWidth));
});

for (const [start, end] of [
  ['[tabs][tab title=One]', '[/tab][tab title=Two]b[/tab][/tabs]'],
  ['[paginate]', '[nextpage]b[/paginate]'],
  ['[box]', '[/box]'],
  ['[columns][column]', '[/column][/columns]'],
]) {
  it(`${start} spaces its paragraphs, by the theme’s gap where that is wider`, async () => {
    for (const [css, gap] of [
      ['p { margin: 0 } main > * { margin-block: 30px }', 12],
      ['p { margin: 0 0 30px }', 30],
    ]) {
      const page = await themed(css, `<p>${start}</p><p id="a">A</p><p id="b">B</p><p>${end}</p>`);
      await page.locator('[class^=sc-] > #b').waitFor();
      await becomes(() => Math.round(box(page, '#b').top - box(page, '#a').bottom), gap);
    }
  });
}

it('a column starts level with its neighbour, and keeps its bullets', async () => {
  const page = await themed(
    'main { width: 645px; font-size: 22px } main h2 { margin-top: 60px } ul { margin: 0; padding: 0 }',
    '[columns][column]<h2>A</h2>[/column][column]<ul><li>B</li></ul>[/column][/columns]',
  );
  await page.locator('.sc-column li').waitFor();
  assert.equal(box(page, 'h2').top, box(page, 'ul').top);
  assert.ok(box(page, 'li').left - box(page, 'ul').left > 20);
});

for (const css of [
  '.gallery { display: grid; grid-template-columns: repeat(3, 1fr) }',
  '.gallery-item { margin: 0 4px 4px 0 }',
  '.gallery-item { width: 100%; max-width: 33.34% }',
]) {
  it(`a gallery fills its row under ${css}`, async () => {
    const page = await themed(`main { width: 600px } ${css}`, '[gallery ids="201,202,203"]', {
      viewport: { width: 800, height: 600 },
    });
    await becomes(
      () =>
        [...page.document.querySelectorAll('figure')].map((item) => [item.offsetLeft - 8, item.offsetWidth]),
      [0, 200, 400].map((left) => [left, 200]),
    );
  });
}

describe('a widget', () => {
  const SIDEBAR_RULES = `.widget { padding: 0 20%; color: #eee } .widget a, .widget-title { color: white }
    aside { background: #222 }`;
  const WIDGET = '[widget type=recent-posts show_date]';

  it('leaves the sidebar’s colours and gutter behind in a post, and keeps them there', async () => {
    const page = await themed(SIDEBAR_RULES, `<div>${WIDGET}</div><aside>${WIDGET}</aside>`);
    await becomes(() => page.getByRole('link', { name: 'First' }).count(), 2);
    await becomes(() => stylesOf(page, 'div a', 'color'), ['rgb(0, 0, 0)']);
    assert.deepEqual(await axeViolations(page), []);
    assert.deepEqual(stylesOf(page, 'aside a', 'color'), ['rgb(255, 255, 255)']);
    assert.equal(box(page, 'div > sc-widget ul').left, box(page, 'main').left);
  });

  it('keeps them in a post where the theme gives it a box of its own', async () => {
    const page = await themed(`${SIDEBAR_RULES} .widget { background: #222; padding: 20px }`, WIDGET);
    await becomes(() => stylesOf(page, 'a', 'color'), ['rgb(255, 255, 255)']);
    assert.deepEqual(stylesOf(page, 'sc-widget', 'paddingLeft'), ['20px']);
  });

  it('hands down box-sizing, and shows its field where the theme hides the label', async () => {
    const page = await themed(
      `html { box-sizing: border-box } * { box-sizing: inherit } main { width: 300px }
      .widget_search label { display: none } .search-field { width: 100%; padding: 20px }`,
      '[widget type=search]',
    );
    await becomes(() => box(page, '.search-field')?.width, 300);
  });
});
