import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { template } from 'sidecode/shortcode';
import { sampleRegistry } from '../support/registry.js';

function expand(text, input, spec) {
  const codes = sampleRegistry();
  codes.add('t', template(text), spec);
  return [codes.expand(input), ...codes.errors].join(' ! ');
}

describe('template', () => {
  for (const [text, input, output, spec] of [
    ['$a-${b}c $$a $5 $ ${0} $nothing$constructor.', '[t x a=1 b="<"]', '1-&lt;c $a $5 $ x .'],
    ['$a円 ${名前}', '[t a=5 名前=太郎]', '5円 太郎'],
    ['$my_name ${my-name} $Größe', '[t my-name=1 größe=2]', '1 1 2'],
    ['<b title=$a>$content</b>', '[t a="x y"][say v=1][/t]', '<b title="x y">1</b>'],
    ['<b title="$content"></b>', '[t]<i>a</i> &amp; b[/t]', '<b title="a &amp; b"></b>'],
    ['<b>$content</b>', '[t]a[t]b[/t][/t]', '<b>a<b>b</b></b>'],
    ['<p>$content</p>', '[t][rule][/t]', '<hr />'],
    ['<code>$a [rule]</code>', '[t a=1]', '<code>1 [rule]</code>'],
    [
      '<i data-if="a">A</i><i data-if="!a">-</i><hr data-if="content">',
      '[t a=1 /][t a=no /][t a]x[/t]',
      '<i>A</i><i>-</i><i>A</i><hr>',
    ],
    [
      '<li data-each="tags">$index $item $tags $a</li>',
      '[t tags="x, y" a=1]',
      '<li>1 x x 1</li><li>2 y y 1</li>',
    ],
    [
      '<i data-each="ids">$item</i>$ids',
      '[t]',
      '<i>1</i><i>2</i>1, 2',
      { attrs: { ids: { type: 'list', default: ['1', '2'] } } },
    ],
    [
      '<li data-each="row" data-if="n">$n $a $content</li>',
      '[t a=A][row n=1][say v=x][/row][row /][row n=2 a=B]y[/row][/t]',
      '<li>1 A x</li><li>2 B y</li>',
    ],
    [
      '[em]$content[/em] [say v="$a"] [say v=$a]',
      `[t a='x" v="y ]']z[/t]`,
      '<em>z</em> x&quot; v=&quot;y ] x&quot; v=&quot;y ]',
    ],
    ['$a <b title="$a"></b>', '[t a="[rule]"]', '[rule] <b title="&#91;rule]"></b>'],
    [
      '<img title="$a" src="/$b/$a">$a',
      '[t a=3×2.png b=x–y]',
      '<img title="3×2.png" src="/x--y/3x2.png">3×2.png',
    ],
    ['<a href=$content></a>', '[t]/a–b[/t]', '<a href="/a--b"></a>'],
    ['${0}/${1}', '[t 1]', '1/'],
    ['[$a]', '[t a=rule]', '[rule]'],
    ['[raw]$content[/raw]', '[t]a &lt; b[/t]', '<pre>a &lt; b</pre>'],
    ['[bad a=$a]$content[/bad]', '[t a=1]kept[/t]', '[bad a=1]kept[/bad] ! [bad] failed: out of order'],
  ]) {
    it(`${text} on ${input}`, () => assert.equal(expand(text, input, spec), output));
  }

  for (const text of [
    '<a href="$a">',
    '<a onclick="$a">',
    '<a style="top:$a">',
    '<script>$a</script>',
    '<!-- $a -->',
    '<$a>',
  ]) {
    it(`refuses a value in ${text}`, () => {
      assert.match(
        expand(text, '[t a="javascript:go();x"]'),
        /^\[t a="javascript:go\(\);x"\] ! \[t\] failed: the value/,
      );
    });
  }
});
