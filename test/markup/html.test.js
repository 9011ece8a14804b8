import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { html, isSafeUrl, unsafeHtml } from 'sidecode/shortcode';

/** `html` for a text in which § marks each value. Prettier would rewrite a real template. */
const render = (text, ...values) => String(html(text.split('§'), ...values));

describe('html', () => {
  for (const [text, values, output] of [
    ['<b>§</b>', [`<&>"'`], '<b>&lt;&amp;&gt;&quot;&#39;</b>'],
    ['§§§§§', [0, null, false, ['a', ['<']], unsafeHtml('<i>')], '0a&lt;<i>'],
    [`<a id=§ b='§' c="x§y§" d=e"§>`, ['a b', "'", 1, 2, 3], `<a id="a b" b='&#39;' c="x1y2" d="e&quot;3">`],
    [
      '<a title="§" aria-busy=§>',
      [unsafeHtml('<i>a</i> &amp;'), false],
      '<a title="a &amp;" aria-busy="false">',
    ],
    ['<details ?open=§ ?hidden=§ id=§ class="a §">', [true, 0, null, undefined], '<details open class="a ">'],
    ['<a style="--a:§;color:§;top:§">', [undefined, 'rgb(1 2 3)', null], '<a style="color:rgb(1 2 3)">'],
    ['<a style="color:§">', [undefined], '<a>'],
    ['<a style="font-family:§, serif">', ['"A B"'], '<a style="font-family:&quot;A B&quot;, serif">'],
    [
      '<a style="background:url(https://example.com/§)">',
      ['a.png'],
      '<a style="background:url(https://example.com/a.png)">',
    ],
    ['<textarea>§</textarea>', [unsafeHtml('a</textarea><i>b')], '<textarea>ab</textarea>'],
    ['<img src=§>', ['data:image/png;base64,AA'], '<img src="data:image/png;base64,AA">'],
    ['<a href="/find?q=§">', ['javascript:go()'], '<a href="/find?q=javascript:go()">'],
    ['<svg viewBox="0 0 § 1"><path d=§ /></svg>', [2, 'M0'], '<svg viewBox="0 0 2 1"><path d="M0" /></svg>'],
  ]) {
    it(`fills ${text}`, () => assert.equal(render(text, ...values), output));
  }

  for (const [text, ...values] of [
    ['<a href="§">', ' JaVa\tScript:go()'],
    ['<a HREF=§>', '\x01vbscript:go()'],
    ['<a href="§§">', 'java', 'script:go()'],
    [`<a href="javascript:go('§')">`, 'x'],
    ['<a href="java&§">', '#115;cript:go()'],
    ['<img src="§">', 'data:image/svg+xml,x'],
    ['<img srcset="§">', 'a.png 1x, data:text/html,x 2x'],
    ['<button formaction=§>', 'javascript:go()'],
    ['<svg><a xlink:href=§>', 'javascript:go()'],
    ['<svg><set attributeName=href to=§>', 'javascript:go()'],
    ['<meta http-equiv=refresh content="0;url=§">', 'javascript:go()'],
    ['<a onclick="go(§)">', '1'],
    ['<a ?onclick=§>', true],
    ['<iframe srcdoc=§>', 'x'],
    ['<script src=§></script>', '/a.js'],
    ['<script>§</script>', '1'],
    ['<style>§</style>', 'a'],
    ['<!-- § -->', 'x'],
    ['<§>', 'b'],
    ['<h§>', '1'],
    ['</§>', 'b'],
    ['<a §>', 'x'],
    ['<a data-§=1>', 'x'],
    ['<a style="§">', 'color:red'],
    ['<a style="top:0;§:red">', 'color'],
    ...['red;top:0', 'url(/track)', '"open', 'calc(1', '1)', 'a/*', '\\3b', 'red!important'].map((value) => [
      '<a style="color:§">',
      value,
    ]),
  ]) {
    it(`refuses ${JSON.stringify(values)} in ${text}`, () =>
      assert.throws(() => render(text, ...values), /is not allowed/));
  }

  it('refuses a tag without an end, and a call that is no template', () => {
    assert.throws(() => render('<a href="'), /has no end/);
    assert.throws(() => html('<b>'), /template tag/);
  });

  it('shares its URL policy', () => {
    assert.deepEqual(['/a:b', 'mailto:a@example.com', 'java\nscript:x', 'DATA:,x'].map(isSafeUrl), [
      true,
      true,
      false,
      false,
    ]);
  });
});
