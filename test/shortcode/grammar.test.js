import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { sampleRegistry } from '../support/registry.js';

const attrsOf = (text) =>
  sampleRegistry()
    .parse(text)
    .map(({ attrs }) => attrs);

const TAGS = {
  'as WordPress reads them': [
    [`[say a="1" B='2' c=3 bare "two words"]`, { a: '1', b: '2', c: '3', 0: 'bare', 1: 'two words' }],
    [`[say a="" b='' c="it's" d='say "x" now']`, { a: '', b: '', c: "it's", d: 'say "x" now' }],
    [
      '[say ids=1,2,3 url=https://example.com/?a=1,b=2]',
      { ids: '1,2,3', url: 'https://example.com/?a=1,b=2' },
    ],
    ['[say key="YQ==" q="a b=" c="d"]', { key: 'YQ==', q: 'a b=', c: 'd' }],
    ['[say n=1/]', { n: '1' }],
    ['[say url=/shop/]', { url: '/shop/' }],
    ['[say=https://example.com/v]', { 0: 'https://example.com/v' }],
  ],
  'as people type them': [
    ['[say a = "1", b=2, c=3,d=4]', { a: '1', b: '2', c: '3', d: '4' }],
    ['[say a="1"b="2"]', { a: '1', b: '2' }],
    ['[say a= b=2 c=]', { a: '', b: '2', c: '' }],
    ['[say\u00a0a="1"\r\n\tb="x\r\ny"\u200e]', { a: '1', b: 'x\ny' }],
    ['[say título="Ñandú" 名前=太郎]', { título: 'Ñandú', 名前: '太郎' }],
    ['[say a="x b="y"]', { a: 'x', b: 'y' }],
    ['[say a="x]', { a: 'x' }],
    ['[say a="x” b="y"]', { a: 'x', b: 'y' }],
    ['[say __proto__=x constructor=y]', { constructor: 'y' }],
  ],
  'with curled quotes': [
    ['[say a=”x y” b=”4″ c=’z’ d=’5′]', { a: 'x y', b: '4', c: 'z', d: '5' }],
    ['[say a=„x y“ b=«z» c=「w」 d=‚v‘]', { a: 'x y', b: 'z', c: 'w', d: 'v' }],
    ['[say a=\u00a0»x y\u00a0» «\u00a0z\u00a0»]', { a: 'x y', 0: 'z' }],
    ['[say a=” b=’x’ c=”]', { a: '', b: 'x', c: '' }],
    ['[say a=”[1]”, b=”, c=”]', { a: '[1]', b: '', c: '' }],
    ['[say a=\u202f»x y\u202f», open]', { a: 'x y', 0: 'open' }],
    ['[say a=«x y« »z« open]', { a: 'x y', 0: 'z', 1: 'open' }],
    ['[say a=” open]', { a: '', 0: 'open' }],
    ['[say a=”” b=” | ”]', { a: '', b: ' | ' }],
    ['[say a=”The “best” and “worst” one” open]', { a: 'The “best” and “worst” one', 0: 'open' }],
    ['[say a=’the dogs’ bowls’ b=’the ’90s’ open]', { a: 'the dogs’ bowls', b: 'the ’90s', 0: 'open' }],
    ['[say “a b” “c d” e]', { 0: 'a b', 1: 'c d', 2: 'e' }],
    ['[say a=”YQ==” b=”x”]', { a: 'YQ==', b: 'x' }],
    ['[say a="a “b” c"]', { a: 'a “b” c' }],
  ],
  'with entities': [
    ['[say a=&quot;x y&quot; b=&#8220;z&#x201d;&nbsp;c=1]', { a: 'x y', b: 'z', c: '1' }],
    ['[say a="say &quot;x&quot; now"]', { a: 'say "x" now' }],
    [
      '[say a="&eacute;&euro;&#128512;&#150;&#0;&amp;lt;&nope;&copy=1"]',
      { a: 'é€😀–\ufffd&lt;&nope;&copy=1' },
    ],
    ['[say a=x&#93;y]', { a: 'x]y' }],
  ],
  'with brackets in values': [
    ['[say a="x ] y" b="["]', { a: 'x ] y', b: '[' }],
    ['[say a=”see [1] and [2]” b=”]”]', { a: 'see [1] and [2]', b: ']' }],
    [`[say a='[[1,2],[3,4]]']`, { a: '[[1,2],[3,4]]' }],
    ['[say a="use [em]x[/em] here"]', { a: 'use [em]x[/em] here' }],
    ['[say url=/?a[]=1&b[0]=2]', { url: '/?a[]=1&b[0]=2' }],
  ],
};

for (const [group, cases] of Object.entries(TAGS)) {
  describe(`attributes ${group}`, () => {
    for (const [text, attrs] of cases) it(text, () => assert.deepEqual(attrsOf(text), [attrs]));
  });
}

describe('a missing quote', () => {
  for (const [input, output] of [
    ['[say v="a] b [say v="c"]', 'a b c'],
    ['[say v=”a] b [say v=”c”]', 'a b c'],
    ['[say v="a] she said "b" [1]', 'a she said "b" [1]'],
    ['[say v="a [em]b[/em] c', '[say v="a <em>b</em> c'],
    ['[say v="/a/<em>b</em>/c<em>d</em>e"]', '/a/_b_/c_d_e'],
    ['[say v="<em>A</em> b <em>c</em>"]', 'A b c'],
    ['[em x="a]b[/em] "c"]', '<em>b</em> "c"]'],
  ]) {
    it(`spoils nothing else in ${input}`, () => assert.equal(sampleRegistry().expand(input), output));
  }
});
