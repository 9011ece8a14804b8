import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { defineShortcode, html, ShortcodeError, Shortcodes, stringify, unsafeHtml } from 'sidecode/shortcode';
import { sampleRegistry } from '../support/registry.js';

describe('the registry', () => {
  it('adds, lists, replaces and removes', () => {
    const codes = new Shortcodes();
    codes.add(['one', 'Two'], (_, __, { tag }) => tag, { description: 'Its name.' });
    assert.equal(codes.expand('[ONE] [two]'), 'one Two');
    codes.add('one', defineShortcode({ example: '[one]', render: () => 1 }));
    assert.deepEqual(codes.list(), [
      { tag: 'one', example: '[one]' },
      { tag: 'Two', description: 'Its name.' },
    ]);
    codes.remove('TWO');
    assert.deepEqual(
      [codes.exists('one'), codes.exists('two'), codes.expand('[one] [two]')],
      [true, false, '1 [two]'],
    );
    codes.clear();
    assert.deepEqual(codes.list(), []);
  });

  it('refuses a bad name, handler, option or text by name', () => {
    const codes = new Shortcodes();
    assert.throws(() => codes.add(['ok', 'a b'], () => ''), /"a b"/);
    assert.equal(codes.exists('ok'), false);
    assert.throws(() => codes.add('a', 'text'), /\[a\] needs a function/);
    assert.throws(() => codes.filter('before', 'a', () => {}), /attrs, content, output, not "before"/);
    assert.throws(() => new Shortcodes({ orphans: 'drop' }), /keep, unwrap, hide, salvage, not "drop"/);
    assert.throws(() => codes.expand(null), /from a string, not from null/);
  });

  it('parses to a tree with positions', () => {
    const text = 'a [em x=1]b [say][/em] <a href="[say v=2]">';
    const say = { tag: 'say', content: null, calls: [] };
    assert.deepEqual(sampleRegistry().parse(text), [
      {
        tag: 'em',
        attrs: { x: '1' },
        content: 'b [say]',
        start: 2,
        end: 22,
        calls: [{ ...say, attrs: {}, start: 12, end: 17 }],
      },
      { ...say, attrs: { v: '2' }, start: 32, end: 41 },
    ]);
  });

  it('strips and finds calls without running them', () => {
    const codes = sampleRegistry();
    assert.equal(
      codes.strip('<p>[bad]x[/bad]</p><p title="a[say]">[[em]] [sic]</p>'),
      '<p title="a">[em] [sic]</p>',
    );
    assert.equal(codes.strip('<a href="java[say]script:go()">'), '<a href="java[say]script:go()">');
    const texts = ['[em][BAD][/em]', '[[bad]]', '<code>[bad]</code>', '[raw][bad][/raw]'];
    assert.deepEqual(
      texts.map((text) => codes.has(text, 'bad')),
      [true, false, false, false],
    );
    assert.deepEqual(codes.errors, []);
  });

  it('stringifies as a person would write', () => {
    assert.equal(
      stringify('a', { 0: 'open', n: 1, ids: ['1', '2'], q: 'say "x"', no: null }, '<b>c</b>'),
      `[a open n="1" ids="1,2" q='say "x"']<b>c</b>[/a]`,
    );
    assert.throws(() => stringify('a', { 'x y': 1 }), /"x y"/);
  });
});

describe('a handler', () => {
  const run = (handler, text) => {
    const codes = sampleRegistry({ source: 'the source' });
    codes.add('t', handler);
    return [codes.expand(text), ...codes.errors];
  };

  it('may return text, numbers, markup, lists or nothing', () => {
    const output = ['<', 0, html`<i></i>`, [unsafeHtml('&amp;'), null, false], undefined];
    assert.deepEqual(
      run(() => output, '[t]'),
      ['&lt;0<i></i>&amp;'],
    );
  });

  it('fails on what cannot be rendered', () => {
    assert.match(run(() => ({ a: 1 }), '[t]').join(), /^\[t\],\[t\] failed: a value of type object/);
    assert.match(run(() => ({ nodeType: 1 }), '[t]').join(), /DOM node/);
  });

  it('gives an error with the tag and the cause', () => {
    const errors = [];
    sampleRegistry({ onError: (error) => errors.push(error) }).expand('[bad]');
    assert.ok(errors[0] instanceof ShortcodeError);
    assert.deepEqual([errors[0].tag, errors[0].cause.message], ['bad', 'out of order']);
  });

  it('reads its content without running it', () => {
    let seen;
    const result = run((_, { text, markup, calls }) => {
      seen = [text, markup, calls.map((call) => [call.tag, call.attrs, call.content?.text])];
    }, '<p>[t]<br>\n<b>a</b> &amp; [em x=1][bad][/em][say][/t]</p>');
    assert.deepEqual(result, ['']);
    assert.deepEqual(seen, [
      'a & [em x=1][bad][/em][say]',
      '\n<b>a</b> &amp; [em x=1][bad][/em][say]',
      [
        ['em', { x: '1' }, '[bad]'],
        ['say', {}, undefined],
      ],
    ]);
  });

  it('can place inner calls, and their content, in any order', () => {
    const handler = (_, { calls }) => [calls.toReversed(), calls[0].content];
    assert.deepEqual(run(handler, '[t][em]a[/em] - [say v=b][/t]'), ['b<em>a</em>a']);
  });

  it('tells no closing tag from empty content', () => {
    assert.deepEqual(
      run((_, content) => String(content === null), '[t /][t][/t]'),
      ['truefalse'],
    );
  });

  it('knows its parent, its own id and the source', () => {
    const calls = [];
    run((_, __, call) => void calls.push(call), '[t][em n=1][t][/em]');
    assert.deepEqual(
      calls.map(({ parent }) => parent && [parent.tag, parent.attrs]),
      [null, ['em', { n: '1' }]],
    );
    assert.notEqual(calls[0].id, calls[1].id);
    assert.equal(calls[0].source, 'the source');
  });
});

describe('asynchronous handlers', () => {
  function registry() {
    const codes = sampleRegistry();
    codes.add('later', async ({ v }, content) => [v, await sleep(1), content]);
    codes.add('never', () => Promise.reject(new Error('no answer')));
    return codes;
  }

  it('nest, fail alone and fill attributes', async () => {
    const codes = registry();
    const output = await codes.expandAsync(
      '[later v=1][em][later v=2 /][never][/em][/later]<a href="[later v=3]">',
    );
    assert.equal(output, '1<em>2[never]</em><a href="3">');
    assert.deepEqual(codes.errors, ['[never] failed: no answer']);
  });

  it('run side by side', async () => {
    const codes = registry();
    const started = [];
    codes.add('count', async () => (started.push(0), await sleep(1), started.length));
    assert.equal(await codes.expandAsync('[count][em][count][/em][count]'), '3<em>3</em>3');
  });

  it('make expand throw, with no unhandled rejection', () => {
    assert.throws(() => registry().expand('[em][never][/em]'), /\[never\].*expandAsync/);
  });
});

describe('aliases', () => {
  it('chain, and the nearest default wins', () => {
    const codes = sampleRegistry();
    codes.alias('c', 'b', { attrs: { n: 3 } });
    codes.alias('b', 'a', { attrs: { n: 2, is_on: false }, content: '<i>[say v=x]</i>' });
    codes.add('a', ({ n, is_on }, content, { tag }) => html`${tag} ${n + 1} ${String(is_on)} ${content}`, {
      example: '[a n=1]x[/a]',
      attrs: { n: { type: 'number', required: true }, is_on: { type: 'boolean' } },
    });
    assert.equal(codes.expand('[c /], [c n=9 is-on]y[/c]'), 'a 4 false <i>x</i>, a 10 true y');
    const { attrs, example } = codes.list().find(({ tag }) => tag === 'c');
    assert.deepEqual([attrs.n, example], [{ type: 'number', required: false, default: 3 }, '[c n=1]x[/c]']);
  });

  it('say when their target is missing', () => {
    const codes = sampleRegistry();
    codes.alias('a', 'gone');
    assert.deepEqual(
      [codes.expand('[a]'), codes.errors],
      ['[a]', ['[a] failed: there is no shortcode [gone]']],
    );
  });
});

describe('filters', () => {
  it('change a default, and the spec still checks the value', () => {
    const codes = sampleRegistry();
    codes.add('t', ({ n }) => n + 1, { attrs: { n: { type: 'number', default: 1 } } });
    const remove = codes.filter('attrs', 'T', (attrs) => ({ n: '5', ...attrs }));
    assert.equal(codes.expand('[t] [t n=7]'), '6 8');
    remove();
    assert.equal(codes.expand('[t]'), '2');
  });

  it('change content and output, in order, also through an alias or a promise', async () => {
    const codes = sampleRegistry();
    codes.add('later', async () => 'L');
    codes.alias('stress', 'em');
    codes.filter('content', 'em', (content) => content.text.toUpperCase());
    codes.filter('content', 'stress', (content) => html`${content}!`);
    codes.filter('output', '*', (output, { tag }) => html`${tag}(${output})`);
    assert.equal(await codes.expandAsync('[stress]a&lt;[/stress] [later]'), 'em(<em>A&lt;!</em>) later(L)');
  });
});

describe('orphans', () => {
  const text =
    '<p>[row]</p><p>[col w=1]A [say v=1][/col] [gap h=2] [sic] [1] [see p. 4] [[x a=1]]</p><p>[/row]</p>[ad id=1]';
  it('unwrap', () => {
    assert.equal(
      sampleRegistry({ orphans: 'unwrap' }).expand(text),
      '<p>A 1  [sic] [1] [see p. 4] [[x a=1]]</p>',
    );
  });
  it('hide', () => assert.equal(sampleRegistry({ orphans: 'hide' }).expand(`a${text}b`), 'ab'));
  it('leave a registered tag that fails alone', () => {
    assert.equal(sampleRegistry({ orphans: 'hide' }).expand('[bad a=1]'), '[bad a=1]');
  });
});
