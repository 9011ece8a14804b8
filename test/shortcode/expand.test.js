import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { EXPANSIONS } from '../support/expansions.js';
import { sampleRegistry } from '../support/registry.js';

for (const [group, cases] of Object.entries(EXPANSIONS)) {
  describe(`strings: ${group}`, () => {
    for (const [input, output] of cases) {
      it(input, () => {
        const expanded = sampleRegistry().expand(input);
        assert.equal(expanded.replaceAll('<hr />', '<hr>').replaceAll('&quot;', '"'), output ?? input);
      });
    }
  });
}

describe('strings alone', () => {
  for (const [input, output] of [
    ['\ufeff<P CLASS=x>a &amp b\r\n[say v=1]<BR/>', '\ufeff<P CLASS=x>a &amp b\r\n1<BR/>'],
    ['&#91;rule] &#91;rule&#93;', '&#91;rule] &#91;rule&#93;'],
    ['<p>a<p>[rule]<p>b', '<p>a<hr /><p>b'],
    ['<p>a[rule]b', '<p>a</p><hr /><p>b'],
    ['[say v="a<b"] <i>[say v="c <d e"]</i>', 'a&lt;b <i>c &lt;d e</i>'],
    ['<a href=[say/]x title=[em]>x</a>', '<a href="x" title="">x</a>'],
    [`<a title='[say v="it&#39;s"]'>x</a>`, `<a title='it&#39;s'>x</a>`],
    ['[x <a title="]" href="[say v=javascript:go()]">', '[x <a title="]" href="[say v=javascript:go()]">'],
    ['<a href="[say v=javascript]&[say v=colon];go()">', '<a href="[say v=javascript]&[say v=colon];go()">'],
    ['<a [say v=onclick=go()]>x</a>', '<a [say v=onclick=go()]>x</a>'],
    ['<svg><path d="M0"/><text>[say v=1]</text></svg>', '<svg><path d="M0"/><text>1</text></svg>'],
  ]) {
    it(input, () => assert.equal(sampleRegistry().expand(input), output));
  }
});
