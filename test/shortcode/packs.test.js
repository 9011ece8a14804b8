import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { library } from 'sidecode/library';
import { like, needsServer } from 'sidecode/packs';
import { Shortcodes, template } from 'sidecode/shortcode';
import { sampleRegistry } from '../support/registry.js';
import { PACK_EXPANSIONS, SAMPLE_PACK } from '../support/sample-pack.js';

const saying = (text) => ({ render: () => text });

function withPack(options) {
  const codes = sampleRegistry(options);
  codes.use(SAMPLE_PACK);
  return codes;
}

for (const [group, cases] of Object.entries(PACK_EXPANSIONS)) {
  describe(group, () => {
    for (const [input, output] of cases)
      it(input, () => assert.equal(withPack().expand(input), output ?? input));
  });
}

describe('use', () => {
  it('wins over an earlier use, and never over add, alias or remove', () => {
    const codes = new Shortcodes();
    codes.use({ a: saying('first'), d: saying('first') });
    codes.add('b', () => 'own');
    codes.alias('c', 'b');
    codes.remove('d');
    codes.use({ a: saying('later'), B: saying('later'), c: saying('later'), d: saying('later') });
    assert.equal(codes.expand('[a] [b] [c] [d]'), 'later own own [d]');
  });

  it("puts a site's prefix before a pack's name, and that before a pack's prefix", () => {
    const codes = new Shortcodes();
    codes.add('a_*', () => 'own');
    codes.remove('b_gone');
    codes.use({ a_1: saying('name'), b_1: saying('name'), 'b_*': saying('prefix'), '*': saying('star') });
    assert.equal(codes.expand('[a_1] [b_1] [b_2] [b_gone] [*] [c]'), 'own name prefix [b_gone] star [c]');
  });

  it('puts a prefix before the tags that a spec names', () => {
    const codes = new Shortcodes();
    codes.use(
      { a: { ...saying('A'), example: '[a][b][/a]', children: ['b'], closedBy: ['b'] }, b: saying('B') },
      { prefix: 'x_' },
    );
    assert.equal(codes.expand('[a] [x_a]1[/x_b]'), '[a] A');
    assert.deepEqual(codes.list()[0], {
      tag: 'x_a',
      example: '[x_a][x_b][/x_a]',
      children: ['x_b'],
      closedBy: ['x_b'],
    });
  });

  it('refuses a faulty pack whole', () => {
    const codes = new Shortcodes();
    assert.throws(() => codes.use(), /A pack is an object/);
    assert.throws(() => codes.use({ a: saying('A'), b: {} }), /\[b\] needs a function/);
    assert.deepEqual(codes.list(), []);
  });
});

describe('a report', () => {
  it('has the tag and its line, also from a template or an attribute', () => {
    const errors = [];
    const codes = withPack({ onError: ({ message, line, failed }) => errors.push([line, failed, message]) });
    codes.add('tell', (_, __, call) => (call.report('is old'), 'told'));
    codes.add('outer', template('\n\n\n[tell]'));
    assert.match(
      codes.expand('a\n[tell]\r\n[bad]\n[outer]\n<a title="[bad]">\n[secret][/secret]'),
      /^a\ntold/,
    );
    assert.deepEqual(errors, [
      [2, false, '[tell] is old'],
      [3, true, '[bad] failed: out of order'],
      [4, false, '[tell] is old'],
      [5, true, '[bad] failed: out of order'],
      [6, false, '[secret] is hidden from visitors, so it is left out'],
    ]);
  });
});

describe('a post', () => {
  it('has its own state, also beside another that is still at work', async () => {
    const codes = withPack();
    codes.add('slow', async (_, content) => content);
    const texts = ['[slow][note]a[/note][/slow]', '[note]b[/note]'];
    assert.deepEqual(await Promise.all(texts.map((text) => codes.expandAsync(text))), [
      '1<aside><p>a</p></aside>',
      '1<aside><p>b</p></aside>',
    ]);
  });

  it('has the details that expand was given, and may be rewritten', () => {
    const codes = withPack();
    codes.add(
      'title',
      (_, __, { post }) => (post.rewrite((all) => all.toUpperCase()), `${post.id} ${post.title}`),
    );
    assert.equal(codes.expand('a [title]', { id: 7, title: 'Tides' }), 'A 7 TIDES');
  });

  it('keeps its output when a hook at its end fails', () => {
    const codes = withPack();
    codes.add('late', (_, __, call) => (call.atEnd(() => assert.fail('no')), 'a'));
    assert.deepEqual([codes.expand('[late]'), codes.errors], ['a', ['[late] failed: no']]);
  });
});

describe('the shared pieces', () => {
  it('like renders a built-in, and passes over a value that it cannot take', () => {
    const codes = sampleRegistry();
    codes.use({ alert: like(library.notice, ({ kind, head }) => ({ type: kind, title: head })) });
    assert.match(codes.expand('[alert kind=error head=Stop]a[/alert]'), /sc-notice-error.*Stop/s);
    assert.match(codes.expand('[alert kind=pink]a[/alert]'), /sc-notice-info/);
  });

  it('like gives a limited author no more than the built-in does', () => {
    const codes = sampleRegistry({ trust: 'limited' });
    codes.use({ set: like(library.tabs, ({ from }) => ({ sidebar: from })) });
    assert.equal(codes.expand('[set from=aside]'), '[set from=aside]');
    assert.match(codes.errors[0], /needs full trust/);
  });

  it('needsServer gives a link or nothing, and reports', () => {
    const codes = sampleRegistry();
    codes.use({ poll: needsServer('a poll', ({ url }) => url) });
    assert.equal(codes.expand('[poll id=3][poll url=/p/]'), '<a href="/p/">/p/</a>');
    assert.equal(codes.errors.length, 2);
  });
});

it('[name=URL] is an orphan, and [n=25] is not', () =>
  assert.equal(sampleRegistry({ orphans: 'hide' }).expand('[slides=https://example.org/9][n=25]'), '[n=25]'));
